package org.asn.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.asn.evaluation.Assessment;
import org.asn.evaluation.PathResult;
import org.asn.evaluation.SinkResult;
import org.asn.model.Activity;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.NetworkPath;
import org.asn.model.Plan;
import org.asn.optimizer.RiskProfile;
import org.jspecify.annotations.Nullable;

/** An assessment as JSON fields. */
final class AssessmentJson {
  private static final int[] PERCENTILES = {50, 80, 90};

  private AssessmentJson() {}

  static Json allocation(Plan plan) {
    Json allocation = new Json();
    plan.network().activities().forEach(a -> allocation.put(a.id(), plan.level(a).amount()));
    return allocation;
  }

  /** An amount between two levels has no position. */
  static Json positions(Plan plan) {
    Json positions = new Json();
    plan.network().activities().forEach(a -> positions.put(a.id(), position(plan.level(a))));
    return positions;
  }

  static @Nullable Integer position(Level level) {
    return level.isBetween() ? null : level.index() + 1;
  }

  static List<String> ids(NetworkPath path) {
    return path.activities().stream().map(Activity::id).toList();
  }

  static Json percentiles(DoubleFunction<Object> at) {
    Json percentiles = new Json();
    for (int percent : PERCENTILES) {
      percentiles.put("P" + percent, at.apply(percent / 100.0));
    }
    return percentiles;
  }

  /** Adds the budget rule, and with a calendar the dates of the due date and the percentiles. */
  static Json addTerms(Json json, Network network, DoubleUnaryOperator percentile) {
    network
        .calendar()
        .ifPresent(
            calendar ->
                json.put(
                    "dates",
                    percentiles(
                            share ->
                                calendar.finishDate(percentile.applyAsDouble(share)).toString())
                        .put("dueDate", calendar.finishDate(network.dueDate()).toString())));
    return json.put("budgetRule", network.budgetRule().name().toLowerCase(Locale.ROOT));
  }

  static Json addTo(Json json, Assessment assessment, RiskProfile profile, List<PathResult> paths) {
    Plan plan = assessment.plan();
    Network network = plan.network();
    Json sinks = new Json();
    for (SinkResult sink : assessment.sinks()) {
      sinks.put(
          sink.sink().id(),
          new Json()
              .put("reached", sink.reached())
              .put("onTime", sink.onTime())
              .put("onTimeIfReached", sink.onTimeIfReached()));
    }
    json.put("probability", assessment.probability())
        .put("error", assessment.error())
        .put("objective", assessment.objective())
        .put("objectiveError", assessment.objectiveError())
        .put("evaluator", assessment.evaluator())
        .put("dueDate", network.dueDate())
        .put("budget", network.budget())
        .put("allocation", allocation(plan))
        .put("levels", positions(plan))
        .put("sinks", sinks);
    if (network.hasPaths()) {
      json.put("paths", paths.stream().map(AssessmentJson::json).toList())
          .put("pathCount", network.pathCount().toString());
    }
    Map<Double, Double> times = new HashMap<>();
    DoubleUnaryOperator percentile = share -> times.computeIfAbsent(share, assessment::percentile);
    json.put("worstSpend", plan.spendLimit().orElse(null))
        .put("expectedSpend", plan.expectedSpend())
        .put("percentiles", percentiles(percentile::applyAsDouble))
        .put(
            "successPercentiles",
            percentiles(
                network.canFail() ? assessment::successPercentile : percentile::applyAsDouble))
        .put("mean", assessment.mean())
        .put("sd", assessment.sd())
        .put("plannedFinish", plan.plannedFinish());
    Json criticality = new Json();
    network
        .activities()
        .forEach(activity -> criticality.put(activity.id(), profile.criticality(activity)));
    json.put("criticality", criticality).put("criticalityError", profile.criticalityError());
    if (!network.hasPaths() || network.isTaskList()) {
      json.put(
          "drivers",
          profile.drivers().stream()
              .map(
                  driver ->
                      new Json()
                          .put("activity", driver.activity().id())
                          .put("correlation", driver.correlation()))
              .toList());
    }
    return addTerms(json, network, percentile);
  }

  private static Json json(PathResult path) {
    return new Json()
        .put("activities", ids(path.path()))
        .put("probability", path.path().probability())
        .put("onTime", path.onTime())
        .put("spend", path.spend());
  }
}
