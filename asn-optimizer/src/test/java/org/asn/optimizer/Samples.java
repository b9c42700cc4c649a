package org.asn.optimizer;

import static org.asn.distribution.Distributions.constant;
import static org.asn.distribution.Distributions.discrete;
import static org.asn.distribution.Distributions.exponential;
import static org.asn.distribution.Distributions.gamma;
import static org.asn.distribution.Distributions.triangular;
import static org.asn.distribution.Distributions.uniform;

import java.util.SplittableRandom;
import org.asn.model.ActivityBuilder;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;

/** Networks that several tests use. */
final class Samples {
  private Samples() {}

  /** The paper's network, with our own durations. */
  static Network nineActivities() {
    return Network.builder()
        .dueDate(9)
        .budget(14)
        .activity("1", "A", "B", a -> a.level(4, exponential(1)).level(5, exponential(0.9)))
        .activity(
            "2",
            "B",
            "C",
            a -> a.probability(0.25).level(1, uniform(0.5, 2)).level(2, uniform(0.5, 1.7)))
        .activity(
            "3",
            "B",
            "E",
            a -> a.probability(0.75).level(5, triangular(2, 4, 8)).level(6, triangular(1, 3, 5)))
        .activity("4", "C", "D", a -> a.level(1, constant(3)).level(2, constant(2)))
        .activity(
            "5", "D", "E", a -> a.probability(0.7).level(1, constant(2)).level(2, constant(1)))
        .activity(
            "6",
            "D",
            "s1",
            a -> a.probability(0.3).level(5, exponential(1.5)).level(6, exponential(1)))
        .activity("7", "E", "F", a -> a.level(3, constant(2.5)).level(4, constant(1.5)))
        .activity(
            "8",
            "F",
            "s1",
            a -> a.probability(0.05).level(1, uniform(0, 1.5)).level(2, uniform(0, 1)))
        .activity(
            "9",
            "F",
            "s2",
            a ->
                a.probability(0.95)
                    .level(1, triangular(0.5, 1.25, 2.5))
                    .level(2, triangular(0.5, 1, 2)))
        .build();
  }

  /** Nodes in a row, each joined to the next and, if {@code skips}, to the one after that. */
  static Network ladder(int nodes, boolean skips, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    NetworkBuilder builder =
        Network.builder().dueDate((skips ? 3.2 : 4.5) * nodes).budget(3 * nodes);
    for (int node = 0; node < nodes; node++) {
      boolean branches = skips && node + 1 < nodes;
      for (int step = 1; step <= (branches ? 2 : 1); step++) {
        double share = !branches ? 1 : step == 1 ? 0.6 : 0.4;
        double mean = random.nextDouble(3, 8);
        int cost = 1 + random.nextInt(3);
        builder.activity(
            node + "+" + step,
            "n" + node,
            "n" + (node + step),
            a ->
                a.probability(share)
                    .level(cost, gamma(6, mean / 6))
                    .level(cost + 1, uniform(mean * 0.5, mean * 1.1))
                    .level(cost + 3, triangular(mean * 0.3, mean * 0.5, mean)));
      }
    }
    return builder.build();
  }

  /** Whole days on nodes in a row, each joined to the next three and to a worthless end. */
  static Network mesh(int nodes, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    NetworkBuilder builder = Network.builder().dueDate(2.5 * nodes).budget(2.5 * nodes);
    for (int node = 0; node < nodes; node++) {
      int steps = Math.min(node % 2 == 0 ? 3 : 1, nodes - node);
      for (int step = 1; step <= steps; step++) {
        builder.activity(
            node + "+" + step,
            "n" + node,
            "n" + (node + step),
            a -> days(a.probability(0.9 / steps), random));
      }
      builder.activity("drop" + node, "n" + node, "drop", a -> days(a.probability(0.1), random));
    }
    builder.activity("report", "drop", "dropped", a -> days(a, random));
    return builder.node("dropped", n -> n.weight(0)).build();
  }

  /** Whole days on a tree in which every node forks in two. */
  static Network tree(int height, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    NetworkBuilder builder = Network.builder().dueDate(5 * height).budget(3 * height);
    for (int node = 2; node < 2 << height; node++) {
      builder.activity(
          "a" + node, "n" + node / 2, "n" + node, a -> days(a.probability(0.5), random));
    }
    return builder.build();
  }

  private static void days(ActivityBuilder activity, SplittableRandom random) {
    int cost = 1 + random.nextInt(2);
    for (int level = 0; level < 3; level++) {
      double least = 4 - level + random.nextInt(2);
      double[] outcomes = {least, least + 1 + random.nextInt(2), least + 3 + random.nextInt(4)};
      activity.level(cost + level, discrete(outcomes, new double[] {0.5, 0.3, 0.2}));
    }
  }
}
