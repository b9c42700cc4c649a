package org.asn.optimizer;

import com.google.common.base.Suppliers;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.asn.evaluation.Assessment;
import org.asn.internal.effort.Effort;
import org.asn.method.Proposal;
import org.asn.method.Search;
import org.asn.method.Stage;
import org.asn.model.Plan;
import org.asn.optimizer.internal.method.Optimal;
import org.asn.optimizer.internal.search.SearchContext;

/** The plan that a method chose, how good it is, and how sure that is. Immutable. */
public final class Solution {
  /** A bound for a method that gives none may take this share of the time limit. */
  private static final double BOUND_SHARE = 0.1;

  private final String method;
  private final Proposal proposal;
  private final Assessment assessment;
  private final StopReason stopReason;
  private final Map<String, Assessment> alternatives = new LinkedHashMap<>();
  private final Supplier<OptionalDouble> upperBound;

  Solution(String method, Proposal proposal, Search search) {
    this.method = method;
    this.proposal = proposal;
    if (proposal.isProven() || !search.shouldStop()) {
      stopReason = StopReason.FINISHED;
    } else {
      stopReason = search.isCancelled() ? StopReason.CANCELLED : StopReason.TIME_LIMIT;
    }
    assessment = search.assess(proposal.plan());
    proposal.alternatives().forEach((name, plan) -> alternatives.put(name, search.assess(plan)));
    upperBound = Suppliers.memoize(() -> findUpperBound(search));
  }

  private OptionalDouble findUpperBound(Search search) {
    OptionalDouble known = proposal.upperBound();
    if (known.isEmpty() && proposal.objective().isEmpty()) {
      SearchContext context = new SearchContext(plan().network(), search);
      double seconds = Math.max(0.5, BOUND_SHARE * context.secondsAllowed());
      Effort effort = Effort.untilCancelled(search.settings()).within(seconds);
      known = OptionalDouble.of(Optimal.firstBound(context.with(effort)));
    }
    return known.isEmpty() ? known : OptionalDouble.of(Math.max(objective(), known.getAsDouble()));
  }

  /** Returns the name of the method. */
  public String method() {
    return method;
  }

  /** Returns the plan, which the budget pays for. */
  public Plan plan() {
    return proposal.plan();
  }

  /** Returns the evaluator's figures for the plan. */
  public Assessment assessment() {
    return assessment;
  }

  /** Returns the weighted chance of being on time; for {@code maximin}, the worst path's chance. */
  public double objective() {
    return proposal.objective().orElseGet(assessment::objective);
  }

  /**
   * Returns whether the method's own problem is solved with proof, to 1e-6. For {@code
   * lexicographic} that does not make the plan the best; {@link #gap} limits what it may lose.
   */
  public boolean isProven() {
    return proposal.isProven();
  }

  /**
   * Returns a value that no fixed plan's {@link #objective} exceeds. If the method gave none, one
   * is computed on the first call. It is empty only for a plugin with an objective of its own.
   */
  public OptionalDouble upperBound() {
    return upperBound.get();
  }

  /** Returns the {@link #upperBound} less the {@link #objective}. */
  public OptionalDouble gap() {
    return upperBound().stream().map(bound -> bound - objective()).findFirst();
  }

  /** Returns why the search ended. */
  public StopReason stopReason() {
    return stopReason;
  }

  /** Returns the stages of the lexicographic method, in order; for other methods, usually none. */
  public List<Stage> stages() {
    return proposal.stages();
  }

  /** Returns sentences that the user should read, such as that ties were capped. */
  public List<String> notes() {
    return proposal.notes();
  }

  /** Returns plans to compare with, by method: {@code optimal} gives the lexicographic one. */
  public Map<String, Assessment> alternatives() {
    return Collections.unmodifiableMap(alternatives);
  }

  @Override
  public String toString() {
    return method + (isProven() ? " (proven): " : " (not proven): ") + assessment;
  }
}
