package org.asn.optimizer.internal.search;

import org.asn.internal.PlanSpace;
import org.asn.optimizer.internal.grid.Effort;
import org.asn.optimizer.internal.grid.Goal;
import org.asn.optimizer.internal.grid.Guide;
import org.asn.optimizer.internal.grid.Guides;
import org.asn.optimizer.internal.grid.PlanPass;
import org.asn.optimizer.internal.grid.TimeGrid;

/**
 * Finds a good fixed plan with a fixed amount of work, on the grid alone: an ascent, then a
 * descent.
 */
public final class GoodPlan implements Visitor {
  private static final long DESCENT_WORK = 2_000_000_000;

  private final Goal goal;
  private final PlanSpace space;
  private int[] best;
  private double value;

  private GoodPlan(Goal goal, PlanSpace space, int[] start, TimeGrid grid) {
    this.goal = goal;
    this.space = space;
    best = start;
    value = new PlanPass(grid, goal, start).value;
  }

  /** Returns the plan, for an affordable network. It is often the best, but that is not proven. */
  public static int[] find(Goal goal, Effort effort) {
    PlanSpace space = new PlanSpace(goal.ledger);
    space.tighten();
    Guides guides = new Guides(goal.ledger, effort);
    Ascent ascent = new Ascent(goal, space, guides, effort);
    ascent.run(value -> {});
    TimeGrid grid = guides.rough(goal, space);
    GoodPlan search = new GoodPlan(goal, space, ascent.best, grid);
    Relaxation relaxation = new Relaxation(goal, new Guide(grid, 0, 0, true), space, effort);
    new Descent(relaxation.solve(space, effort), space, effort).run(search, DESCENT_WORK, true);
    return search.best;
  }

  @Override
  public boolean prunes(double bound) {
    return bound <= value + Context.PROOF;
  }

  @Override
  public boolean visit(int[] levels, double gridValue) {
    int[] plan = Spending.completed(space, goal, levels);
    if (plan != null) {
      best = plan;
      value = gridValue;
    }
    return true;
  }
}
