package org.asn.model;

import java.util.List;
import org.asn.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** One route that the project can take, as a sequence of activities that ends at a sink. */
public final class NetworkPath {
  private static final int MOST_SHOWN = 24;

  private final List<Activity> activities;

  private NetworkPath(List<Activity> activities) {
    this.activities = activities;
  }

  /**
   * Returns the path through the given activities.
   *
   * @throws IllegalArgumentException unless each starts where the one before ends, and the last
   *     ends at a sink
   */
  public static NetworkPath of(List<Activity> activities) {
    List<Activity> copy = List.copyOf(activities);
    boolean joined = !copy.isEmpty() && copy.get(copy.size() - 1).to().isSink();
    for (int i = 1; i < copy.size(); i++) {
      joined &= copy.get(i - 1).to().equals(copy.get(i).from());
    }
    if (!joined) {
      throw new IllegalArgumentException(copy + " is not a path to a sink");
    }
    return new NetworkPath(copy);
  }

  /** Returns the activities in the order in which they happen. */
  public List<Activity> activities() {
    return activities;
  }

  /** Returns the node where the path ends. */
  public Node sink() {
    return activities.get(activities.size() - 1).to();
  }

  /** Returns the chance that the project takes this path: the product of its branches' chances. */
  public double probability() {
    double product = 1;
    for (Activity activity : activities) {
      product *= activity.probability();
    }
    return product;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NetworkPath path && activities.equals(path.activities);
  }

  @Override
  public int hashCode() {
    return activities.hashCode();
  }

  /** Returns the activities' ids, leaving out the middle of a very long path. */
  @Override
  public String toString() {
    return Text.abridge(activities.stream().map(Activity::id).toList(), " > ", MOST_SHOWN);
  }
}
