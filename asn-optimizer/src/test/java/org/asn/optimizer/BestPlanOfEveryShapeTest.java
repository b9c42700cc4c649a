package org.asn.optimizer;

import static org.asn.distribution.Distributions.uniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.asn.engine.internal.blocks.BlockTree;
import org.asn.engine.internal.sampling.Project;
import org.asn.method.Proposal;
import org.asn.method.Search;
import org.asn.model.Activity;
import org.asn.model.ActivityBuilder;
import org.asn.model.Amount;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.model.Plan;
import org.asn.optimizer.internal.envelope.EnvelopeSearch;
import org.asn.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The best plan for parallel work and loops, against the best of all plans. */
class BestPlanOfEveryShapeTest {
  private static final int SEEDS = 6 * Integer.getInteger("asn.seeds", 1);
  private static final Asn ASN =
      Asn.create()
          .withSettings(
              Settings.defaults().withTolerance(0.004).withTimeLimit(Duration.ofMinutes(2)));

  private static double bestOfAll(Network network, ToDoubleFunction<Plan> objective) {
    List<Plan> plans = List.of(network.cheapestPlan());
    for (Activity activity : network.activities()) {
      plans =
          plans.stream()
              .flatMap(plan -> activity.levels().stream().map(level -> plan.with(activity, level)))
              .toList();
    }
    return plans.stream().filter(Plan::isAffordable).mapToDouble(objective).max().orElseThrow();
  }

  /**
   * It starts from the cheapest plan, with lattices and lists so small that every way of pruning is
   * used.
   */
  @ParameterizedTest
  @EnumSource(
      value = RandomProjects.Shape.class,
      names = {"BLOCKS", "NESTED_TASKS"})
  void envelopesBoundEveryPlanAndProveOnlyTheBest(RandomProjects.Shape shape) {
    for (int seed = 0; seed < 2 * SEEDS; seed++) {
      Network network = RandomProjects.of(shape, seed, seed % 3 > 0, 4);
      double best = bestOfAll(network, plan -> ASN.evaluate(plan).objective());
      List<EnvelopeSearch.Limits> ladder =
          List.of(
              new EnvelopeSearch.Limits(1, 1, 0, 1),
              new EnvelopeSearch.Limits(1.5, 2, 1, 2),
              EnvelopeSearch.Limits.USUAL);
      for (EnvelopeSearch.Limits limits : ladder) {
        String which = shape + " " + seed + " " + limits;
        Search search = Search.start(ASN.evaluator(), ASN.settings());
        Proposal found =
            new EnvelopeSearch(
                    Project.of(network, Activity::levelsByAmount),
                    BlockTree.of(network).orElseThrow(),
                    search,
                    network.cheapestPlan(),
                    2)
                .run(limits);
        assertThat(found.plan().isAffordable()).as(which).isTrue();
        assertThat(found.upperBound().orElseThrow()).as(which).isBetween(best - 1e-9, 2.0);
        assertThat(found.isProven() || !limits.equals(EnvelopeSearch.Limits.USUAL))
            .as(which)
            .isTrue();
        if (found.isProven()) {
          assertThat(search.assess(found.plan()).objective())
              .as(which)
              .isCloseTo(best, within(1e-6));
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(
      value = RandomProjects.Shape.class,
      names = {"WEB", "TANGLE", "REWORK"})
  void samplingFindsTheBestAndClaimsNoProof(RandomProjects.Shape shape) {
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      Network network = RandomProjects.of(shape, seed, false, 3);
      ToDoubleFunction<Plan> truth =
          shape == RandomProjects.Shape.REWORK
              ? plan -> ASN.evaluate(plan).objective()
              : plan -> new EveryOutcome(plan).objective;
      double best = bestOfAll(network, truth);
      Solution found = ASN.solve(network);
      assertThat(truth.applyAsDouble(found.plan()))
          .as(shape + " " + seed)
          .isGreaterThan(best - 0.008);
      assertThat(found.upperBound().orElseThrow())
          .as(shape + " " + seed)
          .isGreaterThan(best - 0.004);
      assertThat(found.isProven() && found.assessment().evaluator().equals("montecarlo")).isFalse();
    }
  }

  private static NetworkBuilder bridge(double due, double budget) {
    return Network.builder()
        .dueDate(due)
        .budget(budget)
        .task("a", t -> t.level(0, uniform(8, 12)).level(4, uniform(5, 7)))
        .task("b", t -> t.level(0, uniform(1, 2)).level(1, uniform(0.5, 1)))
        .task("c", t -> t.after("a", "b").level(0, uniform(8, 12)).level(5, uniform(4, 6)))
        .task("d", t -> t.after("b").level(0, uniform(1, 2)).level(1, uniform(0.5, 1)));
  }

  @Test
  void nothingIsSpentWhereItBuysNothing() {
    assertThat(ASN.solve(bridge(12, 100).build()).plan().worstSpend()).isEqualTo(Amount.of(9));
    assertThat(ASN.solve(bridge(24, 100).build()).plan().worstSpend()).isEqualTo(Amount.of(0));
    assertThat(ASN.solve(bridge(19, 100).build()).plan().worstSpend()).isEqualTo(Amount.of(4));
    assertThat(ASN.solve(bridge(40, 100).build()).plan().worstSpend()).isEqualTo(Amount.of(0));
  }

  @Test
  void aHopelessDateGetsTheEarliestFinish() {
    Solution found = ASN.solve(bridge(3, 6).build());
    assertThat(found.objective()).isZero();
    assertThat(found.plan().worstSpend()).isEqualTo(Amount.of(5));
    assertThat(found.assessment().percentile(0.5)).isCloseTo(15, within(0.05));
  }

  /**
   * Two like tasks side by side share the money equally: the product of their chances is concave.
   */
  @Test
  void continuousAmountsReachTheClosedForm() {
    Consumer<ActivityBuilder> twin =
        t -> t.continuous().level(0, uniform(4, 12)).level(100, uniform(2, 6));
    Solution found =
        ASN.solve(Network.builder().dueDate(6).budget(90).task("a", twin).task("b", twin).build());
    double scale = 1 - 0.45 / 2;
    assertThat(found.objective())
        .isCloseTo(Math.pow((6 - 4 * scale) / (8 * scale), 2), within(1e-4));
    assertThat(found.plan().level("a").isBetween()).isTrue();
    assertThat(found.isProven()).isFalse();
  }

  @Test
  void theFrontierRisesAndItsTargetsHold() {
    Network network = bridge(16, 5).build();
    Frontier frontier = ASN.frontier(network);
    assertThat(frontier.hasPolicy()).isFalse();
    assertThat(frontier.points().stream().map(Frontier.Point::fixed).toList()).isSorted();
    Frontier.Target target = frontier.fixedTarget(0.9);
    assertThat(target.leastBudget()).contains(Amount.of(9));
    // With 5 spent on c, the finish is U(8, 12) + U(4, 6), whose last tenth begins at 18 -
    // sqrt(1.6).
    assertThat(target.earliestDue().orElseThrow()).isCloseTo(18 - Math.sqrt(1.6), within(0.05));
  }
}
