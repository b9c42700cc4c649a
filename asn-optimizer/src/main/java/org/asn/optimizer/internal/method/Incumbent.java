package org.asn.optimizer.internal.method;

import org.asn.evaluation.Estimate;
import org.asn.internal.route.PlanSpace;
import org.asn.optimizer.internal.grid.CalibratedGrid;
import org.asn.optimizer.internal.grid.ForwardBackwardPass;
import org.asn.optimizer.internal.grid.Goal;
import org.asn.optimizer.internal.search.PolicyRelaxation;
import org.asn.optimizer.internal.search.SearchContext;
import org.asn.optimizer.internal.search.Spending;
import org.asn.optimizer.internal.search.Visitor;

/**
 * The best plan of a branch and bound so far, with an interval for its true value.
 *
 * <p>Where the grid's margin is small enough for a proof, the grid's values decide. Where it is
 * not, every plan that the margin cannot rule out is a finalist, and the evaluator scores it.
 */
final class Incumbent implements Visitor {
  private final SearchContext context;
  private final Goal goal;
  private final CalibratedGrid calibrated;
  private final PlanSpace space;

  int[] plan;

  /** The best estimate of the plan's value, and the limits of its true value. */
  double value;

  double low;
  double high;

  /** The most that any other plan that was looked at may be worth. */
  double rivals = Double.NEGATIVE_INFINITY;

  Incumbent(SearchContext context, PolicyRelaxation relaxation, PlanSpace space, int[] start) {
    this.context = context;
    this.goal = relaxation.goal;
    this.calibrated = relaxation.calibrated;
    this.space = space;
    plan = start;
    judge(new ForwardBackwardPass(calibrated.grid(), goal, start).value);
  }

  private Incumbent(Incumbent other, int[] plan) {
    context = other.context;
    goal = other.goal;
    calibrated = other.calibrated;
    space = other.space;
    this.plan = plan;
    value = other.value;
    low = other.low;
    high = other.high;
  }

  /** Returns a copy for another thread to work with, and to {@link #merge} later. */
  Incumbent fork() {
    return new Incumbent(this, plan);
  }

  /**
   * A plan's own interval takes two margins of a proof's tolerance, and a third is left so that
   * plans that tie on the grid are ruled out.
   */
  private boolean trustsGrid() {
    return calibrated.twoSided() && calibrated.margin() < SearchContext.PROOF / 3;
  }

  private void judge(double gridValue) {
    value = gridValue;
    low = calibrated.atLeast(gridValue);
    high = gridValue + calibrated.margin();
    if (!trustsGrid()) {
      Estimate score = context.score(goal, plan);
      context.evidence.expected(score, low, high);
      if (!calibrated.twoSided() || score.error() < calibrated.margin()) {
        value = context.decideBy(goal, plan, score).value();
        low = value - score.error();
        high = value + score.error();
      }
    }
  }

  /** Returns the most that a plan with this bound on the grid can be worth. */
  double atMost(double bound) {
    return Math.min(goal.ceiling[0], bound + calibrated.margin());
  }

  @Override
  public boolean prunes(double bound) {
    return atMost(bound) <= low + SearchContext.PROOF;
  }

  @Override
  public boolean visit(int[] levels, double gridValue) {
    int[] candidate = Spending.completed(space, goal, levels);
    if (candidate != null && !agrees(candidate)) {
      Incumbent other = new Incumbent(this, candidate);
      other.judge(gridValue);
      merge(other);
    }
    return true;
  }

  private boolean agrees(int[] other) {
    for (int a : goal.activities) {
      if (plan[a] != other[a]) {
        return false;
      }
    }
    return true;
  }

  /** Takes the other's plan if it is better. */
  void merge(Incumbent other) {
    rivals = Math.max(rivals, other.rivals);
    if (agrees(other.plan)) {
      return;
    }
    rivals = Math.max(rivals, other.value > value ? high : other.high);
    if (other.value > value) {
      plan = other.plan;
      value = other.value;
      low = other.low;
      high = other.high;
    }
  }
}
