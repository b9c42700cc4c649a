package org.asn.testkit.minimal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.asn.distribution.Distribution;
import org.asn.distribution.Parameters;
import org.junit.jupiter.api.Test;

class DerivedMomentsTest {
  @Test
  void areRightWhereverAnUndeclaredKinkOrJumpLies() {
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      double max = Math.pow(10, random.nextInt(-3, 6));
      double at = max * random.nextDouble(0.001, 0.999);
      double before = random.nextDouble(0.001, 0.999);
      double jump = i % 2 * (1 - before) * Math.pow(random.nextDouble(), 3);
      double rest = 1 - before - jump;
      Parameters parameters = BentType.parameters(at, before, before + jump, max);
      Distribution bent = new BentType().create(parameters);
      double mean = before * at / 2 + jump * at + rest * (at + max) / 2;
      double square = (before / 3 + jump) * at * at + rest * (at * at + at * max + max * max) / 3;

      assertThat(bent.mean()).as("%s", parameters).isCloseTo(mean, within(1e-8 * mean));
      assertThat(bent.variance())
          .as("%s", parameters)
          .isCloseTo(square - mean * mean, within(1e-8 * square));
    }
  }
}
