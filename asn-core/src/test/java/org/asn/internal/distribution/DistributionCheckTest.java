package org.asn.internal.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.asn.distribution.Distribution;
import org.asn.distribution.DistributionType;
import org.asn.distribution.Distributions;
import org.asn.distribution.Parameters;
import org.asn.model.InvalidInputException;
import org.asn.model.Network;
import org.junit.jupiter.api.Test;

class DistributionCheckTest {
  private static final double ENDLESS = Double.POSITIVE_INFINITY;

  private record Own(double min, double max, DoubleUnaryOperator function)
      implements Distribution, DistributionType {
    @Override
    public double cdf(double time) {
      return function.applyAsDouble(time);
    }

    @Override
    public String name() {
      return "own";
    }

    @Override
    public List<String> parameterNames() {
      return List.of();
    }

    @Override
    public Distribution create(Parameters parameters) {
      return this;
    }
  }

  private static Distribution own(double max, DoubleUnaryOperator cdf) {
    return Distributions.of(new Own(0, max, cdf), Parameters.none());
  }

  private static void assertRefused(Distribution duration, String words) {
    assertThatThrownBy(
            () ->
                Network.builder()
                    .dueDate(1)
                    .budget(1)
                    .activity("dig", "s", "t", a -> a.level(1, duration))
                    .build())
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("activity 'dig', level 1", words);
  }

  @Test
  void aFaultIsRefusedByName() {
    assertRefused(own(1, t -> 1 - t), "own(): its distribution function falls");
    assertRefused(own(1, t -> t > 0.3 && t < 0.33 ? 0.2 : t), "falls");
    assertRefused(
        own(1, t -> Math.sqrt(t - 0.5)), "own(): its distribution function is not a number");
    assertRefused(own(2, t -> t), "is 1.0");
    assertRefused(own(ENDLESS, t -> Math.exp(-t)), "falls");
    assertRefused(own(ENDLESS, t -> Math.min(t, 0.9)), "is still 0.9");
    assertRefused(own(ENDLESS, t -> t > 3e6 ? Double.NaN : t / 4e6), "not a number");
    assertRefused(Distribution.of(0, 1, t -> Double.NaN), "not a number");
    assertRefused(
        Distributions.shift(own(1, t -> 1 - t), 2), "own(): its distribution function falls");
  }

  @Test
  void notANumberBetweenTheProbesIsRefusedWhenMet() {
    Distribution duration = own(1, t -> t == 0.123 ? Double.NaN : t);

    assertThat(DistributionCheck.problems(duration)).isEmpty();
    assertThatThrownBy(() -> duration.cdf(0.123)).hasMessageContainingAll("own()", "at 0.123");
  }

  @Test
  void soundFunctionsPass() {
    for (Distribution sound :
        List.of(
            Distributions.constant(3),
            Distributions.gamma(0.05, 1e-7),
            Distributions.normal(1e9, 1),
            Distributions.lognormal(1, 100),
            Distributions.empirical(1, 2, 2, 9))) {
      assertThat(DistributionCheck.problems(new Own(sound.min(), sound.max(), sound::cdf)))
          .isEmpty();
    }
  }
}
