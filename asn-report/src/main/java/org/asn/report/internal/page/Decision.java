package org.asn.report.internal.page;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.asn.internal.Times;
import org.asn.model.Activity;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.optimizer.Rule;

/** The rules for one activity that are likely to be used, and the likely range of time left. */
record Decision(Activity activity, List<Rule> rules, double leastTime, double mostTime) {
  /** A rule is rare if it is used less than this share as often as the activity's likeliest. */
  private static final double RARE = 1e-3;

  static Decision of(Activity activity, List<Rule> all, Network network, Arrivals arrivals) {
    double likeliest = all.stream().mapToDouble(Rule::chance).max().orElse(0);
    double dueDate = network.dueDate();
    return new Decision(
        activity,
        all.stream().filter(rule -> rule.chance() >= RARE * likeliest).toList(),
        Math.max(0, dueDate - arrivals.latest(activity.from())),
        Math.max(0, dueDate - arrivals.earliest(activity.from())));
  }

  /** Returns the levels that these rules give in the likely range, the cheapest first. */
  List<Level> levels() {
    double rounding = mostTime * Times.ROUNDING;
    Set<Level> used =
        rules.stream()
            .flatMap(rule -> rule.bands().stream())
            .filter(band -> band.minTimeLeft() <= mostTime + rounding)
            .filter(band -> band.maxTimeLeft() > leastTime + rounding)
            .map(Rule.Band::level)
            .collect(Collectors.toSet());
    return activity.levelsByAmount().stream().filter(used::contains).toList();
  }
}
