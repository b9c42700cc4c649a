package org.asn.optimizer;

import static org.asn.distribution.Distributions.constant;
import static org.asn.distribution.Distributions.exponential;
import static org.asn.distribution.Distributions.gamma;
import static org.asn.distribution.Distributions.triangular;
import static org.asn.distribution.Distributions.uniform;

import java.util.SplittableRandom;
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
}
