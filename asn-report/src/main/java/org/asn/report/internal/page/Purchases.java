package org.asn.report.internal.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.asn.internal.wording.SpendingDecision;
import org.asn.model.Activity;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.report.internal.text.Figures;
import org.asn.report.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** Where the extra money goes: the activities that get more than in the cheapest plan. */
record Purchases(String title, List<Item> items, String rest) {
  /** As many as fit beside the cards. */
  private static final int MOST_SHOWN = 8;

  record Item(String name, String level, String extra) {}

  static @Nullable Purchases of(SpendingDecision decision) {
    Plan plan = decision.chosen().plan();
    Network network = plan.network();
    String resource = network.resources().get(0);
    List<Activity> changed = new ArrayList<>(decision.changed());
    if (changed.isEmpty()) {
      return null;
    }
    changed.sort(Comparator.comparing(activity -> decision.extra(activity).get(resource).negate()));
    int shown = changed.size() > MOST_SHOWN ? MOST_SHOWN - 1 : changed.size();
    List<Item> items =
        changed.subList(0, shown).stream()
            .map(
                activity ->
                    new Item(
                        activity.name(),
                        plan.level(activity).name().orElse(""),
                        Words.extra(decision.extra(activity), network)))
            .toList();
    return new Purchases(
        network.currency().isPresent() && network.budget().isBare()
            ? "Where the extra money goes"
            : "What gets more",
        items,
        shown == changed.size()
            ? ""
            : "And " + Figures.given(changed.size() - shown) + " more, in the plan’s table");
  }
}
