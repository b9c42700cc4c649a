package org.asn.optimizer.internal.engine;

import java.util.List;
import org.asn.evaluation.Assessment;
import org.asn.evaluation.Evaluator;
import org.asn.internal.effort.Effort;
import org.asn.internal.wording.SpendingDecision;
import org.asn.internal.wording.Wording;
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
  /**
   * Where no plan has a chance, this share of the time limit goes to finding the earliest finish.
   */
  private static final double HOPELESS_SHARE = 0.05;

  @Override
  public Proposal bestPlan(Network network, Search search) {
    Proposal found = new OptimalMethod().allocate(network, search);
    Assessment figures = search.assess(found.plan());
    if (figures.objective() > 0 || figures.success() == 0 || search.shouldStop()) {
      return found;
    }
    Assessment fastest =
        search.assess(
            SamplingEngine.goodPlan(
                SamplingEngine.sampler(network, search.settings()), search, HOPELESS_SHARE));
    Wording words = new Wording(network);
    return found.toBuilder()
        .note(
            "The earliest finish that was found within the budget is "
                + words.when(fastest.successPercentile(0.5))
                + " (P50), or "
                + words.when(fastest.successPercentile(SpendingDecision.COMMITTED))
                + " (P80). Solve again with such a due date for its plan.")
        .build();
  }

  @Override
  public Proposal barePlan(Network network, Search search) {
    SearchContext context = new SearchContext(network, search);
    Optimal optimal = new Optimal(context);
    optimal.findGoodPlan();
    optimal.prove();
    return Proposal.builder(context.flat.plan(optimal.plan()))
        .proven(optimal.isProven())
        .upperBound(optimal.upperBound())
        .build();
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
