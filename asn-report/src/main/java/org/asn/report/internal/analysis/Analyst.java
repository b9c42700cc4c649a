package org.asn.report.internal.analysis;

import java.math.BigInteger;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.asn.evaluation.Assessment;
import org.asn.evaluation.PathResult;
import org.asn.internal.feature.Support;
import org.asn.internal.wording.SpendingDecision;
import org.asn.internal.wording.Wording;
import org.asn.model.Amount;
import org.asn.model.Feature;
import org.asn.model.InvalidInputException;
import org.asn.model.Network;
import org.asn.optimizer.Asn;
import org.asn.optimizer.BestPolicy;
import org.asn.optimizer.Frontier;
import org.asn.optimizer.LevelChange;
import org.asn.optimizer.Rule;
import org.asn.optimizer.Simulation;
import org.asn.optimizer.Solution;
import org.asn.report.internal.text.Figures;
import org.asn.report.internal.text.Words;
import org.asn.settings.Settings;

/**
 * Runs the analyses, those that are quick on any network first, each on a share of the time that is
 * left.
 */
public final class Analyst {
  /** A policy to this tolerance is quick to find, and a chart shows no finer. */
  private static final double ROUGH_TOLERANCE = 2e-3;

  /** About how much longer than a rough policy a fine one takes. */
  private static final double REFINING_COST = 5;

  /** The fixed plan's share of the time, where the policy or the other budgets need as much. */
  private static final double SEARCH_SHARE = 0.3;

  /** Its share in a large project with no policy, whose plan gains most from more time. */
  private static final double LARGE_SEARCH_SHARE = 0.7;

  /** Up to about this many activities, a few seconds of search leave nothing to gain. */
  private static final int LARGE = 60;

  private static final int MOST_PATHS = 10;
  private static final int FEWEST_PATHS = 3;
  private static final int MOST_PATH_ACTIVITIES = 600;

  private static final int FEWEST_RUNS = 5000;
  private static final int MOST_SIMULATED_ACTIVITIES = 1_000_000;

  private final Asn asn;
  private final Network network;
  private final Timetable time;
  private final int pathLength;
  private final boolean hasPolicy;

  private Analyst(Asn given, Network network) {
    this.time = new Timetable(given.settings());
    this.asn = given.withMethod(Asn.create(given.plugins()).method());
    this.network = network;
    double meanLength = network.activities().stream().mapToDouble(network::expectedTimes).sum();
    this.pathLength = (int) Math.max(1, Math.ceil(meanLength));
    this.hasPolicy = Support.lackedToJudge(network, asn.adaptivePolicy().features()).isEmpty();
  }

  /** Computes all that fits in the time limit; the best fixed plan so far is always among it. */
  public static Findings study(Asn asn, Network network) {
    return new Analyst(asn, network).study();
  }

  private Findings study() {
    network.requireAffordable();
    Assessment cheapest = asn.evaluate(network.cheapestPlan());
    time.announce("Searching for the best fixed plan");
    boolean large = network.activities().size() > LARGE;
    double share = large && !hasPolicy ? LARGE_SEARCH_SHARE : SEARCH_SHARE;
    Solution solution = asn.withSettings(time.limited(asn.settings(), share)).solve(network);
    Assessment fixed = solution.assessment();
    // One plan must not show two figures, as it could from two evaluators.
    SpendingDecision decision =
        new SpendingDecision(cheapest.plan().equals(fixed.plan()) ? fixed : cheapest, fixed);
    double gap = solution.isProven() ? 0 : solution.gap().orElse(1);
    String headline = decision.headline(gap <= fixed.objectiveError() + Figures.HIDDEN_ERROR);
    Map<Approach, Assessment> plans = plans(decision, solution);
    Part<Risks> risks =
        time.insist(
            "what drives the finish",
            bounded -> Risks.of(asn.withSettings(bounded).riskProfile(fixed.plan())));
    Map<Approach, Part<Curve>> curves =
        fixed.success() > 0 && !decision.isCertain()
            ? curves(plans, fixed)
            : new EnumMap<>(Approach.class);
    Part<Histogram> histogram =
        after(
            curves.getOrDefault(Approach.FIXED, Part.none()),
            curve -> trace("the histogram", 0.25, bounded -> Histogram.of(fixed, curve, bounded)));
    Part<List<PathResult>> paths = paths(fixed);
    Part<List<LevelChange>> changes =
        decision.hasChoice()
            ? time.attempt(
                "the effect of changing a level",
                0.4,
                bounded -> asn.withSettings(bounded).sensitivity(fixed.plan()))
            : Part.none();
    Part<BestPolicy> solved = hasPolicy ? policy() : Part.none();
    Part<BestPolicy> policy = solved.value().map(p -> Part.of(p.atLeast(fixed))).orElse(solved);
    // Rules that fall short of the plan, as they can with continuous amounts, are not worth
    // showing.
    Part<BestPolicy> shown =
        decision.hasChoice() && solved.value().filter(p -> keepsUp(p, fixed)).isPresent()
            ? solved
            : Part.none();
    Part<List<Rule>> rules = after(shown, this::rules);
    Part<Amount> policySpend = after(rules, known -> after(shown, this::meanSpend));
    if (!curves.isEmpty() && countsEverySuccess()) {
      curves.put(
          Approach.POLICY,
          after(
              shown, p -> time.attempt(curveOf(Approach.POLICY), 0.6, b -> simulate(p, fixed, b))));
    }
    List<Part<Frontier>> frontiers =
        decision.hasChoice() ? new OtherBudgets(asn, time, fixed, hasPolicy).all() : List.of();
    time.announce("Drawing the page");
    return new Findings(
        network,
        asn.evaluator(network),
        asn.settings(),
        solution,
        decision,
        headline,
        plans,
        risks,
        curves,
        histogram,
        paths,
        changes,
        policy,
        policySpend,
        rules,
        frontiers);
  }

