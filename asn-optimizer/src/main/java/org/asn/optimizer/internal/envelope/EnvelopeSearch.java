package org.asn.optimizer.internal.envelope;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.asn.engine.internal.blocks.Part;
import org.asn.engine.internal.sampling.Project;
import org.asn.evaluation.Assessment;
import org.asn.internal.effort.Effort;
import org.asn.internal.math.Times;
import org.asn.internal.text.Text;
import org.asn.internal.work.Log;
import org.asn.internal.work.SearchStopped;
import org.asn.method.Proposal;
import org.asn.method.Search;
import org.asn.model.Activity;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.settings.Progress;

/**
 * Proves the best plan for nested blocks, or narrows the gap until time runs out.
 *
 * <p>Each round bounds all plans by {@link Envelopes}, lists the {@link Contenders} that are left,
 * and lets the evaluator score them. The next round has a finer lattice, longer lists, and fewer
 * classes of spend. Only true upper bounds rule plans out, and only the evaluator's figures count
 * for a plan, so a proof rests on no measured margin.
 */
public final class EnvelopeSearch {
  /** Plans that cannot beat the best by more than this are left; a proof allows 1e-6. */
  private static final double INDIFFERENT = 5e-7;

  private static final double PROOF = 1e-6;

  /** A spend that gains no more than this buys nothing. */
  private static final double TIE = 1e-9;

  /** A lattice for fixed and discrete durations is used up to this many points. */
  private static final int MOST_EXACT_POINTS = 2000;

  /**
   * What all dropped tails together may come to: little beside the first rounds' excess, and at
   * last beside a proof.
   */
  private static final double MOST_TAILS = 1e-4;

  private static final double LEAST_TAILS = 1e-7;

  /**
   * Each piece drops a tail in at most this many steps: to combine, raise and lower, inside and
   * out.
   */
  private static final int TAILS_EACH = 8;

  /**
   * How hard each round works.
   *
   * @param points the first round's points to a deviation; each round doubles them
   * @param longest the first round's longest list; each round has four times that
   * @param scored the plans that the first round's evaluator scores; likewise
   */
  public record Limits(double points, int longest, int scored, int rounds) {
    /** With these, a first round for 100 tasks takes about a second, and is some 0.06 too high. */
    public static final Limits USUAL = new Limits(6, 60, 2, 7);
  }

  private final Project project;
  private final Search search;
  private final Effort effort;
  private final Piece root;
  private final SpendClasses classes;
  private final double heaviest;
  private final Envelopes.Memory memory = new Envelopes.Memory();
  private final Map<Plan, Double> scored = new HashMap<>();
  private Assessment best;
  private double bound;

  /** The most that any plan which was set aside can reach. */
  private double setAside;

  /** Prepares to improve on a plan, given a bound that is already known. */
  public EnvelopeSearch(Project project, Part whole, Search search, Plan start, double knownBound) {
    this.project = project;
    this.search = search;
    effort = new Effort(search.settings(), search::shouldStop);
    root = PieceTree.of(project, whole);
    classes = new SpendClasses(root, project.costs().budget);
    heaviest = project.flow.greatestWorth();
    best = search.assess(start);
    bound = knownBound;
  }

  /** Returns whether a tree's weights allow this search. */
  public static boolean takes(Network network, Part whole) {
    return PieceTree.takes(network, whole);
  }

  /** Searches until there is a proof, or the search should stop. */
  public Proposal run(Limits limits) {
    try {
      for (int round = 0; round < limits.rounds() && !isProven(); round++) {
        round(limits, round);
      }
      saveIdleSpending();
    } catch (SearchStopped stopped) {
      Log.debug(EnvelopeSearch.class, () -> "Stopped with a bound of " + Text.number(bound));
    }
    return Proposal.builder(best.plan()).proven(isProven()).upperBound(bound).build();
  }

  private double surely() {
    return best.objective() - best.objectiveError();
  }

  private boolean isProven() {
    return bound - surely() <= PROOF * heaviest && 2 * best.objectiveError() <= PROOF * heaviest;
  }

