package org.asn.report.internal.analysis;

import static org.asn.distribution.Distributions.empirical;
import static org.asn.distribution.Distributions.exponential;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.asn.distribution.Distribution;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.optimizer.Asn;
import org.junit.jupiter.api.Test;

/** Both kinds of curve against closed forms, for two like activities in a row. */
class CurveTest {
  @Test
  void aSmoothCurveFollowsTheErlangDistribution() {
    check(exponential(1), t -> 1 - Math.exp(-t) * (1 + t));
  }

  @Test
  void jumpsStaySharp() {
    check(empirical(1, 3), t -> t < 2 ? 0 : t < 4 ? 0.25 : t < 6 ? 0.75 : 1);
  }

  private static void check(Distribution duration, DoubleUnaryOperator truth) {
    Plan plan =
        Network.builder()
            .dueDate(3)
            .budget(2)
            .activity("first", "a", "b", a -> a.level(1, duration))
            .activity("second", "b", "c", a -> a.level(1, duration))
            .build()
            .cheapestPlan();
    Asn asn = Asn.create();
    Curve traced = Curve.of(asn.evaluate(plan), asn.settings());
    Curve played = Curve.of(asn.simulate(plan), 1, 3);
    Histogram histogram = Histogram.of(asn.evaluate(plan), traced, asn.settings());
    assertThat(histogram.bins()).anyMatch(bin -> Math.abs(bin.to() - 3) < 1e-9);
    for (Histogram.Bin bin : histogram.bins()) {
      double gain =
          truth.applyAsDouble(bin.to() + 1e-9)
              - truth.applyAsDouble(Math.max(0, bin.from() + 1e-9));
      assertThat(bin.gain()).isCloseTo(gain, within(1e-5));
    }
    for (Curve curve : List.of(traced, played)) {
      for (double time = 0.01; time < 10; time += 0.02) {
        assertThat(curve.chanceBy(time)).isCloseTo(truth.applyAsDouble(time), within(0.007));
      }
    }
  }
}
