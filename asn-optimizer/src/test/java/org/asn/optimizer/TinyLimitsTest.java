package org.asn.optimizer;

import static org.asn.distribution.Distributions.normal;
import static org.asn.distribution.Distributions.uniform;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.optimizer.internal.search.SearchLimits;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Brute force against searches whose limits send small networks through the code for large ones.
 */
class TinyLimitsTest {
  private static final List<Named<SearchLimits>> LIMITS =
      List.of(Named.of("splitting", ProofCase.SPLITTING), Named.of("starved", ProofCase.STARVED));

  static Stream<Arguments> randomNetworks() {
    return withLimits(RandomNetworks.seeds(12));
  }

  static Stream<Arguments> fewSeeds() {
    return withLimits(RandomNetworks.seeds(2));
  }

  private static Stream<Arguments> withLimits(IntStream seeds) {
    return seeds.boxed().flatMap(seed -> LIMITS.stream().map(own -> Arguments.of(seed, own)));
  }

  @ParameterizedTest
  @MethodSource("randomNetworks")
  void optimal(int seed, SearchLimits limits) {
    ProofCase random = ProofCase.random(seed);
    random.checkOptimal(limits, random.network.cheapestPlan());
    random.checkOptimal(limits, random.runnerUp());
  }

  @ParameterizedTest
  @MethodSource("randomNetworks")
  void lexicographic(int seed, SearchLimits limits) {
    ProofCase.random(seed).checkLexicographic(limits);
  }

  @ParameterizedTest
  @MethodSource("randomNetworks")
  void maximin(int seed, SearchLimits limits) {
    ProofCase.random(seed).checkMaximin(limits);
  }

  /** Routes that rejoin bring different budgets, so these are split on reserves. */
  @ParameterizedTest
  @MethodSource("fewSeeds")
  void routesThatRejoin(int seed, SearchLimits limits) {
    ProofCase ladder = ProofCase.ladder(4, true, seed);
    ladder.checkOptimal(limits, ladder.network.cheapestPlan());
    ladder.checkOptimal(limits, ladder.runnerUp());
    ladder.checkLexicographic(limits);
    ladder.checkMaximin(limits);
  }

  /** Each fork has a branch that is slow but sure, and one that is quick but risky. */
  @ParameterizedTest
  @MethodSource("fewSeeds")
  void theWorstPathIsNotTheSlowest(int seed, SearchLimits limits) {
    NetworkBuilder builder = Network.builder().dueDate(33.5).budget(1 + seed % 3);
    for (int i = 0; i < 3; i++) {
      double risk = 1.2 + 0.3 * i;
      builder.activity(
          "sure" + i, "n" + i, "n" + (i + 1), a -> a.probability(0.9).level(0, uniform(10, 11)));
      builder.activity(
          "risky" + i,
          "n" + i,
          "n" + (i + 1),
          a -> a.probability(0.1).level(0, normal(10, risk)).level(1, normal(10.2, risk / 2)));
    }
    new ProofCase(builder.build()).checkMaximin(limits);
  }
}
