package org.asn.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import org.asn.evaluation.Assessment;
import org.asn.evaluation.PathResult;
import org.asn.evaluation.SinkResult;
import org.asn.internal.math.Times;
import org.asn.internal.text.Chances;
import org.asn.internal.text.Text;
import org.asn.internal.wording.SpendingDecision;
import org.asn.internal.wording.Wording;
import org.asn.model.Activity;
import org.asn.model.Feature;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.optimizer.Asn;
import org.asn.optimizer.RiskProfile;

/** An assessment in either form of output. Making it does the slow parts. */
final class AssessmentView {
  private static final int SHOWN_ACTIVITIES = 60;
  private static final int SHOWN_SINKS = 12;
  private static final int SHOWN_PATHS = 5;
  private static final int SHOWN_DRIVERS = 8;

  /** Past this many activities a path is too long to be worth more than one. */
  private static final int LONG_PATHS = 2000;

  private final Assessment assessment;
  private final Plan plan;
  private final Network network;
  private final Wording words;
  private final RiskProfile profile;
  private final List<PathResult> paths;
  private final List<String> dates;
  private final List<RiskProfile.Driver> drivers;

  /** Evaluates the paths to list: those asked for, or else the default for the form of output. */
  AssessmentView(Asn asn, Assessment assessment, OptionalInt pathsAsked, boolean json) {
    this.assessment = assessment;
    plan = assessment.plan();
    network = plan.network();
    words = new Wording(network);
    profile = asn.riskProfile(plan);
    if (pathsAsked.isPresent()) {
      paths = assessment.paths(pathsAsked.getAsInt());
    } else {
      paths =
          json
              ? assessment.paths()
              : assessment.paths(
                  network.isTaskList()
                      ? 0
                      : network.activities().size() > LONG_PATHS ? 1 : SHOWN_PATHS);
    }
    dates = json ? List.of() : dates();
    drivers = json || (network.hasPaths() && !network.isTaskList()) ? List.of() : profile.drivers();
  }

  Json addTo(Json json) {
    return AssessmentJson.addTo(json, assessment, profile, paths);
  }

  /** Words three percentiles, among the projects that succeed. */
  static String ends(Network network, DoubleUnaryOperator percentile) {
    Wording words = new Wording(network);
    double median = percentile.applyAsDouble(0.5);
    if (Double.isNaN(median)) {
      return "No run of the project succeeds.";
    }
    return (network.canFail() ? "If it succeeds, it ends by " : "It ends by ")
        + words.when(median)
        + " (P50), "
        + words.when(percentile.applyAsDouble(0.8))
        + " (P80), "
        + words.when(percentile.applyAsDouble(0.9))
        + " (P90).";
  }

  private List<String> dates() {
    List<String> lines = new ArrayList<>(List.of(ends(network, assessment::successPercentile)));
    double planned = plan.plannedFinish();
    double buffer = assessment.successPercentile(SpendingDecision.COMMITTED) - planned;
    if ((network.isTaskList() || !network.hasPaths())
        && buffer > Times.limit(planned) - planned + 1e-9 * planned) {
      double allowed = network.dueDate() - planned;
      lines.add(
          "On paper it ends by "
              + words.when(planned)
              + ". An 80% chance needs a buffer of "
              + words.time(buffer)
              + " beyond that; the due date "
              + (allowed > 0 ? "allows " + Wording.figure(allowed) : "allows none")
              + ".");
    }
    return lines;
  }

  /** Prints when the project ends, and what it costs. */
  void printOutlook(Console console) {
    console.println(words.project() + ".");
    dates.forEach(console::println);
    if (plan.expectedSpend().values().values().stream().anyMatch(value -> value.signum() > 0)) {
      console.println("The plan costs " + words.cost(plan) + ".");
    }
  }

  void printTables(Console console) {
    printDrivers(console);
    printLevels(console);
    if (network.sinks().size() > 1) {
      printEndings(console);
    }
    Table leading = new Table("path", ">happens", ">on time", ">cost");
    for (PathResult path : paths) {
      leading.add(
          Wording.path(path.path()),
          Chances.percent(path.path().probability()),
          Chances.percent(path.onTime(), path.error()),
          words.amount(path.spend()));
    }
    if (!paths.isEmpty()) {
      leading.print(
          console,
          "Leading paths (" + paths.size() + " of " + Wording.pathCount(network.pathCount()) + ")");
    }
  }

  private void printDrivers(Console console) {
    Table table = new Table(words.noun(true), ">goes with the finish", ">critical");
    for (RiskProfile.Driver driver : drivers.subList(0, Math.min(SHOWN_DRIVERS, drivers.size()))) {
      table.add(
          Wording.activity(driver.activity()),
          Text.fixed(driver.correlation(), 2),
          critical(driver.activity()));
    }
    if (!drivers.isEmpty()) {
      table.print(console, "What moves the finish most");
    }
  }

  /** A sampled share has no more digits than this, and is never called certain. */
  private String critical(Activity activity) {
    double share = profile.criticality(activity);
    return profile.criticalityError() == 0
        ? Chances.percent(share)
        : share < 0.005 ? "<1%" : share >= 0.995 ? ">99%" : Text.fixed(100 * share, 0) + "%";
  }

  private void printLevels(Console console) {
    boolean parallel = network.uses(Feature.PARALLEL);
    List<Activity> shown = new ArrayList<>(network.activities());
    boolean ranked = parallel && shown.size() > SHOWN_ACTIVITIES;
    if (ranked) {
      shown.sort(Comparator.comparingDouble(activity -> -profile.criticality(activity)));
    }
    boolean doubt =
        shown.stream()
            .anyMatch(activity -> Math.abs(network.expectedTimes(activity) - 1) > Times.ROUNDING);
    Table levels =
        new Table(
            words.noun(true),
            "cost",
            ">mean time",
            doubt ? ">happens" : "",
            parallel ? ">critical" : "");
    for (Activity activity : shown) {
      Level level = plan.level(activity);
      double times = network.expectedTimes(activity);
      levels.add(
          Wording.activity(activity),
          words.priced(activity, level),
          Wording.figure(level.duration().mean()),
          !doubt
              ? ""
              : times > 1 + Times.ROUNDING
                  ? Text.number(times, 3) + " times"
                  : Chances.percent(times),
          parallel ? critical(activity) : "");
    }
    levels.print(
        console,
        ranked ? "Plan, the most critical first" : "Plan",
        ranked ? SHOWN_ACTIVITIES / 3 : SHOWN_ACTIVITIES);
  }

  private void printEndings(Console console) {
    Table sinks =
        new Table(
            "ending",
            ">reached",
            ">on time",
            ">on time if reached",
            words.isWeighted() ? ">weight" : "");
    for (SinkResult sink : assessment.sinks()) {
      sinks.add(
          sink.sink().name(),
          Chances.percent(sink.reached()),
          Chances.percent(sink.onTime()),
          Chances.percent(sink.onTimeIfReached(), sink.errorIfReached()),
          words.isWeighted() ? Text.number(sink.sink().weight()) : "");
    }
    sinks.print(console, "Endings", SHOWN_SINKS);
  }

  void printFooter(Console console) {
    console.println("");
    console.println(
        "Figures by "
            + assessment.evaluator()
            + "; the chance is right to within "
            + Chances.error(assessment.error())
            + ".");
  }
}
