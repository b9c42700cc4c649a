package org.asn.optimizer;

import static org.asn.distribution.Distributions.discrete;
import static org.asn.distribution.Distributions.triangular;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.asn.model.ActivityBuilder;
import org.asn.model.Amount;
import org.asn.model.BudgetRule;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;

/** Small seeded networks of one route, whose loops nest, cross and have several ways in and out. */
final class LoopNetworks {
  private LoopNetworks() {}

  /**
   * Returns a network. By the seed, its loops are capped under either budget rule, or some are not
   * and cost (judged jointly), or can be repeated for free (and the budget always holds).
   */
  static Network of(int seed, boolean smooth) {
    SplittableRandom random = new SplittableRandom(seed);
    boolean capped = seed % 4 < 2;
    boolean free = seed % 4 == 3;
    int nodes = 2 + random.nextInt(2);
    NetworkBuilder builder = Network.builder();
    List<String> ids = new ArrayList<>();
    for (int node = 0; node < nodes; node++) {
      List<String> targets = new ArrayList<>(List.of("n" + (node + 1)));
      int back = node == nodes - 1 || random.nextBoolean() ? targets.size() : -1;
      if (back > 0) {
        targets.add("n" + random.nextInt(node + 1));
      }
      if (node + 2 <= nodes && random.nextInt(3) == 0) {
        targets.add(random.nextBoolean() ? "n" + (node + 2) : "stop");
      }
      for (int i = 0; i < targets.size(); i++) {
        double share = i > 0 ? 0.25 : 1.25 - 0.25 * targets.size();
        int most = i == back && (capped || random.nextInt(4) == 0) ? 1 + random.nextInt(2) : 0;
        ids.add(targets.get(i));
        builder.activity(
            "a" + ids.size(),
            "n" + node,
            targets.get(i),
            a -> {
              levels(a.probability(share), random, smooth, free, seed);
              if (most > 0) {
                a.atMost(most);
              }
            });
      }
    }
    if (ids.contains("stop")) {
      builder.node("stop", stop -> stop.weight(random.nextBoolean() ? 0 : 0.5));
    }
    boolean joint = seed % 4 == 1 || seed % 4 == 2;
    Network loose =
        builder
            .dueDate(4 * nodes + random.nextInt(8))
            .budget(amount(1e7, 1e7, seed))
            .budgetRule(joint ? BudgetRule.JOINT : BudgetRule.ALWAYS)
            .build();
    Amount spare = amount(2 + random.nextInt(4), 1 + random.nextInt(3), seed);
    return loose.withBudget(
        spare.plus(joint ? amount(2 * nodes, nodes, seed) : loose.cheapestPlan().worstSpend()));
  }

  private static void levels(
      ActivityBuilder activity, SplittableRandom random, boolean smooth, boolean free, int seed) {
    int cost = free ? 0 : 1 + random.nextInt(2);
    for (int level = 0; level < 2; level++) {
      int time = 3 - 2 * level + random.nextInt(3);
      double cents = seed % 5 == 0 && cost > 0 ? random.nextInt(100) / 100.0 : 0;
      activity.level(
          amount(cost + cents, level, seed),
          smooth && random.nextInt(4) > 0
              ? triangular(time / 2.0, time, 2 * time)
              : discrete(new double[] {time, time + 2}, new double[] {0.75, 0.25}));
      cost += 1 + random.nextInt(2);
    }
  }

  private static Amount amount(double money, double fuel, int seed) {
    double rounded = Math.rint(100 * money) / 100;
    return seed % 3 == 0 ? Amount.of("money", rounded).and("fuel", fuel) : Amount.of(rounded);
  }
}
