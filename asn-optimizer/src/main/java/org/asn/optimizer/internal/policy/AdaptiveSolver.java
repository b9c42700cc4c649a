package org.asn.optimizer.internal.policy;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.asn.internal.effort.Effort;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.route.PlanSpace;
import org.asn.internal.work.SearchStopped;
import org.asn.model.InvalidInputException;
import org.asn.optimizer.internal.grid.BudgetLimits;
import org.asn.optimizer.internal.grid.BudgetSteps;
import org.asn.optimizer.internal.grid.ChernoffWindows;
import org.asn.optimizer.internal.grid.Goal;
import org.asn.optimizer.internal.grid.GridCalibrator;
import org.asn.optimizer.internal.grid.GridRefinement;
import org.asn.optimizer.internal.grid.Rounding;
import org.asn.optimizer.internal.grid.TimeGrid;
import org.asn.optimizer.internal.grid.TimeScales;
import org.asn.optimizer.internal.grid.ValueIteration;
import org.asn.optimizer.internal.search.GoodPlan;
import org.asn.optimizer.internal.search.Spending;
import org.asn.settings.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Solves for the best policy's value, at one budget or at several at once. It first settles how
 * many budgets to tell apart, and then halves the time step until the error meets the tolerance.
 */
public final class AdaptiveSolver {
  private static final int FIRST_STATES = 2048;
  private static final int MOST_STATES = 1 << 17;

  /** The multiplications past which no finer pass is started, for budgets and for time. */
  private static final double MOST_BUDGET_WORK = 3e10;

  private static final double MOST_TIME_WORK = 4e11;
  private static final double TRIFLING_WORK = 5e7;

  /** The cells in a row past which no finer pass is started either. */
  private static final int WIDEST = 1 << 18;

  private final Goal goal;
  private final PlanSpace space;
  private final List<long[]> budgets;
  private final Effort effort;
  private final double tolerance;

  /** The chance, at each node that a project passes, of a budget too rare to be told apart. */
  private final double rarity;

  private final int firstStates;
  private final boolean withDecisions;
  final PolicyGrids grids;

  /** By budget: what rounding budgets may have cost, and the change from the check grid. */
  private double[] lostToRounding;

  private double[] change;

  /** A good fixed plan, which rounded budgets must leave within reach. */
  private int @Nullable [] anchor;

  /** The last pass, and a second grid on which to check what follows from its decisions. */
  ValueIteration pass;

  TimeGrid checkGrid;

  /**
   * Solves the network.
   *
   * @param budgets affordable budgets in the flat network's units, none above the flat network's
   *     own
   */
  public AdaptiveSolver(
      FlatNetwork flat, List<long[]> budgets, boolean withDecisions, Effort effort) {
    this.budgets = budgets;
    this.withDecisions = withDecisions;
    this.effort = effort;
    tolerance = effort.settings.tolerance();
    space = new PlanSpace(flat);
    goal = scaled(Goal.whole(flat), space, effort);
    boolean mayBeExact = TimeScales.isDiscrete(goal, space) || flat.network.dueDate() == 0;
    rarity =
        (mayBeExact ? 1e-13 : tolerance / 25)
            / (goal.meanLength() + 1)
            / flat.resources
            / goal.leverage();
    // Rounding at every node of a long network adds up, and even its whole amounts need many
    // states.
    firstStates = Math.min(MOST_STATES, Math.max(FIRST_STATES, 2 * flat.activities));
    BudgetSteps steps = steps(firstStates, false);
    if (steps.isRounded()) {
      anchor = GoodPlan.find(goal, effort);
      steps = steps(firstStates, false);
    }
    grids = new PolicyGrids(goal, space, steps.meanStates(), effort);
    lostToRounding = new double[budgets.size()];
    change = lostToRounding;
    checkGrid = grids.at(0);
    pass = solve(checkGrid, steps, grids.kind != PolicyGrids.Kind.CONVERGING);
    refineBudgets();
    if (grids.kind == PolicyGrids.Kind.CONVERGING) {
      converge();
    } else if (grids.kind == PolicyGrids.Kind.BRACKETING) {
      bracket();
    }
  }

