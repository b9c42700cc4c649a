package org.asn.optimizer.internal.search;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.LongStream;
import org.asn.internal.effort.Effort;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.route.PlanSpace;
import org.jspecify.annotations.Nullable;

/**
 * Maximises a sum of gains, one for each activity's level, under the budget of every path: the
 * discrete time-cost trade-off problem, with money in the place of time (De, Dunne, Ghosh and
 * Wells, 1995).
 *
 * <p>It sweeps the network once. A state holds the reserves of the nodes that are open across the
 * sweep, within a band around given reserves. The sweep is exact within that band unless states
 * outnumber the beam; then it keeps those with the most gain and reserve. The cost is the levels
 * times the beam times the open nodes.
 */
final class ReserveDynamicProgram {
  /** Wider networks make states too long to be worth it. */
  private static final int WIDEST = 160;

  /** The reserves that one sweep may touch, which sets the beam: a few tenths of a second. */
  private static final double MOST_WORK = 1.2e8;

  /** A small network needs no wider a beam: four open nodes with nine reserves each. */
  private static final int MOST_STATES = 6000;

  private final PlanSpace space;
  private final FlatNetwork flat;
  private final int resources;

  /** Each node's place in a state while it is open; -1 for a sink, which constrains nothing. */
  private final int[] slot;

  private final int slots;
  private final int beam;

  /**
   * Half the width of the band, and the width within which reserves count as equal, by resource.
   */
  final long[] radius;

  private final long[] grain;

  ReserveDynamicProgram(PlanSpace space) {
    this.space = space;
    flat = space.flat;
    resources = flat.resources;
    slot = new int[flat.nodes];
    Arrays.fill(slot, 1, slot.length, -1);
    Deque<Integer> free = new ArrayDeque<>();
    int used = 1;
    for (int node = 0; node < flat.nodes; node++) {
      for (int a : flat.leaving[node]) {
        int to = flat.to[a];
        if (slot[to] < 0 && flat.leaving[to].length > 0) {
          slot[to] = free.isEmpty() ? used++ : free.pop();
        }
      }
      if (slot[node] >= 0) {
        free.push(slot[node]);
      }
    }
    slots = used;
    beam = (int) Math.min(MOST_STATES, MOST_WORK / flat.levels.length / (slots * resources + 10));
    radius = new long[resources];
    grain = new long[resources];
    for (int r = 0; r < resources; r++) {
      double range = 0;
      int open = 0;
      for (int a : flat.order) {
        long dearest = 0;
        for (int level : space.levels(a)) {
          dearest = Math.max(dearest, flat.cost[r][level]);
        }
        range += (double) (dearest - space.leastCost(r, a));
        open += dearest > space.leastCost(r, a) ? 1 : 0;
      }
      // A reserve may move by one and a half activities' range, in about a dozen steps in all.
      radius[r] = (long) Math.ceil(1.5 * range / Math.max(1, open));
      grain[r] = Math.max(1, radius[r] / 6);
    }
  }

  boolean isPractical() {
    return slots <= WIDEST && beam >= 8;
  }

  /** Returns the best plan whose reserves lie between the limits, or null if none was found. */
  int @Nullable [] solve(double[] gains, long[][] low, long[][] high, Effort effort) {
    int width = slots * resources;
    double[] prices = prices(gains);
    int[] open = new int[slots];
    Arrays.fill(open, 1, slots, -1);
    long[] state = new long[width];
    System.arraycopy(flat.budget, 0, state, 0, resources);
    States states = new States(width, grain);
    States spare = new States(width, grain);
    states.clear(1);
    states.offer(state, 0, -1, -1);
    int[][] parents = new int[flat.order.length][];
    int[][] choices = new int[flat.order.length][];
    for (int step = 0; step < flat.order.length; step++) {
      effort.check();
      int a = flat.order[step];
      int from = flat.from[a];
      int to = flat.to[a];
      boolean opens = slot[to] >= 0 && open[slot[to]] != to;
      boolean closes = step + 1 == flat.order.length || flat.from[flat.order[step + 1]] != from;
      if (opens) {
        open[slot[to]] = to;
      }
      long[] links = links(open, from, a);
      int[] levels = space.levels(a);
      spare.clear(states.size * levels.length);
      for (int i = 0; i < states.size; i++) {
        for (int level : levels) {
          states.copy(i, state);
          if (pay(state, a, level, opens, low, high) && passOn(state, links, open, low)) {
            if (closes) {
              Arrays.fill(state, slot[from] * resources, (slot[from] + 1) * resources, 0);
            }
            spare.offer(state, states.gain[i] + gains[level], i, level);
          }
        }
      }
      open[slot[from]] = closes ? -1 : from;
      int openNodes = (int) Arrays.stream(open).filter(node -> node >= 0).count();
      spare.keepBest(beam, prices, Math.max(1, openNodes));
      parents[step] = Arrays.copyOf(spare.parent, spare.size);
      choices[step] = Arrays.copyOf(spare.level, spare.size);
      States swap = states;
      states = spare;
      spare = swap;
    }
    if (states.size == 0) {
      return null;
    }
    int[] plan = Arrays.copyOf(flat.firstLevel, flat.activities);
    for (int step = flat.order.length - 1, i = 0; step >= 0; i = parents[step--][i]) {
      plan[flat.order[step]] = choices[step][i];
    }
    return plan;
  }

  private boolean pay(long[] state, int a, int level, boolean opens, long[][] low, long[][] high) {
    int to = flat.to[a];
    for (int r = 0; r < resources; r++) {
      long left = state[slot[flat.from[a]] * resources + r] - flat.cost[r][level];
      if (left < (slot[to] < 0 ? 0 : low[r][to])) {
        return false;
      }
      if (slot[to] >= 0) {
        int at = slot[to] * resources + r;
        state[at] = Math.min(opens ? high[r][to] : state[at], left);
      }
    }
    return true;
  }

  /** Lists the coming activities between open nodes: two places in a state, and a least cost. */
  private long[] links(int[] open, int current, int activity) {
    LongStream.Builder links = LongStream.builder();
    int[] nodes = open.clone();
    Arrays.sort(nodes);
    for (int node : nodes) {
      for (int a : node < 0 ? new int[0] : flat.leaving[node]) {
        int to = flat.to[a];
        boolean coming = node != current || a > activity;
        for (int r = 0; coming && slot[to] >= 0 && open[slot[to]] == to && r < resources; r++) {
          links.add((long) slot[node] * resources + r).add((long) slot[to] * resources + r);
          links.add(space.leastCost(r, a));
        }
      }
    }
    return links.build().toArray();
  }

  /** Lowers reserves by what must be paid anyway, which makes more states equal. */
  private boolean passOn(long[] state, long[] links, int[] open, long[][] low) {
    for (int i = 0; i < links.length; i += 3) {
      int to = (int) links[i + 1];
      long left = state[(int) links[i]] - links[i + 2];
      if (left < state[to]) {
        state[to] = left;
        if (left < low[to % resources][open[to / resources]]) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the typical gain from one more unit of each resource. */
  private double[] prices(double[] gains) {
    double[] prices = new double[resources];
    for (int r = 0; r < resources; r++) {
      double gain = 0;
      for (int a : flat.order) {
        int[] levels = space.levels(a);
        gain += Math.abs(gains[levels[levels.length - 1]] - gains[levels[0]]);
      }
      double span = (double) (space.floor[r][0] + radius[r]);
      prices[r] = span == 0 ? 0 : gain / span / resources / 2;
    }
    return prices;
  }
}
