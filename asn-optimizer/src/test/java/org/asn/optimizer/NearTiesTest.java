package org.asn.optimizer;

import static org.asn.distribution.Distributions.constant;
import static org.asn.distribution.Distributions.discrete;
import static org.asn.distribution.Distributions.gamma;
import static org.asn.distribution.Distributions.normal;
import static org.asn.distribution.Distributions.triangular;
import static org.asn.distribution.Distributions.uniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.asn.distribution.Distribution;
import org.asn.distribution.PointMass;
import org.asn.model.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Near ties, built on purpose: a route whose corner lies at the due date, hidden among smooth
 * levels, and a smooth rival that is tuned to be a little better or worse.
 */
class NearTiesTest {
  private static final double DUE = 30;

  /** Two durations in a row that make a corner where their sum is {@code at}. */
  enum Corner {
    EDGE,
    TWO_EDGES,
    MODE,
    INFINITE_DENSITY,
    SPIKE,
    DECLARED_JUMP,
    UNDECLARED_JUMP,
    UNDECLARED_STAIRS;

    List<Distribution> at(double at) {
      Distribution wait = constant(3);
      double end = at - 3;
      return switch (this) {
        case EDGE -> List.of(uniform(end - 2, end + 0.05), wait);
        case TWO_EDGES -> List.of(uniform(end - 0.5, end + 0.5), uniform(2.5, 3.5));
        case MODE -> List.of(triangular(end - 1, end, end + 0.2), wait);
        case INFINITE_DENSITY -> List.of(gamma(0.5, 0.4), constant(at - 0.2));
        case SPIKE -> List.of(uniform(end - 0.02, end + 0.04), wait);
        case DECLARED_JUMP ->
            List.of(discrete(new double[] {9, end, 40}, new double[] {0.7, 0.2, 0.1}), wait);
        case UNDECLARED_JUMP ->
            List.of(Distribution.of(10, 40, t -> (t - 10) / 40 + (t < end ? 0 : 0.2)), wait);
        case UNDECLARED_STAIRS ->
            List.of(Distribution.of(17, 37, t -> (Math.floor(8 * (t - end)) / 8 + 11) / 22), wait);
      };
    }
  }

  static Stream<Arguments> ties() {
    return RandomNetworks.seeds(2)
        .boxed()
        .flatMap(seed -> Arrays.stream(Corner.values()).map(corner -> Arguments.of(corner, seed)));
  }

  @ParameterizedTest
  @MethodSource("ties")
  void theBetterOfTwoClosePlansIsProven(Corner corner, int seed) {
    ProofCase tie = ProofCase.shared(corner + " " + seed, () -> nearTie(corner, seed));
    tie.checkOptimal(ProofCase.SPLITTING, tie.runnerUp());
    tie.checkLexicographic(ProofCase.SPLITTING);
    tie.checkMaximin(ProofCase.SPLITTING);
  }

  private static Network nearTie(Corner corner, int seed) {
    SplittableRandom random = new SplittableRandom(31L * seed + corner.name().hashCode());
    List<Distribution> rough = corner.at(DUE - 0.03 * random.nextDouble());
    double chance = new RememberingEvaluator().chanceWithin(rough, DUE, ProofCase.SETTINGS).value();
    double lead = (seed % 2 == 0 ? 1 : -1) * Math.pow(10, random.nextDouble(-5.3, -3.3));
    // The rival is normal, and is followed by the same second duration, which is nearly constant.
    double rivalMean = DUE - rough.get(1).mean() - (normal(100, 3).quantile(chance - lead) - 100);
    Distribution rival = tuned(rivalMean, rough.get(1), chance - lead);
    return Network.builder()
        .dueDate(DUE)
        .budget(10)
        .activity(
            "x",
            "s",
            "m",
            a ->
                a.level(1, normal(40, 3))
                    .level(2, rough.get(0))
                    .level(3, normal(38, 3))
                    .level(4, normal(36, 3))
                    .level(5, rival))
        .activity("y", "m", "t", a -> a.level(0, rough.get(1)).level(1, normal(29, 2)))
        .build();
  }

  /** Returns a normal duration that, with a second one, has a given chance: by bisection. */
  private static Distribution tuned(double guess, Distribution second, double chance) {
    double low = Math.max(0.001, guess - 3);
    double high = Math.max(1, guess + 3);
    double sd = Math.min(3, high / 4);
    RememberingEvaluator evaluator = new RememberingEvaluator();
    for (int i = 0; i < 24; i++) {
      double mean = (low + high) / 2;
      List<Distribution> path = List.of(normal(mean, sd), second);
      boolean early = evaluator.chanceWithin(path, DUE, ProofCase.SETTINGS).value() > chance;
      low = early ? mean : low;
      high = early ? high : mean;
    }
    return normal(low, sd);
  }

  @Test
  void anUndeclaredJumpThatEndsOnTheDueDateIsNotRuledOut() {
    Distribution found = Distribution.of(4, 14, t -> t < 9 ? 0.7 : t < 14 ? 0.9 : 1);
    assertThat(solveAgainstAUniform(found).objective()).isCloseTo(0.9, within(1e-12));
    // A declared jump turns the search for others off.
    Solution solution =
        solveAgainstAUniform(Distribution.of(4, 14, found::cdf, List.of(PointMass.of(4, 0.7))));
    // The first level is worth 0.9 and the second 8/9, whatever the evaluator can see of that.
    assertThat(
            solution.isProven()
                && !solution.plan().equals(solution.plan().network().cheapestPlan()))
        .isFalse();
    assertThat(solution.upperBound().orElseThrow()).isGreaterThan(0.9 - 1e-9);
  }

  private static Solution solveAgainstAUniform(Distribution steps) {
    Network network =
        Network.builder()
            .dueDate(12)
            .budget(2)
            .activity("a", "s", "m", a -> a.level(1, steps).level(2, uniform(1, 10)))
            .activity("b", "m", "t", a -> a.level(0, constant(3)))
            .build();
    return Asn.create().withSettings(ProofCase.SETTINGS).solve(network);
  }
}
