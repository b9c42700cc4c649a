package org.asn.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.asn.distribution.Distributions;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.settings.Settings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MethodsAgainstBruteForceTest {
  private static final Asn ASN =
      Asn.create().withSettings(Settings.defaults().withTimeLimit(Duration.ofHours(1)));

  static IntStream seeds() {
    return RandomNetworks.seeds(60);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyMethodFindsItsOwnOptimum(int seed) {
    Network network = RandomNetworks.of(seed);
    BruteForce all = new BruteForce(network);
    checkLexicographic(all, ASN.withMethod("lexicographic").solve(network));
    checkOptimal(all, ASN.solve(network));
    checkMaximin(all, ASN.withMethod("maximin").solve(network));
    if (all.plans.size() <= 100) {
      Asn exhaustive = ASN.withSettings(ASN.settings().withExhaustive(true));
      checkLexicographic(all, exhaustive.withMethod("lexicographic").solve(network));
      checkOptimal(all, exhaustive.solve(network));
      checkMaximin(all, exhaustive.withMethod("maximin").solve(network));
    }
  }

  /**
   * A corner of the chance that falls exactly on the due date is where a grid is least accurate.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0.3, 1, 2, 5, 6.9})
  void aCornerOnTheDueDateStillTies(double width) {
    Network network =
        Network.builder()
            .dueDate(7)
            .budget(2)
            .activity(
                "a",
                "s",
                "t",
                a ->
                    a.level(1, Distributions.uniform(7 - width, 7))
                        .level(2, Distributions.uniform(0, 1)))
            .build();
    BruteForce all = new BruteForce(network);
    checkOptimal(all, ASN.solve(network));
    checkLexicographic(all, ASN.withMethod("lexicographic").solve(network));
  }

  /** These are too large to be settled by listing, or by one depth-first search. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void prunedSearchesAgreeOnLongerPaths(int seed) {
    for (Network network : List.of(Samples.ladder(6, false, seed), Samples.ladder(5, true, seed))) {
      BruteForce all = new BruteForce(network);
      checkLexicographic(all, ASN.withMethod("lexicographic").solve(network));
      checkOptimal(all, ASN.solve(network));
      checkMaximin(all, ASN.withMethod("maximin").solve(network));
    }
  }

  private static void checkLexicographic(BruteForce all, Solution solution) {
    List<Plan> winners = all.lexicographicWinners();
    assertThat(solution.isProven()).isTrue();
    assertThat(solution.plan()).isIn(winners);
    assertThat(all.spend(solution.plan())).isCloseTo(all.leastSpend(winners), within(1e-9));
    assertThat(solution.upperBound().orElseThrow()).isGreaterThan(all.best(all::objective) - 1e-9);
  }

  private static void checkOptimal(BruteForce all, Solution solution) {
    double best = all.best(all::objective);
    assertThat(solution.isProven()).isTrue();
    assertThat(solution.plan()).isIn(all.plans);
    assertThat(solution.objective()).isCloseTo(best, within(1e-6));
    assertThat(solution.upperBound().orElseThrow()).isBetween(best - 1e-9, best + 2e-6);
    assertThat(solution.objective())
        .isGreaterThan(solution.alternatives().get("lexicographic").objective() - 2e-9);
    if (solution.objective() > best - 1e-10) {
      double least = all.leastSpend(all.winners(all.plans, all::objective));
      assertThat(all.spend(solution.plan())).isCloseTo(least, within(1e-9));
    }
  }

  private static void checkMaximin(BruteForce all, Solution solution) {
    double best = all.best(all::worstPath);
    assertThat(solution.isProven()).isTrue();
    assertThat(all.worstPath(solution.plan())).isCloseTo(best, within(1e-6));
    assertThat(solution.objective()).isCloseTo(all.worstPath(solution.plan()), within(2e-7));
    assertThat(solution.upperBound().orElseThrow()).isGreaterThan(best - 1e-9);
  }
}
