package org.asn.testkit;

import static org.asn.distribution.Distributions.empirical;
import static org.asn.distribution.Distributions.uniform;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.asn.model.Activity;
import org.asn.model.ActivityBuilder;
import org.asn.model.Amount;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.model.Plan;

/**
 * Seeded networks for methods. Only an activity into a sink has a continuous duration, so that
 * {@link ExactEvaluator} can score them.
 */
final class RandomNetworks {
  private static final int COUNT = 16;

  private RandomNetworks() {}

  /** Networks small enough to try every plan, with budgets from the least possible to ample. */
  static List<Network> small() {
    return IntStream.range(0, COUNT).mapToObj(RandomNetworks::small).toList();
  }

  private static Network small(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    boolean twoResources = seed % 3 == 2;
    double first = seed % 8 == 7 ? 0 : 0.1 * random.nextInt(1, 10);
    double second = 0.1 * random.nextInt(1, 10);
    NetworkBuilder builder =
        Network.builder()
            .name("random network " + seed)
            .dueDate(random.nextInt(8, 12))
            .budget(twoResources ? Amount.of("money", 0).and("fuel", 0) : Amount.of(0))
            .node("end2", node -> node.weight(seed % 2 == 0 ? 1 : 0.25));
    String[][] arcs = {{"s", "a"}, {"a", "b"}, {"a", "end1"}, {"b", "end1"}, {"b", "end2"}};
    double[] chances = {1, 1 - first, first, second, 1 - second};
    for (int i = 0; i < arcs.length; i++) {
      double chance = chances[i];
      boolean last = arcs[i][1].startsWith("end");
      builder.activity(
          "work" + i,
          arcs[i][0],
          arcs[i][1],
          activity -> addLevels(activity.probability(chance), random, twoResources, last));
    }
    Network network = builder.build();
    Amount least = Plan.of(network, a -> a.levelsByAmount().get(0)).worstSpend();
    Amount budget = least;
    for (String resource : network.resources()) {
      budget = budget.plus(Amount.of(resource, seed % 4 * 1.2));
    }
    return network.withBudget(budget);
  }

  /** Levels come in any order, and a dearer one is not always faster. */
  private static void addLevels(
      ActivityBuilder activity, SplittableRandom random, boolean twoResources, boolean last) {
    int count = Math.min(3, random.nextInt(1, 6));
    int start = random.nextInt(count);
    for (int i = 0; i < count; i++) {
      int rank = (start + i) % count;
      double money = (1 + 12 * rank + random.nextInt(10)) / 10.0;
      double least = 3 - rank * random.nextInt(-1, 4) / 2.0;
      activity.level(
          twoResources
              ? Amount.of("money", money).and("fuel", random.nextInt(3))
              : Amount.of(money),
          last ? uniform(least, least + 3) : empirical(least, least + 1, least + 3));
    }
  }

  /** A chain with far more plans than anyone can try. */
  static Network large() {
    NetworkBuilder chain = Network.builder().name("a chain of 30").dueDate(75).budget(60);
    for (int i = 0; i < 30; i++) {
      double slow = 4 + i % 3;
      chain.activity(
          "work" + i,
          "n" + i,
          "n" + (i + 1),
          a ->
              a.level(1, empirical(2, slow))
                  .level(2, empirical(1, slow))
                  .level(3, empirical(1, 2)));
    }
    return chain.build();
  }

  /** Lists every plan that the budget pays for. */
  static List<Plan> affordablePlans(Network network) {
    List<Plan> plans = List.of(network.cheapestPlan());
    for (Activity activity : network.activities()) {
      plans =
          plans.stream()
              .flatMap(plan -> activity.levels().stream().map(level -> plan.with(activity, level)))
              .toList();
    }
    return plans.stream().filter(Plan::isAffordable).toList();
  }
}
