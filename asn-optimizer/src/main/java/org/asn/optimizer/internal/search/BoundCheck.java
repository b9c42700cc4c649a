package org.asn.optimizer.internal.search;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.asn.evaluation.Estimate;
import org.asn.internal.effort.Effort;
import org.asn.internal.route.PlanSpace;
import org.asn.optimizer.internal.grid.CalibratedGrid;
import org.asn.optimizer.internal.grid.Goal;

/**
 * The checking mode: it has the evaluator score plans that a search has ruled out, and throws if
 * one is above its bound. It is off unless {@link SearchLimits#checks} is above 0, as in the tests.
 */
public final class BoundCheck {
  /** The plans scored in one part, so that the allowance reaches many parts. */
  private static final int PLANS_PER_PART = 12;

  private final Goal goal;
  private final CalibratedGrid calibrated;
  private final Function<int[], Estimate> evaluator;
  private final AtomicInteger left;
  private final Effort effort;

  /**
   * Sets up the check of one goal's bounds.
   *
   * @param left the durations that may still be scored, shared by all checks of a search
   */
  BoundCheck(
      Goal goal,
      CalibratedGrid calibrated,
      Function<int[], Estimate> evaluator,
      AtomicInteger left,
      Effort effort) {
    this.goal = goal;
    this.calibrated = calibrated;
    this.evaluator = evaluator;
    this.left = left;
    this.effort = effort;
  }

  /** Returns a check that scores nothing, for a search that proves nothing. */
  static BoundCheck off(Goal goal, CalibratedGrid calibrated, Effort effort) {
    return new BoundCheck(goal, calibrated, plan -> Estimate.of(0, 0), new AtomicInteger(), effort);
  }

  /** Returns whether another plan may be scored. */
  public boolean isOn() {
    return left.get() > goal.activities.length;
  }

  /** Checks that no plan of a space is worth more than a bound on the grid allows. */
  public void ruledOut(PlanSpace space, double bound) {
    double margin = goal.path == null ? calibrated.margin() : calibrated.marginAt(bound);
    sample(
        space,
        plan -> {
          Estimate score = evaluator.apply(plan);
          // Twice the error, since sampling leaves its interval once in a thousand times.
          if (score.value() - 2 * score.error() > bound + margin + SearchContext.TIE) {
            throw new AssertionError(
                "%s is worth %s, but was ruled out by the bound %s with the margin %s"
                    .formatted(goal.flat.plan(plan), score, bound, margin));
          }
        });
  }

  /** Checks that each plan of a space lies in one of its parts. */
  public void split(PlanSpace space, List<PlanSpace> parts) {
    sample(
        space,
        plan -> {
          if (parts.stream().noneMatch(part -> Spending.fixed(part, goal, plan).tighten())) {
            throw new AssertionError(goal.flat.plan(plan) + " was lost in a split");
          }
        });
  }

  private void sample(PlanSpace space, Consumer<int[]> check) {
    if (!isOn()) {
      return;
    }
    Visitor visitor =
        new Visitor() {
          private int seen;

          @Override
          public boolean prunes(double bound) {
            return false;
          }

          @Override
          public boolean visit(int[] plan, double unknown) {
            left.addAndGet(-goal.activities.length);
            check.accept(plan);
            return ++seen < PLANS_PER_PART && isOn();
          }
        };
    // The dearest plans come first, since they are the likeliest to pass a bound.
    Enumeration.dearestFirst(goal, space, visitor, effort);
  }
}
