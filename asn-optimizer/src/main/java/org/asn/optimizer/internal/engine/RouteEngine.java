package org.asn.optimizer.internal.engine;

import java.util.List;
import org.asn.evaluation.Evaluator;
import org.asn.internal.effort.Effort;
import org.asn.method.Proposal;
import org.asn.method.Search;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.optimizer.LevelChange;
import org.asn.optimizer.internal.analysis.Sensitivity;
import org.asn.optimizer.internal.method.Optimal;
import org.asn.optimizer.internal.method.OptimalMethod;
import org.asn.optimizer.internal.search.SearchContext;
import org.asn.settings.Settings;

/** Solves one acyclic route on a grid of time, by branch and bound. */
final class RouteEngine implements Engine {
  @Override
  public Proposal bestPlan(Network network, Search search) {
    return new OptimalMethod().allocate(network, search);
  }

  @Override
  public double bound(Network network, Search search, double seconds) {
    Effort effort = Effort.untilCancelled(search.settings()).within(seconds);
    return Optimal.firstBound(new SearchContext(network, search).with(effort));
  }

  @Override
  public List<LevelChange> sensitivity(Plan plan, Evaluator evaluator, Settings settings) {
    return new Sensitivity(plan, evaluator, settings).changes();
  }
}