  private static Goal scaled(Goal goal, PlanSpace space, Effort effort) {
    if (goal.scale <= 1) {
      return goal;
    }
    int[] cheapest = goal.flat.numbers(goal.flat.network.cheapestPlan());
    int[] plan = Spending.topUp(space, cheapest, Spending.timeSaved(goal));
    return goal.scaledTo(plan, space, new GridCalibrator(goal.flat, effort), 100);
  }

  private void refineBudgets() {
    for (int states = firstStates; pass.steps.isRounded(); ) {
      lostToRounding = lead(solve(pass.grid, steps(states, true), false));
      double lost = Doubles.max(lostToRounding);
      if (lost <= tolerance / 4 || (Double.isFinite(lost) && !canAfford(MOST_BUDGET_WORK))) {
        return;
      }
      if (states >= MOST_STATES) {
        if (Double.isFinite(lost)) {
          return;
        }
        throw new InvalidInputException(
            "",
            "the budget is too tight in several resources to find a policy with rounded amounts",
            "Raise the budget a little, or give the amounts fewer digits");
      }
      states *= 4;
      pass = solve(pass.grid, steps(states, false), grids.kind != PolicyGrids.Kind.CONVERGING);
      lostToRounding = new double[budgets.size()];
    }
  }

  /**
   * Two grids can agree by luck, so where passes cost next to nothing it goes on, and for longer
   * until three agree.
   */
  private void converge() {
    double before = Double.POSITIVE_INFINITY;
    double now = Double.POSITIVE_INFINITY;
    int halvings = 0;
    do {
      ValueIteration rougher = pass;
      try {
        pass = solve(grids.at(++halvings), pass.steps, true);
      } catch (SearchStopped stopped) {
        // At a time limit, an error that has been measured stands. A cancellation leaves nothing.
        Effort.untilCancelled(effort.settings).check();
        if (halvings == 1) {
          throw stopped;
        }
        break;
      }
      checkGrid = rougher.grid;
      change = lead(rougher);
      if (pass.grid.rounding == Rounding.LINEAR) {
        // A corner at the due date makes the error fall only as fast as the step.
        Arrays.setAll(change, i -> 2 * change[i]);
      }
      before = now;
      now = largestChange();
    } while ((!isAccurate() && canAfford(mostTimeWork()))
        || isTrifling(Math.max(before, now) > tolerance / 2 ? TRIFLING_WORK : TRIFLING_WORK / 10));
    if (!isAccurate()) {
      // Where the changes shrink slowly, those still to come add up to more than the last.
      double ratio = Math.min(0.9, now / before);
      Arrays.setAll(change, i -> Math.max(1, ratio / (1 - ratio)) * change[i]);
    }
  }

  private void bracket() {
    for (int halvings = 0; ; pass = solve(grids.at(++halvings), pass.steps, true)) {
      checkGrid = grids.roundedDown(halvings);
      change = lead(solve(checkGrid, pass.steps, false));
      if (isAccurate() || !canAfford(mostTimeWork() / 10)) {
        return;
      }
    }
  }

  /** A small network that has not converged with this much work is not about to. */
  private double mostTimeWork() {
    return Math.min(MOST_TIME_WORK, 2e9 * goal.activities.length * Math.max(1, 1e-4 / tolerance));
  }

  private boolean isAccurate() {
    return largestChange() <= 0.7 * tolerance;
  }

  private double largestChange() {
    return Math.max(Doubles.max(change), -Doubles.min(change));
  }

  /** Returns whether a pass with four times the last one's work is within a limit. */
  private boolean canAfford(double work) {
    return 4.0 * (double) pass.work() <= work
        && widest() < WIDEST
        && pass.grid.last < TimeScales.MOST_CELLS;
  }

