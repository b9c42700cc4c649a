package org.asn.optimizer.internal.crashing;

import org.asn.engine.internal.sampling.Project;
import org.asn.internal.flow.CostTable;
import org.asn.internal.flow.ScenarioGraph;

/**
 * A plan with what it spends of each resource, kept up as levels change. Under the budget rule
 * {@code always} that is the worst case, exactly. Under {@code joint} it is the mean, which only
 * guides the search.
 */
public final class Purse {
  /** The level of each activity. */
  public final int[] plan;

  final int resources;
  final boolean isMean;

  /** What the spend should stay within. */
  final long[] limit;

  /** What it spends of each resource, in the units of its costs. */
  public final long[] spend;

  private final Project project;
  private final CostTable costs;
  private final long[][] chosen;

  /** Adds up a plan. */
  public Purse(Project project, int[] plan) {
    this.project = project;
    this.plan = plan.clone();
    costs = project.costs();
    resources = costs.resources;
    isMean = project.isJoint() && project.flow.isLeftToChance();
    limit = costs.budget.clone();
    spend = new long[resources];
    chosen = new long[resources][];
    for (int r = 0; r < resources; r++) {
      chosen[r] = costs.costs(r, plan);
      spend[r] = isMean ? 0 : project.scenarios().worstSpend(chosen[r]);
      for (int a = 0; a < plan.length && isMean; a++) {
        spend[r] += mean(r, a, plan[a]);
      }
    }
  }

  private long mean(int resource, int activity, int level) {
    return Math.round(project.meanTimes(activity) * (double) costs.cost(resource, activity, level));
  }

  /** Returns what would be spent of a resource after one change. */
  long after(int resource, int activity, int level) {
    if (isMean) {
      return spend[resource]
          + mean(resource, activity, level)
          - mean(resource, activity, plan[activity]);
    }
    long before = chosen[resource][activity];
    long cost = costs.cost(resource, activity, level);
    if (project.scenarios().isCertain(activity) && spend[resource] != ScenarioGraph.UNLIMITED) {
      return spend[resource] + cost - before;
    }
    chosen[resource][activity] = cost;
    long worst =
        cost == before ? spend[resource] : project.scenarios().worstSpend(chosen[resource]);
    chosen[resource][activity] = before;
    return worst;
  }

  void set(int activity, int level) {
    for (int r = 0; r < resources; r++) {
      spend[r] = after(r, activity, level);
      chosen[r][activity] = costs.cost(r, activity, level);
    }
    plan[activity] = level;
  }

  boolean fits() {
    for (int r = 0; r < resources; r++) {
      if (spend[r] > limit[r]) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether the plan would be within its limit after one change. */
  public boolean wouldFit(int activity, int level) {
    for (int r = 0; r < resources; r++) {
      if (after(r, activity, level) > limit[r]) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether the plan may be chosen: under the joint rule, any may. */
  public boolean isAllowed() {
    return isMean || fits();
  }

  /** Returns what a change adds to the activity's own cost, as a sum of shares of the budgets. */
  double price(int activity, int level) {
    return (isMean ? project.meanTimes(activity) : 1)
        * (costs.share(activity, level) - costs.share(activity, plan[activity]));
  }

  /**
   * Returns what a change takes off the activity's own cost in the resources that are overspent.
   */
  double relief(int activity, int level) {
    double relief = 0;
    for (int r = 0; r < resources; r++) {
      if (spend[r] > limit[r]) {
        relief +=
            (double) (chosen[r][activity] - costs.cost(r, activity, level))
                / (double) Math.max(1, costs.budget[r]);
      }
    }
    return (isMean ? project.meanTimes(activity) : 1) * relief;
  }

  /**
   * Returns the mean difference in a resource between the neighbouring levels of some activities.
   */
  double typicalStep(int resource, int[] activities) {
    double sum = 0;
    int count = 0;
    for (int a : activities) {
      for (int level = 1; level < costs.levels(a); level++, count++) {
        sum +=
            (double) Math.abs(costs.cost(resource, a, level) - costs.cost(resource, a, level - 1));
      }
    }
    return Math.max(1, sum / Math.max(1, count));
  }
}
