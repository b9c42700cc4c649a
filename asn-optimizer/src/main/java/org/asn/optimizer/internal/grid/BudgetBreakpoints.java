package org.asn.optimizer.internal.grid;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * The budgets of one resource that a backward pass tells apart at each node.
 *
 * <p>A node's value is a step function of the budget. Its breakpoints are the budgets that can
 * arrive there, each moved down to the nearest step, so amounts with cents make no more states than
 * they must. If too many remain, only one in each stretch is kept and the others round to it: down
 * for a policy that can be followed, up for a bound. Steps are found backward and arrivals forward,
 * as in the list algorithm for the knapsack problem of Nemhauser and Ullmann (1969), at the cost of
 * sorting each node's breakpoints times its levels.
 */
final class BudgetBreakpoints {
  /**
   * A range of at most this many units is listed whole, which is quicker than finding its steps.
   */
  private static final int ALWAYS_DENSE = 2048;

  private final Goal goal;
  private final int[][] levels;
  private final BudgetLimits limits;
  private final long[] floor;
  private final int most;
  private final boolean roundUp;

  /** By node: the budget past which more makes no difference, or cannot arrive. */
  private final long[] top;

  /** By node: where the value can change, as far back from the sinks as those places stay few. */
  private final long[] @Nullable [] steps;

  /** By node: the breakpoints, rising. */
  final long[][] at;

  /** The largest number of breakpoints at a node. */
  int largest = 1;

  boolean rounded;

  BudgetBreakpoints(Goal goal, int[][] levels, BudgetLimits limits, int most, boolean roundUp) {
    this.goal = goal;
    this.levels = levels;
    this.limits = limits;
    this.most = most;
    this.roundUp = roundUp;
    floor = limits.floor();
    top = floor.clone();
    steps = new long[floor.length][];
    at = new long[floor.length][];
    boolean narrow = true;
    for (int i = goal.activities.length - 1; i >= 0; i--) {
      int a = goal.activities[i];
      int from = goal.flat.from[a];
      for (int level : levels[a]) {
        long enough = limits.cost()[level] + top[goal.flat.to[a]];
        top[from] = Math.max(top[from], Math.min(limits.cap()[from], enough));
      }
      narrow &= top[from] - floor[from] < Math.min(most, ALWAYS_DENSE);
    }
    for (int i = goal.nodes.length - 1; i >= 0 && !narrow; i--) {
      steps[goal.nodes[i]] = findSteps(goal.nodes[i]);
    }
    for (int node : goal.nodes) {
      if (limits.open().get(node)) {
        at[node] = everyBudget(node);
      } else {
        at[node] = node == 0 ? snapped(0, limits.starts().clone()) : findArrivals(node);
      }
      largest = Math.max(largest, at[node].length);
    }
  }

  private long @Nullable [] findSteps(int node) {
    LongStream.Builder found = LongStream.builder().add(floor[node]);
    for (int a : goal.leaving[node]) {
      long[] ahead = steps[goal.flat.to[a]];
      if (ahead == null) {
        return null;
      }
      for (long step : ahead) {
        for (int level : levels[a]) {
          found.add(clamp(node, step + limits.cost()[level]));
        }
      }
    }
    long[] distinct = distinct(found.build().toArray());
    // Steps at nearly every unit save nothing.
    boolean crowded = distinct.length > Math.max(ALWAYS_DENSE, (top[node] - floor[node]) / 2);
    return distinct.length <= most && !crowded ? distinct : null;
  }

  /** Returns all steps of a node's value, or else all its budgets, or else evenly spaced ones. */
  private long[] everyBudget(int node) {
    long least = toStep(node, clamp(node, limits.rare()[node]));
    long stride = (top[node] - least) / most + 1;
    long[] known = steps[node];
    rounded |= known == null && stride > 1;
    LongStream common =
        known != null
            ? Arrays.stream(known).filter(step -> step >= least)
            : LongStream.iterate(least, budget -> budget < top[node], budget -> budget + stride);
    LongStream always = LongStream.of(floor[node], limits.anchor()[node], top[node]);
    return snapped(node, LongStream.concat(common, always).toArray());
  }

