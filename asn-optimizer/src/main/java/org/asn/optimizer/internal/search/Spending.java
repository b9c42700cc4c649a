package org.asn.optimizer.internal.search;

import java.util.Arrays;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.route.PlanSpace;
import org.asn.optimizer.internal.grid.Goal;
import org.jspecify.annotations.Nullable;

/** Quick ways to fill in the levels that a search leaves open. None of them needs a grid. */
public final class Spending {
  private Spending() {}

  /** Returns an activity's allowed level with the least expected spend. */
  public static int thriftiest(PlanSpace space, int activity) {
    int best = -1;
    for (int level : space.levels(activity)) {
      best = best < 0 || space.flat.spend[level] < space.flat.spend[best] - 1e-15 ? level : best;
    }
    return best;
  }

  /** Returns a copy of a space in which a goal's activities have a plan's levels. */
  public static PlanSpace fixed(PlanSpace space, Goal goal, int[] plan) {
    PlanSpace fixed = space.copy();
    for (int a : goal.activities) {
      fixed.fix(a, plan[a]);
    }
    return fixed;
  }

  /** Returns an affordable plan that agrees with this one on a goal's activities, if one exists. */
  public static int @Nullable [] completed(PlanSpace space, Goal goal, int[] plan) {
    return space.flat.affords(plan) ? plan.clone() : fixed(space, goal, plan).anyPlan();
  }

  /** Returns each level's merit as the mean time that it costs the goal, negated. */
  public static double[] timeSaved(Goal goal) {
    FlatNetwork flat = goal.flat;
    double[] gains = new double[flat.levels.length];
    for (int a : goal.activities) {
      double share = goal.reach[flat.from[a]] * goal.probability[a] * goal.ceiling[flat.to[a]];
      for (int level = flat.firstLevel[a]; level < flat.firstLevel[a + 1]; level++) {
        gains[level] = -share * flat.typicalTime(level);
      }
    }
    return gains;
  }

  /**
   * Spends what an affordable plan leaves over on levels with more gain, in two passes through the
   * network. The first holds back each later part's share, so early activities do not take it all.
   */
  public static int[] topUp(PlanSpace space, int[] plan, double[] gains) {
    return topUp(space, topUp(space, plan, gains, true), gains, false);
  }

  private static int[] topUp(PlanSpace space, int[] start, double[] gains, boolean fairShares) {
    FlatNetwork flat = space.flat;
    int[] plan = start.clone();
    long[][] needs = new long[flat.resources][];
    long[][] left = new long[flat.resources][flat.nodes];
    for (int r = 0; r < flat.resources; r++) {
      needs[r] = flat.needs(plan, r);
      double stretch = fairShares ? (double) flat.budget[r] / (double) Math.max(1, needs[r][0]) : 1;
      for (int node = 0; node < flat.nodes; node++) {
        needs[r][node] = Math.max(needs[r][node], (long) (stretch * (double) needs[r][node]));
      }
      Arrays.fill(left[r], flat.budget[r]);
    }
    for (int a : flat.order) {
      for (int level : space.levels(a)) {
        plan[a] =
            gains[level] > gains[plan[a]] && flat.fits(a, level, left, needs) ? level : plan[a];
      }
      flat.pay(a, plan[a], left);
    }
    return plan;
  }
}
