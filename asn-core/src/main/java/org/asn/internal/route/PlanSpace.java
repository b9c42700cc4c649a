package org.asn.internal.route;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.asn.internal.work.SearchStopped;
import org.jspecify.annotations.Nullable;

/**
 * A set of affordable plans that a search narrows: the levels still allowed, and limits on each
 * node's reserve.
 *
 * <p>A plan is affordable exactly if each node can be given a reserve, the budget that is sure to
 * be left there, such that the source's is at most the budget, none is negative, and each activity
 * costs at most the fall in reserve along it. So one pass each way replaces a constraint per path.
 */
public final class PlanSpace {
  /**
   * With several resources, finding any plan is NP-hard; this many activity visits is the limit.
   */
  private static final long MOST_WORK = 400_000_000;

  public final FlatNetwork flat;

  /** The least reserve, by resource and node. */
  public final long[][] floor;

  /** The greatest reserve, by resource and node. */
  public final long[][] cap;

  private final boolean[] allowed;

  /** Starts from all plans. Call {@link #tighten} before reading the limits. */
  public PlanSpace(FlatNetwork flat) {
    this.flat = flat;
    allowed = new boolean[flat.levels.length];
    floor = new long[flat.resources][flat.nodes];
    cap = new long[flat.resources][flat.nodes];
    for (int r = 0; r < flat.resources; r++) {
      Arrays.fill(cap[r], flat.budget[r]);
    }
    for (int a = 0; a < flat.activities; a++) {
      allowed[flat.firstLevel[a]] = true;
    }
    for (int a : flat.order) {
      Arrays.fill(allowed, flat.firstLevel[a], flat.firstLevel[a + 1], true);
    }
  }

  private PlanSpace(PlanSpace other) {
    flat = other.flat;
    allowed = other.allowed.clone();
    floor = new long[flat.resources][];
    cap = new long[flat.resources][];
    for (int r = 0; r < flat.resources; r++) {
      floor[r] = other.floor[r].clone();
      cap[r] = other.cap[r].clone();
    }
  }

  /** Returns a copy that can be narrowed on its own. */
  public PlanSpace copy() {
    return new PlanSpace(this);
  }

  /** Returns whether a level is still allowed. */
  public boolean allows(int level) {
    return allowed[level];
  }

  /** Returns whether every level of a plan is still allowed. */
  public boolean allows(int[] plan) {
    for (int level : plan) {
      if (!allowed[level]) {
        return false;
      }
    }
    return true;
  }

  /** Rules out a level. */
  public void forbid(int level) {
    allowed[level] = false;
  }

  /** Rules out all of an activity's levels but one. */
  public void fix(int activity, int level) {
    for (int l = flat.firstLevel[activity]; l < flat.firstLevel[activity + 1]; l++) {
      allowed[l] &= l == level;
    }
  }

  /** Returns how many levels an activity can still take. */
  public int choices(int activity) {
    int count = 0;
    for (int l = flat.firstLevel[activity]; l < flat.firstLevel[activity + 1]; l++) {
      count += allowed[l] ? 1 : 0;
    }
    return count;
  }

  /** Returns the levels that an activity can still take, cheapest first. */
  public int[] levels(int activity) {
    int[] levels = new int[choices(activity)];
    for (int l = flat.firstLevel[activity], i = 0; i < levels.length; l++) {
      if (allowed[l]) {
        levels[i++] = l;
      }
    }
    return levels;
  }

  /** Returns the least of a resource that an activity can still cost. */
  public long leastCost(int resource, int activity) {
    long least = Long.MAX_VALUE / 2;
    for (int l = flat.firstLevel[activity]; l < flat.firstLevel[activity + 1]; l++) {
      least = allowed[l] ? Math.min(least, flat.cost[resource][l]) : least;
    }
    return least;
  }

