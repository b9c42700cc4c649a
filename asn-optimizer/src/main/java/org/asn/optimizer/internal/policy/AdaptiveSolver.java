package org.asn.optimizer.internal.policy;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.asn.internal.effort.Effort;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.work.SearchStopped;
import org.asn.model.InvalidInputException;
import org.asn.optimizer.internal.grid.BackwardPass;
import org.asn.optimizer.internal.grid.BudgetSteps;
import org.asn.optimizer.internal.grid.Goal;
import org.asn.optimizer.internal.grid.Rounding;
import org.asn.optimizer.internal.grid.TimeGrid;
import org.asn.optimizer.internal.grid.TimeScales;
import org.asn.optimizer.internal.rounds.Unrolling;

/**
 * Solves for the best policy's value on an acyclic network, at one budget or at several at once, by
 * backward induction (Bellman, "Dynamic Programming", 1957) on ever finer grids.
 *
 * <p>It first settles how many budgets to tell apart, and then halves the time step until the error
 * meets the tolerance. A halving quadruples the work, so all passes cost a third more than the
 * last. A quarter of the tolerance goes to rounded budgets, 0.7 of it to the grid, and the rest to
 * what is ignored as rare.
 */
public final class AdaptiveSolver {
  /** Whole amounts in a network of a few hundred activities fit in this many states unrounded. */
  private static final int FIRST_STATES = 2048;

  /** Rows of a thousand cells for this many states fill a gigabyte. */
  private static final int MOST_STATES = 1 << 17;

  private static final double BUDGET_SHARE = 0.25;
  private static final double TIME_SHARE = 0.7;

  /** The kernels of fewer activities take under ten milliseconds, too little for a thread. */
  private static final int LEAST_TO_OVERLAP = 50;

  /** With more activities times states than this, the first pass has use for all threads itself. */
  private static final int MOST_TO_OVERLAP = 100_000;

  /** Two sums of the same chances in another order differ by less than this. */
  private static final double ROUNDING = 1e-13;

  final PolicyPasses passes;
  final PolicyGrids grids;
  final int[] firstCopy;

  private final Goal goal;
  private final List<long[]> budgets;
  private final Effort effort;
  private final double tolerance;
  private final boolean withDecisions;

  /** By budget: what rounding budgets may have cost, and the change from the check grid. */
  private double[] lostToRounding;

  private double[] change;

  /** The last pass, and a second grid on which to check what follows from its decisions. */
  BackwardPass pass;

  TimeGrid checkGrid;

  /**
   * Solves a network without loops.
   *
   * @param budgets affordable budgets in the flat network's units, none above the flat network's
   *     own
   * @param effort if its time runs out once an error has been measured, that result stands
   */
  public AdaptiveSolver(
      FlatNetwork flat, List<long[]> budgets, boolean withDecisions, Effort effort) {
    this(flat, IntStream.range(0, flat.activities).toArray(), budgets, withDecisions, effort);
  }

  /** Solves an unrolled network, given its {@link Unrolling#firstCopy}. */
  AdaptiveSolver(
      FlatNetwork flat, int[] firstCopy, List<long[]> budgets, boolean decide, Effort effort) {
    this.firstCopy = firstCopy;
    this.budgets = budgets;
    this.withDecisions = decide;
    this.effort = effort;
    tolerance = effort.settings.tolerance();
    passes = new PolicyPasses(flat, firstCopy, budgets, effort);
    goal = passes.goal;
    // Rounding at every node of a long network adds up, and even its whole amounts need many
    // states.
    int states = Math.min(MOST_STATES, Math.max(FIRST_STATES, 2 * flat.activities));
    BudgetSteps steps = passes.firstSteps(states);
    grids = new PolicyGrids(goal, passes.space, steps.meanStates(), effort);
    lostToRounding = new double[budgets.size()];
    change = lostToRounding;
    checkGrid = grids.at(0);
    pass = firstPass(steps);
    refineBudgets(states);
    if (grids.kind == PolicyGrids.Kind.CONVERGING) {
      converge();
    } else if (grids.kind == PolicyGrids.Kind.BRACKETING) {
      bracket();
    }
  }

  /**
   * A converging pass is always followed by a finer one. Where the first is too light to share out,
   * another thread builds the second's kernels meanwhile.
   */
  private BackwardPass firstPass(BudgetSteps steps) {
    boolean converging = grids.kind == PolicyGrids.Kind.CONVERGING;
    int size = goal.activities.length;
    if (!converging || size < LEAST_TO_OVERLAP || size * steps.meanStates() > MOST_TO_OVERLAP) {
      return solve(grids.at(0), steps, !converging);
    }
    BackwardPass[] first = new BackwardPass[1];
    effort.forEach(
        2,
        true,
        task -> {
          if (task == 0) {
            first[0] = solve(grids.at(0), steps, false);
          } else {
            passes.prepare(grids.at(1));
          }
        });
    return first[0];
  }

