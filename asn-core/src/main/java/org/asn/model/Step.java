package org.asn.model;

import java.util.Objects;
import java.util.OptionalDouble;
import org.asn.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** One round of an activity in a {@link Run}, with what it really cost and took. */
public final class Step {
  private final Activity activity;
  private final Amount spent;
  private final double time;
  private final OptionalDouble start;

  Step(Activity activity, Amount spent, double time, OptionalDouble start) {
    this.activity = activity;
    this.spent = spent;
    this.time = time;
    this.start = start;
  }

  /** Returns the activity that was done, or is under way. */
  public Activity activity() {
    return activity;
  }

  /** Returns what was spent, which need not be the amount of any level. */
  public Amount spent() {
    return spent;
  }

  /** Returns how long the activity took, or has taken so far. */
  public double time() {
    return time;
  }

  /** Returns when it started, if that was given. */
  public OptionalDouble start() {
    return start;
  }

  /**
   * Returns the level that the spend stands for: the one with that amount, or else the dearest that
   * it pays for, or else the cheapest.
   */
  public Level level() {
    return activity
        .levelAt(spent)
        .orElseGet(
            () ->
                activity.levelsByAmount().stream()
                    .filter(level -> level.amount().fitsIn(spent))
                    .reduce((cheaper, dearer) -> dearer)
                    .orElse(activity.levelsByAmount().get(0)));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Step step
        && activity.equals(step.activity)
        && spent.equals(step.spent)
        && Double.compare(time, step.time) == 0
        && start.equals(step.start);
  }

  @Override
  public int hashCode() {
    return Objects.hash(activity, spent, time, start);
  }

  @Override
  public String toString() {
    return activity + ":" + spent + ":" + Text.number(time);
  }
}
