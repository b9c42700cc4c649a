package org.asn.optimizer.internal.policy;

import static org.asn.distribution.Distributions.constant;
import static org.asn.distribution.Distributions.gamma;
import static org.asn.distribution.Distributions.triangular;
import static org.asn.distribution.Distributions.uniform;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.asn.distribution.Distribution;
import org.asn.internal.effort.Effort;
import org.asn.internal.route.FlatNetwork;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.settings.Settings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AdaptiveSolverTest {
  static Stream<List<Distribution>> shortChains() {
    return Stream.of(
        List.of(uniform(1, 9)),
        List.of(gamma(3, 2)),
        List.of(constant(1), triangular(1, 2, 9)),
        List.of(uniform(0, 5), uniform(1, 4)),
        List.of(uniform(0, 3), uniform(0, 3), uniform(0, 3)));
  }

  /** Their passes cost little on any grid, but their rules cost the square of its cells. */
  @ParameterizedTest
  @MethodSource("shortChains")
  void anEasyNetworkStopsAtAModestGrid(List<Distribution> durations) {
    NetworkBuilder builder = Network.builder().dueDate(6).budget(0);
    for (int i = 0; i < durations.size(); i++) {
      Distribution duration = durations.get(i);
      builder.activity("a" + i, "n" + i, "n" + (i + 1), a -> a.level(0, duration));
    }
    FlatNetwork flat = new FlatNetwork(builder.build());
    AdaptiveSolver solver =
        new AdaptiveSolver(
            flat, List.of(flat.budget), true, Effort.untilCancelled(Settings.defaults()));
    assertThat(solver.error(0)).isLessThanOrEqualTo(1e-4);
    assertThat(solver.pass.grid.last).isLessThan(20_000);
  }
}