  private void refineBudgets(int firstStates) {
    for (int states = firstStates; pass.steps.isRounded(); ) {
      lostToRounding = lead(solve(pass.grid, passes.steps(states, true), false));
      double lost = Doubles.max(lostToRounding);
      if (lost <= BUDGET_SHARE * tolerance
          || (Double.isFinite(lost)
              && (states >= MOST_STATES || !PassLimits.allowMoreBudgets(pass)))) {
        return;
      }
      if (states >= MOST_STATES) {
        throw new InvalidInputException(
            "",
            "the budget is too tight in several resources to find a policy with rounded amounts",
            "Raise the budget a little, or give the amounts fewer digits");
      }
      states *= 4;
      BudgetSteps finer = passes.steps(states, false);
      pass = solve(pass.grid, finer, grids.kind != PolicyGrids.Kind.CONVERGING);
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
      BackwardPass rougher = pass;
      try {
        pass = solve(grids.at(++halvings), pass.steps, true);
      } catch (SearchStopped stopped) {
        keepOrThrow(stopped, halvings > 1);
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
    } while ((!isAccurate() && PassLimits.allowFinerGrid(pass, tolerance))
        || PassLimits.isNextTrifling(pass, Math.max(before, now) > tolerance / 2));
    if (!isAccurate()) {
      // Where the changes shrink slowly, those still to come add up, as a geometric series, to
      // more than the last. The ratio is capped so that the series ends.
      double ratio = Math.min(0.9, now / before);
      Arrays.setAll(change, i -> Math.max(1, ratio / (1 - ratio)) * change[i]);
    }
  }

  private void bracket() {
    int halvings = 0;
    BackwardPass lower = pass;
    try {
      while (true) {
        BackwardPass upper = solve(grids.opposite(lower.grid), lower.steps, false);
        pass = lower;
        checkGrid = upper.grid;
        change = lead(upper);
        halvings++;
        if (isAccurate() || !PassLimits.allowFinerBracket(pass, tolerance)) {
          return;
        }
        lower = solve(grids.at(halvings), pass.steps, true);
      }
    } catch (SearchStopped stopped) {
      keepOrThrow(stopped, halvings > 0);
    }
  }

  /** At a time limit, a result with a measured error stands. A cancellation leaves nothing. */
  private void keepOrThrow(SearchStopped stopped, boolean isMeasured) {
    Effort.untilCancelled(effort.settings).check();
    if (!isMeasured) {
      throw stopped;
    }
  }

  private boolean isAccurate() {
    return largestChange() <= TIME_SHARE * tolerance;
  }

  private double largestChange() {
    return Math.max(Doubles.max(change), -Doubles.min(change));
  }

  /** Returns, by budget, how far another pass's value lies above the current one's. */
  private double[] lead(BackwardPass other) {
    double[] lead = new double[budgets.size()];
    Arrays.setAll(lead, i -> other.value(budgets.get(i)) - pass.value(budgets.get(i)));
    return lead;
  }

  private BackwardPass solve(TimeGrid grid, BudgetSteps steps, boolean mayBeLast) {
    // A large network's decisions take as long as its values, and are left until they are needed.
    boolean decide = mayBeLast && withDecisions && grid.rounding != Rounding.CUBIC;
    return grids.kind == PolicyGrids.Kind.BRACKETING
        ? passes.withJumps(grid, grids.opposite(grid), steps, decide)
        : passes.onGrid(grid, steps, decide);
  }

  /** Returns the last pass with its decisions, which may take running it once more. */
  BackwardPass decided() {
    return pass.hasDecisions() ? pass : passes.decide(pass);
  }

  /** Returns whether the values are exact, but for the rounding of floating point. */
  boolean isExact() {
    boolean closed =
        grids.kind == PolicyGrids.Kind.BRACKETING
            && TimeScales.isDiscrete(goal, passes.space)
            && largestChange() <= ROUNDING;
    return (closed || grids.kind == PolicyGrids.Kind.EXACT) && Doubles.max(lostToRounding) <= 0;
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
            * (2 * Math.max(ROUNDING, pass.grid.negligible) + passes.rarity * goal.flat.resources);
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
