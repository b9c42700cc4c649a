package org.asn.testkit.minimal;

import static org.asn.distribution.Distributions.constant;
import static org.asn.distribution.Distributions.discrete;
import static org.asn.distribution.Distributions.exponential;
import static org.asn.distribution.Distributions.gamma;
import static org.asn.distribution.Distributions.mixture;
import static org.asn.distribution.Distributions.pert;
import static org.asn.distribution.Distributions.scale;
import static org.asn.distribution.Distributions.shift;
import static org.asn.distribution.Distributions.sum;
import static org.asn.distribution.Distributions.triangular;
import static org.asn.distribution.Distributions.uniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.asn.distribution.Distribution;
import org.asn.distribution.DistributionType;
import org.asn.distribution.Parameters;
import org.asn.distribution.PointMass;
import org.asn.evaluation.Estimate;
import org.asn.evaluation.Evaluator;
import org.asn.plugin.Plugins;
import org.asn.settings.Settings;
import org.asn.testkit.DistributionExample;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** Sums, mixtures, shifts and scalings, against closed forms, the quadrature and the contract. */
class ComposedTest {
  private static final Distribution COIN =
      discrete(new double[] {0.1, 0.7}, new double[] {0.5, 0.5});

  private static Distribution delivery() {
    Distribution delay = mixture(List.of(constant(0), uniform(5, 10)), 0.8, 0.2);
    return shift(sum(scale(triangular(2, 3, 6), 1.5), delay), 1);
  }

  @Test
  void sumsMeetClosedForms() {
    assertSameFunction(sum(uniform(0, 1), uniform(1, 2)), triangular(1, 2, 3));
    assertSameFunction(sum(Collections.nCopies(12, exponential(2))), gamma(12, 2));
    assertSameFunction(sum(gamma(0.2, 3), gamma(0.4, 3), gamma(50, 3)), gamma(50.6, 3));
    assertSameFunction(sum(gamma(0.2, 1e-6), gamma(0.4, 1e-6)), gamma(0.6, 1e-6));
    assertSameFunction(sum(constant(3), pert(1, 2, 6)), pert(4, 5, 9));
    assertSameFunction(shift(scale(pert(1, 2, 6), 3), -2), pert(1, 4, 16));
    assertSameFunction(mixture(List.of(uniform(0, 1), uniform(1, 4)), 0.25, 0.75), uniform(0, 4));
  }

  private static void assertSameFunction(Distribution made, Distribution known) {
    for (double p = 0.0001; p < 1; p += 0.0099) {
      assertThat(made.cdf(known.quantile(p))).as("%s", made).isCloseTo(p, within(1e-9));
    }
    assertThat(made.mean()).isCloseTo(known.mean(), within(1e-12));
    assertThat(made.variance()).isCloseTo(known.variance(), within(1e-10));
  }

  @Test
  void sumsOfAnyTermsAgreeWithTheQuadrature() {
    Evaluator quadrature = Plugins.discover().get(Evaluator.class, "quadrature");
    Random random = new Random(1);
    List<Distribution> pool =
        List.of(
            COIN,
            pert(1, 1.3, 4),
            delivery(),
            gamma(0.5, 2),
            mixture(List.of(COIN, exponential(1)), 0.6, 0.4),
            new BentType().create(BentType.parameters(1, 0.2, 0.5, 3)),
            new LogLogisticType().create(LogLogisticType.parameters(2, 0.9)));
    for (int i = 0; i < 12; i++) {
      List<Distribution> terms = new ArrayList<>(pool);
      Collections.shuffle(terms, random);
      terms = terms.subList(0, 2 + i % 2);
      Distribution sum = sum(terms);
      double time = sum.quantile(random.nextDouble(0.1, 0.9)) + 0.01;
      Estimate known = quadrature.chanceWithin(terms, time, Settings.defaults());

      assertThat(sum.cdf(time))
          .as("%s", sum)
          .isCloseTo(known.value(), within(known.error() + 1e-9));
    }
  }

  @Test
  void jumpsAndKinksAreDeclared() {
    assertThat(sum(COIN, constant(0.2)).pointMasses())
        .containsExactly(PointMass.of(0.3, 0.5), PointMass.of(0.9, 0.5));
    assertThat(sum(COIN, uniform(0, 1)).kinks()).containsExactly(0.7, 1.1);
    assertThat(mixture(List.of(COIN, triangular(1, 2, 4)), 0.5, 0.5).kinks())
        .containsExactly(1.0, 2.0);
    assertThat(scale(triangular(1, 2, 4), 2).kinks()).containsExactly(4.0);
  }

  @Test
  void roundingNeverMovesATimePastAJump() {
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      Distribution moved = shift(scale(COIN, random.nextDouble(0.1, 9)), random.nextDouble(50));
      double reached = 0;
      for (PointMass jump : moved.pointMasses()) {
        assertThat(moved.cdf(Math.nextDown(jump.value()))).isEqualTo(reached);
        reached += jump.probability();
        assertThat(moved.cdf(jump.value())).isEqualTo(reached);
      }
      assertThat(reached).isOne();
    }
  }

  private static Distribution steps(List<PointMass> jumps) {
    return Distribution.of(4, 14, t -> t < 9 ? 0.5 : t < 14 ? 0.75 : 1, jumps);
  }

  @Test
  void aFunctionTakesOnlyThePointMassesThatItHas() {
    assertThat(steps(List.of(PointMass.of(14, 0.25), PointMass.of(9, 0.25))).pointMasses())
        .containsExactly(PointMass.of(4, 0.5), PointMass.of(9, 0.25), PointMass.of(14, 0.25));
    assertThatThrownBy(() -> steps(List.of(PointMass.of(8, 0.25))))
        .hasMessageContaining("jumps by 0");
    assertThatThrownBy(() -> steps(List.of(PointMass.of(15, 0.25))))
        .hasMessageContaining("outside the support");
  }

  @Test
  void badArgumentsAreRefused() {
    assertThatThrownBy(() -> shift(COIN, -1)).hasMessageContaining("shifted by -1");
    assertThatThrownBy(() -> scale(COIN, Double.NaN)).hasMessageContaining("scaled by");
    assertThatThrownBy(() -> mixture(List.of(COIN), 0.5)).hasMessageContaining("add up to 0.5");
    assertThatThrownBy(() -> mixture(List.of(COIN), 0.5, 0.5)).hasMessageContaining("1 parts");
  }

  @Nested
  class Contract extends Contracts.OfType {
    private static final List<Distribution> MADE =
        List.of(
            delivery(),
            sum(COIN, COIN, constant(0.2)),
            sum(exponential(1), mixture(List.of(COIN, pert(1, 2, 5)), 0.3, 0.7)),
            mixture(List.of(scale(COIN, 3), shift(exponential(2), 1)), 0.4, 0.6));

    Contract() {
      super(
          new DistributionType() {
            @Override
            public String name() {
              return "composed";
            }

            @Override
            public List<String> parameterNames() {
              return List.of("which");
            }

            @Override
            public Distribution create(Parameters parameters) {
              return MADE.get((int) parameters.positive("which") - 1);
            }
          });
    }

    @Override
    protected List<DistributionExample> examples() {
      double[] means = {1 + 1.5 * 11 / 3 + 1.5, 1, 1 + 0.12 + 0.7 * 14 / 6, 0.48 + 1.8};
      return IntStream.range(0, means.length)
          .mapToObj(
              i ->
                  DistributionExample.of(Parameters.none().with("which", i + 1)).withMean(means[i]))
          .toList();
    }

    @Override
    protected List<Parameters> invalidParameters() {
      return List.of();
    }
  }
}
