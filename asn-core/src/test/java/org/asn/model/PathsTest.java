package org.asn.model;

import static org.asn.distribution.Distributions.constant;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.asn.internal.route.PathRanking;
import org.junit.jupiter.api.Test;

class PathsTest {
  private static BigDecimal exactRank(NetworkPath path) {
    return path.activities().stream()
        .map(activity -> BigDecimal.valueOf(activity.probability()))
        .reduce(BigDecimal.valueOf(path.sink().weight()), BigDecimal::multiply);
  }

  @Test
  void rankingIsAStableSortOfAllPathsByExactDecimalRank() {
    for (int seed = 0; seed < 500; seed++) {
      Network network = Drafts.random(seed, 1);
      List<NetworkPath> expected = Drafts.allPaths(network);
      expected.sort(Comparator.comparing(PathsTest::exactRank).reversed());
      assertThat(network.paths()).as("seed %d", seed).containsExactlyElementsOf(expected);
      assertThat(network.pathCount()).isEqualTo(expected.size());

      Predicate<Activity> wanted = activity -> activity.index() % 3 == 1;
      expected.removeIf(path -> path.activities().stream().noneMatch(wanted));
      assertThat(PathRanking.through(network, wanted))
          .toIterable()
          .containsExactlyElementsOf(expected);
    }
  }

  @Test
  void reachIsTheSumOverPaths() {
    for (int seed = 0; seed < 100; seed++) {
      Network network = Drafts.random(seed, 1);
      for (Node sink : network.sinks()) {
        double sum =
            network
                .paths()
                .filter(path -> path.sink().equals(sink))
                .mapToDouble(NetworkPath::probability)
                .sum();
        assertThat(network.chanceOfReaching(sink)).isCloseTo(sum, within(1e-14));
      }
    }
  }

  @Test
  void aHugeNetworkIsCountedAndRankedWithoutListingOrRecursion() {
    NetworkBuilder builder = Network.builder().dueDate(1).budget(20_000);
    for (int i = 0; i < 20_000; i++) {
      for (String side : List.of("a", "b")) {
        builder.activity(
            side + i, "n" + i, "n" + (i + 1), a -> a.probability(0.5).level(1, constant(1)));
      }
    }
    Network network = builder.build();
    assertThat(network.pathCount()).isEqualTo(BigInteger.TWO.pow(20_000));
    assertThat(network.cheapestPlan().worstSpend()).isEqualTo(Amount.of(20_000));
    assertThat(
            network.paths().skip(2).findFirst().orElseThrow().activities().subList(19_997, 20_000))
        .extracting(Activity::id)
        .containsExactly("a19997", "b19998", "a19999");
  }
}
