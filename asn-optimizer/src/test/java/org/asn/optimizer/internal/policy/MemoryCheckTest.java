package org.asn.optimizer.internal.policy;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.asn.distribution.Distributions;
import org.asn.internal.effort.Effort;
import org.asn.internal.route.FlatNetwork;
import org.asn.model.InvalidInputException;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.optimizer.internal.grid.BackwardPass;
import org.asn.settings.Settings;
import org.junit.jupiter.api.Test;

class MemoryCheckTest {
  @Test
  void aPassTooLargeForTheHeapIsRefusedWithAHeapThatWillDo() {
    NetworkBuilder builder = Network.builder().dueDate(100).budget(40);
    for (int i = 0; i < 20; i++) {
      builder.activity(
          "a" + i,
          "n" + i,
          "n" + (i + 1),
          a -> a.level(1, Distributions.uniform(0, 12)).level(3, Distributions.uniform(0, 8)));
    }
    FlatNetwork flat = new FlatNetwork(builder.build());
    BackwardPass pass =
        new AdaptiveSolver(
                flat, List.of(flat.budget), false, Effort.untilCancelled(Settings.defaults()))
            .pass;
    assertThatThrownBy(() -> MemoryCheck.require(pass, true, 1e-4, 1000))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("-Xmx100m", "--tolerance 0.001");
    MemoryCheck.require(pass, true, 1e-4, 100_000_000);
  }
}
