package org.asn.report.internal.page;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.asn.internal.math.Times;
import org.asn.model.Activity;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.optimizer.Rule;

/** The rules for one activity, and the range in which its time left is likely to lie. */
record Decision(Activity activity, List<Rule> rules, double leastTime, double mostTime) {
  /** A rule is rare if it is used less than this share as often as the activity's likeliest. */
  private static final double RARE = 0.01;

  static Decision of(Activity activity, List<Rule> rules, Network network, Arrivals arrivals) {
    double dueDate = network.dueDate();
    return new Decision(
        activity,
        rules,
        Math.max(0, dueDate - arrivals.latest(activity.from())),
        Math.max(0, dueDate - arrivals.earliest(activity.from())));
  }

  /** Returns the rules that are not rare. */
  List<Rule> usualRules() {
    double likeliest = rules.stream().mapToDouble(Rule::chance).max().orElse(0);
    return rules.stream().filter(rule -> rule.chance() >= RARE * likeliest).toList();
  }

  /** Returns the levels that the usual rules give in the likely range, the cheapest first. */
  List<Level> levels() {
    double rounding = mostTime * Times.ROUNDING;
    Set<Level> used =
        usualRules().stream()
            .flatMap(rule -> rule.bands().stream())
            .filter(band -> band.minTimeLeft() <= mostTime + rounding)
            .filter(band -> band.maxTimeLeft() > leastTime + rounding)
            .map(Rule.Band::level)
            .collect(Collectors.toSet());
    return activity.levelsByAmount().stream().filter(used::contains).toList();
  }

  /** Guesses how often the activity happens and gets another level than its usual one, to rank. */
  double openness() {
    double[] use = new double[activity.levels().size()];
    for (Rule rule : rules) {
      for (Rule.Band band : rule.bands()) {
        use[band.level().index()] +=
            rule.chance() * (shareBelow(band.maxTimeLeft()) - shareBelow(band.minTimeLeft()));
      }
    }
    return Arrays.stream(use).sum() - Arrays.stream(use).max().orElse(0);
  }

  /** Takes the time left to be bell-shaped over its range. */
  private double shareBelow(double time) {
    if (time <= leastTime || time >= mostTime) {
      return time <= leastTime ? 0 : 1;
    }
    double x = (time - leastTime) / (mostTime - leastTime);
    return x * x * x * (10 - 15 * x + 6 * x * x);
  }
}
