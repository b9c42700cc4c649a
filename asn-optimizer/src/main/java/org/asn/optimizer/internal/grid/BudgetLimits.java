package org.asn.optimizer.internal.grid;

import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.BitSet;
import org.asn.internal.math.Logs;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.route.PlanSpace;

/**
 * What a backward pass must know about one resource.
 *
 * @param cost what each level takes from the budget
 * @param starts the budgets at the source
 * @param floor by node: the least budget that can pay for the rest
 * @param rare by node: the budget below which all count as the floor, since they hardly ever occur
 * @param anchor by node: a budget that is never rounded away
 * @param cap by node: the budget above which all count as this one
 * @param open the nodes that are solved for every budget, and not only for those that arrive
 * @param mayOverspend whether a run may go on until it cannot pay, and is then worth nothing
 */
public record BudgetLimits(
    long[] cost,
    long[] starts,
    long[] floor,
    long[] rare,
    long[] anchor,
    long[] cap,
    BitSet open,
    boolean mayOverspend) {
  /** Chernoff rates from 2 to 256 over the root of the mean sum of squared costs. */
  private static final int RATES = 8;

  /** Returns the limits of the fixed plans in a tightened space. */
  public static BudgetLimits ofPlans(PlanSpace space, int resource, long[] cost) {
    long[] floor = space.floor[resource];
    long[] cap = space.cap[resource];
    return new BudgetLimits(
        cost, new long[] {cap[0]}, floor, floor, floor, cap, new BitSet(), false);
  }

  /**
   * Returns the limits of all policies.
   *
   * @param rarity the chance with which any policy may fall below a node's rare budget; 0 for none
   */
  public static BudgetLimits ofPolicies(
      Goal goal, int resource, long[] starts, double rarity, boolean mayOverspend) {
    FlatNetwork flat = goal.flat;
    long[] cost = flat.cost[resource];
    int[] cheapest = Arrays.copyOf(flat.firstLevel, flat.activities);
    int[] dearest = cheapest.clone();
    for (int a : flat.order) {
      for (int level = flat.firstLevel[a]; level < flat.firstLevel[a + 1]; level++) {
        cheapest[a] = cost[level] < cost[cheapest[a]] ? level : cheapest[a];
        dearest[a] = cost[level] > cost[dearest[a]] ? level : dearest[a];
      }
    }
    long[] floor = mayOverspend ? new long[flat.nodes] : flat.needs(cheapest, resource);
    long[] rare = floor.clone();
    long[] cap = new long[flat.nodes];
    Arrays.fill(cap, Longs.max(starts));
    if (rarity > 0) {
      double[] spent = mostSpent(goal, cost, dearest, rarity);
      for (int node : goal.nodes) {
        rare[node] =
            Math.max(
                floor[node],
                Longs.min(starts) - (long) Math.min((double) cap[0], Math.ceil(spent[node])));
      }
    }
    return new BudgetLimits(cost, starts, floor, rare, floor, cap, new BitSet(), mayOverspend);
  }

  /**
   * Returns these limits for nodes of which some are copies of a first one, whose decisions they
   * follow. That one is solved for all their budgets.
   */
  public BudgetLimits shared(int[] first) {
    BitSet firsts = new BitSet();
    long[] least = rare.clone();
    for (int node = 0; node < first.length; node++) {
      if (first[node] != node) {
        firsts.set(first[node]);
        least[first[node]] = Math.min(least[first[node]], rare[node]);
      }
    }
    Arrays.setAll(least, node -> Math.max(floor[node], least[first[node]]));
    return new BudgetLimits(cost, starts, floor, least, anchor, cap, firsts, mayOverspend);
  }

  /**
   * Returns these limits with anchors such as a plan's needs, which keep that plan within reach.
   */
  public BudgetLimits anchoredAt(long[] needs) {
    return new BudgetLimits(cost, starts, floor, rare, needs, cap, open, mayOverspend);
  }

  /** Bounds the spend before each node at the dearest levels, but for a chance, after Chernoff. */
  private static double[] mostSpent(Goal goal, long[] cost, int[] dearest, double rarity) {
    FlatNetwork flat = goal.flat;
    double squares = 1;
    for (int a : goal.activities) {
      squares +=
          goal.reach[flat.from[a]] * goal.probability[a] * Math.pow((double) cost[dearest[a]], 2);
    }
    double[] spent = new double[flat.nodes];
    Arrays.fill(spent, Double.POSITIVE_INFINITY);
    for (int i = 0; i < RATES; i++) {
      double rate = (2 << i) / Math.sqrt(squares);
      double[] generating = new double[flat.nodes];
      Arrays.fill(generating, 1, generating.length, Double.NEGATIVE_INFINITY);
      for (int a : goal.activities) {
        double term =
            generating[flat.from[a]]
                + Math.log(goal.probability[a])
                + rate * (double) cost[dearest[a]];
        generating[flat.to[a]] = Logs.sum(generating[flat.to[a]], term);
      }
      for (int node : goal.nodes) {
        spent[node] =
            Math.min(spent[node], (generating[node] - Math.log(rarity * goal.reach[node])) / rate);
      }
    }
    return spent;
  }
}
