package org.asn.report.internal.page;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.asn.internal.math.Times;
import org.asn.model.Activity;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.optimizer.Rule;

/**
 * The rules for one activity in one round, and the range in which its time left is likely to lie.
 */
record Decision(Activity activity, List<Rule> rules, double leastTime, double mostTime) {
  static Decision of(List<Rule> rules, Network network, Arrivals arrivals) {
    Activity activity = rules.get(0).activity();
    double dueDate = network.dueDate();
    return new Decision(
        activity,
        rules,
        Math.max(0, dueDate - arrivals.latest(activity.from())),
        Math.max(0, dueDate - arrivals.earliest(activity.from())));
  }

  /** Words the round, as in "round 2, no Redraw yet"; nothing where it makes no difference. */
  String round() {
    StringJoiner text = new StringJoiner(", ");
    rules
        .get(0)
        .timesDone()
        .forEach(
            (counted, times) -> {
              String name = "“" + counted.name() + "”";
              text.add(
                  counted.equals(activity)
                      ? "round " + (times + 1)
                      : times == 0
                          ? "before any " + name
                          : "after " + name + (times == 1 ? " once" : " " + times + " times"));
            });
    return text.toString();
  }

  /**
   * Returns the levels that any rule, however rare, gives in the likely range, the cheapest first.
   */
  List<Level> levels() {
    double rounding = mostTime * Times.ROUNDING;
    return byAmount(
        rules.stream()
            .flatMap(rule -> rule.bands().stream())
            .filter(band -> band.minTimeLeft() <= mostTime + rounding)
            .filter(band -> band.maxTimeLeft() > leastTime + rounding));
  }

  /** Returns the bands' levels, which may lie between the listed ones, the cheapest first. */
  List<Level> byAmount(Stream<Rule.Band> bands) {
    List<Level> listed = activity.levelsByAmount();
    return bands
        .map(Rule.Band::level)
        .distinct()
        .sorted(
            Comparator.<Level>comparingInt(
                    level -> listed.indexOf(activity.levels().get(level.index())))
                .thenComparing(level -> level.amount().values().values().iterator().next()))
        .toList();
  }

  /** Guesses how often the activity happens and gets another level than its usual one, to rank. */
  double openness() {
    Map<Level, Double> use = new LinkedHashMap<>();
    for (Rule rule : rules) {
      for (Rule.Band band : rule.bands()) {
        double share = shareBelow(band.maxTimeLeft()) - shareBelow(band.minTimeLeft());
        use.merge(band.level(), rule.chance() * share, Double::sum);
      }
    }
    return use.values().stream().mapToDouble(chance -> chance).sum()
        - Collections.max(use.values());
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
