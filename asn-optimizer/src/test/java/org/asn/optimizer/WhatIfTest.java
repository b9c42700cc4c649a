package org.asn.optimizer;

import static org.asn.distribution.Distributions.constant;
import static org.asn.distribution.Distributions.discrete;
import static org.asn.distribution.Distributions.uniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import org.asn.model.Amount;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WhatIfTest {
  private static final Asn ASN =
      Asn.create().withSettings(Settings.defaults().withTimeLimit(Duration.ofHours(1)));

  @Test
  void sensitivityOnAGridAgreesWithEvaluatingEachChange() {
    Network network = Samples.ladder(9, true, 5);
    Plan plan = ASN.withMethod("lexicographic").solve(network).plan();
    double now = ASN.evaluate(plan).probability();
    List<LevelChange> changes = ASN.sensitivity(plan);
    assertThat(changes).hasSizeGreaterThanOrEqualTo(network.activities().size());
    for (LevelChange change : changes) {
      Plan moved = plan.with(change.activity(), change.to());
      assertThat(change.probabilityChange())
          .isCloseTo(ASN.evaluate(moved).probability() - now, within(change.error()));
      assertThat(change.error()).isLessThan(1e-5);
      assertThat(change.isAffordable()).isEqualTo(moved.isAffordable());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3, 4, 5, 6, 12, 20})
  void eachPointOfTheFrontierIsThatBudgetsOwnOptimum(int seed) {
    Network network = RandomNetworks.of(seed);
    List<Frontier.Point> points = ASN.frontier(network).points();
    for (Frontier.Point point : points) {
      Network there = network.withBudget(point.budget());
      BruteForce all = new BruteForce(there);
      assertThat(point.fixed()).isCloseTo(all.best(all::objective), within(1e-6));
      BestPolicy policy = ASN.bestPolicy(there);
      assertThat(point.adaptive())
          .isCloseTo(policy.objective(), within(policy.error() + point.adaptiveError()));
    }
    Amount least = points.get(0).budget();
    Amount less = least.minus(Amount.of(network.resources().get(0), 0.001));
    assertThat(
            less.get(network.resources().get(0)).signum() < 0
                || !network.withBudget(less).isAffordable())
        .isTrue();
  }

  @Test
  void targetsInClosedForm() {
    Network network =
        Network.builder()
            .dueDate(6)
            .budget(100)
            .activity(
                "work",
                "s",
                "m",
                a ->
                    a.level(100, uniform(0, 10))
                        .level(250.37, uniform(0, 6.5))
                        .level(999, constant(1)))
            .activity(
                "win",
                "m",
                "won",
                a -> a.probability(0.8).level(0.01, constant(0)).level(0, constant(0)))
            .activity("lose", "m", "lost", a -> a.probability(0.2).level(0, constant(0)))
            .node("lost", n -> n.weight(0))
            .build();
    Frontier frontier = ASN.frontier(network);
    assertThat(frontier.isSampled()).isTrue();
    for (Frontier.Target target :
        List.of(frontier.fixedTarget(0.72), frontier.adaptiveTarget(0.72))) {
      assertThat(target.leastBudget()).hasValue(Amount.of(250.37));
      assertThat(target.earliestDue().orElseThrow()).isCloseTo(9, within(0.002));
      assertThat(target.isProven()).isTrue();
    }
    for (Frontier.Target target :
        List.of(frontier.fixedTarget(0.81), frontier.adaptiveTarget(0.81))) {
      assertThat(target.leastBudget()).isEmpty();
      assertThat(target.earliestDue()).isEmpty();
    }
  }

  @Test
  void theEarliestDueDateOfDiscreteDurationsIsExact() {
    Network network =
        Network.builder()
            .dueDate(3)
            .budget(2)
            .activity(
                "a",
                "s",
                "t",
                a ->
                    a.level(1, discrete(new double[] {1, 9}, new double[] {0.7, 0.3}))
                        .level(2, constant(7.5)))
            .build();
    Frontier frontier = ASN.frontier(network);
    assertThat(frontier.fixedTarget(0.9).earliestDue()).hasValue(7.5);
    assertThat(frontier.adaptiveTarget(0.9).earliestDue()).hasValue(7.5);
    assertThat(frontier.fixedTarget(0.7).earliestDue()).hasValue(1);
  }
}
