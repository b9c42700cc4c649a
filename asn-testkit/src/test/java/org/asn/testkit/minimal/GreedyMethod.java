package org.asn.testkit.minimal;

import org.asn.method.AllocationMethod;
import org.asn.method.Proposal;
import org.asn.method.Search;
import org.asn.model.Activity;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.Plan;

/** Gives each activity in turn its best affordable level. */
public class GreedyMethod implements AllocationMethod {
  @Override
  public String name() {
    return "greedy";
  }

  @Override
  public Proposal allocate(Network network, Search search) {
    Plan best = network.cheapestPlan();
    for (Activity activity : network.activities()) {
      for (Level level : activity.levels()) {
        Plan next = best.with(activity, level);
        if (!search.shouldStop()
            && next.isAffordable()
            && search.assess(next).objective() > search.assess(best).objective()) {
          best = next;
        }
      }
    }
    return Proposal.of(best);
  }
}
