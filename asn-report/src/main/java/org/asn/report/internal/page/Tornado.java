package org.asn.report.internal.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.asn.model.Activity;
import org.asn.model.Network;
import org.asn.optimizer.LevelChange;
import org.asn.report.internal.analysis.Findings;
import org.asn.report.internal.text.Figures;
import org.asn.report.internal.text.Measure;
import org.asn.report.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** The one-level changes that matter most, grouped by activity, the widest first. */
record Tornado(String reading, Chart chart, String note) {
  private static final int MOST_SHOWN = 10;

  /** A change below this share of the least visible one would be written as zero. */
  private static final double NEGLIGIBLE = 0.01;

  record Chart(Axis axis, double zero, List<Group> groups) {}

  record Group(String name, String now, List<Bar> bars) {}

  record Bar(
      String move,
      String style,
      boolean overBudget,
      double left,
      double width,
      String figure,
      String hover) {}

  static @Nullable Tornado of(Findings findings, Measure measure) {
    Network network = findings.network();
    List<LevelChange> changes = findings.changes().value().orElse(List.of());
    Map<Activity, List<LevelChange>> byActivity = new LinkedHashMap<>();
    changes.forEach(c -> byActivity.computeIfAbsent(c.activity(), a -> new ArrayList<>()).add(c));
    List<List<LevelChange>> shown =
        byActivity.values().stream()
            .filter(moves -> moves.stream().anyMatch(move -> matters(move, measure)))
            .limit(MOST_SHOWN)
            .toList();
    if (shown.isEmpty()) {
      return null;
    }
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    range.accept(0);
    shown.forEach(moves -> moves.forEach(m -> range.accept(measure.unit() * m.objectiveChange())));
    String title =
        "Change in the " + measure.name() + (measure.isScore() ? "" : " (percentage points)");
    Axis axis =
        Axis.covering(
            title, range.getMin(), range.getMax(), 8, v -> (v > 0 ? "+" : "") + Figures.given(v));
    List<Group> groups = shown.stream().map(moves -> group(moves, axis, measure, network)).toList();
    int rest = byActivity.size() - shown.size();
    return new Tornado(
        "Each bar moves one %s of %s to its next cheaper or dearer level, and leaves the others as they are."
            .formatted(Words.noun(network), Series.thePlan(findings)),
        new Chart(axis, axis.at(0), groups),
        rest == 0 ? "" : "Not shown: " + Words.activities(rest, network) + " with less effect.");
  }

  private static boolean matters(LevelChange move, Measure measure) {
    return Math.abs(move.objectiveChange())
        > Math.max(move.error(), NEGLIGIBLE * measure.visible());
  }

  private static Group group(List<LevelChange> moves, Axis axis, Measure measure, Network network) {
    LevelChange any = moves.get(0);
    return new Group(
        any.activity().name(),
        Words.level(any.from(), network),
        moves.stream()
            .sorted(Comparator.comparing(LevelChange::isUp))
            .map(move -> bar(move, axis, measure, network))
            .toList());
  }

  private static Bar bar(LevelChange move, Axis axis, Measure measure, Network network) {
    double end = axis.at(measure.unit() * move.objectiveChange());
    double largest = Math.max(-axis.min(), axis.max()) / measure.unit();
    // Of several resources, a level may cost more of one and less of another.
    boolean oneResource = move.to().amount().values().size() == 1;
    String direction = !oneResource ? "instead: " : move.isUp() ? "dearer: " : "cheaper: ";
    String words = direction + Words.level(move.to(), network);
    String figure =
        measure.change(move.objectiveChange(), move.error(), largest)
            + Figures.margin(measure.unit() * move.error(), measure.unit() * measure.visible());
    return new Bar(
        words,
        move.objectiveChange() < 0 ? "loss" : "gain",
        !move.isAffordable(),
        Math.min(end, axis.at(0)),
        Math.abs(end - axis.at(0)),
        figure,
        move.activity().name() + ", " + words + ": " + figure + measure.points());
  }
}
