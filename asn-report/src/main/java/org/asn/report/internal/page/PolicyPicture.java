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

/**
 * The best policy: a panel for each activity whose level depends on how the project has gone.
 *
 * @param settled the activities that have several levels but, in practice, always get the same
 */
record PolicyPicture(List<PolicyPanel> panels, List<Settled> settled, List<String> notes) {
  private static final int MOST_PANELS = 12;
  private static final int MOST_SETTLED = 12;

  record Settled(String name, String level) {}

  static PolicyPicture of(Findings findings) {
    // Only one of the two has an omission: without a policy, its rules are not attempted.
    String omission = findings.policy().omission() + findings.rules().omission();
    return findings
        .rules()
        .value()
        .map(rules -> of(rules, findings.network()))
        .orElse(new PolicyPicture(List.of(), List.of(), List.of(omission)));
  }

  private static PolicyPicture of(List<Rule> all, Network network) {
    Map<Activity, List<Rule>> byActivity = new LinkedHashMap<>();
    for (Rule rule : all) {
      if (rule.activity().levels().size() > 1) {
        byActivity.computeIfAbsent(rule.activity(), activity -> new ArrayList<>()).add(rule);
      }
    }
    Arrivals arrivals = new Arrivals(network);
    List<Decision> open = new ArrayList<>();
    List<Settled> settled = new ArrayList<>();
    byActivity.forEach(
        (activity, rules) -> {
          Decision decision = Decision.of(activity, rules, network, arrivals);
          List<Level> levels = decision.levels();
          if (levels.size() == 1) {
            settled.add(new Settled(activity.name(), Words.level(levels.get(0))));
          } else {
            open.add(decision);
          }
        });
    List<PolicyPanel> panels =
        open.stream()
            .sorted(Comparator.comparingDouble(decision -> -decision.openness()))
            .limit(MOST_PANELS)
            .sorted(Comparator.comparingInt(decision -> decision.activity().from().index()))
            .map(decision -> PolicyPanel.of(decision, network))
            .toList();
    List<String> notes = new ArrayList<>();
    if (open.isEmpty()) {
      notes.add("No level depends on the time or budget left, except in rare cases.");
    }
    if (open.size() > MOST_PANELS) {
      notes.add(
          "Of the %2$s activities with a real choice, these are the %1$d where it comes up most."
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
