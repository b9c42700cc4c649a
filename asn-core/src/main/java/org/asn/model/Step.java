package org.asn.model;

import java.util.Objects;
import org.asn.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** One finished activity of a {@link Run}, with what it really cost and took. */
public final class Step {
  private final Activity activity;
  private final Amount spent;
  private final double time;

  Step(Activity activity, Amount spent, double time) {
    this.activity = activity;
    this.spent = spent;
    this.time = time;
  }

  /** Returns the activity that was done. */
  public Activity activity() {
    return activity;
  }

  /** Returns what was spent, which need not be the amount of any level. */
  public Amount spent() {
    return spent;
  }

  /** Returns how long the activity took. */
  public double time() {
    return time;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Step step
        && activity.equals(step.activity)
        && spent.equals(step.spent)
        && Double.compare(time, step.time) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(activity, spent, time);
  }

  @Override
  public String toString() {
    return activity + ":" + spent + ":" + Text.number(time);
  }
}
