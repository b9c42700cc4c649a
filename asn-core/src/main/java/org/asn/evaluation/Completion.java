package org.asn.evaluation;

import org.asn.internal.distribution.Numerics;
import org.asn.model.Node;

/** When a project ends under one plan, as an {@link Evaluator} computed it. Thread-safe. */
public interface Completion {
  /** Returns the chance of reaching any sink by the due date. */
  Estimate onTime();

  /** Returns the chance of being on time, given that the project ends at this sink; else 0. */
  Estimate onTimeIfReached(Node sink);

  /** Returns the chance of reaching any sink by the given time, for curves and percentiles. */
  double chanceBy(double time);

  /** Returns the least time by which the project ends with a probability above 0 and below 1. */
  default double percentile(double probability) {
    // The margin keeps a jump to exactly this probability from being missed by rounding.
    return Numerics.quantile(this::chanceBy, 0, Double.POSITIVE_INFINITY, probability - 1e-12);
  }
}
