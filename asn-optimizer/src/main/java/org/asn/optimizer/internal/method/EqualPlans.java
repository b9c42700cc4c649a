package org.asn.optimizer.internal.method;

import org.asn.evaluation.Estimate;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.route.PlanSpace;
import org.asn.optimizer.internal.grid.CalibratedGrid;
import org.asn.optimizer.internal.grid.ForwardBackwardPass;
import org.asn.optimizer.internal.grid.Goal;
import org.asn.optimizer.internal.search.DepthFirstSearch;
import org.asn.optimizer.internal.search.Evidence;
import org.asn.optimizer.internal.search.PolicyRelaxation;
import org.asn.optimizer.internal.search.SearchContext;
import org.asn.optimizer.internal.search.Spending;
import org.asn.optimizer.internal.search.Visitor;

/**
 * Among the plans that tie with the best, looks for the one with the least expected spend: by
 * single changes, and then by a {@link DepthFirstSearch} with the spend as its objective. Its work
 * is capped, since ties multiply across branches.
 */
final class EqualPlans implements Visitor {
  /** About half a second of multiplications, and as much of the evaluator's time. */
  private static final long MOST_WORK = 1_000_000_000;

  private static final int MOST_ACTIVITIES_SCORED = 4000;

  /** Values on a grid that are this close differ only by rounding. */
  private static final double ROUNDING = 1e-11;

  private final SearchContext context;
  private final Goal goal;
  private final CalibratedGrid calibrated;
  private final PlanSpace space;
  private final int[] reference;
  private final double gridValue;
  private final double least;
  private int scoringsLeft;
  private double referenceScore = Double.NaN;

  /** The cheapest equal plan so far. */
  int[] best;

  EqualPlans(
      SearchContext context, PolicyRelaxation relaxation, PlanSpace space, Incumbent incumbent) {
    this.context = context;
    this.goal = relaxation.goal;
    this.calibrated = relaxation.calibrated;
    this.space = space;
    reference = incumbent.plan;
    best = reference;
    gridValue = new ForwardBackwardPass(calibrated.grid(), goal, reference).value;
    least = incumbent.low - calibrated.margin() - SearchContext.TIE;
    scoringsLeft = Math.max(4, MOST_ACTIVITIES_SCORED / context.flat.activities);
  }

  /** Tries single changes first, then all plans for a bounded amount of work. */
  void run(PolicyRelaxation relaxation) {
    FlatNetwork flat = context.flat;
    double[] gains =
        new ForwardBackwardPass(calibrated.grid(), goal, best).gains(space, context.effort);
    for (int a : flat.order) {
      for (int level : space.levels(a)) {
        if (flat.spend[level] < flat.spend[best[a]] && !prunes(gridValue + gains[level])) {
          context.effort.check();
          int[] cheaper = best.clone();
          cheaper[a] = level;
          if (flat.affords(cheaper)) {
            visit(cheaper, new ForwardBackwardPass(calibrated.grid(), goal, cheaper).value);
          }
        }
      }
    }
    new DepthFirstSearch(
            relaxation.solve(space, context.effort), space, relaxation.check, context.effort)
        .run(this, MOST_WORK, false);
  }

  @Override
  public boolean prunes(double bound) {
    return bound < least;
  }

  @Override
  public double spendLimit() {
    return context.flat.spend(best) * SearchContext.CHEAPER;
  }

  @Override
  public boolean visit(int[] levels, double value) {
    int[] plan = Spending.completed(space, goal, levels);
    if (plan != null && context.flat.spend(plan) < spendLimit() && ties(plan, value)) {
      best = plan;
    }
    return scoringsLeft > 0;
  }

  /** The grid decides if it is exact or sees no change at all; otherwise the evaluator does. */
  private boolean ties(int[] plan, double value) {
    if (calibrated.twoSided()
        && (calibrated.margin() < ROUNDING || Math.abs(value - gridValue) < ROUNDING)) {
      return value >= gridValue - SearchContext.TIE;
    }
    if (scoringsLeft-- <= 0) {
      return false;
    }
    if (Double.isNaN(referenceScore)) {
      referenceScore = context.score(goal, reference).value();
    }
    Estimate score = context.score(goal, plan);
    boolean sure =
        score.error() < Evidence.PRECISE
            || (calibrated.twoSided() && value >= gridValue - SearchContext.TIE);
    return (sure || !calibrated.twoSided()) && score.value() >= referenceScore - SearchContext.TIE;
  }
}
