package org.asn.model;

import java.util.Optional;
import org.asn.distribution.Distribution;

/** One way to do an activity: an amount to spend, and the duration that it buys. */
public final class Level {
  private final Amount amount;
  private final Distribution duration;
  private final String name;
  private final int index;

  Level(Amount amount, Distribution duration, String name, int index) {
    this.amount = amount;
    this.duration = duration;
    this.name = name;
    this.index = index;
  }

  /** Returns what the level costs. It names every resource of the budget, in the same order. */
  public Amount amount() {
    return amount;
  }

  /** Returns the distribution of the activity's duration at this level. */
  public Distribution duration() {
    return duration;
  }

  /** Returns the level's name, if it has one. */
  public Optional<String> name() {
    return name.isEmpty() ? Optional.empty() : Optional.of(name);
  }

  /** Returns the position in {@link Activity#levels}, counted from 0. */
  public int index() {
    return index;
  }

  @Override
  public String toString() {
    return amount + (name.isEmpty() ? "" : " (" + name + ")");
  }
}
