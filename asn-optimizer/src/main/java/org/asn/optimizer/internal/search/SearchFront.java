package org.asn.optimizer.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.route.PlanSpace;
import org.asn.optimizer.internal.grid.BoundTables;
import org.asn.optimizer.internal.grid.Row;

/**
 * The state of a {@link DepthFirstSearch} between the activities that have a level and those that
 * do not: at each node, the arrivals so far and the reserve. Their value under the relaxation
 * bounds every plan that goes on from here. Changes are logged, so that they can be undone.
 */
final class SearchFront {
  /** How many activities ahead a lowered reserve is passed on, to tighten the bound early. */
  private static final int LOOKAHEAD = 3;

  private record Change(int node, Row mass, double value, long[] reserve, double bound) {}

  private final FlatNetwork flat;
  private final BoundTables tables;
  private final long[][] leastCost;
  private final List<Change> log = new ArrayList<>();

  final Row[] mass;
  final long[][] reserve;
  private final double[] value;

  /** The sum of the nodes' values. */
  double bound;

  /** The cells that weighing has cost. */
  long work;

  SearchFront(BoundTables tables, PlanSpace space) {
    this.flat = space.flat;
    this.tables = tables;
    mass = new Row[flat.nodes];
    Arrays.fill(mass, Row.ZERO);
    value = new double[flat.nodes];
    reserve = new long[flat.nodes][flat.resources];
    leastCost = new long[flat.activities][flat.resources];
    for (int r = 0; r < flat.resources; r++) {
      for (int node = 0; node < flat.nodes; node++) {
        reserve[node][r] = space.cap[r][node];
      }
      for (int a : flat.order) {
        leastCost[a][r] = space.leastCost(r, a);
      }
    }
    set(0, tables.grid.start(), reserve[0]);
  }

  /** Returns the reserve at an activity's end if it is given a level. */
  long[] reserveAfter(int activity, int level) {
    long[] after = reserve[flat.to[activity]].clone();
    for (int r = 0; r < after.length; r++) {
      after[r] = Math.min(after[r], reserve[flat.from[activity]][r] - tables.steps.cost[r][level]);
    }
    return after;
  }

  /** Returns the relaxation's value of arrivals at a node; negative infinity if it cannot pay. */
  double weigh(int node, Row arrivals, long[] budget) {
    Row row = tables.row(node, tables.steps.state(node, budget));
    // A sum is not vectorised, and finding the row has a cost of its own.
    work += 8L * arrivals.values.length + 200;
    return row == null ? Double.NEGATIVE_INFINITY : row.weigh(arrivals);
  }

  /** Returns the bound as it would be after {@link #arrive}, short of its look ahead. */
  double boundAfter(int activity, int level, Row arrivals) {
    int to = flat.to[activity];
    long[] after = reserveAfter(activity, level);
    double change =
        mass[to].isZero() || Arrays.equals(after, reserve[to])
            ? 0
            : weigh(to, mass[to], after) - value[to];
    return bound + change + weigh(to, arrivals, after);
  }

  /**
   * Adds the arrivals by a node's only activity, whose value is known better than by the tables.
   */
  void arriveAtSubtree(int activity, int level, Row arrivals, double known) {
    set(flat.to[activity], arrivals, reserveAfter(activity, level), known);
  }

  /** Takes a node's arrivals out of the bound, once its activities carry them on. */
  void leave(int node) {
    set(node, Row.ZERO, reserve[node]);
  }

  /** Adds the arrivals by an activity at a level. Nodes up to {@code furthest} hear of the cost. */
  void arrive(int activity, int level, Row arrivals, int furthest) {
    int to = flat.to[activity];
    long[] after = reserveAfter(activity, level);
    boolean lowered = !Arrays.equals(after, reserve[to]);
    set(to, mass[to].plus(1, arrivals), after);
    for (int next : lowered ? flat.leaving[to] : new int[0]) {
      payLeast(next, furthest, LOOKAHEAD);
    }
  }

  /** Lowers the reserve at an activity's end by the least that the activity can cost. */
  void payLeast(int activity, int furthest, int depth) {
    int to = flat.to[activity];
    if (to > furthest) {
      return;
    }
    long[] after = reserve[to].clone();
    for (int r = 0; r < after.length; r++) {
      after[r] = Math.min(after[r], reserve[flat.from[activity]][r] - leastCost[activity][r]);
    }
    if (!Arrays.equals(after, reserve[to])) {
      set(to, mass[to], after);
      for (int i = 0; depth > 1 && i < flat.leaving[to].length; i++) {
        payLeast(flat.leaving[to][i], furthest, depth - 1);
      }
    }
  }

  private void set(int node, Row arrivals, long[] budget) {
    set(node, arrivals, budget, arrivals.isZero() ? 0 : weigh(node, arrivals, budget));
  }

  private void set(int node, Row arrivals, long[] budget, double now) {
    log.add(new Change(node, mass[node], value[node], reserve[node], bound));
    bound = bound == Double.NEGATIVE_INFINITY ? bound : bound + (now - value[node]);
    mass[node] = arrivals;
    reserve[node] = budget;
    value[node] = now;
  }

  int mark() {
    return log.size();
  }

  void undo(int mark) {
    while (log.size() > mark) {
      Change change = log.remove(log.size() - 1);
      mass[change.node()] = change.mass();
      value[change.node()] = change.value();
      reserve[change.node()] = change.reserve();
      bound = change.bound();
    }
  }
}