  /** Returns whether a budget is so rare at a node that it counts as less than it is. */
  boolean isRare(int node, long budget) {
    return budget > floor[node] && budget < toStep(node, clamp(node, limits.rare()[node]));
  }

  private long[] findArrivals(int node) {
    long least = Long.MAX_VALUE;
    long greatest = Long.MIN_VALUE;
    long arriving = 0;
    for (int a : goal.flat.entering[node]) {
      long[] before = at[goal.flat.from[a]];
      for (int level : levels[a]) {
        arriving += before.length;
        least = Math.min(least, before[0] - limits.cost()[level]);
        greatest = Math.max(greatest, before[before.length - 1] - limits.cost()[level]);
      }
    }
    greatest = clamp(node, greatest);
    long common = Math.min(greatest, Math.max(clamp(node, least), limits.rare()[node]));
    if (steps[node] != null
        || greatest - common >= Math.min(most, Math.max(ALWAYS_DENSE, arriving))) {
      return thin(node, snapped(node, arriving(node)));
    }
    boolean gap = common > clamp(node, least);
    long[] breakpoints = new long[(int) (greatest - common) + (gap ? 2 : 1)];
    for (int i = 0; i < breakpoints.length; i++) {
      breakpoints[i] = gap && i == 0 ? floor[node] : greatest - (breakpoints.length - 1 - i);
    }
    return breakpoints;
  }

  private long[] arriving(int node) {
    // The breakpoints before were moved down to their steps, so the limit is moved down to its own.
    long rare = toStep(node, clamp(node, limits.rare()[node]));
    LongStream.Builder found = LongStream.builder();
    for (int a : goal.flat.entering[node]) {
      for (int level : levels[a]) {
        for (long budget : at[goal.flat.from[a]]) {
          long left = budget - limits.cost()[level];
          if (left >= floor[node]) {
            found.add(left < rare ? floor[node] : left);
          }
        }
      }
    }
    return found.build().toArray();
  }

  private long[] snapped(int node, long[] budgets) {
    Arrays.setAll(budgets, i -> toStep(node, clamp(node, budgets[i])));
    return budgets.length == 0 ? new long[] {floor[node]} : distinct(budgets);
  }

  private long clamp(int node, long budget) {
    return Math.max(floor[node], Math.min(top[node], budget));
  }

  private long toStep(int node, long budget) {
    long[] known = steps[node];
    if (known == null) {
      return budget;
    }
    int found = Arrays.binarySearch(known, budget);
    return found >= 0 ? budget : known[-found - 2];
  }

  private long[] thin(int node, long[] budgets) {
    if (budgets.length <= most) {
      return budgets;
    }
    rounded = true;
    // The first budget stands alone: it may be the floor, far below the rest.
    long stretch = (budgets[budgets.length - 1] - budgets[1]) / (most - 1) + 1;
    long[] kept = new long[most + 1];
    int count = 0;
    for (int i = 0; i < budgets.length; i++) {
      if (i < 2 || (budgets[i] - budgets[1]) / stretch > (budgets[i - 1] - budgets[1]) / stretch) {
        kept[count++] = budgets[i];
      } else if (roundUp) {
        kept[count - 1] = budgets[i];
      }
    }
    kept[count++] = toStep(node, clamp(node, limits.anchor()[node]));
    return distinct(Arrays.copyOf(kept, count));
  }

  private static long[] distinct(long[] values) {
    Arrays.sort(values);
    int count = 0;
    for (long value : values) {
      if (count == 0 || value != values[count - 1]) {
        values[count++] = value;
      }
    }
    return Arrays.copyOf(values, count);
  }

  /** Returns the position of the breakpoint that a budget counts as, or -1 if it is too little. */
  int find(int node, long budget) {
    long[] breakpoints = at[node];
    int last = breakpoints.length - 1;
    if (budget < floor[node] || budget >= breakpoints[last]) {
      return budget < floor[node] ? -1 : last;
    }
    long guess = last - (breakpoints[last] - budget);
    if (guess >= 0 && breakpoints[(int) guess] == budget) {
      return (int) guess;
    }
    int found = Arrays.binarySearch(breakpoints, toStep(node, budget));
    return found >= 0 ? found : -found - (roundUp ? 1 : 2);
  }
}
