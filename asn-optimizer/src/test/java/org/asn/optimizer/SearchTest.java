package org.asn.optimizer;

import static org.asn.distribution.Distributions.constant;
import static org.asn.distribution.Distributions.uniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.asn.model.Activity;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.plugin.Plugins;
import org.asn.settings.Progress;
import org.asn.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SearchTest {
  private static final Asn ASN =
      Asn.create().withSettings(Settings.defaults().withTimeLimit(Duration.ofHours(1)));

  @ParameterizedTest
  @ValueSource(strings = {"quadrature", "montecarlo"})
  void thePublishedPlanAndItsStages(String evaluator) {
    Solution solution =
        ASN.withMethod("lexicographic").withEvaluator(evaluator).solve(Samples.nineActivities());
    assertThat(solution.plan())
        .hasToString("{1: 4, 2: 2, 3: 6, 4: 2, 5: 2, 6: 6, 7: 3, 8: 1, 9: 1}");
    assertThat(solution.stages())
        .extracting(stage -> stage.path().toString())
        .containsExactly("1 > 3 > 7 > 9", "1 > 2 > 4 > 5 > 7 > 9", "1 > 2 > 4 > 6");
    assertThat(solution.stages().get(1).fixed().keySet())
        .extracting(Activity::id)
        .containsExactly("2", "4", "5");
  }

  @Test
  void theDiscoveredEvaluatorIsRequired() {
    assertThatThrownBy(() -> Asn.create(Plugins.none()).solve(Samples.nineActivities()))
        .hasMessageContaining("asn-eval-quadrature");
  }

  /** 3^12 plans tie on the likely path; the rare path, which shares its start, settles them. */
  @Test
  void tiesNeedNoList() {
    NetworkBuilder builder = Network.builder().dueDate(40).budget(18);
    for (int i = 0; i < 12; i++) {
      double saved = i == 3 || i == 7 || i == 8 ? 0.9 : 0.2;
      builder.activity(
          "a" + i,
          "n" + i,
          "n" + (i + 1),
          a ->
              a.level(1, constant(2))
                  .level(2, constant(2 - saved / 2))
                  .level(3, constant(2 - saved)));
    }
    builder.activity("usual", "n12", "end", a -> a.probability(0.9).level(0, constant(1)));
    builder.activity("rare", "n12", "end", a -> a.probability(0.1).level(0, uniform(0, 30)));
    Solution solution = ASN.withMethod("lexicographic").solve(builder.build());
    assertThat(solution.isProven()).isTrue();
    assertThat(solution.assessment().probability())
        .isCloseTo(0.9 + 0.1 * (16 + 2.7) / 30, within(1e-9));
  }

  @Test
  void aProofIsTheSameOnAnyNumberOfThreadsAndItsBoundOnlyFalls() {
    Network network = Samples.ladder(18, true, 3);
    List<Progress> reports = Collections.synchronizedList(new ArrayList<>());
    Solution one =
        ASN.withSettings(ASN.settings().withThreads(1).withListener(reports::add)).solve(network);
    Solution four = ASN.withSettings(ASN.settings().withThreads(4)).solve(network);
    assertThat(one.isProven()).isTrue();
    assertThat(four.plan()).isEqualTo(one.plan());
    assertThat(four.upperBound()).isEqualTo(one.upperBound());
    List<Double> bounds =
        reports.stream().flatMap(report -> report.upperBound().stream().boxed()).toList();
    assertThat(new HashSet<>(bounds)).hasSizeGreaterThan(3);
    for (int i = 1; i < bounds.size(); i++) {
      assertThat(bounds.get(i)).isBetween(one.objective() - 1e-9, bounds.get(i - 1) + 1e-6);
    }
    assertThat(ASN.sensitivity(one.plan()))
        .noneMatch(change -> change.isAffordable() && change.objectiveChange() > 2e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"optimal", "lexicographic", "maximin"})
  void cancellingAtAnyPointGivesAnAffordablePlanAndATrueBound(String method) {
    Network network = Samples.ladder(7, true, 4);
    Asn asn = ASN.withMethod(method);
    double best = asn.solve(network).objective();
    for (int calls = 0; calls < 3000; calls = 3 * calls + 1) {
      AtomicInteger left = new AtomicInteger(calls);
      Solution cut =
          asn.withSettings(asn.settings().withCancellation(() -> left.getAndDecrement() <= 0))
              .solve(network);
      assertThat(cut.plan().isAffordable()).isTrue();
      assertThat(cut.upperBound().orElseThrow()).isGreaterThan(best - 1e-9);
      assertThat(cut.stopReason())
          .isEqualTo(cut.isProven() ? StopReason.FINISHED : StopReason.CANCELLED);
      assertThat(calls > 0 || !cut.isProven()).isTrue();
    }
  }

  @Test
  void anInterruptOrATimeLimitStopsASearch() {
    Network network = Samples.nineActivities();
    Solution timedOut =
        ASN.withSettings(Settings.defaults().withTimeLimit(Duration.ZERO)).solve(network);
    assertThat(timedOut.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
    Thread.currentThread().interrupt();
    try {
      assertThat(ASN.solve(network).stopReason()).isEqualTo(StopReason.CANCELLED);
      assertThatThrownBy(() -> ASN.bestPolicy(network)).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
