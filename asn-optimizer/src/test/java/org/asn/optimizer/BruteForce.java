package org.asn.optimizer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.asn.distribution.Distribution;
import org.asn.distribution.PointMass;
import org.asn.evaluation.Evaluator;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.NetworkPath;
import org.asn.model.Node;
import org.asn.model.Plan;
import org.asn.settings.Settings;

/**
 * Answers by listing every path and every plan. It shares no search and no grid with the product.
 */
final class BruteForce {
  private static final double TIE = 1e-9;

  final List<NetworkPath> paths;
  final List<Plan> plans = new ArrayList<>();

  private final Network network;
  private final Evaluator evaluator;
  private final Map<List<Distribution>, Double> known = new HashMap<>();

  BruteForce(Network network) {
    this(network, Asn.create().evaluator());
  }

  BruteForce(Network network, Evaluator evaluator) {
    this.evaluator = evaluator;
    this.network = network;
    paths = network.paths().toList();
    list(new ArrayList<>());
  }

  private void list(List<Level> chosen) {
    if (chosen.size() == network.activities().size()) {
      Plan plan = Plan.of(network, activity -> chosen.get(activity.index()));
      if (paths.stream().allMatch(path -> plan.spend(path).fitsIn(network.budget()))) {
        plans.add(plan);
      }
      return;
    }
    for (Level level : network.activities().get(chosen.size()).levels()) {
      chosen.add(level);
      list(chosen);
      chosen.remove(chosen.size() - 1);
    }
  }

  double chance(Plan plan, NetworkPath path) {
    return known.computeIfAbsent(
        plan.durations(path),
        durations ->
            evaluator.chanceWithin(durations, network.dueDate(), Settings.defaults()).value());
  }

  double objective(Plan plan) {
    return paths.stream()
        .mapToDouble(p -> p.probability() * p.sink().weight() * chance(plan, p))
        .sum();
  }

  double worstPath(Plan plan) {
    return paths.stream().mapToDouble(path -> chance(plan, path)).min().orElseThrow();
  }

  double best(ToDoubleFunction<Plan> measure) {
    return plans.stream().mapToDouble(measure).max().orElseThrow();
  }

  List<Plan> winners(List<Plan> among, ToDoubleFunction<Plan> measure) {
    double best = among.stream().mapToDouble(measure).max().orElseThrow();
    return among.stream().filter(plan -> measure.applyAsDouble(plan) >= best - TIE).toList();
  }

  List<Plan> lexicographicWinners() {
    List<Plan> left = plans;
    for (NetworkPath path : paths) {
      left = winners(left, plan -> chance(plan, path));
    }
    return left;
  }

  /** Returns the expected spend, with each resource as a share of its budget. */
  double spend(Plan plan) {
    double sum = 0;
    for (String resource : network.resources()) {
      double budget = network.budget().get(resource).doubleValue();
      sum += plan.expectedSpend().get(resource).doubleValue() / (budget == 0 ? 1 : budget);
    }
    return sum;
  }

  double leastSpend(List<Plan> among) {
    return among.stream().mapToDouble(this::spend).min().orElseThrow();
  }

  /** Returns the best policy's value by recursion over all outcomes of discrete durations. */
  static double policyValue(Node node, Amount budget, double timeLeft) {
    if (!budget.minus(budget).fitsIn(budget)) {
      return Double.NEGATIVE_INFINITY;
    }
    double sum = node.isSink() && timeLeft >= -1e-9 ? node.weight() : 0;
    for (Activity activity : node.leaving()) {
      double best = Double.NEGATIVE_INFINITY;
      for (Level level : activity.levels()) {
        double value = 0;
        for (PointMass outcome : level.duration().pointMasses()) {
          value +=
              outcome.probability()
                  * policyValue(
                      activity.to(), budget.minus(level.amount()), timeLeft - outcome.value());
        }
        best = Math.max(best, value);
      }
      sum += activity.probability() * best;
    }
    return sum;
  }
}
