package org.asn.report.internal.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.asn.model.Network;
import org.asn.report.internal.analysis.Curve;
import org.asn.report.internal.analysis.Findings;
import org.asn.report.internal.text.Figures;
import org.asn.report.internal.text.Measure;
import org.asn.report.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** The completion-time curves, and a table of their percentiles. */
record CompletionTimes(@Nullable Plot plot, @Nullable Table table, List<String> notes) {
  private static final int HOVER_COLUMNS = 50;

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
      return new CompletionTimes(null, null, notes);
    }
    if (measure.kind() != Measure.Kind.FINISHING) {
      notes.add(
          "These curves count every ending alike, whatever its weight, so at the due date they"
              + " differ from the "
              + measure.name()
              + ".");
    }
    if (curves.values().stream().map(Curve::points).distinct().count() < curves.size()) {
      notes.add("Plans with the same completion times share one curve.");
    }
    double first = network.dueDate();
    double last = first;
    for (Curve curve : curves.values()) {
      first = Math.min(first, curve.start());
      last = Math.max(last, curve.end());
    }
    Axis time = Axis.covering(Words.timeTitle("Time from the start", network), first, last);
    return new CompletionTimes(plot(curves, time, network), table(curves, time, network), notes);
  }

  private static Plot plot(Map<Series, Curve> curves, Axis time, Network network) {
    Axis chance = Axis.covering("Chance of having ended", 0, 1, 5, Figures::share);
    List<Plot.Line> lines = new ArrayList<>();
    List<Plot.Dot> dots = new ArrayList<>();
    curves.forEach(
        (series, curve) -> {
          List<Plot.Point> points = new ArrayList<>(List.of(new Plot.Point(0, 0)));
          curve
              .points()
              .forEach(p -> points.add(new Plot.Point(time.at(p.time()), 100 * p.chance())));
          points.add(new Plot.Point(100, 100 * curve.chanceBy(time.max())));
          lines.add(new Plot.Line(series, points));
          for (int i = 0; i < Curve.MARKED.size(); i++) {
            double share = Curve.MARKED.get(i);
            double when = curve.percentiles().get(i);
            String hover =
                series.label() + "\n" + name(share) + ": " + written(when, time, network);
            dots.add(new Plot.Dot(series.style(), time.at(when), 100 * share, hover));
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
      curves.forEach(
          (series, curve) ->
              hover.add(
                  series.label() + ": " + Figures.chance(curve.chanceBy(when), READING_ERROR)));
      columns.add(new Plot.Column(width * (i - 0.5), width, hover.toString()));
    }
    return columns;
  }

  private static Table table(Map<Series, Curve> curves, Axis time, Network network) {
    List<Table.Column> columns = new ArrayList<>();
    columns.add(Table.Column.figures("Ended by the due date"));
    Curve.MARKED.forEach(p -> columns.add(Table.Column.figures(Words.timeTitle(name(p), network))));
    Table table = Table.of("Plan", columns);
    curves.forEach(
        (series, curve) -> {
          List<Table.Value> values = new ArrayList<>();
          double error = curve.byDueDate().error();
          values.add(Table.Value.of(Figures.chanceWithError(curve.byDueDate().value(), error)));
          for (double when : curve.percentiles()) {
            values.add(Table.Value.of(Figures.resolved(when, time.resolution())));
          }
          table.add(series, values);
        });
    return table;
  }

  private static String written(double when, Axis time, Network network) {
    return Words.time(Figures.resolved(when, time.resolution()), network);
  }

  private static String name(double share) {
    return "P" + Math.round(100 * share);
  }
}
