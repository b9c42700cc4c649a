package org.asn.report.internal.page;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.asn.evaluation.Estimate;
import org.asn.model.Feature;
import org.asn.model.Network;
import org.asn.report.internal.analysis.Approach;
import org.asn.report.internal.analysis.Curve;
import org.asn.report.internal.analysis.Findings;
import org.asn.report.internal.analysis.Histogram;
import org.asn.report.internal.text.Figures;
import org.asn.report.internal.text.Measure;
import org.asn.report.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** The headline figure at each due date, with its histogram and a table of percentiles. */
record FinishTimes(String reading, @Nullable Plot plot, @Nullable Table table, List<String> notes) {
  private static final int HOVER_COLUMNS = 50;

  /** The other curves may widen the time axis this many times, and no more. */
  private static final double MOST_SQUEEZE = 4;

  /** A curve with more than this share of its rise beyond the axis is said to run off it. */
  private static final double OFF_CHART = 0.01;

  /** Below this chance of success, the labels of P80 and P90 would overlap on a phone. */
  private static final double ROOM_FOR_GUIDES = 0.55;

  static @Nullable FinishTimes of(Findings findings, Measure measure) {
    Network network = findings.network();
    Map<Series, Curve> curves = new LinkedHashMap<>();
    List<String> notes = new ArrayList<>();
    findings
        .curves()
        .forEach(
            (approach, part) -> {
              part.value().ifPresent(curve -> curves.put(Series.of(approach, findings), curve));
              notes.add(part.omission());
            });
    if (curves.isEmpty()) {
      return null;
    }
    Axis time = axis(curves, findings, notes);
    if (curves.values().stream()
        .anyMatch(c -> c.chanceBy(time.max()) < (1 - OFF_CHART) * c.height())) {
      notes.add("A curve that is still rising runs off the chart; the table has its times.");
    }
    Map<Series, Curve> drawn = new LinkedHashMap<>();
    curves.forEach(
        (series, curve) -> {
          Series shown = drawnAs(series, curves);
          drawn.put(shown, curve);
          if (!shown.equals(series)) {
            notes.add(
                "The %s has the same curve as the %s."
                    .formatted(Words.lower(series.label()), Words.lower(shown.label())));
          }
        });
    if (findings.decision().hasChoice()
        && findings.policy().value().isPresent()
        && !findings.curves().containsKey(Approach.POLICY)) {
      notes.add(
          "With weights or the joint budget rule, the best policy has a figure only at the due date.");
    }
    notes.removeIf(String::isEmpty);
    String reading =
        "A curve gives the %s, so it meets the due date at the figure above. Dots mark P50, P80 and P90: the %ss by which 50%%, 80%% and 90%% of %s have ended."
            .formatted(
                measure.name(network.calendar().isPresent() ? "by each date" : "by each time"),
                network.calendar().isPresent() ? "date" : "time",
                network.canFail() ? "the runs that succeed" : "runs");
    return new FinishTimes(
        reading, plot(drawn, time, findings, measure), table(curves, findings, measure), notes);
  }

  /** Returns an axis for all curves, unless slow ones would squeeze the best fixed plan's. */
  private static Axis axis(Map<Series, Curve> curves, Findings findings, List<String> notes) {
    Network network = findings.network();
    Axis whole = axis(curves.values(), network);
    Curve fixed = curves.get(Series.of(Approach.FIXED, findings));
    if (fixed == null) {
      return whole;
    }
    Curve policy = curves.get(Series.of(Approach.POLICY, findings));
    if (policy != null
        && policy.end() > Math.max(network.dueDate(), fixed.end()) + 5 * whole.resolution()) {
      notes.add(
          "The policy saves its budget where spending would not help it to be on time, so its"
              + " slowest projects take longer.");
    }
    Axis closer = axis(List.of(fixed), network);
    return whole.resolution() <= MOST_SQUEEZE * closer.resolution() ? whole : closer;
  }

  private static Axis axis(Collection<Curve> curves, Network network) {
    double first = network.dueDate();
    double last = first;
    for (Curve curve : curves) {
      first = Math.min(first, curve.start());
      last = Math.max(last, curve.end());
    }
    return DateAxis.covering(network, first, last);
  }

  /** Returns the last series with the same curve as this one, which would hide it. */
  private static Series drawnAs(Series series, Map<Series, Curve> curves) {
    return curves.keySet().stream()
        .filter(other -> Objects.equals(curves.get(other), curves.get(series)))
        .reduce(series, (earlier, later) -> later);
  }

