package org.asn.report.internal.analysis;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.asn.evaluation.Assessment;
import org.asn.evaluation.Estimate;
import org.asn.evaluation.PathResult;
import org.asn.model.Network;
import org.asn.optimizer.Asn;
import org.asn.optimizer.BestPolicy;
import org.asn.optimizer.Frontier;
import org.asn.optimizer.LevelChange;
import org.asn.optimizer.Rule;
import org.asn.optimizer.Solution;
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

  private static final int MOST_PATHS = 10;
  private static final int FEWEST_PATHS = 3;
  private static final int MOST_PATH_ACTIVITIES = 600;
  private static final int MOST_FRONTIERS = 4;
  private static final int MOST_CHART_SAMPLES = 20_000;
  private static final int FEWEST_RUNS = 5000;
  private static final int MOST_SIMULATED_ACTIVITIES = 1_000_000;

  private final Asn asn;
  private final Network network;
  private final Timetable time;
  private final int pathLength;

  private Analyst(Asn given, Network network) {
    this.time = new Timetable(given.settings());
    this.asn =
        Asn.create(given.plugins()).withEvaluator(given.evaluator()).withSettings(given.settings());
    this.network = network;
    double meanLength = network.activities().stream().mapToDouble(network::chanceOfReaching).sum();
    this.pathLength = (int) Math.ceil(meanLength);
  }

  /** Computes all that fits in the time limit; the best fixed plan so far is always among it. */
  public static Findings study(Asn asn, Network network) {
    return new Analyst(asn, network).study();
  }

  private Findings study() {
    Map<Approach, Assessment> plans = new EnumMap<>(Approach.class);
    plans.put(Approach.CHEAPEST, asn.evaluate(network.cheapestPlan()));
    time.announce("Searching for the best fixed plan");
    Solution solution = asn.withSettings(time.limited(asn.settings(), 0.3)).solve(network);
    plans.put(Approach.FIXED, solution.assessment());
    Assessment lexicographic = solution.alternatives().get("lexicographic");
    if (lexicographic != null) {
      plans.put(Approach.LEXICOGRAPHIC, lexicographic);
    }
    Map<Approach, Part<Curve>> curves = curves(plans);
    int pathCount = Math.max(FEWEST_PATHS, Math.min(MOST_PATHS, MOST_PATH_ACTIVITIES / pathLength));
    Part<List<PathResult>> paths =
        time.attempt("the leading paths", 1, bounded -> solution.assessment().paths(pathCount));
    Part<List<LevelChange>> changes =
        time.attempt(
            "the effect of changing a level",
            0.4,
            bounded -> asn.withSettings(bounded).sensitivity(solution.plan()));
    Part<BestPolicy> policy = policy();
    policy
        .value()
        .map(best -> time.attempt(curveOf(Approach.POLICY), 0.8, b -> simulate(best, b)))
        .ifPresent(curve -> curves.put(Approach.POLICY, curve));
    Part<List<Rule>> rules = policy.value().map(best -> rules(best)).orElse(Part.missing(""));
    List<Part<Frontier>> frontiers = frontiers();
    time.announce("Drawing the page");
    return new Findings(
        network,
        asn.evaluator(),
        asn.settings(),
        solution,
        plans,
        policy,
        rules,
        curves,
        paths,
        changes,
        frontiers);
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

  private static Settings rough(Settings settings) {
    return settings.withTolerance(Math.max(settings.tolerance(), ROUGH_TOLERANCE));
  }

  private static Settings forChart(Settings settings) {
    return rough(settings).withSamples(Math.min(settings.samples(), MOST_CHART_SAMPLES));
  }

  private Map<Approach, Part<Curve>> curves(Map<Approach, Assessment> plans) {
    Map<Approach, Part<Curve>> curves = new EnumMap<>(Approach.class);
    for (Approach approach : List.of(Approach.FIXED, Approach.CHEAPEST, Approach.LEXICOGRAPHIC)) {
      Assessment plan = plans.get(approach);
      if (plan != null) {
        curves.put(approach, time.attempt(curveOf(approach), 0.25, b -> Curve.of(plan, b)));
      }
    }

    return curves;
  }

  private static String curveOf(Approach approach) {
    return "the completion times of the " + Words.lower(approach.label());
  }

  private Curve simulate(BestPolicy policy, Settings bounded) {
    int affordable = Math.max(FEWEST_RUNS, MOST_SIMULATED_ACTIVITIES / pathLength / 1000 * 1000);
    Settings fewer = bounded.withRuns(Math.min(bounded.runs(), affordable));
    return Curve.of(
        asn.withSettings(fewer).simulate(network, policy),
        Estimate.chance(policy.probability(), policy.error()));
  }

  private List<Part<Frontier>> frontiers() {
    List<String> resources = network.resources();
    int count = Math.min(MOST_FRONTIERS, resources.size());
    List<Part<Frontier>> frontiers = new ArrayList<>();
    for (String resource : resources.subList(0, count)) {
      double share = 1.0 / (count - frontiers.size());
      // The searches get only a part: the policy's pass and the scoring come on top of them.
      frontiers.add(
          time.attempt(
              "the chance at other budgets" + (resources.size() > 1 ? " of " + resource : ""),
              share,
              bounded ->
                  asn.withSettings(time.limited(forChart(bounded), 0.4 * share))
                      .frontier(network, resource)));
    }
    if (count < resources.size()) {
      frontiers.add(
          Part.missing(
              "This report varies the budgets of only the first " + count + " resources."));
    }
    return frontiers;
  }
}
