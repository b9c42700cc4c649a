package org.asn.io;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.asn.distribution.Distribution;
import org.asn.distribution.DistributionType;
import org.asn.distribution.Distributions;
import org.asn.distribution.Parameters;
import org.asn.model.Amount;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.plugin.Plugins;

/** Seeded networks full of the names and numbers that formats tend to lose. */
final class RandomNetworks {
  /** A plugin whose parameters are called like columns, keys and attributes. */
  static final class Awkward implements DistributionType {
    @Override
    public String name() {
      return "awkward-type";
    }

    @Override
    public List<String> parameterNames() {
      return List.of(
          "type",
          "from",
          "resource",
          "name",
          "parameters",
          "a b:c",
          "A",
          "a",
          "cost",
          "notes",
          "min",
          "=x",
          "probability",
          "xmlns",
          "optimistic");
    }

    @Override
    public Distribution create(Parameters parameters) {
      return Distributions.uniform(0, 1);
    }
  }

  static final NetworkFiles FILES = NetworkFiles.create(Plugins.discover().with(new Awkward()));

  private static final List<String> IDS =
      List.of(
          "=1+1",
          "'=x",
          "'",
          "-5",
          "-x",
          "@a",
          "007",
          "1.234",
          "1,5",
          "a;b",
          "a\tb",
          "a\nb",
          "\"q\"",
          "=\"0\"",
          "<&>",
          "#2",
          "# c",
          "-",
          "Total",
          "node",
          "budget",
          "format",
          "from",
          "activity",
          "allocation",
          "sep=;",
          "n/a",
          "Zo\u00EB \uD83D\uDE00",
          "a=b",
          "50%",
          "a (days)");
  private static final List<String> TEXTS = List.of("", " padded ", " ", "two\r\nlines", "\tx");
  private static final double[] NUMBERS = {
    0, 1, 1.234, 12.125, 1234, 0.1 + 0.2, 1.0 / 3, 1e-25, 2e22, 123456.789
  };

  private final Random random;
  private final List<String> resources = new ArrayList<>();

  private RandomNetworks(long seed) {
    random = new Random(seed * 7919);
  }

  static Network of(long seed) {
    return new RandomNetworks(seed).network();
  }

  private Network network() {
    resources.addAll(ids(random.nextInt(4)));
    NetworkBuilder network = Network.builder().name(text()).description(text()).timeUnit(text());
    network.dueDate(number()).budget(amount());
    int steps = 1 + random.nextInt(4);
    List<String> nodes = ids(steps + 1);
    List<String> ids = ids(2 * steps);
    for (int i = 0; i < 2 * steps; i++) {
      double share = i % 2 == 0 ? 1.0 / 3 : 2.0 / 3;
      network.activity(
          ids.get(i),
          nodes.get(i / 2),
          nodes.get(i / 2 + 1),
          activity -> {
            activity.name(text()).probability(share);
            for (int level = random.nextInt(3); level >= 0; level--) {
              activity.level(amount(), duration(), text());
            }
          });
    }
    nodes.forEach(id -> network.node(id, node -> node.name(text()).weight(number())));
    return network.build();
  }

  private Distribution duration() {
    double low = number();
    return switch (random.nextInt(7)) {
      case 0 -> Distributions.constant(low);
      case 1 -> Distributions.pert(low, 2 * low, 3 * low + 1);
      case 2 ->
          Distributions.empirical(
              random.doubles(1 + random.nextInt(3)).map(x -> number()).toArray());
      case 3 -> Distributions.discrete(new double[] {low, number()}, new double[] {0.125, 0.875});
      case 4 -> Distributions.lognormal(1 + random.nextDouble(), 0.5);
      default -> awkward();
    };
  }

  private Distribution awkward() {
    Parameters parameters = Parameters.none();
    for (String name : new Awkward().parameterNames()) {
      switch (random.nextInt(5)) {
        case 0 -> parameters = parameters.with(name, number());
        case 1 ->
            parameters =
                parameters.with(
                    name, random.doubles(random.nextInt(3)).map(x -> number() - 1).toArray());
        default -> {}
      }
    }
    return Distributions.of(new Awkward(), parameters);
  }

  private Amount amount() {
    Map<String, BigDecimal> parts = new LinkedHashMap<>();
    for (String name : resources.isEmpty() ? List.of(Amount.UNNAMED) : resources) {
      parts.put(name, BigDecimal.valueOf(number()));
    }
    return Amount.of(parts);
  }

  private List<String> ids(int count) {
    return random.ints(0, IDS.size()).distinct().limit(count).mapToObj(IDS::get).toList();
  }

  private String text() {
    return random.nextBoolean() ? TEXTS.get(random.nextInt(TEXTS.size())) : ids(1).get(0);
  }

  private double number() {
    return NUMBERS[random.nextInt(NUMBERS.length)];
  }
}
