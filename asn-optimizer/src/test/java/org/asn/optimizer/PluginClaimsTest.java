package org.asn.optimizer;

import static org.asn.distribution.Distributions.constant;
import static org.asn.distribution.Distributions.uniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.asn.distribution.Distribution;
import org.asn.evaluation.Assessment;
import org.asn.evaluation.Estimate;
import org.asn.evaluation.Evaluator;
import org.asn.method.AllocationMethod;
import org.asn.method.Proposal;
import org.asn.method.Search;
import org.asn.model.ActivityBuilder;
import org.asn.model.BudgetRule;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.settings.Settings;
import org.junit.jupiter.api.Test;

/** Plugins are refused where they would misjudge, and believed only as far as the figures go. */
class PluginClaimsTest {
  private static final Asn ASN = Asn.create();

  private static final Network ROUTE =
      Network.builder().dueDate(5).budget(2).activity("a", "s", "e", a -> work(a)).build();
  private static final Network PARALLEL =
      Network.builder()
          .dueDate(5)
          .budget(2)
          .task("a", a -> work(a))
          .task("b", a -> work(a))
          .build();

  private record Method(Function<Network, Proposal> rule) implements AllocationMethod {
    @Override
    public String name() {
      return "mine";
    }

    @Override
    public Proposal allocate(Network network, Search search) {
      return rule.apply(network);
    }
  }

  private static class OldEvaluator implements Evaluator {
    @Override
    public String name() {
      return "old";
    }

    @Override
    public Estimate chanceWithin(List<Distribution> durations, double time, Settings settings) {
      return ASN.evaluator().chanceWithin(durations, time, settings);
    }
  }

  private static void work(ActivityBuilder activity) {
    activity.level(0, uniform(4, 8)).level(2, uniform(2, 6));
  }

  private static Solution solve(Function<Network, Proposal.Builder> rule) {
    return ASN.withMethod(new Method(network -> rule.apply(network).build())).solve(ROUTE);
  }

  @Test
  void aProofNeedsAGapToMatch() {
    assertThat(solve(n -> Proposal.builder(n.cheapestPlan()).proven(true)).isProven()).isFalse();
    assertThat(
            solve(n -> Proposal.builder(n.cheapestPlan()).proven(true).upperBound(0.75)).isProven())
        .isFalse();
    assertThat(
            solve(n -> Proposal.builder(Plan.of(n, a -> a.levels().get(1))).proven(true))
                .isProven())
        .isTrue();
  }

  @Test
  void aBoundThatThePlanPassesIsWithdrawn() {
    Solution found = solve(n -> Proposal.builder(n.cheapestPlan()).proven(true).upperBound(0.1));
    assertThat(found.isProven()).isFalse();
    assertThat(found.upperBound().orElseThrow()).isGreaterThanOrEqualTo(0.75);
    assertThat(found.notes()).singleElement().asString().contains("withdrawn");
  }

  @Test
  void whatWasWrittenForOneRouteIsRefusedByName() {
    Policy policy = (run, next) -> next.levels().get(0);
    Network looped =
        Network.builder()
            .dueDate(5)
            .budget(9)
            .activity("a", "s", "e", a -> a.probability(0.5).level(0, constant(1)))
            .activity("again", "s", "s", a -> a.probability(0.5).level(0, constant(1)))
            .build();
    Map<Network, String> features =
        Map.of(
            PARALLEL,
            "parallel work",
            looped,
            "loops",
            ROUTE.toBuilder().correlation(0.5).build(),
            "correlated",
            ROUTE.toBuilder().budgetRule(BudgetRule.JOINT).build(),
            "joint");
    features.forEach(
        (network, feature) -> {
          assertThatThrownBy(
                  () -> ASN.withEvaluator(new OldEvaluator()).evaluate(network.cheapestPlan()))
              .hasMessageContainingAll("'old'", feature);
          assertThatThrownBy(
                  () ->
                      ASN.withMethod(new Method(n -> Proposal.of(n.cheapestPlan()))).solve(network))
              .hasMessageContainingAll("'mine'", feature);
          assertThatThrownBy(() -> ASN.withMethod("lexicographic").solve(network))
              .hasMessageContainingAll("lexicographic", feature, "solve");
          assertThatThrownBy(() -> ASN.simulate(network, policy)).hasMessageContaining(feature);
        });
  }

  @Test
  void cancellingStopsAnOldEvaluatorsPercentiles() {
    AtomicInteger calls = new AtomicInteger();
    Evaluator counting =
        new OldEvaluator() {
          @Override
          public Estimate chanceWithin(
              List<Distribution> durations, double time, Settings settings) {
            calls.incrementAndGet();
            return super.chanceWithin(durations, time, settings);
          }
        };
    Assessment figures =
        ASN.withEvaluator(counting)
            .withSettings(Settings.defaults().withCancellation(() -> calls.get() >= 2))
            .evaluate(ROUTE.cheapestPlan());
    assertThat(figures.percentile(0.8)).isCloseTo(7.2, within(0.02));
    assertThat(calls).hasValue(2);
  }

  @Test
  void aCancelledSearchStillScoresItsPlan() {
    Network tangled = PARALLEL.toBuilder().correlation(0.5).build();
    for (Network network : List.of(ROUTE, PARALLEL, tangled)) {
      Solution found =
          ASN.withSettings(Settings.defaults().withCancellation(() -> true)).solve(network);
      assertThat(found.stopReason()).isEqualTo(StopReason.CANCELLED);
      assertThat(found.objective())
          .isCloseTo(ASN.evaluate(found.plan()).objective(), within(0.012));
    }
  }

  @Test
  void anOldEvaluatorStillGivesTheDatesOfSuccesses() {
    Network gate =
        Network.builder()
            .dueDate(30)
            .node("dropped", n -> n.weight(0))
            .activity("drop", "s", "dropped", a -> a.probability(0.85).level(0, constant(3)))
            .activity(
                "develop", "s", "launched", a -> a.probability(0.15).level(0, uniform(20, 40)))
            .build();
    for (Asn asn :
        List.of(ASN, ASN.withEvaluator(new OldEvaluator()), ASN.withEvaluator("montecarlo"))) {
      Assessment figures = asn.evaluate(gate.cheapestPlan());
      assertThat(figures.successPercentile(0.9)).isCloseTo(38, within(0.2));
      assertThat(figures.objectiveBy(25)).isCloseTo(0.15 / 4, within(0.002));
      assertThat(figures.mean()).isCloseTo(0.85 * 3 + 0.15 * 30, within(1e-9));
    }
    assertThat(ASN.simulate(gate.cheapestPlan()).successPercentile(0.9)).isCloseTo(38, within(0.3));
  }
}
