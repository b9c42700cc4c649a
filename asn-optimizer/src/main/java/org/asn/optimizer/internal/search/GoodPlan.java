package org.asn.optimizer.internal.search;

import org.asn.internal.effort.Effort;
import org.asn.internal.route.PlanSpace;
import org.asn.optimizer.internal.grid.CalibratedGrid;
import org.asn.optimizer.internal.grid.ForwardBackwardPass;
import org.asn.optimizer.internal.grid.Goal;
import org.asn.optimizer.internal.grid.GridCalibrator;
import org.asn.optimizer.internal.grid.TimeGrid;

/**
 * Finds a good fixed plan with a fixed amount of work, on the grid alone: {@link
 * SuccessiveLinearization}, then a {@link DepthFirstSearch}.
 */
public final class GoodPlan implements Visitor {
  /** About a second of multiplications. */
  private static final long SEARCH_WORK = 2_000_000_000;

  private final Goal goal;
  private final PlanSpace space;
  private int[] best;
  private double value;

  private GoodPlan(Goal goal, PlanSpace space, int[] start, TimeGrid grid) {
    this.goal = goal;
    this.space = space;
    best = start;
    value = new ForwardBackwardPass(grid, goal, start).value;
  }

  /** Returns the plan, for an affordable network. It is often the best, but that is not proven. */
  public static int[] find(Goal goal, Effort effort) {
    PlanSpace space = new PlanSpace(goal.flat);
    space.tighten();
    GridCalibrator calibrator = new GridCalibrator(goal.flat, effort);
    SuccessiveLinearization linearization =
        new SuccessiveLinearization(goal, space, calibrator, effort);
    linearization.run(value -> {});
    TimeGrid grid = calibrator.rough(goal, space);
    GoodPlan search = new GoodPlan(goal, space, linearization.best, grid);
    CalibratedGrid plain = CalibratedGrid.plain(grid, 0, true);
    BoundCheck off = BoundCheck.off(goal, plain, effort);
    PolicyRelaxation relaxation =
        new PolicyRelaxation(goal, plain, space, SearchLimits.DEFAULT.mostStates(), off, effort);
    new DepthFirstSearch(relaxation.solve(space, effort), space, off, effort)
        .run(search, SEARCH_WORK, true);
    return search.best;
  }

  @Override
  public boolean prunes(double bound) {
    return bound <= value + SearchContext.PROOF;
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
