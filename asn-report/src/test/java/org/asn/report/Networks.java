package org.asn.report;

import static org.asn.distribution.Distributions.constant;
import static org.asn.distribution.Distributions.empirical;
import static org.asn.distribution.Distributions.triangular;
import static org.asn.distribution.Distributions.uniform;

import java.nio.file.Path;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.asn.io.NetworkFiles;
import org.asn.model.Amount;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;

/** The networks that pages are tried on. */
final class Networks {
  static final String MARKUP =
      "</title></style></svg><script>alert(1)</script><img src=x>\"'&{{x}}";

  private Networks() {}

  static Network example(String file) {
    return NetworkFiles.create().read(Path.of("..", "examples", file));
  }

  /**
   * A first step of 1 or 3 days, then a fork. The launch takes up to 8 days for 1, or up to 4 for
   * 3; the other branch stops at once. On time by day 5: 37.5% cheaply, 75% dearly, given a launch.
   */
  static Network fork(double launchWeight, double stopWeight) {
    return Network.builder()
        .timeUnit("days")
        .dueDate(5)
        .budget(4)
        .activity("study", "start", "gate", a -> a.level(1, empirical(1, 3)))
        .activity(
            "launch",
            "gate",
            "sold",
            a -> a.probability(0.8).level(1, uniform(0, 8)).level(3, uniform(0, 4)))
        .activity("stop", "gate", "dropped", a -> a.probability(0.2).level(0, constant(0)))
        .node("sold", n -> n.weight(launchWeight))
        .node("dropped", n -> n.weight(stopWeight))
        .build();
  }

  /** With 4 days left the slow last level is safe, and with 2 only the fast one is. */
  static Network saving() {
    return Network.builder()
        .dueDate(5)
        .budget(9)
        .activity("first", "a", "b", a -> a.level(1, empirical(1, 3)))
        .activity("last", "b", "c", a -> a.level(1, constant(4)).level(7, constant(2)))
        .build();
  }

  static Network single() {
    return Network.builder()
        .dueDate(3)
        .budget(1)
        .activity("only", "a", "b", a -> a.level(1, uniform(0, 4)))
        .build();
  }

  static Network constants(double dueDate) {
    return Network.builder()
        .dueDate(dueDate)
        .budget(5)
        .activity("short", "a", "b", a -> a.probability(0.5).level(3, constant(2)))
        .activity("long", "a", "b", a -> a.probability(0.5).level(1, constant(4)))
        .activity("never", "a", "z", a -> a.probability(0).level(9, constant(1)))
        .activity("end", "b", "c", a -> a.level(1, constant(3)).level(4, constant(1)))
        .build();
  }

  /** Branches that rejoin, with three levels each and a budget and due date that matter. */
  static Network mesh(int activities, long seed) {
    Random random = new Random(seed);
    NetworkBuilder builder = Network.builder().name("Mesh of " + activities).timeUnit("days");
    int made = 0;
    int node = 0;
    for (; made < activities; node++) {
      int branches = Math.min(activities - made, 1 + random.nextInt(3));
      for (int step = 1; step <= branches; step++) {
        double mode = 2 + 4 * random.nextDouble();
        int cost = 1 + random.nextInt(3);
        double probability = 2.0 * (branches + 1 - step) / (branches * (branches + 1));
        builder.activity(
            "a" + made++,
            "n" + node,
            "n" + (node + step),
            a ->
                a.probability(probability)
                    .level(cost, triangular(mode / 2, mode, 2 * mode))
                    .level(cost + 1, triangular(mode / 2, 0.8 * mode, 1.6 * mode))
                    .level(cost + 3, triangular(mode / 3, 0.6 * mode, 1.2 * mode)));
      }
    }
    Network loose = builder.dueDate(2.7 * node).budget(10 * node).build();
    return loose.withBudget(loose.cheapestPlan().worstSpend().plus(Amount.of(node)));
  }

  /** Has every text that a file can give, each passed through {@code text}, and wide amounts. */
  static Network named(UnaryOperator<String> text) {
    String money = text.apply("money");
    NetworkBuilder builder =
        Network.builder()
            .name(text.apply("Project"))
            .description(text.apply("Description"))
            .timeUnit(text.apply("weeks"))
            .dueDate(11_000)
            .budget(Amount.of(money, 9_500_000.5).and("fuel", 4));
    String[][] ends = {{"0", "1"}, {"1", "2"}, {"1", "2"}, {"2", "3"}, {"2", "4"}};
    for (int i = 0; i < ends.length; i++) {
      String name = text.apply("Task " + i);
      double probability = i == 0 ? 1 : i % 2 == 1 ? 0.7 : 0.3;
      builder.activity(
          text.apply("id" + i),
          ends[i][0],
          ends[i][1],
          a ->
              a.name(name)
                  .probability(probability)
                  .level(Amount.of(money, 2_250_000.25), uniform(2000, 7000), text.apply("slow"))
                  .level(
                      Amount.of(money, 3_500_000).and("fuel", 1),
                      uniform(2000, 4000),
                      text.apply("fast")));
      double weight = i == 4 ? 0 : 1;
      builder.node("" + i, n -> n.name(text.apply("Gate")).weight(weight));
    }
    return builder.build();
  }

  static Network longNames() {
    return named(
        word ->
            switch (word) {
              case "money" -> "thousands of Norwegian kroner";
              case "weeks" -> "working hours of the night shift";
              case "Task 1" -> "W".repeat(90);
              case "Task 2" -> "環境影響評価書の作成および関係自治体との協議".repeat(2);
              case "Task 3" -> "Шеф-монтаж и ЩИТОВЫЕ ИСПЫТАНИЯ " + MARKUP;
              default ->
                  word + " for the environmental impact assessment of the northern extension";
            });
  }
}
