package org.asn.optimizer.internal.search;

import java.util.Arrays;
import org.asn.internal.Ledger;
import org.asn.internal.PlanSpace;
import org.asn.optimizer.internal.grid.Goal;
import org.jspecify.annotations.Nullable;

/** Quick ways to fill in the levels that a search leaves open. None of them needs a grid. */
public final class Spending {
  private Spending() {}

  /** Returns an activity's allowed level with the least expected spend. */
  public static int thriftiest(PlanSpace space, int activity) {
    int best = -1;
    for (int level : space.levels(activity)) {
      best =
          best < 0 || space.ledger.spend[level] < space.ledger.spend[best] - 1e-15 ? level : best;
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
    return space.ledger.affords(plan) ? plan.clone() : fixed(space, goal, plan).anyPlan();
  }

  /** Returns each level's merit as the mean time that it costs the goal, negated. */
  public static double[] timeSaved(Goal goal) {
    Ledger ledger = goal.ledger;
    double[] gains = new double[ledger.levels.length];
    for (int a : goal.activities) {
      double share = goal.reach[ledger.from[a]] * goal.probability[a] * goal.ceiling[ledger.to[a]];
      for (int level = ledger.firstLevel[a]; level < ledger.firstLevel[a + 1]; level++) {
        gains[level] = -share * ledger.duration(level).mean();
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
    Ledger ledger = space.ledger;
    int[] plan = start.clone();
    long[][] needs = new long[ledger.resources][];
    long[][] left = new long[ledger.resources][ledger.nodes];
    for (int r = 0; r < ledger.resources; r++) {
      needs[r] = ledger.needs(plan, r);
      double stretch =
          fairShares ? (double) ledger.budget[r] / (double) Math.max(1, needs[r][0]) : 1;
      for (int node = 0; node < ledger.nodes; node++) {
        needs[r][node] = Math.max(needs[r][node], (long) (stretch * (double) needs[r][node]));
      }
      Arrays.fill(left[r], ledger.budget[r]);
    }
    for (int a : ledger.order) {
      for (int level : space.levels(a)) {
        plan[a] =
            gains[level] > gains[plan[a]] && ledger.fits(a, level, left, needs) ? level : plan[a];
      }
      ledger.pay(a, plan[a], left);
    }
    return plan;
  }
}
