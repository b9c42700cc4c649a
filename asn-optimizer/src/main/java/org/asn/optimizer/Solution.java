package org.asn.optimizer;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.asn.evaluation.Assessment;
import org.asn.method.Proposal;
import org.asn.method.Search;
import org.asn.method.Stage;
import org.asn.model.Plan;
import org.asn.optimizer.internal.engine.CheckedClaims;
import org.jspecify.annotations.Nullable;

/** The plan that a method chose, how good it is, and how sure that is. Immutable. */
public final class Solution {

  private final String method;
  private final Proposal proposal;
  private final Assessment assessment;
  private final StopReason stopReason;
  private final Map<String, Assessment> alternatives = new LinkedHashMap<>();
  private final CheckedClaims claims;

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
    claims = new CheckedClaims(proposal, assessment, search);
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
    return claims.isProven;
  }

  /**
   * Returns a value that no fixed plan's {@link #objective} exceeds. If the method gave none, one
   * is computed on the first call. It is empty only for a method with an objective of its own.
   */
  public OptionalDouble upperBound() {
    return claims.upperBound();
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
    return claims.notes;
  }

  /** Returns plans to compare with, by method: {@code optimal} gives the lexicographic one. */
  public Map<String, Assessment> alternatives() {
    return Collections.unmodifiableMap(alternatives);
  }

  @Override
  public String toString() {
    return method + (isProven() ? " (proven): " : " (not proven): ") + assessment;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Solution that
        && method.equals(that.method)
        && proposal.equals(that.proposal)
        && assessment.equals(that.assessment);
  }

  @Override
  public int hashCode() {
    return Objects.hash(method, proposal, assessment);
  }
}
