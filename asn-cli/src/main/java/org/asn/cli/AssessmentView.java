package org.asn.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import org.asn.evaluation.Assessment;
import org.asn.evaluation.PathResult;
import org.asn.evaluation.SinkResult;
import org.asn.internal.text.Text;
import org.asn.model.Activity;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.NetworkPath;
import org.asn.model.Plan;

/** An assessment as JSON fields, and as the tables of a summary. */
final class AssessmentView {
  private static final int[] PERCENTILES = {50, 80, 90};
  private static final int SHOWN_ACTIVITIES = 60;
  private static final int SHOWN_SINKS = 12;
  private static final int SHOWN_PATHS = 5;

  private final Assessment assessment;
  private final Plan plan;
  private final Network network;
  private final Wording words;
  private final List<PathResult> paths;
  private final double[] percentiles = new double[PERCENTILES.length];

  /** Evaluates the paths to list: those asked for, or else the default for the form of output. */
  AssessmentView(Assessment assessment, OptionalInt pathsAsked, boolean json) {
    this.assessment = assessment;
    plan = assessment.plan();
    network = plan.network();
    words = new Wording(network);
    if (pathsAsked.isPresent()) {
      paths = assessment.paths(pathsAsked.getAsInt());
    } else {
      paths =
          json
              ? assessment.paths()
              : assessment.paths(network.activities().size() > 2000 ? 1 : SHOWN_PATHS);
    }
    Arrays.setAll(percentiles, i -> assessment.percentile(PERCENTILES[i] / 100.0));
  }

  static Json allocation(Plan plan) {
    Json allocation = new Json();
    plan.network().activities().forEach(a -> allocation.put(a.id(), plan.level(a).amount()));
    return allocation;
  }

  static Json positions(Plan plan) {
    Json positions = new Json();
    plan.network().activities().forEach(a -> positions.put(a.id(), plan.level(a).index() + 1));
    return positions;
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

  Json addTo(Json json) {
    Json sinks = new Json();
    for (SinkResult sink : assessment.sinks()) {
      sinks.put(
          sink.sink().id(),
          new Json()
              .put("reached", sink.reached())
              .put("onTime", sink.onTime())
              .put("onTimeIfReached", sink.onTimeIfReached()));
    }
    List<Json> listed = new ArrayList<>();
    for (PathResult path : paths) {
      listed.add(
          new Json()
              .put("activities", ids(path.path()))
              .put("probability", path.path().probability())
              .put("onTime", path.onTime())
              .put("spend", path.spend()));
    }
    Json times = new Json();
    for (int i = 0; i < percentiles.length; i++) {
      times.put("P" + PERCENTILES[i], percentiles[i]);
    }
    return json.put("probability", assessment.probability())
        .put("error", assessment.error())
        .put("objective", assessment.objective())
        .put("evaluator", assessment.evaluator())
        .put("dueDate", network.dueDate())
        .put("budget", network.budget())
        .put("allocation", allocation(plan))
        .put("levels", positions(plan))
        .put("sinks", sinks)
        .put("paths", listed)
        .put("pathCount", network.pathCount().toString())
        .put("worstSpend", plan.worstSpend())
        .put("expectedSpend", plan.expectedSpend())
        .put("percentiles", times);
  }

  void printTables(Console console) {
    Table levels = new Table("activity", "give", ">mean time", ">happens");
    for (Activity activity : network.activities()) {
      Level level = plan.level(activity);
      levels.add(
          Wording.activity(activity),
          Wording.level(activity, level),
          Numbers.time(level.duration().mean()),
          Numbers.percent(network.chanceOfReaching(activity)));
    }
    levels.print(console, "Plan", SHOWN_ACTIVITIES);
    console.println(
        "  It spends at most "
            + plan.worstSpend()
            + ", and "
            + Numbers.roughly(plan.expectedSpend())
            + " on average.");
    console.println(
        "  The project ends by "
            + words.time(percentiles[0])
            + " (P50), "
            + Numbers.time(percentiles[1])
            + " (P80), "
            + Numbers.time(percentiles[2])
            + " (P90).");
    Table sinks =
        new Table(
            "sink",
            ">reached",
            ">on time",
            ">on time if reached",
            words.isWeighted() ? ">weight" : "");
    for (SinkResult sink : assessment.sinks()) {
      sinks.add(
          sink.sink().name(),
          Numbers.percent(sink.reached()),
          Numbers.percent(sink.onTime()),
          Numbers.percent(sink.onTimeIfReached(), sink.errorIfReached()),
          words.isWeighted() ? Text.number(sink.sink().weight()) : "");
    }
    sinks.print(console, "Sinks", SHOWN_SINKS);
    Table leading = new Table("path", ">happens", ">on time", ">spend");
    for (PathResult path : paths) {
      leading.add(
          Wording.path(path.path()),
          Numbers.percent(path.path().probability()),
          Numbers.percent(path.onTime(), path.error()),
          path.spend().toString());
    }
    if (!paths.isEmpty()) {
      leading.print(
          console,
          "Leading paths (" + paths.size() + " of " + Wording.pathCount(network.pathCount()) + ")");
    }
  }

  void printFooter(Console console) {
    console.println("");
    console.println(
        "Figures by "
            + assessment.evaluator()
            + "; the chance is right to within "
            + Numbers.error(assessment.error())
            + ".");
  }
}
