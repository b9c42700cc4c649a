package org.asn.testkit.minimal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.asn.distribution.Distribution;
import org.asn.distribution.Distributions;
import org.asn.distribution.Parameters;
import org.asn.evaluation.Assessment;
import org.asn.model.Activity;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.model.Plan;
import org.asn.optimizer.Asn;
import org.asn.optimizer.BestPolicy;
import org.asn.optimizer.Simulation;
import org.asn.plugin.Plugins;
import org.asn.settings.Settings;
import org.asn.testkit.DistributionExample;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class HeavyTailsTest {
  private static final double ENDLESS = Double.POSITIVE_INFINITY;

  private static class Contract extends Contracts.OfType {
    Contract(LogLogisticType type) {
      super(type);
    }

    @Override
    protected List<DistributionExample> examples() {
      return DoubleStream.of(0.5, 1, 1.1, 1.5, 2, 2.2, 3, 8)
          .mapToObj(shape -> LogLogisticType.example(5, shape))
          .toList();
    }

    @Override
    protected List<Parameters> invalidParameters() {
      return List.of();
    }
  }

  @Nested
  class ACorrectLogLogistic extends Contract {
    ACorrectLogLogistic() {
      super(new LogLogisticType());
    }
  }

  @Test
  void theContractRefusesAFiniteFigureForAnInfiniteMeanAndTheReverse() {
    for (boolean finite : List.of(true, false)) {
      LogLogisticType wrong =
          new LogLogisticType() {
            @Override
            public Distribution create(Parameters parameters) {
              Distribution right = super.create(parameters);
              return new WithMean(right, finite ? Math.min(right.mean(), 1e30) : ENDLESS);
            }
          };
      assertThatThrownBy(new Contract(wrong)::momentsAgreeWithCdf)
          .hasMessageContaining("mean() of");
    }
  }

  private static Network heavyNetwork(Random random) {
    NetworkBuilder builder = Network.builder().dueDate(12).budget(5);
    for (int i = 0; i < 3; i++) {
      double median = random.nextDouble(2, 5);
      Distribution slow = logLogistic(median, random.nextDouble(0.5, 1));
      Distribution fast = logLogistic(median * 0.7, random.nextDouble(0.7, 2.5));
      builder.activity("a" + i, "n" + i, "n" + (i + 1), a -> a.level(1, slow).level(2, fast));
    }
    return builder.build();
  }

  private static Distribution logLogistic(double median, double shape) {
    return Distributions.of(new LogLogisticType(), LogLogisticType.parameters(median, shape));
  }

  @Test
  void everyAnswerCopesWithInfiniteMeans() {
    Random random = new Random(1);
    Asn asn = Asn.create().withSettings(Settings.defaults().withSamples(5000).withRuns(5000));
    for (int i = 0; i < 2; i++) {
      Network network = heavyNetwork(random);
      double best = 0;
      for (Activity slow : network.activities()) {
        Plan plan = Plan.of(network, a -> a.levels().get(a.equals(slow) ? 0 : 1));
        best = Math.max(best, asn.evaluate(plan).probability());
      }
      for (String method : List.of("optimal", "lexicographic", "maximin")) {
        assertThat(asn.withMethod(method).solve(network).assessment().probability())
            .isCloseTo(best, within(1e-6));
      }
      Plan plan = asn.solve(network).plan();
      Assessment sampled = asn.withEvaluator("montecarlo").evaluate(plan);
      BestPolicy policy = asn.bestPolicy(network);
      Simulation played = asn.simulate(network, policy);

      assertThat(network.warnings()).noneMatch(warning -> warning.cause().contains("NaN"));
      assertThat(sampled.probability()).isCloseTo(best, within(sampled.error()));
      assertThat(policy.probability()).isGreaterThan(best - policy.error() - 1e-9);
      assertThat(played.probability())
          .isCloseTo(policy.probability(), within(played.error() + policy.error()));
      assertThat(asn.sensitivity(plan)).allMatch(c -> Double.isFinite(c.probabilityChange()));
      assertThat(asn.frontier(network).points().get(2).fixed()).isCloseTo(best, within(1e-6));
    }
  }

  private record WithMean(Distribution right, double mean) implements Distribution {
    @Override
    public double cdf(double time) {
      return right.cdf(time);
    }

    @Override
    public double min() {
      return right.min();
    }

    @Override
    public double max() {
      return right.max();
    }

    @Override
    public double variance() {
      return right.variance();
    }
  }

  @Test
  void aParetoTailHasItsMomentsAtAnyScale() {
    for (double min : new double[] {1e-4, 1, 1e6}) {
      assertThat(pareto(min, 1).mean()).isEqualTo(ENDLESS);
      assertThat(pareto(min, 2).variance()).isEqualTo(ENDLESS);
      assertThat(pareto(min, 2).mean()).isCloseTo(2 * min, withinPercentage(1e-6));
      assertThat(pareto(min, 3).variance()).isCloseTo(0.75 * min * min, withinPercentage(1e-4));
    }
  }

  private static Distribution pareto(double min, double index) {
    return Distribution.of(min, ENDLESS, time -> 1 - Math.pow(min / time, index));
  }

  @Test
  void lighterTailsStayFinite() {
    Distribution wide = Distributions.lognormal(1, 10);
    Distribution outlier =
        Distribution.of(
            0, ENDLESS, t -> -(1 - 1e-11) * Math.expm1(-t) - 1e-11 * Math.expm1(-t / 1e6));
    Parameters widest = Parameters.none().with("mean", 1).with("sd", 1e4).with("min", 1e-9);

    assertThat(Distribution.of(0, ENDLESS, wide::cdf).mean()).isCloseTo(1, withinPercentage(1e-4));
    assertThat(Distribution.of(0, ENDLESS, wide::cdf).variance())
        .isCloseTo(100, withinPercentage(1));
    assertThat(outlier.mean()).isCloseTo(1, withinPercentage(0.01));
    assertThat(Plugins.discover().distribution("lognormal", widest).variance())
        .isCloseTo(1e8, withinPercentage(1));
  }
}