  private void round(Limits limits, int round) {
    double date = project.network.dueDate();
    double doubt = Math.min(best.objective(), heaviest - best.objective()) / heaviest;
    double exactStep = PieceTree.exactStep(root, date, MOST_EXACT_POINTS);
    double tails =
        exactStep > 0
            ? LEAST_TAILS
            : Math.max(LEAST_TAILS, MOST_TAILS * doubt / (1 << (2 * round)));
    Majorants majorants = new Majorants(exactStep > 0, tails / (TAILS_EACH * root.steps));
    GriddedPiece.Scheme scheme =
        new GriddedPiece.Scheme(majorants, date, exactStep, limits.points() * (1 << round));
    Envelopes envelopes =
        new Envelopes(
            new GriddedPiece(root, scheme, date, Double.POSITIVE_INFINITY),
            classes,
            memory,
            date,
            effort);
    lower(envelopes.bound() + tails, "Round " + round + ", envelopes");
    if (isProven()) {
      return;
    }
    double threshold = surely() / heaviest + INDIFFERENT - tails;
    setAside = Math.max(setAside, threshold + tails);
    envelopes.strikeOut(threshold);
    Contenders contenders =
        new Contenders(envelopes, classes, threshold, limits.longest() << (2 * round), effort);
    double open = contenders.dropped() + tails;
    lower(
        Math.max(open, contenders.plans.isEmpty() ? 0 : contenders.plans.get(0).bound() + tails),
        "Round " + round + ", " + contenders.plans.size() + " contenders");
    int budget = limits.scored() << (2 * round);
    // Scoring them all is worth it only if that can end the search.
    budget =
        contenders.dropped() > 0 || contenders.plans.size() > 4 * budget
            ? limits.scored()
            : 4 * budget;
    double highest = 0;
    for (Contenders.Contender contender : contenders.plans) {
      int[] levels = new int[project.size()];
      contender.writeTo(levels);
      Plan plan = project.plan(levels);
      boolean wanted =
          contender.bound() + tails > surely() / heaviest + INDIFFERENT
              && best.objectiveError() < PROOF;
      if (!scored.containsKey(plan) && (!wanted || budget-- <= 0)) {
        open = Math.max(open, contender.bound() + tails);
        break;
      }
      highest = Math.max(highest, score(plan, contender.bound() + tails));
    }
    lower(Math.max(open, highest), "Round " + round + ", scores");
  }

  /**
   * Returns the most that a plan can be worth by the evaluator, as a share of the greatest worth.
   */
  private double score(Plan plan, double itsBound) {
    effort.check();
    return scored.computeIfAbsent(
        plan,
        key -> {
          Assessment figures = search.assess(plan);
          if (figures.objective() - figures.objectiveError()
              > heaviest * itsBound + Times.ROUNDING) {
            bound = Double.POSITIVE_INFINITY;
            Log.debug(
                EnvelopeSearch.class,
                () -> "A plan passed its own bound, so no bound stands: " + figures);
            throw new SearchStopped();
          }
          best = figures.objective() > best.objective() + TIE ? figures : best;
          return (figures.objective() + figures.objectiveError()) / heaviest;
        });
  }

  private void lower(double rest, String phase) {
    bound = Math.min(bound, heaviest * Math.max(rest, setAside));
    search
        .settings()
        .report(Progress.of("Proving the best plan", 0).withBounds(best.objective(), bound));
    Log.debug(
        EnvelopeSearch.class,
        () ->
            phase
                + " by "
                + search.elapsed().toMillis()
                + " ms: best "
                + Text.number(best.objective(), 8)
                + ", bound "
                + Text.number(bound, 8));
  }

  /**
   * Moves each activity down to its cheapest level that loses nothing, unless the plan is for speed
   * alone.
   */
  private void saveIdleSpending() {
    double goal = best.objective() - TIE * Math.min(1, best.objective());
    for (Activity activity :
        goal > Times.ROUNDING && isProven() ? project.network.activities() : List.<Activity>of()) {
      for (Level level : activity.levelsByAmount()) {
        effort.check();
        if (level.equals(best.plan().level(activity))) {
          break;
        }
        Plan cheaper = best.plan().with(activity, level);
        if (cheaper.isAffordable() && search.assess(cheaper).objective() >= goal) {
          best = search.assess(cheaper);
          break;
        }
      }
    }
  }
}