  /** However cheap a pass is, listing its rules can take the square of the cells in a row. */
  private boolean isTrifling(double work) {
    return canAfford(work) && Math.pow(widest(), 2) <= work;
  }

  private int widest() {
    return Arrays.stream(goal.nodes).map(pass.windows::width).max().orElse(0);
  }

  /** Returns, by budget, how far another pass's value lies above the current one's. */
  private double[] lead(ValueIteration other) {
    double[] lead = new double[budgets.size()];
    Arrays.setAll(lead, i -> other.value(budgets.get(i)) - pass.value(budgets.get(i)));
    return lead;
  }

  private BudgetSteps steps(int mostStates, boolean roundUp) {
    IntFunction<BudgetLimits> limits =
        r -> {
          long[] starts = new long[budgets.size()];
          Arrays.setAll(starts, i -> budgets.get(i)[r]);
          BudgetLimits plain = BudgetLimits.ofPolicies(goal, r, starts, rarity);
          return anchor == null || roundUp ? plain : plain.anchoredAt(goal.flat.needs(anchor, r));
        };
    return new BudgetSteps(goal, space, limits, mostStates, roundUp);
  }

  private ValueIteration solve(TimeGrid grid, BudgetSteps steps, boolean mayBeLast) {
    grid.prepare(goal, space, effort);
    ChernoffWindows windows = new ChernoffWindows(grid, goal, space);
    GridRefinement refinement =
        grid.rounding == Rounding.CUBIC
            ? new GridRefinement(grid, windows, goal, space)
            : new GridRefinement(grid, windows);
    ValueIteration next = new ValueIteration(refinement, steps);
    // A large network's decisions take as long as its values, and are left until they are needed.
    boolean decide = mayBeLast && withDecisions && grid.rounding != Rounding.CUBIC;
    return run(next, decide, effort);
  }

  /** Returns the last pass with its decisions, which may take running it once more. */
  ValueIteration decided() {
    return pass.hasDecisions()
        ? pass
        : run(
            new ValueIteration(pass.refinement, pass.steps),
            true,
            Effort.untilCancelled(effort.settings));
  }

  private ValueIteration run(ValueIteration next, boolean decide, Effort within) {
    MemoryCheck.require(next, decide, tolerance, (double) Runtime.getRuntime().maxMemory());
    String task = "Solving the policy on " + (next.grid.last + 1) + " time steps";
    return (decide ? next.withDecisions() : next)
        .run(within, share -> effort.settings.report(Progress.of(task, share)));
  }

  /** Returns whether the values are exact, but for the rounding of floating point. */
  boolean isExact() {
    return grids.kind == PolicyGrids.Kind.EXACT && Doubles.max(lostToRounding) <= 0;
  }

  /** Returns the objective with one of the budgets. */
  public double value(int budget) {
    double value = pass.value(budgets.get(budget));
    return goal.scale * Math.max(0, Math.min(goal.ceiling[0], value));
  }

  /**
   * Returns the error of that objective. Two grids can agree by luck, so a measured error is never
   * reported below half the tolerance.
   */
  public double error(int budget) {
    double perNode =
        goal.leverage()
            * (2 * Math.max(1e-13, pass.grid.negligible) + rarity * goal.flat.resources);
    double ignored = (goal.meanLength() + 1) * perNode;
    double inTime =
        switch (grids.kind) {
          case EXACT -> ignored;
          case CONVERGING -> Math.max(tolerance / 2, Math.abs(change[budget]) + ignored);
          case BRACKETING -> Math.abs(change[budget]) + ignored;
        };
    double most = Math.max(value(budget), goal.scale * goal.ceiling[0] - value(budget));
    return Math.min(
        Math.max(most, goal.scale * ignored),
        goal.scale * (inTime + Math.max(0, lostToRounding[budget])));
  }

  /** Returns the objective that no plan or policy exceeds with that budget. */
  public double upperBound(int budget) {
    return Math.min(goal.scale * goal.ceiling[0], value(budget) + error(budget));
  }
}
