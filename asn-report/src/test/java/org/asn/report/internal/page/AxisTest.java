package org.asn.report.internal.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class AxisTest {
  @Test
  void anyRangeIsCoveredAndEachLabelNamesItsPlace() {
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      double least =
          trial % 5 == 0 ? 0 : random.nextDouble() * Math.pow(10, random.nextInt(-6, 13));
      double span = trial % 7 == 0 ? 0 : random.nextDouble() * Math.pow(10, random.nextInt(-6, 13));
      Axis axis = Axis.covering("", least, least + span);
      double noise = 1e-4 * (axis.max() - axis.min());
      assertThat(axis.min()).isBetween(0.0, least + noise);
      assertThat(axis.max()).isGreaterThan(least + span - noise);
      assertThat(axis.ticks()).hasSizeBetween(2, 11);
      for (Axis.Tick tick : axis.ticks()) {
        double named = Double.parseDouble(tick.label().replace(",", ""));
        assertThat(axis.at(named)).isCloseTo(tick.at(), within(0.5));
      }
    }
  }
}