  /** Runs a step that needs another's result. If that is missing, it has been said already. */
  private static <A, B> Part<B> after(Part<A> first, Function<A, Part<B>> step) {
    return first.value().map(step).orElse(Part.none());
  }

  private static Map<Approach, Assessment> plans(SpendingDecision decision, Solution solution) {
    Map<Approach, Assessment> plans = new EnumMap<>(Approach.class);
    plans.put(Approach.FIXED, decision.chosen());
    if (decision.hasChoice()) {
      plans.put(Approach.CHEAPEST, decision.cheapest());
      Assessment published = solution.alternatives().get("lexicographic");
      if (published != null) {
        plans.put(Approach.LEXICOGRAPHIC, published);
      }
    }
    return plans;
  }

  private Map<Approach, Part<Curve>> curves(Map<Approach, Assessment> plans, Assessment fixed) {
    Part<Curve> best = trace(curveOf(Approach.FIXED), 0.5, bounded -> Curve.of(fixed, bounded));
    Map<Approach, Part<Curve>> curves = new EnumMap<>(Map.of(Approach.FIXED, best));
    plans.forEach(
        (approach, plan) ->
            curves.computeIfAbsent(
                approach,
                other ->
                    plan.plan().equals(fixed.plan()) && best.value().isPresent()
                        ? best
                        : trace(curveOf(other), 0.25, bounded -> Curve.of(plan, bounded))));
    return curves;
  }

  /**
   * Reads a plan's figures at many times. With parallel work they are looked up in what scoring the
   * plan has left, which takes no time worth sharing. On one route each can be a new pass.
   */
  private <T> Part<T> trace(String subject, double share, Function<Settings, T> step) {
    return network.uses(Feature.PARALLEL)
        ? time.insist(subject, step)
        : time.attempt(subject, share, step);
  }

  private Part<List<PathResult>> paths(Assessment plan) {
    if (!plan.hasPaths() || network.pathCount().equals(BigInteger.ONE)) {
      return Part.none();
    }
    int count = Math.max(FEWEST_PATHS, Math.min(MOST_PATHS, MOST_PATH_ACTIVITIES / pathLength));
    return time.attempt("the leading paths", 1, bounded -> plan.paths(count));
  }

  private static boolean keepsUp(BestPolicy policy, Assessment plan) {
    double doubt = policy.objectiveError() + plan.objectiveError() + Figures.HIDDEN_ERROR;
    return policy.objective() + doubt >= plan.objective();
  }

  /** Returns whether a simulation's times alone give the curve of the headline figure. */
  private boolean countsEverySuccess() {
    return new Wording(network).isChance() && !network.uses(Feature.JOINT_BUDGET);
  }

  private Part<Amount> meanSpend(BestPolicy policy) {
    Part<Optional<Amount>> spend =
        time.attempt("the cost of the best policy", 0.5, bounded -> policy.expectedSpend());
    return new Part<>(spend.value().flatMap(known -> known), spend.omission());
  }

  /** Finds a rough policy first, so that a large network has one, and refines it if time allows. */
  private Part<BestPolicy> policy() {
    double before = time.elapsed();
    Part<BestPolicy> rough = time.attempt("the best policy", 0.85, b -> solvePolicy(rough(b)));
    boolean tooRough =
        rough.value().filter(found -> found.error() > asn.settings().tolerance()).isPresent();
    double share = 0.25;
    if (tooRough && REFINING_COST * (time.elapsed() - before) < share * time.left()) {
      Part<BestPolicy> fine = time.attempt("the best policy", share, this::solvePolicy);
      return fine.value().isPresent() ? fine : rough;
    }
    return rough;
  }

  private BestPolicy solvePolicy(Settings bounded) {
    return asn.withSettings(bounded).bestPolicy(network);
  }

  private Part<List<Rule>> rules(BestPolicy policy) {
    return time.attempt("the rules of the best policy", 0.6, bounded -> policy.rules());
  }

  static Settings rough(Settings settings) {
    return settings.withTolerance(Math.max(settings.tolerance(), ROUGH_TOLERANCE));
  }

  private static String curveOf(Approach approach) {
    return "the finish times of the " + Words.lower(approach.label());
  }

  private Curve simulate(BestPolicy policy, Assessment plan, Settings bounded) {
    // Only on a plain route are a policy's decisions looked up at full speed.
    int activities = MOST_SIMULATED_ACTIVITIES / (network.isPlainRoute() ? 1 : 10);
    int affordable = Math.max(FEWEST_RUNS, activities / pathLength / 1000 * 1000);
    Settings fewer = bounded.withRuns(Math.min(bounded.runs(), affordable));
    Simulation played = asn.withSettings(fewer).simulate(network, policy);
    if (Double.isNaN(played.successPercentile(0.5))) {
      throw new InvalidInputException("", "none of its simulated projects succeeded", "");
    }
    return Curve.of(played, plan.success(), network.dueDate());
  }
}
