package org.asn.optimizer.internal.policy;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.asn.internal.effort.Effort;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.route.PlanSpace;
import org.asn.internal.work.Log;
import org.asn.model.Feature;
import org.asn.optimizer.internal.grid.BackwardPass;
import org.asn.optimizer.internal.grid.BudgetLimits;
import org.asn.optimizer.internal.grid.BudgetSteps;
import org.asn.optimizer.internal.grid.ChernoffWindows;
import org.asn.optimizer.internal.grid.Goal;
import org.asn.optimizer.internal.grid.GridCalibrator;
import org.asn.optimizer.internal.grid.GridRefinement;
import org.asn.optimizer.internal.grid.Rounding;
import org.asn.optimizer.internal.grid.StaircaseIteration;
import org.asn.optimizer.internal.grid.TimeGrid;
import org.asn.optimizer.internal.grid.TimeScales;
import org.asn.optimizer.internal.grid.ValueIteration;
import org.asn.optimizer.internal.search.GoodPlan;
import org.asn.optimizer.internal.search.Spending;
import org.asn.settings.Progress;
import org.asn.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Sets up and runs single backward passes for one network and its starting budgets. */
final class PolicyPasses {
  /** The share of the tolerance that is spent on budgets too rare to be told apart. */
  private static final double RARE_SHARE = 0.04;

  /** What a result that may be exact can lose to them instead: no more than to rounding. */
  private static final double RARE_IF_EXACT = 1e-13;

  final Goal goal;
  final PlanSpace space;

  /** The chance, at each node that a project passes, of a budget too rare to be told apart. */
  final double rarity;

  /** By node: its copy in the first layer of an uncapped loop; outside one, the node itself. */
  final int[] firstNode;

  private final List<long[]> budgets;
  private final Effort effort;

  /** The grids that may still be solved on, by their last cell. */
  private final Map<Integer, GridRefinement> prepared = new ConcurrentHashMap<>();

  /** A good fixed plan, which rounded budgets must leave within reach. */
  private int @Nullable [] anchor;

  PolicyPasses(FlatNetwork flat, int[] firstCopy, List<long[]> budgets, Effort effort) {
    this.budgets = budgets;
    this.effort = effort;
    space = new PlanSpace(flat);
    goal = scaled(Goal.whole(flat), space, effort);
    boolean mayBeExact = TimeScales.isDiscrete(goal, space) || flat.network.dueDate() == 0;
    rarity =
        (mayBeExact ? RARE_IF_EXACT : RARE_SHARE * effort.settings.tolerance())
            / (goal.meanLength() + 1)
            / flat.resources
            / goal.leverage();
    firstNode = new int[flat.nodes];
    Arrays.setAll(firstNode, node -> node);
    for (int a = 0; a < firstCopy.length; a++) {
      firstNode[flat.from[a]] = flat.from[firstCopy[a]];
    }
  }

  /**
   * A sink keeps a worth of at most 100, which limits how far errors in its chance are enlarged.
   */
  private static Goal scaled(Goal goal, PlanSpace space, Effort effort) {
    if (goal.scale <= 1 || isJoint(goal)) {
      return goal;
    }
    int[] cheapest = goal.flat.numbers(goal.flat.network.cheapestPlan());
    int[] plan = Spending.topUp(space, cheapest, Spending.timeSaved(goal));
    return goal.scaledTo(plan, space, new GridCalibrator(goal.flat, effort), 100);
  }

  private static boolean isJoint(Goal goal) {
    return goal.flat.network.uses(Feature.JOINT_BUDGET);
  }

  /** Returns the first budget states. If they are rounded, a good plan is kept within reach. */
  BudgetSteps firstSteps(int mostStates) {
    BudgetSteps steps = steps(mostStates, false);
    if (!steps.isRounded() || isJoint(goal)) {
      return steps;
    }
    anchor = GoodPlan.find(goal, effort);
    return steps(mostStates, false);
  }

  BudgetSteps steps(int mostStates, boolean roundUp) {
    IntFunction<BudgetLimits> limits =
        r -> {
          long[] starts = new long[budgets.size()];
          Arrays.setAll(starts, i -> budgets.get(i)[r]);
          BudgetLimits own =
              BudgetLimits.ofPolicies(goal, r, starts, rarity, isJoint(goal)).shared(firstNode);
          return anchor == null || roundUp ? own : own.anchoredAt(goal.flat.needs(anchor, r));
        };
    return new BudgetSteps(goal, space, limits, mostStates, roundUp);
  }

  private ChernoffWindows windows(TimeGrid grid) {
    grid.prepare(goal, space, effort);
    return new ChernoffWindows(grid, goal, space).shared(firstNode);
  }

  /** Builds a grid's kernels and windows, unless that is done. */
  GridRefinement prepare(TimeGrid grid) {
    GridRefinement known = prepared.get(grid.last);
    if (known == null) {
      ChernoffWindows windows = windows(grid);
      known =
          grid.rounding == Rounding.CUBIC
              ? new GridRefinement(grid, windows, goal, space)
              : new GridRefinement(grid, windows);
      known.prepare(goal, space, effort);
      prepared.put(grid.last, known);
    }
    return known;
  }

  /** Solves on one grid. */
  BackwardPass onGrid(TimeGrid grid, BudgetSteps steps, boolean decide) {
    prepared.keySet().removeIf(cells -> cells < grid.last);
    return run(new ValueIteration(prepare(grid), steps), decide, effort);
  }

  /** Solves with exact point masses, on one of two grids that round in opposite ways. */
  BackwardPass withJumps(TimeGrid grid, TimeGrid opposite, BudgetSteps steps, boolean decide) {
    ChernoffWindows windows = windows(grid).widened(windows(opposite));
    return run(new StaircaseIteration(grid, windows, steps), decide, effort);
  }

  /** Runs a pass once more, to record its decisions. No time limit holds. */
  BackwardPass decide(BackwardPass pass) {
    return run(pass.again(), true, Effort.untilCancelled(effort.settings));
  }

  private BackwardPass run(BackwardPass pass, boolean decide, Effort within) {
    Settings settings = effort.settings;
    MemoryCheck.require(
        pass, decide, settings.tolerance(), (double) Runtime.getRuntime().maxMemory());
    String task = "Solving the policy on " + (pass.grid.last + 1) + " time steps";
    BackwardPass done =
        (decide ? pass.withDecisions() : pass)
            .run(within, share -> settings.report(Progress.of(task, share)));
    Log.debug(AdaptiveSolver.class, () -> describe(done));
    return done;
  }

  private String describe(BackwardPass pass) {
    return String.format(
        Locale.ROOT,
        "%s of %d activities%s: %d time steps (%s), %.0f budgets a node%s, work %.1e, value %.8f",
        pass.getClass().getSimpleName(),
        goal.activities.length,
        pass.hasDecisions() ? ", with decisions" : "",
        pass.grid.last + 1,
        pass.grid.rounding.name().toLowerCase(Locale.ROOT),
        pass.steps.meanStates(),
        pass.steps.isRounded() ? " (rounded)" : "",
        (double) pass.work(),
        goal.scale * pass.value(budgets.get(budgets.size() - 1)));
  }
}
