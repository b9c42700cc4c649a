package org.asn.optimizer.internal.analysis;

import java.time.Duration;
import org.asn.evaluation.Assessment;
import org.asn.evaluation.Evaluator;
import org.asn.internal.work.Deadline;
import org.asn.internal.work.SearchStopped;
import org.asn.method.Search;
import org.asn.model.Network;
import org.asn.optimizer.internal.method.Optimal;
import org.asn.optimizer.internal.search.SearchContext;
import org.asn.settings.Settings;

/** The best fixed plan that a search with a share of the time found for one network. */
record FixedPoint(Assessment assessment, boolean isProven, double upperBound) {
  static FixedPoint of(Network network, Evaluator evaluator, Settings settings, double seconds) {
    Duration limit = Deadline.duration(seconds);
    Search search = Search.start(evaluator, settings.withTimeLimit(limit).withListener(p -> {}));
    SearchContext context = new SearchContext(network, search);
    Optimal optimal = new Optimal(context);
    optimal.findGoodPlan();
    optimal.prove();
    if (search.isCancelled()) {
      throw new SearchStopped();
    }
    Assessment best = search.assess(context.flat.plan(optimal.plan()));
    return new FixedPoint(
        best, optimal.isProven(), Math.max(best.objective(), optimal.upperBound()));
  }

  double value() {
    return assessment.objective();
  }
}
