package org.asn.optimizer.internal.search;

import java.util.Arrays;
import org.asn.internal.effort.Effort;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.route.PlanSpace;
import org.asn.optimizer.internal.grid.BoundTables;
import org.asn.optimizer.internal.grid.BudgetLimits;
import org.asn.optimizer.internal.grid.BudgetSteps;
import org.asn.optimizer.internal.grid.CalibratedGrid;
import org.asn.optimizer.internal.grid.ChernoffWindows;
import org.asn.optimizer.internal.grid.Goal;
import org.asn.optimizer.internal.grid.TimeGrid;

/**
 * Upper bounds for fixed plans: the value of the best policy, held to what a fixed plan must obey.
 * It is an information relaxation (Brown, Smith and Sun, 2010): the levels may depend on the time
 * and the budget left, which a fixed plan cannot know.
 *
 * <p>A policy spends what short paths save, and a fixed plan cannot. So here the budget at a node
 * is capped by its reserve, and an activity costs at least the dearest way round it. One bound
 * costs a convolution for each level and each reserve at its start.
 */
public final class PolicyRelaxation {
  /** Ways round that span more nodes are not looked for, which keeps their cost linear. */
  private static final int LONGEST_DETOUR = 64;

  public final Goal goal;
  public final CalibratedGrid calibrated;
  public final ChernoffWindows windows;

  public final BoundCheck check;

  private final BoundSize size;

  /** Prepares bounds for a space and all the spaces inside it. */
  PolicyRelaxation(
      Goal goal,
      CalibratedGrid calibrated,
      PlanSpace space,
      int stateLimit,
      BoundCheck check,
      Effort effort) {
    this.check = check;
    this.goal = goal;
    this.calibrated = calibrated;
    TimeGrid grid = calibrated.grid();
    grid.prepare(goal, space, effort);
    windows = new ChernoffWindows(grid, goal, space);
    size = BoundSize.of(goal, space, windows, grid.step, stateLimit);
  }

  /** Returns whether the heap has room for many solutions at once. */
  public boolean isSmall() {
    return size.isSmall();
  }

  /** Returns the mean number of budget states at a node, which scales the cost of a bound. */
  public static double meanStates(Goal goal, PlanSpace space) {
    return new BudgetSteps(
            goal, space, r -> BudgetLimits.ofPlans(space, r, goal.flat.cost[r]), 512, true)
        .meanStates();
  }

  /** Solves the relaxation of a tightened space. */
  public BoundTables solve(PlanSpace space, Effort effort) {
    BudgetSteps steps =
        new BudgetSteps(
            goal,
            space,
            r -> BudgetLimits.ofPlans(space, r, costs(space, r)),
            size.mostStates(),
            true);
    return new BoundTables(calibrated, windows, steps, effort);
  }

  /** Returns the bound at the source, on the grid. */
  public static double bound(BoundTables tables, PlanSpace space) {
    long[] budget = new long[space.cap.length];
    Arrays.setAll(budget, r -> space.cap[r][0]);
    return tables.value(budget);
  }

  /** Returns each level's cost, raised to that of the dearest way round its activity. */
  private long[] costs(PlanSpace space, int resource) {
    FlatNetwork flat = goal.flat;
    long[] costs = flat.cost[resource].clone();
    long[] dearest = new long[LONGEST_DETOUR + 1];
    for (int a : goal.activities) {
      int from = flat.from[a];
      int span = flat.to[a] - from;
      if (flat.entering[flat.to[a]].length < 2 || span > LONGEST_DETOUR) {
        continue;
      }
      Arrays.fill(dearest, 1, span + 1, -1);
      for (int i = 0; i < span; i++) {
        for (int other : flat.leaving[from + i]) {
          int j = flat.to[other] - from;
          if (dearest[i] >= 0 && j <= span) {
            dearest[j] = Math.max(dearest[j], dearest[i] + space.leastCost(resource, other));
          }
        }
      }
      for (int level = flat.firstLevel[a]; level < flat.firstLevel[a + 1]; level++) {
        costs[level] = Math.max(costs[level], dearest[span]);
      }
    }
    return costs;
  }
}
