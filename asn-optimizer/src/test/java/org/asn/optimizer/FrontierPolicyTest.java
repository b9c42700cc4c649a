package org.asn.optimizer;

import static org.asn.distribution.Distributions.pert;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.asn.model.Network;
import org.asn.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrontierPolicyTest {
  private static final Asn ASN =
      Asn.create().withSettings(Settings.defaults().withTimeLimit(Duration.ofHours(1)));

  /** The chance levels off at 0.8 from day 35, and creeps up to that for days before. */
  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.79999, 0.8})
  void withNothingToDecideAPolicyGainsNothing(double confidence) {
    Network network =
        Network.builder()
            .dueDate(20)
            .budget(0)
            .activity("plan", "s", "g", a -> a.level(0, pert(4, 6, 15)))
            .activity("build", "g", "e", a -> a.probability(0.8).level(0, pert(8, 10, 20)))
            .activity("redo", "g", "e", a -> a.probability(0.2).level(0, pert(40, 45, 60)))
            .build();
    Frontier frontier = ASN.frontier(network);
    assertThat(frontier.adaptiveTarget(confidence)).isEqualTo(frontier.fixedTarget(confidence));
    assertThat(frontier.points().get(0).adaptive()).isEqualTo(frontier.points().get(0).fixed());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 7, 13})
  void thePolicyIsNeverBelowThePlanAndNeverFalls(int seed) {
    double before = 0;
    for (Frontier.Point point : ASN.frontier(RandomNetworks.of(seed)).points()) {
      assertThat(point.adaptive()).isGreaterThanOrEqualTo(Math.max(before, point.fixed()));
      before = point.adaptive();
    }
  }

  @Test
  void thePolicyPassEndsAtTheTimeLimitAndSaysWhatItDoesNotKnow() {
    Network network = Samples.ladder(6, true, 1);
    Settings stalled =
        Settings.defaults()
            .withTimeLimit(Duration.ofMillis(1))
            .withListener(
                progress -> {
                  if (progress.toString().contains("Solving the policy")) {
                    Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(100));
                  }
                });
    for (Frontier.Point point : ASN.withSettings(stalled).frontier(network).points()) {
      assertThat(point.adaptive()).isEqualTo(point.fixed());
      assertThat(point.adaptive() + point.adaptiveError()).isCloseTo(1, within(1e-8));
    }
  }

  @Test
  void cancellingThePolicyPassCancelsTheFrontier() {
    AtomicBoolean solving = new AtomicBoolean();
    Settings settings =
        ASN.settings().withListener(progress -> solving.set(true)).withCancellation(solving::get);
    assertThatThrownBy(() -> ASN.withSettings(settings).frontier(Samples.ladder(6, true, 1)))
        .isInstanceOf(CancellationException.class);
  }
}
