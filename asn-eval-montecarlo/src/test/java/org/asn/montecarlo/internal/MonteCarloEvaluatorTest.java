package org.asn.montecarlo.internal;

import static org.asn.distribution.Distributions.cumulative;
import static org.asn.distribution.Distributions.exponential;
import static org.asn.distribution.Distributions.gamma;
import static org.asn.distribution.Distributions.lognormal;
import static org.asn.distribution.Distributions.normal;
import static org.asn.distribution.Distributions.pert;
import static org.asn.distribution.Distributions.triangular;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.asn.distribution.Distribution;
import org.asn.evaluation.Completion;
import org.asn.evaluation.Estimate;
import org.asn.evaluation.Evaluator;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.model.Plan;
import org.asn.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MonteCarloEvaluatorTest {
  private static final Evaluator MONTE_CARLO = new MonteCarloEvaluator();
  private static final List<Distribution> ERLANG =
      List.of(exponential(1), gamma(2, 1), exponential(1));

  /** The chance that so many unit exponentials add up to at most a time. */
  private static double erlang(int stages, double time) {
    double sum = 0;
    double term = Math.exp(-time);
    for (int k = 0; k < stages; k++) {
      sum += term;
      term *= time / (k + 1);
    }
    return 1 - sum;
  }

  private static List<Estimate> repeat(double time, int samples, int seeds) {
    Settings settings = Settings.defaults().withSamples(samples).withThreads(1);
    return IntStream.range(0, seeds)
        .mapToObj(seed -> MONTE_CARLO.chanceWithin(ERLANG, time, settings.withSeed(seed)))
        .toList();
  }

  @Test
  void itsVarianceIsBelowPlainSamplings() {
    double truth = erlang(4, 4);
    double variance =
        repeat(4, 500, 1000).stream()
            .mapToDouble(e -> Math.pow(e.value() - truth, 2))
            .average()
            .orElseThrow();
    assertThat(variance).isLessThan(0.5 * truth * (1 - truth) / 500);
  }

  /** At 99.9%, 4,000 intervals miss 4 times on average, and over 11 times with chance 0.001. */
  @ParameterizedTest
  @ValueSource(doubles = {0.3, 4, 16})
  void itsIntervalCoversAsOftenAsItSaysEvenForRareOutcomes(double time) {
    assertThat(repeat(time, 400, 4000))
        .filteredOn(e -> Math.abs(e.value() - erlang(4, time)) > e.error())
        .hasSizeLessThanOrEqualTo(11);
  }

  @Test
  void itsIntervalIsNotNeedlesslyWide() {
    // Half the interval is 1.65 standard errors, which about one estimate in ten should exceed.
    assertThat(repeat(4, 20_000, 150))
        .filteredOn(e -> Math.abs(e.value() - erlang(4, 4)) > e.error() / 2)
        .hasSizeBetween(5, 28);
  }

  private static Plan manyPaths() {
    NetworkBuilder builder = Network.builder().dueDate(15).budget(0);
    for (int i = 0; i < 20; i++) {
      Distribution duration = gamma(1 + i % 2, 1);
      builder.activity(
          "a" + i,
          "n" + i / 2,
          i == 19 ? "other" : "n" + (i / 2 + 1),
          a -> a.probability(0.5).level(0, duration));
    }
    return builder.build().cheapestPlan();
  }

  @Test
  void aNetworkWithManyPathsIsSampledRightWithEitherMethod() {
    double truth = 0;
    double share = Math.pow(0.5, 10);
    for (int slow = 0; slow <= 10; slow++) {
      truth += share * erlang(10 + slow, 15);
      share *= (10.0 - slow) / (slow + 1);
    }
    Completion sampled = MONTE_CARLO.evaluate(manyPaths(), Settings.defaults());
    assertThat(sampled.onTime().value()).isCloseTo(truth, within(sampled.onTime().error()));
    assertThat(sampled.onTime().error()).isLessThan(0.004);
    assertThat(sampled.percentile(truth)).isCloseTo(15, within(0.06));
    Estimate listed =
        new SumsOnly().evaluate(manyPaths(), Settings.defaults().withSamples(2000)).onTime();
    assertThat(listed.value()).isCloseTo(truth, within(listed.error()));
  }

  @Test
  void oneSeedGivesOneResultOnAnyNumberOfThreads() {
    Plan plan = manyPaths();
    Set<List<Estimate>> results = new HashSet<>();
    for (int threads : new int[] {1, 2, 7}) {
      Settings settings = Settings.defaults().withSamples(30_001).withThreads(threads);
      results.add(
          List.of(
              MONTE_CARLO.chanceWithin(ERLANG, 4, settings),
              MONTE_CARLO.evaluate(plan, settings).onTime()));
    }
    assertThat(results).hasSize(1);
  }

  @Test
  void commonRandomNumbersRankPlansFarInsideTheirErrors() {
    for (int seed = 0; seed < 50; seed++) {
      Settings settings = Settings.defaults().withSamples(200).withSeed(seed);
      Estimate slower =
          MONTE_CARLO.chanceWithin(
              List.of(exponential(1), gamma(2, 1), exponential(1.001)), 4, settings);
      assertThat(MONTE_CARLO.chanceWithin(ERLANG, 4, settings).value())
          .isGreaterThan(slower.value());
    }
  }

  @Test
  void theFastQuantileInvertsTheDistributionFunction() {
    SplittableRandom random = new SplittableRandom(1);
    for (Distribution duration :
        List.of(
            gamma(0.2, 3),
            pert(1, 1.1, 9),
            lognormal(1, 5),
            normal(4e4, 1),
            triangular(0, 1, 7),
            cumulative(new double[] {0, 1, 5, 6}, new double[] {0, 0.5, 0.5, 1}))) {
      Inverse inverse = new Inverse(duration);
      random
          .doubles(5000)
          .forEach(
              u ->
                  assertThat(duration.cdf(inverse.at(u)))
                      .as("%s", duration)
                      .isCloseTo(u, within(Inverse.TOLERANCE)));
    }
  }

  /** Evaluates a plan in the default way: path by path. */
  private static final class SumsOnly implements Evaluator {
    @Override
    public String name() {
      return "sums";
    }

    @Override
    public Estimate chanceWithin(List<Distribution> durations, double time, Settings settings) {
      return MONTE_CARLO.chanceWithin(durations, time, settings);
    }
  }
}
