package org.asn.optimizer.internal.engine;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.asn.evaluation.Assessment;
import org.asn.internal.math.Times;
import org.asn.internal.work.Deadline;
import org.asn.method.Proposal;
import org.asn.method.Search;
import org.asn.model.Network;

/**
 * What is left of a method's claims once they are held against the evaluator's figures. A bound
 * that the objective has passed is withdrawn, never moved, and a proof needs a gap to match.
 */
public final class CheckedClaims {
  /** What "proven" allows a better plan to gain. */
  static final double PROOF = 1e-6;

  /**
   * A bound for a method that gives none may take this share of the time limit, or half a second.
   */
  private static final double BOUND_SHARE = 0.1;

  private static final double LEAST_SECONDS = 0.5;

  /** Whether the proof stands. */
  public final boolean isProven;

  /** The method's notes, and what was withdrawn. */
  public final List<String> notes;

  private final Supplier<OptionalDouble> upperBound;

  /** Checks a proposal, given its plan's figures. */
  public CheckedClaims(Proposal proposal, Assessment assessment, Search search) {
    Network network = proposal.plan().network();
    boolean ownObjective = proposal.objective().isPresent();
    double objective = proposal.objective().orElseGet(assessment::objective);
    double heaviest = Math.max(1, Collections.max(network.weights()));
    double error =
        Math.max(assessment.objectiveError(), ownObjective ? PROOF : Times.ROUNDING * heaviest);
    boolean refuted = objective - error > proposal.upperBound().orElse(Double.POSITIVE_INFINITY);
    // A method that works in stages, or has an objective of its own, proves its own problem.
    boolean claimsBest = proposal.isProven() && !ownObjective && proposal.stages().isEmpty();
    double seconds =
        Math.max(LEAST_SECONDS, BOUND_SHARE * Deadline.seconds(search.settings().timeLimit()));
    upperBound =
        Suppliers.memoize(
            () -> {
              if (proposal.upperBound().isPresent() && !refuted) {
                return OptionalDouble.of(Math.max(objective, proposal.upperBound().getAsDouble()));
              }
              if (ownObjective) {
                return OptionalDouble.empty();
              }
              double own =
                  claimsBest && !refuted
                      ? bestBound(network, search, seconds)
                      : Engine.of(network).bound(network, search, seconds);
              return OptionalDouble.of(
                  Math.max(objective, objective - error > own ? Engine.ceiling(network) : own));
            });
    boolean wide =
        (claimsBest || proposal.upperBound().isPresent())
            && proposal.isProven()
            && proposal.stages().isEmpty()
            && upperBound.get().orElse(objective) - objective > PROOF * heaviest + error;
    isProven = proposal.isProven() && !refuted && !wide;
    List<String> all = new ArrayList<>(proposal.notes());
    if (refuted) {
      all.add(
          "The plan scores above the method's own bound, so that bound, and any proof, is withdrawn.");
    } else if (wide) {
      all.add(
          "The method claims a proof, but the bound leaves room for a better plan, so it counts as not proven.");
    }
    notes = List.copyOf(all);
  }

  private static double bestBound(Network network, Search search, double seconds) {
    Search brief =
        Search.start(
            search.evaluator(),
            search.settings().withTimeLimit(Deadline.duration(seconds)).withExhaustive(false));
    return Engine.of(network).bestPlan(network, brief).upperBound().orElse(Engine.ceiling(network));
  }

  /** Returns the bound. It is raised to the objective only where that is within its error of it. */
  public OptionalDouble upperBound() {
    return upperBound.get();
  }
}
