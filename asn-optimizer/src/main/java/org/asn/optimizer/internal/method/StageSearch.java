package org.asn.optimizer.internal.method;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.asn.evaluation.Estimate;
import org.asn.internal.route.PlanSpace;
import org.asn.optimizer.internal.search.BackjumpingSearch;
import org.asn.optimizer.internal.search.PathChance;
import org.asn.optimizer.internal.search.SearchContext;
import org.asn.optimizer.internal.search.Spending;
import org.asn.optimizer.internal.search.Visitor;
import org.jspecify.annotations.Nullable;

/**
 * Finds one path's best chance among the plans that earlier stages allow, and what ties with it. It
 * visits a {@link PathChance#search}, and asks the requirements to complete each plan that it
 * keeps.
 */
final class StageSearch implements Visitor {
  /** Once ties are no longer listed, a plan must promise this much more to be looked at. */
  private static final double STEP = SearchContext.TIE / 10;

  private record Candidate(int[] plan, Estimate score) {}

  private final SearchContext context;
  private final PathChance path;
  private final PlanSpace space;
  private final BackjumpingSearch requirements;
  private final int[] hint;
  private final Consumer<int[]> onBetter;
  private final List<Candidate> ties = new ArrayList<>();
  private @Nullable Candidate best;

  /** Of the other plans that were scored, the one whose true chance may be highest. */
  private @Nullable Estimate rival;

  /** The highest chance that a plan may have and yet not be among {@link #ties}. */
  private double unlisted = Double.NEGATIVE_INFINITY;

  StageSearch(
      SearchContext context,
      PathChance path,
      PlanSpace space,
      BackjumpingSearch requirements,
      int[] hint,
      Consumer<int[]> onBetter) {
    this.context = context;
    this.path = path;
    this.space = space;
    this.requirements = requirements;
    this.hint = hint;
    this.onBetter = onBetter;
  }

  @Override
  public boolean prunes(double bound) {
    if (best == null) {
      return bound == Double.NEGATIVE_INFINITY;
    }
    double most = path.atMost(bound);
    double top = best.score().value();
    boolean tooManyTies = ties.size() >= context.limits.listedTies() || top >= 1 - STEP;
    if (most < top - SearchContext.TIE
        || most <= SearchContext.TIE
        || (tooManyTies && most <= top + STEP)) {
      unlisted = Math.max(unlisted, most);
      return true;
    }
    return false;
  }

  @Override
  public boolean visit(int[] levels, double value) {
    int[] plan = requirements.satisfy(Spending.fixed(space, path.goal, levels), hint);
    if (plan == null) {
      return true;
    }
    Candidate candidate = new Candidate(plan, path.score(plan, value));
    double chance = candidate.score().value();
    if (best != null) {
      Estimate loser = chance > best.score().value() ? best.score() : candidate.score();
      rival = rival == null || highest(loser) > highest(rival) ? loser : rival;
    }
    if (best == null || chance > best.score().value()) {
      best = candidate;
      onBetter.accept(plan);
      ties.removeIf(tie -> tie.score().value() < chance - SearchContext.TIE);
    }
    if (chance >= best.score().value() - SearchContext.TIE
        && ties.size() < context.limits.listedTies()) {
      ties.add(candidate);
    } else {
      unlisted = Math.max(unlisted, chance);
    }
    return true;
  }

  private static double highest(Estimate chance) {
    return chance.value() + chance.error();
  }

  /** Returns the best chance, and notes whether the evaluator could tell it from the others. */
  Estimate finish() {
    if (rival != null) {
      context.evidence.compared(best(), rival);
    }
    return best();
  }

  private Estimate best() {
    return requireNonNull(best).score();
  }

  /** Returns every plan that ties with the best on this path, or none if there are too many. */
  List<int[]> allTies() {
    return unlisted >= best().value() - SearchContext.TIE
        ? List.of()
        : ties.stream().map(Candidate::plan).toList();
  }
}
