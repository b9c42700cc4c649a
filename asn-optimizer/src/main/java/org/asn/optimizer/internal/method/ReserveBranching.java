package org.asn.optimizer.internal.method;

import java.util.Arrays;
import java.util.List;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.route.PlanSpace;
import org.asn.optimizer.internal.grid.BoundTables;
import org.asn.optimizer.internal.grid.Convolver;
import org.asn.optimizer.internal.grid.ForwardBackwardPass;
import org.asn.optimizer.internal.grid.Goal;
import org.asn.optimizer.internal.grid.Row;
import org.asn.optimizer.internal.grid.TimeGrid;
import org.asn.optimizer.internal.search.PolicyRelaxation;

/**
 * Splits a space of plans where its relaxation cheats most.
 *
 * <p>The relaxation lets each route bring its own budget to a node, where a fixed plan has one
 * reserve for all. So it follows the relaxation's choices, finds the node at which the routes'
 * budgets differ with most effect, and splits that node's reserve into a lower and a higher range.
 * The score is the product rule of Achterberg (2007), on estimates of each half's loss. If no
 * budgets differ, it splits an activity's levels. A split costs about a quarter of a bound.
 */
final class ReserveBranching {
  /** The places tried in one reserve: all of them where amounts are small whole numbers. */
  private static final int MOST_CUTS = 24;

  private final Goal goal;
  private final FlatNetwork flat;

  /** A good plan's arrivals at each node, and after each level: they stand in for all plans'. */
  private final Row[] atNode;

  private final Row[] afterLevel;

  private record Cut(int node, int resource, long cap, double score) {}

  ReserveBranching(PolicyRelaxation relaxation, PlanSpace space, int[] plan) {
    goal = relaxation.goal;
    flat = goal.flat;
    TimeGrid grid = relaxation.calibrated.grid();
    atNode = new ForwardBackwardPass(grid, goal, plan).arrivals;
    afterLevel = new Row[flat.levels.length];
    Convolver convolver = new Convolver(grid);
    for (int a : goal.activities) {
      int high = relaxation.windows.high[flat.to[a]];
      for (int level : space.levels(a)) {
        afterLevel[level] = convolver.push(grid.kernel(level), atNode[flat.from[a]], 1, high);
      }
    }
  }

  /** Returns two spaces that together hold all plans of one that has a choice left. */
  List<PlanSpace> split(PlanSpace space, BoundTables tables) {
    double[][] shares = new double[flat.nodes][];
    for (int node : goal.nodes) {
      shares[node] = new double[tables.steps.states(node)];
    }
    shares[0][0] = 1;
    int[] favourite = new int[flat.activities];
    Cut best = new Cut(0, 0, 0, 0);
    for (int node : goal.nodes) {
      for (int r = 0; r < flat.resources && !goal.endsAt(node); r++) {
        Cut cut = bestCut(tables, node, r, shares[node]);
        best = cut.score() > best.score() ? cut : best;
      }
      follow(tables, node, shares, favourite);
    }
    PlanSpace first = space.copy();
    PlanSpace second = space.copy();
    if (best.score() > 0) {
      first.cap[best.resource()][best.node()] = best.cap();
      second.floor[best.resource()][best.node()] = best.cap() + 1;
    } else {
      int activity = likeliestOpen(space);
      int level =
          space.allows(favourite[activity]) && favourite[activity] >= flat.firstLevel[activity]
              ? favourite[activity]
              : space.levels(activity)[0];
      first.fix(activity, level);
      second.forbid(level);
    }
    return List.of(first, second);
  }

  private int likeliestOpen(PlanSpace space) {
    int best = -1;
    double most = -1;
    for (int a : goal.activities) {
      double reach = goal.reach[flat.from[a]] * goal.probability[a];
      if (space.choices(a) > 1 && reach > most) {
        most = reach;
        best = a;
      }
    }
    return best;
  }

  private void follow(BoundTables tables, int node, double[][] shares, int[] favourite) {
    for (int state = 0; state < shares[node].length; state++) {
      for (int a : shares[node][state] > 0 ? goal.leaving[node] : new int[0]) {
        double most = Double.NEGATIVE_INFINITY;
        int next = -1;
        for (int level : tables.steps.levels[a]) {
          int after = tables.steps.after(a, level, state);
          Row row = tables.row(flat.to[a], after);
          double value = row == null ? Double.NEGATIVE_INFINITY : row.weigh(afterLevel[level]);
          if (value > most + 1e-13) {
            most = value;
            next = after;
            favourite[a] = level;
          }
        }
        if (next >= 0) {
          shares[flat.to[a]][next] += shares[node][state] * goal.probability[a];
        }
      }
    }
  }

  /** Scores each cut by the product of what it costs the routes above it and those below. */
  private Cut bestCut(BoundTables tables, int node, int r, double[] shares) {
    Cut best = new Cut(node, r, 0, 0);
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (int state = 0; state < shares.length; state++) {
      if (shares[state] > 0) {
        least = Math.min(least, tables.steps.budget(node, state, r));
        most = Math.max(most, tables.steps.budget(node, state, r));
      }
    }
    double[] values = new double[least < most ? shares.length : 0];
    Arrays.fill(values, Double.NaN);
    long stride = least < most ? 1 + (most - least) / MOST_CUTS : 1;
    long[] budget = new long[flat.resources];
    for (long cap = least; cap < most; cap += stride) {
      double lostAbove = 0;
      double lostBelow = 0;
      for (int state = 0; state < shares.length; state++) {
        if (shares[state] > 0) {
          for (int i = 0; i < budget.length; i++) {
            budget[i] = tables.steps.budget(node, state, i);
          }
          boolean above = budget[r] > cap;
          budget[r] = above ? cap : cap + stride;
          double moved = value(tables, node, tables.steps.state(node, budget), values);
          double change = shares[state] * Math.abs(moved - value(tables, node, state, values));
          lostAbove += above ? change : 0;
          lostBelow += above ? 0 : change;
        }
      }
      double reach = goal.reach[node];
      double score = lostAbove / reach * (lostBelow / reach);
      best = score > Math.max(1e-16, best.score()) ? new Cut(node, r, cap, score) : best;
    }
    return best;
  }

  private double value(BoundTables tables, int node, int state, double[] known) {
    Row row = tables.row(node, state);
    if (row != null && Double.isNaN(known[state])) {
      known[state] = row.weigh(atNode[node]);
    }
    return row == null ? 0 : known[state];
  }
}
