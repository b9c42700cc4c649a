package org.asn.report.internal.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.asn.evaluation.Assessment;
import org.asn.evaluation.SinkResult;
import org.asn.model.Network;
import org.asn.report.internal.text.Figures;
import org.jspecify.annotations.Nullable;

/** The plan's chances at each ending, the likeliest first. */
record Endings(Table table, String leftOut) {
  private static final int MOST_SHOWN = 15;

  static @Nullable Endings of(Assessment plan) {
    Network network = plan.plan().network();
    if (network.isTaskList() || network.sinks().size() == 1) {
      return null;
    }
    boolean weighted = network.isWeighted();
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
      texts.add(Figures.chance(end.onTime(), end.reached() * end.errorIfReached()));
      boolean reachable = end.sink().entering().stream().anyMatch(plan.plan().network()::canHappen);
      texts.add(reachable ? Figures.chance(end.onTimeIfReached(), end.errorIfReached()) : "–");
      table.add(Table.Value.of(end.sink().name()), texts.stream().map(Table.Value::of).toList());
    }
    List<SinkResult> rest = sinks.subList(shown, sinks.size());
    return new Endings(
        table,
        rest.isEmpty()
            ? ""
            : "Not listed: %s, with a chance of %s at most."
                .formatted(
                    Figures.count(rest.size(), "rarer ending", "rarer endings"),
                    Figures.share(
                        Math.min(1, rest.stream().mapToDouble(SinkResult::reached).sum()))));
  }
}