  private static Plot plot(
      Map<Series, Curve> curves, Axis time, Findings findings, Measure measure) {
    Network network = findings.network();
    Axis up =
        Axis.covering(
            Words.capital(measure.name("by then")), 0, measure.fullScale(), 5, measure::tick);
    List<Plot.Line> lines = new ArrayList<>();
    List<Plot.Dot> dots = new ArrayList<>();
    curves.forEach(
        (series, curve) -> {
          List<Plot.Point> points = new ArrayList<>();
          points.add(new Plot.Point(0, up.at(curve.chanceBy(Math.nextDown(time.min())))));
          curve.points().stream()
              .filter(p -> time.holds(p.time()))
              .forEachOrdered(
                  p -> points.add(new Plot.Point(time.at(p.time()), up.at(p.chance()))));
          points.add(new Plot.Point(100, up.at(curve.chanceBy(time.max()))));
          lines.add(new Plot.Line(series, points));
          for (int i = 0; i < Curve.MARKED.size(); i++) {
            double share = Curve.MARKED.get(i);
            double when = curve.percentiles().get(i);
            double value =
                hasGuides(network, measure) ? share * measure.ceiling() : curve.chanceBy(when);
            String hover = series.label() + "\n" + name(share) + ": " + Words.finish(when, network);
            if (time.holds(when)) {
              dots.add(new Plot.Dot(series.style(), time.at(when), up.at(value), hover));
            }
          }
        });
    return new Plot(
        "The " + measure.name("by each time") + ", for each plan. The table below has the figures.",
        time,
        up,
        lines,
        dots,
        DateAxis.dueDate(time, network),
        Curve.MARKED.stream()
            .filter(share -> hasGuides(network, measure) && measure.ceiling() >= ROOM_FOR_GUIDES)
            .map(share -> new Plot.Marker(up.at(share * measure.ceiling()), name(share)))
            .toList(),
        columns(curves, time, network, measure),
        findings.histogram().value().map(bins -> bars(bins, time, findings, measure)).orElse(null));
  }

  /** Returns whether a percentile stands at the same height on every curve. */
  private static boolean hasGuides(Network network, Measure measure) {
    return !measure.isScore() && !network.uses(Feature.JOINT_BUDGET);
  }

  private static BarChart bars(Histogram histogram, Axis time, Findings findings, Measure measure) {
    Network network = findings.network();
    List<BarChart.Value> values = new ArrayList<>();
    for (Histogram.Bin bin : histogram.bins()) {
      String hover =
          "After %s, by %s: %s"
              .formatted(
                  Words.finish(Math.max(0, bin.from()), network),
                  Words.finish(bin.to(), network),
                  measure.reading(bin.gain()));
      boolean late = bin.to() > network.dueDate() + histogram.width() / 2;
      values.add(new BarChart.Value(bin.from(), bin.to(), bin.gain(), late, hover));
    }
    String step =
        network.calendar().isPresent()
            ? Figures.count(Math.round(histogram.width()), "working day", "working days")
            : Figures.given(histogram.width());
    String caption =
        "When it %s%s%s, in steps of %s"
            .formatted(
                network.canFail() ? "succeeds" : "ends",
                network.uses(Feature.JOINT_BUDGET) ? " within budget" : "",
                Series.under(findings),
                step);
    return BarChart.of(caption, values, time, measure::tick, "On time", "Late");
  }

  private static List<Plot.Column> columns(
      Map<Series, Curve> curves, Axis time, Network network, Measure measure) {
    List<Plot.Column> columns = new ArrayList<>();
    double width = 100.0 / HOVER_COLUMNS;
    for (int i = 0; i <= HOVER_COLUMNS; i++) {
      double place = time.min() + (time.max() - time.min()) * i / HOVER_COLUMNS;
      // A date counts to its end.
      double when = network.calendar().isPresent() ? Math.ceil(place) : place;
      StringJoiner hover = new StringJoiner("\n").add("By " + Words.finish(when, network));
      curves.forEach(
          (series, curve) ->
              hover.add(series.label() + ": " + measure.reading(curve.chanceBy(when))));
      columns.add(new Plot.Column(width * (i - 0.5), width, hover.toString()));
    }
    return columns;
  }

  private static Table table(Map<Series, Curve> curves, Findings findings, Measure measure) {
    Network network = findings.network();
    boolean dates = network.calendar().isPresent();
    Map<Series, Estimate> figures = new HashMap<>();
    findings.plans().forEach((by, plan) -> figures.put(Series.of(by, findings), measure.of(plan)));
    findings
        .policy()
        .value()
        .ifPresent(p -> figures.put(Series.of(Approach.POLICY, findings), Answer.estimate(p)));
    List<Table.Column> columns = new ArrayList<>(List.of(Table.Column.figures("By the due date")));
    Curve.MARKED.forEach(
        p ->
            columns.add(Table.Column.figures(dates ? name(p) : Words.timeTitle(name(p), network))));
    Table table = Table.of("Plan", columns);
    curves.forEach(
        (series, curve) -> {
          List<Table.Value> values = new ArrayList<>();
          values.add(Table.Value.of(measure.write(Objects.requireNonNull(figures.get(series)))));
          for (int i = 0; i < Curve.MARKED.size(); i++) {
            String time = percentile(curve, i, curves.values());
            values.add(
                dates
                    ? Table.Value.of(
                        Words.finish(curve.percentiles().get(i), network),
                        "",
                        Words.time(time, network))
                    : Table.Value.of(time));
          }
          table.add(new Series(drawnAs(series, curves).style(), series.label()), values);
        });
    return table;
  }

  /** Writes one of the marked times, with its error where sampling makes that show. */
  private static String percentile(Curve curve, int mark, Collection<Curve> all) {
    // Fine enough to show the narrowest curve's spread, and never to tens or hundreds unforced.
    double spread =
        all.stream()
            .mapToDouble(one -> Math.max(one.end() - one.start(), one.end() / 20))
            .min()
            .orElse(0);
    double step = Math.min(1, Math.pow(10, Math.floor(Math.log10(spread / 50))));
    double error = curve.timeError(Curve.MARKED.get(mark));
    return Figures.resolved(curve.percentiles().get(mark), Math.max(1.5 * step, error / 2))
        + Figures.margin(error, step);
  }

  private static String name(double share) {
    return "P" + Math.round(100 * share);
  }
}
