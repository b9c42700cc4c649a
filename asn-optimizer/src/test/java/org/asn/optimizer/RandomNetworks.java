package org.asn.optimizer;

import static org.asn.distribution.Distributions.constant;
import static org.asn.distribution.Distributions.discrete;
import static org.asn.distribution.Distributions.gamma;
import static org.asn.distribution.Distributions.lognormal;
import static org.asn.distribution.Distributions.pert;
import static org.asn.distribution.Distributions.triangular;
import static org.asn.distribution.Distributions.uniform;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.asn.distribution.Distribution;
import org.asn.model.Activity;
import org.asn.model.ActivityBuilder;
import org.asn.model.Amount;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.model.Plan;

/** Small seeded networks, full of ties, constants, and levels that cost more but are slower. */
final class RandomNetworks {
  /** The kinds of duration in a network. */
  enum Kind {
    WHOLE,
    SMOOTH,
    MIXED,
    AWKWARD
  }

  private final SplittableRandom random;
  private final Kind kind;
  private final int resources;
  private final boolean cents;

  /** Amounts in thousands, with every digit used, make too many budgets to list one by one. */
  private final boolean large;

  private RandomNetworks(int seed) {
    random = new SplittableRandom(seed);
    kind = Kind.values()[seed % 4];
    resources = seed % 3 == 0 ? 2 : 1;
    cents = seed % 5 == 0;
    large = seed % 5 == 2;
  }

  /** The seeds of a property test. {@code -Dasn.seeds=N} runs N times as many. */
  static IntStream seeds(int count) {
    return IntStream.range(0, count * Integer.getInteger("asn.seeds", 1));
  }

  static Kind kind(int seed) {
    return Kind.values()[seed % 4];
  }

  static Network of(int seed) {
    return new RandomNetworks(seed).build();
  }

  private Network build() {
    NetworkBuilder builder = Network.builder().dueDate(1).budget(amount(1e6, 1e6));
    int size = 3 + random.nextInt(6);
    boolean tree = random.nextInt(4) == 0;
    Set<Integer> reached = new TreeSet<>(List.of(0));
    int count = 0;
    for (int node = 0; count < size && reached.contains(node); node++) {
      double[] shares =
          new double[][] {{1}, {0.5, 0.5}, {0.7, 0.3}, {0.2, 0.6, 0.2}}[random.nextInt(4)];
      reached.remove(node);
      for (int i = 0; i < shares.length; i++) {
        int to = tree ? count + 1 : node + 1 + (i == 0 ? 0 : random.nextInt(3));
        double share = shares[i];
        builder.activity("a" + count++, "n" + node, "n" + to, a -> levels(a.probability(share)));
        reached.add(to);
      }
    }
    if (random.nextInt(3) == 0) {
      reached.forEach(
          sink ->
              builder.node(
                  "n" + sink, n -> n.weight(new double[] {0, 0.5, 1, 2}[random.nextInt(4)])));
    }
    Network loose = builder.build();
    Plan some = Plan.of(loose, a -> a.levels().get(random.nextInt(a.levels().size())));
    double time = 0;
    for (Activity activity : loose.activities()) {
      time += loose.chanceOfReaching(activity) * some.level(activity).duration().mean();
    }
    return loose
        .withBudget(some.worstSpend())
        .withDueDate(Math.rint(2 * time * random.nextDouble(0.7, 1.5)) / 2);
  }

  private void levels(ActivityBuilder activity) {
    int count = 1 + random.nextInt(3);
    for (int i = 0; i < count; i++) {
      double money = i + random.nextInt(3) + (cents ? random.nextInt(100) : 0) / 100.0;
      activity.level(
          amount(sized(Math.rint(100 * money) / 100), sized(random.nextInt(4))),
          duration(1 + random.nextInt(4) + (2 - i)));
    }
  }

  private double sized(double amount) {
    return large ? 3000 * amount + random.nextInt(1000) : amount;
  }

  private Amount amount(double money, double fuel) {
    return resources == 1 ? Amount.of(money) : Amount.of("money", money).and("fuel", fuel);
  }

  private Distribution duration(int size) {
    boolean discrete = kind == Kind.WHOLE || (kind != Kind.SMOOTH && random.nextBoolean());
    double odd = kind == Kind.AWKWARD ? random.nextDouble() : 0;
    if (discrete) {
      return random.nextBoolean()
          ? constant(size + odd)
          : discrete(new double[] {size - 1, size + 2 + odd}, new double[] {0.75, 0.25});
    }
    return switch (random.nextInt(kind == Kind.AWKWARD ? 7 : 5)) {
      case 0 -> uniform(size - 1, size + 1);
      case 1 -> triangular(size / 2.0, size, 2 * size);
      case 2 -> pert(size / 2.0, size, 2 * size);
      case 3 -> gamma(4, size / 4.0);
      case 4 -> lognormal(size, size / 3.0);
      case 5 -> gamma(0.5, 2.0 * size);
      default -> uniform(size, size + 0.01);
    };
  }
}
