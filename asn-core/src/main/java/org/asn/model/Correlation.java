package org.asn.model;

import java.util.List;
import org.asn.internal.text.Text;

/** Activities whose durations tend to be long or short together, by a Gaussian copula. */
public final class Correlation {
  private final String name;
  private final double correlation;
  private final List<Activity> activities;

  Correlation(String name, double correlation, List<Activity> activities) {
    this.name = name;
    this.correlation = correlation;
    this.activities = List.copyOf(activities);
  }

  /** Returns the group's name, such as {@code weather}. It may be empty. */
  public String name() {
    return name;
  }

  /** Returns the correlation, from 0 to 1, of the normal scores of any two of its durations. */
  public double correlation() {
    return correlation;
  }

  /** Returns the group's activities, none of which is in another group. */
  public List<Activity> activities() {
    return activities;
  }

  @Override
  public String toString() {
    return (name + " " + activities + " correlated by " + Text.number(correlation)).strip();
  }
}
