package org.asn.optimizer.internal.analysis;

import java.time.Duration;
import org.asn.evaluation.Assessment;
import org.asn.evaluation.Evaluator;
import org.asn.internal.SearchStopped;
import org.asn.method.Search;
import org.asn.model.Network;
import org.asn.optimizer.internal.method.Optimal;
import org.asn.optimizer.internal.search.Context;
import org.asn.settings.Settings;

/** The best fixed plan that a search with a share of the time found for one network. */
record FixedPoint(Assessment assessment, boolean isProven, double upperBound) {
  static FixedPoint of(Network network, Evaluator evaluator, Settings settings, double seconds) {
    Duration limit = Duration.ofNanos((long) (Math.max(0, seconds) * 1e9));
    Search search = Search.start(evaluator, settings.withTimeLimit(limit).withListener(p -> {}));
    Context context = new Context(network, search);
    Optimal optimal = new Optimal(context);
    optimal.findGoodPlan();
    optimal.prove();
    if (search.isCancelled()) {
      throw new SearchStopped();
    }
    Assessment best = search.assess(context.ledger.plan(optimal.plan()));
    return new FixedPoint(
        best, optimal.isProven(), Math.max(best.objective(), optimal.upperBound()));
  }

  double value() {
    return assessment.objective();
  }
}
