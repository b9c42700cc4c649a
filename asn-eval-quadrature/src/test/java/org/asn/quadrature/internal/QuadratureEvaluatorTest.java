package org.asn.quadrature.internal;

import static org.asn.distribution.Distributions.beta;
import static org.asn.distribution.Distributions.constant;
import static org.asn.distribution.Distributions.cumulative;
import static org.asn.distribution.Distributions.discrete;
import static org.asn.distribution.Distributions.empirical;
import static org.asn.distribution.Distributions.exponential;
import static org.asn.distribution.Distributions.gamma;
import static org.asn.distribution.Distributions.lognormal;
import static org.asn.distribution.Distributions.normal;
import static org.asn.distribution.Distributions.pert;
import static org.asn.distribution.Distributions.triangular;
import static org.asn.distribution.Distributions.uniform;
import static org.asn.distribution.Distributions.weibull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.asn.distribution.Distribution;
import org.asn.distribution.Distributions;
import org.asn.distribution.Parameters;
import org.asn.evaluation.Completion;
import org.asn.evaluation.Estimate;
import org.asn.evaluation.Evaluator;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.model.Node;
import org.asn.model.Plan;
import org.asn.plugin.Plugins;
import org.asn.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuadratureEvaluatorTest {
  private static final Evaluator QUADRATURE = new QuadratureEvaluator();

  private static void check(
      List<Distribution> durations, double time, double truth, double accuracy) {
    Estimate sum = QUADRATURE.chanceWithin(durations, time, Settings.defaults());
    NetworkBuilder chain = Network.builder().dueDate(time).budget(0);
    for (int i = 0; i < durations.size(); i++) {
      Distribution duration = durations.get(i);
      chain.activity("a" + i, "n" + i, "n" + (i + 1), a -> a.level(0, duration));
    }
    Estimate whole =
        QUADRATURE.evaluate(chain.build().cheapestPlan(), Settings.defaults()).onTime();
    for (Estimate estimate : List.of(sum, whole)) {
      assertThat(estimate.value())
          .as("%s by %s", durations, time)
          .isCloseTo(truth, within(estimate.error() + 1e-14));
      assertThat(estimate.error()).as("%s by %s", durations, time).isLessThan(accuracy);
    }
  }

  /** The chance that uniforms from 0 add up to at most a time, by inclusion and exclusion. */
  private static double sumOfUniforms(double[] widths, double time) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int subset = 0; subset < 1 << widths.length; subset++) {
      BigDecimal left = new BigDecimal(time);
      for (int i = 0; i < widths.length; i++) {
        left = ((subset >> i) & 1) == 1 ? left.subtract(new BigDecimal(widths[i])) : left;
      }
      BigDecimal term = left.max(BigDecimal.ZERO).pow(widths.length);
      sum = Integer.bitCount(subset) % 2 == 0 ? sum.add(term) : sum.subtract(term);
    }
    for (int i = 0; i < widths.length; i++) {
      sum =
          sum.divide(
              new BigDecimal(widths[i]).multiply(BigDecimal.valueOf(i + 1L)),
              MathContext.DECIMAL128);
    }
    return sum.doubleValue();
  }

  @Test
  void uniformsOfVeryDifferentWidths() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 60; trial++) {
      double[] widths = random.doubles(1 + trial % 9).map(u -> Math.pow(10, 7 * u - 4)).toArray();
      double time =
          Arrays.stream(widths).filter(width -> random.nextBoolean()).sum()
              + widths[0] * random.nextDouble();
      check(
          Arrays.stream(widths).mapToObj(width -> uniform(0, width)).toList(),
          time,
          sumOfUniforms(widths, time),
          1e-8);
    }
  }

  @Test
  void aTriangleIsTwoUniforms() {
    check(
        List.of(triangular(0, 1, 2), triangular(0, 0.3, 0.6), uniform(0, 5)),
        2.2,
        sumOfUniforms(new double[] {1, 1, 0.3, 0.3, 5}, 2.2),
        1e-9);
  }

  @Test
  void gammasWithInfiniteDensitiesAtAShiftedStart() {
    SplittableRandom random = new SplittableRandom(2);
    Plugins plugins = Plugins.discover();
    for (int trial = 0; trial < 30; trial++) {
      double[] shapes = random.doubles(1 + trial % 5).map(u -> Math.pow(10, 3 * u - 2)).toArray();
      double shift = trial % 2 * 7.5;
      List<Distribution> durations = new ArrayList<>();
      for (double shape : shapes) {
        durations.add(
            plugins.distribution(
                "gamma",
                Parameters.none().with("shape", shape).with("scale", 2).with("shift", shift)));
      }
      double total = Arrays.stream(shapes).sum();
      double time = 2 * total * random.nextDouble(0.1, 2);
      check(
          durations, time + shift * shapes.length, Gamma.regularizedGammaP(total, time / 2), 1e-8);
    }
  }

  @Test
  void theArcsineLawIsInfiniteAtBothEnds() {
    // Each is symmetric, so their sum is symmetric about the sum of their middles.
    check(
        List.of(beta(0.5, 0.5, 3, 4), beta(0.1, 0.1, 10, 12), beta(0.3, 0.3, 0, 5)), 17, 0.5, 1e-8);
  }

  @Test
  void normalsFarFromZero() {
    check(
        List.of(normal(4e6, 3), normal(1e5, 4)),
        4.1e6 + 5,
        (1 + Erf.erf(Math.sqrt(0.5))) / 2,
        1e-7);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 100, 1e15})
  void samplesAreExactOnAndOffALattice(double perUnit) {
    SplittableRandom random = new SplittableRandom(3);
    double[][] samples = new double[3][];
    Arrays.setAll(
        samples,
        i -> random.doubles(30, 0, 10).map(x -> Math.rint(x * perUnit) / perUnit).toArray());
    double within = 0;
    double withUniform = 0;
    for (double a : samples[0]) {
      for (double b : samples[1]) {
        for (double c : samples[2]) {
          within += a + b + c <= 15 + 1e-11 ? 1 : 0;
          withUniform += Math.max(0, Math.min(1, (15 - a - b - c) / 2));
        }
      }
    }
    List<Distribution> durations =
        new ArrayList<>(Arrays.stream(samples).map(Distributions::empirical).toList());
    check(durations, 15, within / 27_000, 1e-11);
    durations.add(1, uniform(0, 2));
    check(durations, 15, withUniform / 27_000, 1e-9);
  }

  @Test
  void tooManySamplesAreRoundedAndTheErrorSaysSo() {
    // Symmetric samples at irrational places: half of all sums lie below the middle.
    SplittableRandom random = new SplittableRandom(4);
    List<Distribution> durations = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      durations.add(
          empirical(random.doubles(100).flatMap(x -> DoubleStream.of(1 - x, 1 + x)).toArray()));
    }
    check(durations, 6, 0.5, 1e-4);
  }

  @Test
  void finishingExactlyOnTheDueDateIsOnTime() {
    check(List.of(constant(0.1), constant(0.2)), 0.3, 1, 1e-12);
    check(List.of(constant(2), constant(3.000001)), 5, 0, 1e-12);
    check(List.of(constant(0), uniform(0, 1)), 0, 0, 1e-9);
  }

  @Test
  void aJumpAndACornerThatWereNotDeclared() {
    Distribution bare =
        Distribution.of(0, 2, t -> t < 0.7 ? t / 7 : t < 1.3 ? 0.5 : 0.5 + (t - 1.3) / 1.4);
    Distribution declared =
        cumulative(new double[] {0, 0.7, 0.7, 1.3, 2}, new double[] {0, 0.1, 0.5, 0.5, 1});
    double truth =
        QUADRATURE
            .chanceWithin(List.of(declared, declared, exponential(1)), 2.5, Settings.defaults())
            .value();
    check(List.of(bare, bare, exponential(1)), 2.5, truth, 1e-9);
  }

  @Test
  void aNetworkOfTwoToTheSixtyPathsIsABinomialMixOfGammas() {
    NetworkBuilder builder = Network.builder().dueDate(95).budget(0);
    double truth = 0;
    double share = Math.pow(0.5, 60);
    for (int slow = 0; slow <= 60; slow++) {
      truth += share * Gamma.regularizedGammaP(60 + slow, 95);
      share *= (60.0 - slow) / (slow + 1);
    }
    for (int i = 0; i < 120; i++) {
      Distribution duration = gamma(1 + i % 2, 1);
      builder.activity(
          "a" + i, "n" + i / 2, "n" + (i / 2 + 1), a -> a.probability(0.5).level(0, duration));
    }
    Completion completion =
        QUADRATURE.evaluate(builder.build().cheapestPlan(), Settings.defaults());
    assertThat(completion.onTime().value()).isCloseTo(truth, within(completion.onTime().error()));
    assertThat(completion.onTime().error()).isLessThan(1e-9);
    assertThat(completion.percentile(truth)).isCloseTo(95, within(1e-7));
  }

  @Test
  void thePassOverNodesAgreesWithASumOverPaths() {
    SplittableRandom random = new SplittableRandom(5);
    List<Distribution> kinds =
        List.of(
            constant(1),
            constant(0.5),
            uniform(0, 2),
            pert(0, 0.2, 3),
            lognormal(1, 2),
            weibull(0.7, 1),
            discrete(new double[] {0, 2}, new double[] {0.4, 0.6}),
            uniform(1, 1.001));
    for (int trial = 0; trial < 15; trial++) {
      NetworkBuilder builder = Network.builder().dueDate(3).budget(0);
      for (int i = 0; i < 8; i++) {
        Distribution duration = kinds.get(random.nextInt(kinds.size()));
        builder.activity(
            "a" + i,
            "n" + i / 2,
            "n" + (i / 2 + 1 + i % 2),
            a -> a.probability(0.5).level(0, duration));
      }
      Plan plan = builder.build().cheapestPlan();
      Completion byNodes = QUADRATURE.evaluate(plan, Settings.defaults());
      Completion byPaths = new SumsOnly().evaluate(plan, Settings.defaults());
      for (Node sink : plan.network().sinks()) {
        assertThat(byNodes.onTimeIfReached(sink).value())
            .isCloseTo(byPaths.onTimeIfReached(sink).value(), within(1e-10));
      }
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
      return QUADRATURE.chanceWithin(durations, time, settings);
    }
  }
}
