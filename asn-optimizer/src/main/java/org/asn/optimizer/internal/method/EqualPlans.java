package org.asn.optimizer.internal.method;

import org.asn.evaluation.Estimate;
import org.asn.internal.Ledger;
import org.asn.internal.PlanSpace;
import org.asn.optimizer.internal.grid.Goal;
import org.asn.optimizer.internal.grid.Guide;
import org.asn.optimizer.internal.grid.PlanPass;
import org.asn.optimizer.internal.search.Context;
import org.asn.optimizer.internal.search.Descent;
import org.asn.optimizer.internal.search.Relaxation;
import org.asn.optimizer.internal.search.Spending;
import org.asn.optimizer.internal.search.Visitor;

/** Among the plans that tie with the best, looks for the one with the least expected spend. */
final class EqualPlans implements Visitor {
  private static final long MOST_WORK = 1_000_000_000;
  private static final int MOST_ACTIVITIES_SCORED = 4000;

  private final Context context;
  private final Goal goal;
  private final Guide guide;
  private final PlanSpace space;
  private final int[] reference;
  private final double gridValue;
  private final double least;
  private int scoringsLeft;
  private double referenceScore = Double.NaN;

  /** The cheapest equal plan so far. */
  int[] best;

  EqualPlans(Context context, Relaxation relaxation, PlanSpace space, Incumbent incumbent) {
    this.context = context;
    this.goal = relaxation.goal;
    this.guide = relaxation.guide;
    this.space = space;
    reference = incumbent.plan;
    best = reference;
    gridValue = new PlanPass(guide.grid(), goal, reference).value;
    least = incumbent.low - guide.margin() - Context.TIE;
    scoringsLeft = Math.max(4, MOST_ACTIVITIES_SCORED / context.ledger.activities);
  }

  /** Tries single changes first, then all plans for a bounded amount of work. */
  void run(Relaxation relaxation) {
    Ledger ledger = context.ledger;
    double[] gains = new PlanPass(guide.grid(), goal, best).gains(space, context.effort);
    for (int a : ledger.order) {
      for (int level : space.levels(a)) {
        if (ledger.spend[level] < ledger.spend[best[a]] && !prunes(gridValue + gains[level])) {
          context.effort.check();
          int[] cheaper = best.clone();
          cheaper[a] = level;
          if (ledger.affords(cheaper)) {
            visit(cheaper, new PlanPass(guide.grid(), goal, cheaper).value);
          }
        }
      }
    }
    new Descent(relaxation.solve(space, context.effort), space, context.effort)
        .run(this, MOST_WORK, false);
  }

  @Override
  public boolean prunes(double bound) {
    return bound < least;
  }

  @Override
  public double spendLimit() {
    return context.ledger.spend(best) * (1 - 1e-12);
  }

  @Override
  public boolean visit(int[] levels, double value) {
    int[] plan = Spending.completed(space, goal, levels);
    if (plan != null && context.ledger.spend(plan) < spendLimit() && ties(plan, value)) {
      best = plan;
    }
    return scoringsLeft > 0;
  }

  /** The grid decides if it is exact or sees no change at all; otherwise the evaluator does. */
  private boolean ties(int[] plan, double value) {
    if (guide.twoSided() && (guide.margin() < 1e-11 || Math.abs(value - gridValue) < 1e-11)) {
      return value >= gridValue - Context.TIE;
    }
    if (scoringsLeft-- <= 0) {
      return false;
    }
    if (Double.isNaN(referenceScore)) {
      referenceScore = context.score(goal, reference).value();
    }
    Estimate score = context.score(goal, plan);
    boolean sure = score.error() < 1e-7 || (guide.twoSided() && value >= gridValue - Context.TIE);
    return (sure || !guide.twoSided()) && score.value() >= referenceScore - Context.TIE;
  }
}