  /**
   * Draws the consequences of all restrictions, and returns false if no plan is left. With one
   * resource, true means that one is; with several, only {@link #anyPlan} is sure.
   */
  public boolean tighten() {
    boolean again = true;
    while (again) {
      again = false;
      for (int r = 0; r < flat.resources; r++) {
        if (!tightenReserves(r)) {
          return false;
        }
        again |= forbidTooDear(r) && flat.resources > 1;
      }
    }
    return true;
  }

  private boolean tightenReserves(int r) {
    long[] caps = cap[r];
    long[] floors = floor[r];
    for (int a : flat.order) {
      int to = flat.to[a];
      caps[to] = Math.min(caps[to], caps[flat.from[a]] - leastCost(r, a));
      if (caps[to] < floors[to]) {
        return false;
      }
    }
    for (int i = flat.order.length - 1; i >= 0; i--) {
      int a = flat.order[i];
      int from = flat.from[a];
      floors[from] = Math.max(floors[from], floors[flat.to[a]] + leastCost(r, a));
    }
    return floors[0] <= caps[0];
  }

  private boolean forbidTooDear(int r) {
    boolean changed = false;
    for (int a : flat.order) {
      long room = cap[r][flat.from[a]] - floor[r][flat.to[a]];
      for (int l = flat.firstLevel[a]; l < flat.firstLevel[a + 1]; l++) {
        if (allowed[l] && flat.cost[r][l] > room) {
          allowed[l] = false;
          changed = true;
        }
      }
    }
    return changed;
  }

  /**
   * Returns an affordable plan of allowed levels, the cheapest levels if they will do, or null if
   * the space is empty. It leaves this space as it is.
   *
   * @throws SearchStopped if several resources make the question too hard to settle
   */
  public int @Nullable [] anyPlan() {
    Deque<PlanSpace> open = new ArrayDeque<>(List.of(copy()));
    double[] prices = new double[flat.resources];
    for (long work = 0; !open.isEmpty(); work += 8L * flat.levels.length + 200) {
      if (work > MOST_WORK) {
        throw new SearchStopped();
      }
      PlanSpace space = open.pop();
      if (!space.tighten()) {
        continue;
      }
      int[] plan = space.cheapestAt(prices);
      int resource = 0;
      while (resource < flat.resources && flat.needs(plan, resource)[0] <= flat.budget[resource]) {
        resource++;
      }
      if (resource == flat.resources) {
        return plan;
      }
      // A resource that keeps running out gets dearer, which steers later tries away from it.
      prices[resource] += 1.0 / (double) Math.max(1, flat.budget[resource]);
      int activity = space.wasteful(plan, resource);
      PlanSpace keep = space.copy();
      keep.fix(activity, plan[activity]);
      space.forbid(plan[activity]);
      open.push(keep);
      open.push(space);
    }
    return null;
  }

  private int[] cheapestAt(double[] prices) {
    int[] plan = new int[flat.activities];
    for (int a = 0; a < plan.length; a++) {
      double least = Double.POSITIVE_INFINITY;
      for (int l = flat.firstLevel[a]; l < flat.firstLevel[a + 1]; l++) {
        double price = 0;
        for (int r = 0; r < prices.length; r++) {
          price += prices[r] * (double) flat.cost[r][l];
        }
        if (allowed[l] && price < least) {
          least = price;
          plan[a] = l;
        }
      }
    }
    return plan;
  }

  /** Returns the activity on the plan's dearest path that could save the most of a resource. */
  private int wasteful(int[] plan, int r) {
    long[] needs = flat.needs(plan, r);
    int worst = -1;
    long most = 0;
    int node = 0;
    for (int a : flat.order) {
      long cost = flat.cost[r][plan[a]];
      if (flat.from[a] == node && needs[node] == cost + needs[flat.to[a]]) {
        node = flat.to[a];
        if (cost - leastCost(r, a) > most) {
          most = cost - leastCost(r, a);
          worst = a;
        }
      }
    }
    return worst;
  }
}
