package org.asn.optimizer.internal.method;

import java.util.Optional;
import org.asn.evaluation.Assessment;
import org.asn.internal.effort.Effort;
import org.asn.internal.wording.Wording;
import org.asn.method.AllocationMethod;
import org.asn.method.Proposal;
import org.asn.method.Search;
import org.asn.model.Network;
import org.asn.optimizer.internal.search.Evidence;
import org.asn.optimizer.internal.search.SearchContext;
import org.asn.optimizer.internal.search.SearchLimits;

/** The fixed plan with the highest weighted chance of finishing on time, with a proof or a gap. */
public final class OptimalMethod implements AllocationMethod {
  /** The name of this method. */
  public static final String NAME = "optimal";

  /** The lexicographic plan, for comparison, gets a fifth of the time: the proof needs the rest. */
  private static final double LEXICOGRAPHIC_SHARE = 0.2;

  /** The note on a lexicographic plan, shown for comparison, whose search did not end. */
  public static final String COMPARISON_CUT_SHORT = Wording.COMPARISON_CUT_SHORT;

  private final SearchLimits limits;

  /** Creates the method. */
  public OptimalMethod() {
    this(SearchLimits.DEFAULT);
  }

  /** Creates the method with other limits than the usual ones. */
  public OptimalMethod(SearchLimits limits) {
    this.limits = limits;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "the best fixed plan, with a proof or the gap that is left";
  }

  @Override
  public Proposal allocate(Network network, Search search) {
    SearchContext context = new SearchContext(network, search, limits);
    Optimal optimal = new Optimal(context);
    optimal.findGoodPlan();
    Effort share = context.effort.within(LEXICOGRAPHIC_SHARE * context.secondsAllowed());
    Lexicographic stages = new Lexicographic(context.with(share));
    Proposal lexicographic = stages.solve();
    Assessment rival = search.assess(lexicographic.plan());
    if (stages.isComplete()
        && rival.objective() > search.assess(context.flat.plan(optimal.plan())).objective()) {
      optimal.startFrom(context.flat.numbers(lexicographic.plan()));
    }
    optimal.prove();
    Assessment best = search.assess(context.flat.plan(optimal.plan()));
    optimal.holdAgainst(context.flat.numbers(best.plan()));
    optimal.holdAgainst(context.flat.numbers(rival.plan()));
    boolean proven = optimal.isProven();
    if (rival.objective() > best.objective() + SearchContext.TIE) {
      // After a proof, only an evaluator's error can put the rival ahead by more than its
      // tolerance.
      proven &=
          rival.objective() - best.objective() <= SearchContext.PROOF
              && best.error() < SearchContext.PROOF;
      best = rival;
    }
    Proposal.Builder proposal =
        Proposal.builder(best.plan())
            .proven(proven)
            .upperBound(optimal.upperBound())
            .alternative(LexicographicMethod.NAME, lexicographic.plan());
    if (!stages.isComplete()) {
      proposal.note(COMPARISON_CUT_SHORT);
    }
    Optional<String> objection = context.evidence.objection();
    if (context.evidence.isContradicted() || (!proven && !search.shouldStop())) {
      proposal.note(objection.orElse(Evidence.TOO_CLOSE));
    }
    return proposal.build();
  }
}
