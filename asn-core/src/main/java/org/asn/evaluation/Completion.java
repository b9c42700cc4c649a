package org.asn.evaluation;

import java.util.Optional;
import java.util.OptionalDouble;
import org.asn.internal.math.Times;
import org.asn.model.Feature;
import org.asn.model.Node;

/** When a project ends under one plan, as an {@link Evaluator} computed it. Thread-safe. */
public interface Completion {
  /** Returns the chance of ending by the due date; under the joint rule, and within budget. */
  Estimate onTime();

  /** Returns the chance of being on time, given that the project ends at this sink; else 0. */
  Estimate onTimeIfReached(Node sink);

  /** Returns the chance of reaching any sink by the given time, for curves and percentiles. */
  double chanceBy(double time);

  /** Returns the least time by which the project ends with a probability above 0 and below 1. */
  default double percentile(double probability) {
    return Assessment.timeToReach(this::chanceBy, probability);
  }

  /**
   * Returns the mean worth, where a run that {@link #onTime} does not count is worth 0.
   *
   * <p>This and the methods below are needed only from an evaluator that declares {@link
   * Feature#PARALLEL}, {@link Feature#LOOPS}, {@link Feature#CORRELATION} or {@link
   * Feature#JOINT_BUDGET}. On other networks they are derived where they are empty.
   */
  default Optional<Estimate> objective() {
    return Optional.empty();
  }

  /** Returns what the {@link #objective} would be if the given time were the due date. */
  default OptionalDouble objectiveBy(double time) {
    return OptionalDouble.empty();
  }

  /** Returns the chance of ending by the given time with a worth above 0. */
  default OptionalDouble successBy(double time) {
    return OptionalDouble.empty();
  }

  /**
   * As {@link #percentile}, among the runs whose worth is above 0; NaN if there are none, or {@link
   * #successBy} is empty.
   */
  default double successPercentile(double probability) {
    double success = successBy(Times.NEVER_LATE).orElse(0);
    return success > 0
        ? Assessment.timeToReach(time -> successBy(time).orElseThrow() / success, probability)
        : Double.NaN;
  }

  /** Returns the mean completion time. */
  default OptionalDouble mean() {
    return OptionalDouble.empty();
  }

  /** Returns the standard deviation of the completion time. */
  default OptionalDouble sd() {
    return OptionalDouble.empty();
  }
}
