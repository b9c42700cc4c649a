package org.asn.optimizer.internal.policy;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.asn.distribution.Distributions;
import org.asn.internal.Ledger;
import org.asn.model.InvalidInputException;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.optimizer.internal.grid.Effort;
import org.asn.optimizer.internal.grid.ValuePass;
import org.asn.settings.Settings;
import org.junit.jupiter.api.Test;

class HeapTest {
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
    Ledger ledger = new Ledger(builder.build());
    ValuePass pass =
        new AdaptiveSolver(
                ledger, List.of(ledger.budget), false, Effort.untilCancelled(Settings.defaults()))
            .pass;
    assertThatThrownBy(() -> Heap.require(pass, true, 1e-4, 1000))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("-Xmx100m", "--tolerance 0.001");
    Heap.require(pass, true, 1e-4, 100_000_000);
  }
}
