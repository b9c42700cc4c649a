package org.asn.optimizer.internal.grid;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.route.PlanSpace;

/**
 * The budget states of a backward pass: at each node, one of its {@link BudgetBreakpoints} per
 * resource.
 */
public final class BudgetSteps {
  private static final int[] NONE = {};

  public final Goal goal;

  /** The allowed levels of each of the goal's activities; none for the others. */
  public final int[][] levels;

  /** What each level takes from the budget, by resource. */
  public final long[][] cost;

  /** Whether a run may go on until it cannot pay, and is then worth nothing. */
  public final boolean mayOverspend;

  private final BudgetBreakpoints[] breakpoints;

  /**
   * Chooses the states.
   *
   * @param space the allowed levels
   * @param limits each resource's limits
   * @param mostStates about the most states at one node
   * @param roundUp whether budgets that are not told apart count as the larger, for a bound
   */
  public BudgetSteps(
      Goal goal,
      PlanSpace space,
      IntFunction<BudgetLimits> limits,
      int mostStates,
      boolean roundUp) {
    this.goal = goal;
    FlatNetwork flat = goal.flat;
    levels = new int[flat.activities][];
    Arrays.fill(levels, NONE);
    for (int a : goal.activities) {
      levels[a] = space.levels(a);
    }
    cost = new long[flat.resources][];
    breakpoints = new BudgetBreakpoints[flat.resources];
    double room = mostStates;
    boolean joint = false;
    for (int r = flat.resources - 1; r >= 0; r--) {
      BudgetLimits own = limits.apply(r);
      cost[r] = own.cost();
      joint |= own.mayOverspend();
      breakpoints[r] =
          new BudgetBreakpoints(
              goal, levels, own, Math.max(2, (int) Math.pow(room, 1.0 / (r + 1))), roundUp);
      room /= breakpoints[r].largest;
    }
    mayOverspend = joint;
  }

  /** Returns whether a budget, by resource, is too rare at a node to have a state of its own. */
  public boolean isRare(int node, long[] budget) {
    for (int r = 0; r < budget.length; r++) {
      if (breakpoints[r].isRare(node, budget[r])) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether any budget was rounded. */
  public boolean isRounded() {
    return Arrays.stream(breakpoints).anyMatch(resource -> resource.rounded);
  }

  /** Returns the number of states at a node. */
  public int states(int node) {
    int count = 1;
    for (BudgetBreakpoints resource : breakpoints) {
      count *= resource.at[node].length;
    }
    return count;
  }

  /** Returns the mean number of states at a node, which scales the cost of a pass. */
  public double meanStates() {
    double sum = 0;
    for (int node : goal.nodes) {
      sum += states(node);
    }
    return sum / goal.nodes.length;
  }

  /** Returns one resource's budget in a state. */
  public long budget(int node, int state, int resource) {
    for (int r = 0; r < resource; r++) {
      state /= breakpoints[r].at[node].length;
    }
    long[] own = breakpoints[resource].at[node];
    return own[resource == breakpoints.length - 1 ? state : state % own.length];
  }

  /** Returns the state that a budget, by resource, counts as; or -1 if it is too little. */
  public int state(int node, long[] budget) {
    int state = 0;
    for (int r = breakpoints.length - 1; r >= 0 && state >= 0; r--) {
      int position = breakpoints[r].find(node, budget[r]);
      state = position < 0 ? -1 : state * breakpoints[r].at[node].length + position;
    }
    return state;
  }

  /** Returns the state at an activity's end after paying for a level, or -1 if it is too dear. */
  public int after(int activity, int level, int state) {
    int from = goal.flat.from[activity];
    int to = goal.flat.to[activity];
    int next = 0;
    for (int r = breakpoints.length - 1; r >= 0 && next >= 0; r--) {
      int position = breakpoints[r].find(to, budget(from, state, r) - cost[r][level]);
      next = position < 0 ? -1 : next * breakpoints[r].at[to].length + position;
    }
    return next;
  }
}
