package org.asn.optimizer.internal.frontier;

import java.time.Duration;
import org.asn.evaluation.Assessment;
import org.asn.evaluation.Evaluator;
import org.asn.internal.work.Deadline;
import org.asn.internal.work.SearchStopped;
import org.asn.method.Proposal;
import org.asn.method.Search;
import org.asn.model.Network;
import org.asn.optimizer.internal.engine.Engine;
import org.asn.optimizer.internal.search.SearchContext;
import org.asn.settings.Settings;

/** The best fixed plan that a search with a share of the time found for one network. */
record FixedPoint(Assessment assessment, boolean isProven, double upperBound) {
  /** Searches for at most so many seconds. */
  static FixedPoint of(Network network, Evaluator evaluator, Settings settings, double seconds) {
    Duration limit = Deadline.duration(seconds);
    Search search = Search.start(evaluator, settings.withTimeLimit(limit).withListener(p -> {}));
    Proposal found = Engine.of(network).barePlan(network, search);
    if (search.isCancelled()) {
      throw new SearchStopped();
    }
    return checked(
        search.assess(found.plan()),
        found.isProven(),
        found.upperBound().orElse(Engine.ceiling(network)));
  }

  /**
   * Holds a bound against a plan's own figure. A bound that the plan has surely passed is wrong,
   * and so is any proof that came with it; what remains true is the ceiling. A figure that is above
   * the bound by less than its own error contradicts nothing.
   */
  static FixedPoint checked(Assessment plan, boolean isProven, double bound) {
    double kept = passes(plan, bound) ? Engine.ceiling(plan.plan().network()) : bound;
    return new FixedPoint(plan, isProven && !passes(plan, bound), Math.max(kept, plan.objective()));
  }

  /** Returns whether a plan's objective is above a bound by more than its error and rounding. */
  static boolean passes(Assessment plan, double bound) {
    return plan.objective() - plan.objectiveError()
        > bound + SearchContext.TIE * Math.max(1, bound);
  }

  double value() {
    return assessment.objective();
  }
}
