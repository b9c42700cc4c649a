package org.asn.internal.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.asn.distribution.Distributions;
import org.junit.jupiter.api.Test;

class HalleyQuantileTest {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  private final SplittableRandom random = new SplittableRandom(1);
  private int evaluations;

  @Test
  void closedFormsAreMet() {
    for (double p : new double[] {1e-300, 1e-9, 0.01, 0.5, 0.9, 1 - 1e-9, 1 - 1e-16}) {
      assertThat(Distributions.pert(0, 1, 1).quantile(p))
          .isCloseTo(Math.pow(p, 0.2), withinPercentage(1e-11));
      assertThat(Distributions.pert(0, 0, 1).quantile(p))
          .isCloseTo(-Math.expm1(Math.log1p(-p) / 5), withinPercentage(1e-11));
      assertThat(Distributions.gamma(1, 3).quantile(p))
          .isCloseTo(-3 * Math.log1p(-p), withinPercentage(1e-11));
    }
  }

  @Test
  void everyShapeInvertsTheLibrarysDistributionFunction() {
    for (int i = 0; i < 20_000; i++) {
      double p = NORMAL.cumulativeProbability(random.nextDouble(-8, 8));
      double widest = i % 2 == 0 ? 3 : 16;
      double a = Math.exp(random.nextDouble(-widest / 3, widest));
      double b = Math.exp(random.nextDouble(-widest / 3, widest));
      BetaDistribution beta = BetaDistribution.of(a, b);
      assertBrackets(beta, new BetaQuantile(beta).at(p), p, "beta " + a + " " + b);
      GammaDistribution gamma = GammaDistribution.of(a, b);
      assertBrackets(gamma, new GammaQuantile(gamma).at(p, 1 - p), p, "gamma " + a + " " + b);
    }
  }

  private static void assertBrackets(ContinuousDistribution law, double x, double p, String name) {
    double low = x * (1 - 1e-12) - 1e-290;
    double high = x * (1 + 1e-12) + 1e-290;
    if (p < 0.5) {
      assertThat(p)
          .as(name)
          .isBetween(law.cumulativeProbability(low), law.cumulativeProbability(high));
    } else {
      assertThat(1 - p)
          .as(name)
          .isBetween(law.survivalProbability(high), law.survivalProbability(low));
    }
  }

  @Test
  void aQuantileTakesUnderThreeEvaluations() {
    int count = 2000;
    for (int i = 0; i < count; i++) {
      double share = random.nextDouble();
      new BetaQuantile(BetaDistribution.of(1 + 4 * share, 5 - 4 * share)) {
        @Override
        double logTail(double y, boolean upper, double logDensity) {
          evaluations++;
          return super.logTail(y, upper, logDensity);
        }
      }.at(NORMAL.cumulativeProbability(random.nextDouble(-6, 6)));
    }
    assertThat(evaluations).isBetween(count, 3 * count);
    evaluations = 0;
    for (int i = 0; i < count; i++) {
      double p = NORMAL.cumulativeProbability(random.nextDouble(-6, 6));
      new GammaQuantile(GammaDistribution.of(Math.exp(random.nextDouble(-1, 5)), 2)) {
        @Override
        double logTail(double y, boolean upper, double logDensity) {
          evaluations++;
          return super.logTail(y, upper, logDensity);
        }
      }.at(p, 1 - p);
    }
    assertThat(evaluations).isBetween(count, 3 * count);
  }
}
