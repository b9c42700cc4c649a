package org.asn.optimizer;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.asn.evaluation.Assessment;
import org.asn.model.Amount;
import org.asn.model.InvalidInputException;

/** What each budget buys. Every chance here is an objective: it counts each sink by its weight. */
public interface Frontier {
  /** The best chances at one budget. */
  interface Point {
    /** Returns the whole budget. */
    Amount budget();

    /** Returns the best fixed plan found, with the evaluator's figures. */
    Assessment assessment();

    /** Returns that plan's chance. */
    double fixed();

    /** Returns whether that plan is proven best. */
    boolean isProven();

    /** Returns the chance that no fixed plan exceeds. */
    double upperBound();

    /** Returns the best policy's chance. */
    double adaptive();

    /** Returns the distance from {@link #adaptive} within which its true value lies. */
    double adaptiveError();
  }

  /** What it takes to reach a chance, with fixed plans or with the best policy. */
  interface Target {
    /** Returns the least budget that reaches it at the network's due date; empty if none does. */
    Optional<Amount> leastBudget();

    /**
     * Returns the earliest due date that reaches it on the network's budget; empty if none does.
     */
    OptionalDouble earliestDue();

    /** Returns whether every search behind these answers ended in proof. If not, less may do. */
    boolean isProven();
  }

  /** Returns the name of the resource that varies. */
  String resource();

  /** Returns the points, from the cheapest plan's budget to the dearest's. */
  List<Point> points();

  /**
   * Returns whether the points have a policy's figures. With parallel work, correlation or
   * continuous amounts they are NaN.
   */
  default boolean hasPolicy() {
    return true;
  }

  /** Returns whether the range was too wide for a point at every budget that matters. */
  boolean isSampled();

  /**
   * Searches for what a fixed plan needs to reach a chance, within one more time limit.
   *
   * @throws InvalidInputException unless the chance is above 0 and at most 1
   */
  Target fixedTarget(double confidence);

  /** As {@link #fixedTarget}, for the best policy and to within its error. */
  Target adaptiveTarget(double confidence);
}
