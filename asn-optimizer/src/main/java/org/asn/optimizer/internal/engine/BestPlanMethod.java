package org.asn.optimizer.internal.engine;

import java.util.EnumSet;
import java.util.Set;
import org.asn.evaluation.Assessment;
import org.asn.method.AllocationMethod;
import org.asn.method.Proposal;
import org.asn.method.Search;
import org.asn.model.Feature;
import org.asn.model.Network;
import org.asn.optimizer.internal.method.OptimalMethod;

/**
 * The fixed plan with the highest weighted chance of finishing on time, by the network's {@link
 * Engine}.
 */
public final class BestPlanMethod implements AllocationMethod {
  /** Creates the method. */
  public BestPlanMethod() {}

  @Override
  public String name() {
    return OptimalMethod.NAME;
  }

  @Override
  public String description() {
    return "the best fixed plan, with a proof or the gap that is left";
  }

  @Override
  public Set<Feature> features() {
    return EnumSet.allOf(Feature.class);
  }

  @Override
  public Proposal allocate(Network network, Search search) {
    Proposal found = Engine.of(network).bestPlan(network, search);
    if (found.isProven() || (network.isPlainRoute() && !network.uses(Feature.CONTINUOUS))) {
      return found;
    }
    // Whatever found it, a plan that surely reaches the ceiling is the best.
    Assessment figures = search.assess(found.plan());
    double ceiling = Engine.ceiling(network);
    return ceiling - figures.objective() + figures.objectiveError() <= CheckedClaims.PROOF
        ? found.toBuilder().proven(true).upperBound(ceiling).build()
        : found;
  }
}
