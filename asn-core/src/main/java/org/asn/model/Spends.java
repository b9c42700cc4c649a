package org.asn.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.asn.internal.flow.ScenarioGraph;

/** What a plan spends over the scenarios of its network. */
final class Spends {
  /** Amounts are added as whole numbers below this, which leaves room for many rounds. */
  private static final int DIGITS = 18;

  /** A mean spend is a sum of doubles, and good to about this many digits. */
  private static final MathContext MEAN = new MathContext(12);

  private Spends() {}

  /** Returns the most that a run can spend of each resource, unless that has no limit. */
  static Optional<Amount> worst(Plan plan) {
    Map<String, BigDecimal> worst = new LinkedHashMap<>();
    ScenarioGraph scenarios = plan.network().structure().scenarios();
    for (String resource : plan.network().resources()) {
      long[] times = scenarios.worstTimes(costs(plan, resource));
      BigDecimal sum = BigDecimal.ZERO;
      for (Activity activity : plan.network().activities()) {
        BigDecimal cost = plan.level(activity).amount().get(resource);
        if (cost.signum() > 0 && scenarios.isUnlimited(activity.index())) {
          return Optional.empty();
        }
        sum = sum.add(cost.multiply(BigDecimal.valueOf(times[activity.index()])));
      }
      worst.put(resource, sum);
    }
    return Optional.of(Amount.of(worst));
  }

  /** Returns the activities of a run that spends the most of one resource, in working order. */
  static List<Activity> dearestRun(Plan plan, String resource) {
    Structure structure = plan.network().structure();
    long[] times = structure.scenarios().worstTimes(costs(plan, resource));
    return structure.activities.stream()
        .filter(activity -> times[activity.index()] > 0)
        .sorted(Comparator.comparingInt(activity -> activity.from().index()))
        .toList();
  }

  static Amount mean(Plan plan) {
    Network network = plan.network();
    Map<String, BigDecimal> expected = new LinkedHashMap<>();
    for (String resource : network.resources()) {
      double sum = 0;
      for (Activity activity : network.activities()) {
        sum +=
            network.expectedTimes(activity)
                * plan.level(activity).amount().get(resource).doubleValue();
      }
      expected.put(resource, BigDecimal.valueOf(sum).round(MEAN));
    }
    return Amount.of(expected);
  }

  private static long[] costs(Plan plan, String resource) {
    List<Activity> activities = plan.network().activities();
    BigDecimal total = BigDecimal.ZERO;
    for (Activity activity : activities) {
      total = total.add(plan.level(activity).amount().get(resource));
    }
    int decimals = Math.min(total.scale(), DIGITS - (total.precision() - total.scale()));
    long[] costs = new long[activities.size()];
    for (Activity activity : activities) {
      costs[activity.index()] =
          plan.level(activity).amount().get(resource).movePointRight(decimals).longValue();
    }
    return costs;
  }
}
