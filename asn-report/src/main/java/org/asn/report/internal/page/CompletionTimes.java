package org.asn.report.internal.page;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.asn.model.Network;
import org.asn.report.internal.analysis.Approach;
import org.asn.report.internal.analysis.Curve;
import org.asn.report.internal.analysis.Findings;
import org.asn.report.internal.text.Figures;
import org.asn.report.internal.text.Measure;
import org.asn.report.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** The completion-time curves, and a table of their percentiles. */
record CompletionTimes(
    String reading, @Nullable Plot plot, @Nullable Table table, List<String> notes) {
  private static final int HOVER_COLUMNS = 50;

  /** The other curves may widen the time axis this many times, and no more. */
  private static final double MOST_SQUEEZE = 6;

  /** A reading from a drawn line is written in whole percentage points. */
  private static final double READING_ERROR = 0.005;

  static CompletionTimes of(Findings findings, Measure measure) {
    Network network = findings.network();
    Map<Series, Curve> curves = new LinkedHashMap<>();
    List<String> notes = new ArrayList<>();
    findings
        .curves()
        .forEach(
            (approach, part) ->
                part.value()
                    .ifPresentOrElse(
                        curve -> curves.put(Series.of(approach, findings), curve),
                        () -> notes.add(part.omission())));
    if (curves.isEmpty()) {
      return new CompletionTimes("", null, null, notes);
    }
    String reading =
        switch (measure.kind()) {
          case FINISHING -> "The higher a curve at the due date, the better.";
          case SUCCEEDING ->
              "These curves count every ending, failures too, so at the due date they can stand above the chance of succeeding on time.";
          case WEIGHTED, SCORE -> "These curves count every ending alike, whatever its weight.";
        };
    Axis time = axis(curves, findings, notes);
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
    return new CompletionTimes(reading, plot(drawn, time, network), table(curves, network), notes);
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
    if (whole.resolution() <= MOST_SQUEEZE * closer.resolution()) {
      return whole;
    }
    notes.add(
        "A curve that is far from the best fixed plan’s runs off the chart; the table has its times.");
    return closer;
  }

  private static Axis axis(Collection<Curve> curves, Network network) {
    double first = network.dueDate();
    double last = first;
    for (Curve curve : curves) {
      first = Math.min(first, curve.start());
      last = Math.max(last, curve.end());
    }
    return Axis.covering(Words.timeTitle("Time from the start", network), first, last);
  }

  /** Returns the last series with the same curve as this one, which would hide it. */
  private static Series drawnAs(Series series, Map<Series, Curve> curves) {
    return curves.keySet().stream()
        .filter(other -> Objects.equals(curves.get(other), curves.get(series)))
        .reduce(series, (earlier, later) -> later);
  }

  private static Plot plot(Map<Series, Curve> curves, Axis time, Network network) {
    Axis chance = Axis.covering("Chance of having ended", 0, 1, 5, Figures::share);
    List<Plot.Line> lines = new ArrayList<>();
    List<Plot.Dot> dots = new ArrayList<>();
    curves.forEach(
        (series, curve) -> {
          List<Plot.Point> points =
              new ArrayList<>(
                  List.of(new Plot.Point(0, 100 * curve.chanceBy(Math.nextDown(time.min())))));
          curve.points().stream()
              .filter(p -> time.holds(p.time()))
              .forEachOrdered(p -> points.add(new Plot.Point(time.at(p.time()), 100 * p.chance())));
          points.add(new Plot.Point(100, 100 * curve.chanceBy(time.max())));
          lines.add(new Plot.Line(series, points));
          for (int i = 0; i < Curve.MARKED.size(); i++) {
            double share = Curve.MARKED.get(i);
            double when = curve.percentiles().get(i);
            String hover =
                series.label()
                    + "\n"
                    + name(share)
                    + ": "
                    + Words.time(percentile(curve, i, curves.values()), network);
            if (time.holds(when)) {
              dots.add(new Plot.Dot(series.style(), time.at(when), 100 * share, hover));
            }
          }
        });
    return new Plot(
        "The chance of having ended by each time, for each plan. The table below has the figures.",
        time,
        chance,
        lines,
        dots,
        new Plot.Marker(time.at(network.dueDate()), "Due date " + Figures.given(network.dueDate())),
        Curve.MARKED.stream().map(share -> new Plot.Marker(100 * share, name(share))).toList(),
        columns(curves, time, network));
  }

  private static List<Plot.Column> columns(Map<Series, Curve> curves, Axis time, Network network) {
    List<Plot.Column> columns = new ArrayList<>();
    double width = 100.0 / HOVER_COLUMNS;
    for (int i = 0; i <= HOVER_COLUMNS; i++) {
      double when = time.min() + (time.max() - time.min()) * i / HOVER_COLUMNS;
      StringJoiner hover = new StringJoiner("\n");
      hover.add("Ended by " + Words.time(Figures.given(when), network));
      curves.forEach((series, curve) -> hover.add(series.label() + ": " + reading(curve, when)));
      columns.add(new Plot.Column(width * (i - 0.5), width, hover.toString()));
    }
    return columns;
  }

  private static Table table(Map<Series, Curve> curves, Network network) {
    List<Table.Column> columns = new ArrayList<>();
    columns.add(Table.Column.figures("Ended by the due date"));
    Curve.MARKED.forEach(p -> columns.add(Table.Column.figures(Words.timeTitle(name(p), network))));
    Table table = Table.of("Plan", columns);
    curves.forEach(
        (series, curve) -> {
          List<Table.Value> values = new ArrayList<>();
          double error = curve.byDueDate().error();
          values.add(Table.Value.of(Figures.chanceWithError(curve.byDueDate().value(), error)));
          for (int i = 0; i < Curve.MARKED.size(); i++) {
            values.add(Table.Value.of(percentile(curve, i, curves.values())));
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

  private static String reading(Curve curve, double when) {
    return Figures.chance(curve.chanceBy(when), READING_ERROR)
        + Figures.margin(100 * curve.error(), 200 * READING_ERROR);
  }

  private static String name(double share) {
    return "P" + Math.round(100 * share);
  }
}
