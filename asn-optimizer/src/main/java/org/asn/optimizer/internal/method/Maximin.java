package org.asn.optimizer.internal.method;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.route.PlanSpace;
import org.asn.internal.work.SearchStopped;
import org.asn.method.Proposal;
import org.asn.model.NetworkPath;
import org.asn.optimizer.internal.grid.ForwardBackwardPass;
import org.asn.optimizer.internal.grid.Goal;
import org.asn.optimizer.internal.search.BackjumpingSearch;
import org.asn.optimizer.internal.search.Evidence;
import org.asn.optimizer.internal.search.PathChance;
import org.asn.optimizer.internal.search.SearchContext;
import org.asn.optimizer.internal.search.SearchLog;
import org.asn.optimizer.internal.search.Spending;
import org.jspecify.annotations.Nullable;

/**
 * One search for the plan with the best worst path, by constraint generation (Blankenship and Falk,
 * 1976). It asks for a plan in which every path that has been the worst so far reaches a target. If
 * there is none, the target is an upper bound. If there is one, its own worst path joins the list.
 * Each round costs one {@link BackjumpingSearch} and one {@link WorstPath}.
 */
final class Maximin {
  /**
   * Targets lie a third of the way up the gap, since a plan is quicker to find than to rule out. In
   * a gap this small few plans are left, and any improvement will do.
   */
  private static final double NARROW = 0.004;

  /**
   * The least improvement. It leaves a quarter of a proof's tolerance for the evaluator's error.
   */
  private static final double STEP = SearchContext.PROOF - Evidence.PRECISE;

  private final SearchContext context;
  private final FlatNetwork flat;
  private final PlanSpace space;
  private final WorstPath worstPath;
  private final Map<NetworkPath, PathChance> critical = new LinkedHashMap<>();
  private int[] plan;
  private WorstPath.@Nullable Found worst;
  private double upperBound = 1;

  Maximin(SearchContext context) {
    this.context = context;
    flat = context.flat;
    space = context.allPlans();
    worstPath = new WorstPath(context, space);
    plan = Spending.topUp(space, context.cheapestPlan(), Spending.timeSaved(Goal.anySink(flat)));
  }

  Proposal solve() {
    boolean complete = false;
    try {
      raiseWorstPath();
      complete = true;
      spendTheRest();
    } catch (SearchStopped stopped) {
      // The plan and the bound so far stand.
    }
    SearchLog.debug("Maximin raised %d paths, under the bound %.9f", critical.size(), upperBound);
    Evidence evidence = context.evidence;
    Optional<String> objection = evidence.objection();
    if (complete && requireNonNull(worst).chance().error() > Evidence.PRECISE) {
      objection = objection.or(() -> Optional.of(Evidence.TOO_CLOSE));
    }
    Proposal.Builder proposal =
        Proposal.builder(flat.plan(plan)).proven(complete && objection.isEmpty());
    objection.ifPresent(proposal::note);
    WorstPath.Found found = worst;
    if (found == null) {
      found = worstPath.slowest(plan);
      proposal.note(
          "The search stopped early. The objective is the slowest path's; one may be worse.");
    }
    // Targets were judged out of reach by the evaluator's figures, so their error counts.
    double error = objection.isEmpty() ? found.chance().error() : evidence.coarsest();
    return proposal
        .objective(found.chance().value())
        .upperBound(evidence.isContradicted() ? 1 : Math.min(1, upperBound + error))
        .note("The worst path is " + found.path() + ".")
        .build();
  }

  private void raiseWorstPath() {
    WorstPath.Found best = consider(plan);
    int[] hint = plan;
    while (upperBound > best.chance().value() + SearchContext.PROOF) {
      double reached = best.chance().value();
      context.effort.settings.report(
          context.progress("Raising the worst path").withBounds(reached, upperBound));
      double gap = upperBound - reached;
      double target = reached + (gap > NARROW ? gap / 3 : STEP);
      BackjumpingSearch requirements = new BackjumpingSearch(context);
      critical.values().forEach(path -> requirements.add(path, target));
      int[] found = requirements.satisfy(space.copy(), hint);
      if (found == null) {
        upperBound = target;
      } else {
        hint = found;
        best = consider(found);
      }
    }
  }

  /** Notes a plan's worst path, keeps the plan if it is the best, and returns the best one's. */
  private WorstPath.Found consider(int[] candidate) {
    WorstPath.Found found = worstPath.find(candidate);
    if (critical.size() == BackjumpingSearch.MOST) {
      throw new SearchStopped();
    }
    // The path must know this figure, or its grid alone could offer the same plan again.
    critical
        .computeIfAbsent(found.path(), path -> new PathChance(context, path, space))
        .score(candidate, Double.NaN);
    if (worst == null || found.chance().value() > worst.chance().value()) {
      worst = found;
      plan = candidate;
    }
    return worst;
  }

  /** Spends what is left for the overall chance, if the worst path does not suffer. */
  private void spendTheRest() {
    Goal goal = Goal.worthwhile(flat);
    double[] gains =
        new ForwardBackwardPass(context.calibrator.rough(goal, space), goal, plan)
            .gains(space, context.effort);
    for (int level = 0; level < gains.length; level++) {
      gains[level] = gains[level] < SearchContext.PROOF ? Math.min(0, gains[level]) : gains[level];
    }
    int[] fuller = Spending.topUp(space, plan, gains);
    WorstPath.Found found = worstPath.find(fuller);
    if (found.chance().value() >= requireNonNull(worst).chance().value() - SearchContext.TIE) {
      plan = fuller;
      worst = found;
    }
  }
}
