package org.asn.optimizer.internal.search;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import org.asn.internal.effort.Effort;
import org.asn.internal.route.FlatNetwork;
import org.asn.optimizer.internal.grid.BoundTables;
import org.asn.optimizer.internal.grid.Convolver;
import org.asn.optimizer.internal.grid.Goal;
import org.asn.optimizer.internal.grid.Kernel;
import org.asn.optimizer.internal.grid.Row;

/**
 * Exact values of the parts of a network that branch and never rejoin. Their branches share no
 * budget, so each is solved alone; a {@link DepthFirstSearch} would otherwise try them in all
 * combinations. This is AND/OR search (Dechter and Mateescu, 2007), exponential in the height and
 * not in the size.
 */
final class Subtrees {
  /**
   * The search is exponential in the height, so taller subtrees keep the relaxation's bound. Three
   * levels give this height at most 20,000 plans on a path.
   */
  private static final int TALLEST = 9;

  private final Goal goal;
  private final BoundTables tables;
  private final SearchFront front;
  private final Convolver convolver;
  private final Effort effort;
  private final int[] height;

  /**
   * A level is skipped if its bound is within this of the best, at no cost to the bound's truth.
   * All of them together loosen it by a tenth of a proof's tolerance.
   */
  private final double slack;

  Subtrees(BoundTables tables, SearchFront front, Convolver convolver, Effort effort) {
    this.goal = tables.steps.goal;
    this.tables = tables;
    this.front = front;
    this.convolver = convolver;
    this.effort = effort;
    FlatNetwork flat = goal.flat;
    slack = 1e-7 / Math.max(100, goal.activities.length);
    height = new int[flat.nodes];
    boolean branches = false;
    for (int i = goal.nodes.length - 1; i >= 0; i--) {
      int node = goal.nodes[i];
      branches |= goal.leaving[node].length > 1;
      for (int a : goal.leaving[node]) {
        height[node] = Math.max(height[node], 1 + height[flat.to[a]]);
      }
      if (!goal.endsAt(node) && flat.entering[node].length > 1) {
        height[node] = TALLEST + 1;
      }
    }
    if (!branches) {
      Arrays.fill(height, 0);
    }
  }

  /** Returns whether a node heads a subtree that this class solves. */
  boolean heads(int node) {
    return height[node] > 0 && height[node] <= TALLEST;
  }

  /**
   * Carries a mass along each level of an activity, and bounds the value of each.
   *
   * @param budgets the reserve at the activity's end with each level
   */
  void carry(int activity, Row mass, long[][] budgets, Row[] arrivals, double[] values) {
    int to = goal.flat.to[activity];
    for (int i = 0; i < budgets.length; i++) {
      Kernel kernel = tables.grid.kernel(tables.steps.levels[activity][i]);
      arrivals[i] =
          tables.steps.state(to, budgets[i]) < 0
              ? Row.ZERO
              : convolver.push(kernel, mass, goal.probability[activity], tables.windows.high[to]);
      values[i] = front.weigh(to, arrivals[i], budgets[i]);
    }
    if (heads(to)) {
      refine(activity, arrivals, budgets, values);
    }
  }

  /**
   * Replaces the relaxation's values of an activity's levels by exact ones, as far as is needed to
   * know the best.
   */
  private void refine(int activity, Row[] arrivals, long[][] budgets, double[] values) {
    int to = goal.flat.to[activity];
    boolean[] exact = new boolean[values.length];
    double best = Double.NEGATIVE_INFINITY;
    while (true) {
      int next = -1;
      for (int i = 0; i < values.length; i++) {
        next = !exact[i] && (next < 0 || values[i] > values[next]) ? i : next;
      }
      if (next < 0 || values[next] <= best + slack) {
        return;
      }
      exact[next] = true;
      values[next] = solve(to, arrivals[next], budgets[next]);
      best = Math.max(best, values[next]);
    }
  }

  private double solve(int node, Row mass, long[] budget) {
    effort.check();
    double sum = 0;
    for (int a : goal.leaving[node]) {
      int to = goal.flat.to[a];
      int[] levels = tables.steps.levels[a];
      Row[] arrivals = new Row[levels.length];
      long[][] budgets = new long[levels.length][budget.length];
      double[] values = new double[levels.length];
      for (int i = 0; i < levels.length; i++) {
        for (int r = 0; r < budget.length; r++) {
          budgets[i][r] =
              Math.min(front.reserve[to][r], budget[r] - tables.steps.cost[r][levels[i]]);
        }
      }
      carry(a, mass, budgets, arrivals, values);
      sum += Doubles.max(values);
    }
    return sum;
  }
}
