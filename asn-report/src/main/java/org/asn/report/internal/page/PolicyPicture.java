package org.asn.report.internal.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.asn.model.Activity;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.optimizer.Rule;
import org.asn.report.internal.analysis.Findings;
import org.asn.report.internal.text.Figures;
import org.asn.report.internal.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The best policy: a panel for each activity and round whose level depends on how the project has
 * gone.
 *
 * @param settled the activities that have several levels but get the same at every budget and
 *     likely time
 */
record PolicyPicture(List<PolicyPanel> panels, List<Settled> settled, List<String> notes) {
  private static final int MOST_PANELS = 12;
  private static final int MOST_SETTLED = 12;

  record Settled(String name, String level) {}

  static @Nullable PolicyPicture of(Findings findings) {
    return findings.rules().value().map(rules -> of(rules, findings.network())).orElse(null);
  }

  /** Returns the picture, unless no activity that can happen has a choice. */
  static @Nullable PolicyPicture of(List<Rule> all, Network network) {
    Map<Activity, Map<Map<Activity, Integer>, List<Rule>>> byRound = new LinkedHashMap<>();
    for (Rule rule : all) {
      if (rule.activity().levels().size() > 1) {
        byRound
            .computeIfAbsent(rule.activity(), activity -> new LinkedHashMap<>())
            .computeIfAbsent(rule.timesDone(), round -> new ArrayList<>())
            .add(rule);
      }
    }
    Arrivals arrivals = new Arrivals(network);
    List<Decision> open = new ArrayList<>();
    List<Settled> settled = new ArrayList<>();
    byRound.forEach(
        (activity, rounds) -> {
          List<Decision> own =
              rounds.values().stream().map(rules -> Decision.of(rules, network, arrivals)).toList();
          List<Level> levels = own.stream().flatMap(d -> d.levels().stream()).distinct().toList();
          if (levels.size() == 1) {
            settled.add(new Settled(activity.name(), Words.level(levels.get(0), network)));
          } else {
            open.addAll(own);
          }
        });
    if (open.isEmpty() && settled.isEmpty()) {
      return null;
    }
    List<PolicyPanel> panels =
        open.stream()
            .sorted(Comparator.comparingDouble(decision -> -decision.openness()))
            .limit(MOST_PANELS)
            .sorted(Comparator.comparingInt(open::indexOf))
            .map(decision -> PolicyPanel.of(decision, network))
            .toList();
    List<String> notes = new ArrayList<>();
    if (open.isEmpty()) {
      notes.add("No level depends on the time or budget left, except in rare cases.");
    }
    if (open.size() > MOST_PANELS) {
      notes.add(
          "Of the %2$s decisions that depend on how the project has gone, these are the %1$d where it comes up most."
              .formatted(MOST_PANELS, Figures.given(open.size())));
    }
    if (settled.size() > MOST_SETTLED) {
      notes.add(
          "The list has the first %d of the %s activities that keep one level."
              .formatted(MOST_SETTLED, Figures.given(settled.size())));
    }
    return new PolicyPicture(panels, settled.stream().limit(MOST_SETTLED).toList(), notes);
  }

  boolean hasPanels() {
    return !panels.isEmpty();
  }

  boolean hasSettled() {
    return !settled.isEmpty();
  }
}
