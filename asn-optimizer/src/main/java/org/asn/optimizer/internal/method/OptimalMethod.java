package org.asn.optimizer.internal.method;

import org.asn.evaluation.Assessment;
import org.asn.internal.effort.Effort;
import org.asn.method.AllocationMethod;
import org.asn.method.Proposal;
import org.asn.method.Search;
import org.asn.model.Network;
import org.asn.optimizer.internal.search.SearchContext;

/** The fixed plan with the highest weighted chance of finishing on time, with a proof or a gap. */
public final class OptimalMethod implements AllocationMethod {
  /** The name of this method. */
  public static final String NAME = "optimal";

  /** The lexicographic plan, for comparison, gets at most this share of the time limit. */
  private static final double LEXICOGRAPHIC_SHARE = 0.2;

  /** Creates the method. */
  public OptimalMethod() {}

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
    SearchContext context = new SearchContext(network, search);
    Optimal optimal = new Optimal(context);
    optimal.findGoodPlan();
    Effort share = context.effort.within(LEXICOGRAPHIC_SHARE * context.secondsAllowed());
    Proposal lexicographic = new Lexicographic(context.with(share)).solve();
    Assessment rival = search.assess(lexicographic.plan());
    if (lexicographic.isProven()
        && rival.objective() > search.assess(context.flat.plan(optimal.plan())).objective()) {
      optimal.startFrom(context.flat.numbers(lexicographic.plan()));
    }
    optimal.prove();
    Assessment best = search.assess(context.flat.plan(optimal.plan()));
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
    if (!lexicographic.isProven()) {
      proposal.note("The lexicographic plan shown for comparison was cut short.");
    }
    if (!proven && !search.shouldStop()) {
      proposal.note(
          "Other plans are too close to this one for the evaluator's error to tell apart.");
    }
    return proposal.build();
  }
}
