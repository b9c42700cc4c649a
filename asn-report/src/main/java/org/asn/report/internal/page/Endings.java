package org.asn.report.internal.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.asn.evaluation.Assessment;
import org.asn.evaluation.SinkResult;
import org.asn.report.internal.text.Figures;
import org.asn.report.internal.text.Measure;

/** The plan's chances at each sink, the likeliest first. */
record Endings(Table table, String leftOut) {
  private static final int MOST_SHOWN = 15;

  static Endings of(Assessment plan, Measure measure) {
    boolean weighted = measure.kind() != Measure.Kind.FINISHING;
    List<Table.Column> columns = new ArrayList<>();
    if (weighted) {
      columns.add(Table.Column.figures("Weight"));
    }
    columns.add(Table.Column.figures("Ends here"));
    columns.add(Table.Column.figures("Ends here on time"));
    columns.add(Table.Column.figures("On time if it ends here"));
    Table table = Table.of("Ending", columns);
    List<SinkResult> sinks = new ArrayList<>(plan.sinks());
    sinks.sort(Comparator.comparingDouble(SinkResult::reached).reversed());
    int shown = Math.min(MOST_SHOWN, sinks.size());
    for (SinkResult end : sinks.subList(0, shown)) {
      List<String> texts = new ArrayList<>();
      if (weighted) {
        texts.add(Figures.given(end.sink().weight()));
      }
      texts.add(Figures.alignedShare(end.reached()));
      texts.add(Figures.chanceWithError(end.onTime(), end.reached() * end.errorIfReached()));
      boolean reachable = end.sink().entering().stream().anyMatch(plan.plan().network()::canHappen);
      texts.add(
          reachable ? Figures.chanceWithError(end.onTimeIfReached(), end.errorIfReached()) : "–");
      table.add(Table.Value.of(end.sink().name()), texts.stream().map(Table.Value::of).toList());
    }
    List<SinkResult> rest = sinks.subList(shown, sinks.size());
    return new Endings(
        table,
        rest.isEmpty()
            ? ""
            : "Not listed: %s, with a chance of %s in all."
                .formatted(
                    Figures.count(rest.size(), "rarer ending", "rarer endings"),
                    Figures.share(rest.stream().mapToDouble(SinkResult::reached).sum())));
  }
}
