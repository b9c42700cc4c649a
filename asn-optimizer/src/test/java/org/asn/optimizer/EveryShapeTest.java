package org.asn.optimizer;

import static org.asn.distribution.Distributions.constant;
import static org.asn.distribution.Distributions.lognormal;
import static org.asn.distribution.Distributions.triangular;
import static org.asn.distribution.Distributions.uniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import org.asn.distribution.Distribution;
import org.asn.evaluation.Assessment;
import org.asn.evaluation.SinkResult;
import org.asn.model.Amount;
import org.asn.model.Feature;
import org.asn.model.Join;
import org.asn.model.Link;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.model.Plan;
import org.asn.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Exact, sampled and simulated figures agree with each other, and with a list of all outcomes. */
class EveryShapeTest {
  private static final int SEEDS = 12 * Integer.getInteger("asn.seeds", 1);
  private static final Asn ASN =
      Asn.create().withSettings(Settings.defaults().withTolerance(0.006).withRuns(20_000));

  private static Plan somePlan(Network network, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return Plan.of(
        network, activity -> activity.levels().get(random.nextInt(activity.levels().size())));
  }

  @ParameterizedTest
  @EnumSource(RandomProjects.Shape.class)
  void theEnginesAgreeWithTheSimulator(RandomProjects.Shape shape) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Plan plan = somePlan(RandomProjects.of(shape, seed, seed % 3 > 0, 9), seed);
      String which = shape + " " + seed;
      Assessment sampled = ASN.withEvaluator("montecarlo").evaluate(plan);
      Simulation played = ASN.simulate(plan);
      Assessment usual = ASN.evaluate(plan);
      if (shape == RandomProjects.Shape.BLOCKS || shape == RandomProjects.Shape.NESTED_TASKS) {
        assertThat(usual.evaluator()).as(which).isEqualTo("quadrature");
        assertThat(usual.error()).as(which).isLessThan(1e-7);
      }
      assertThat(sampled.error()).as(which).isLessThanOrEqualTo(0.006);
      assertThat(sampled.probability())
          .as(which)
          .isCloseTo(usual.probability(), within(sampled.error() + usual.error()));
      assertThat(sampled.objective())
          .as(which)
          .isCloseTo(usual.objective(), within(sampled.objectiveError() + usual.objectiveError()));
      assertThat(played.probability())
          .as(which)
          .isCloseTo(usual.probability(), within(played.error() + usual.error()));
      assertThat(played.objective())
          .as(which)
          .isCloseTo(usual.objective(), within(played.objectiveError() + usual.objectiveError()));
      assertThat(played.mean()).as(which).isCloseTo(usual.mean(), within(0.04 * usual.sd() + 1e-6));
      assertThat(sampled.sd()).as(which).isCloseTo(usual.sd(), within(0.05 * usual.sd() + 1e-5));
      assertThat(played.spendPercentile(1).fitsIn(plan.worstSpend())).as(which).isTrue();
      assertThat(
              plan.isAffordable() && !plan.network().uses(Feature.JOINT_BUDGET)
                  ? played.overBudget()
                  : 0)
          .as(which)
          .isZero();
      for (SinkResult sink : usual.sinks()) {
        assertThat(played.reached(sink.sink())).as(which).isCloseTo(sink.reached(), within(0.015));
        assertThat(played.onTime(sink.sink())).as(which).isCloseTo(sink.onTime(), within(0.02));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(
      value = RandomProjects.Shape.class,
      names = {"WEB", "TANGLE"})
  void theFiguresAreThoseOfAllOutcomes(RandomProjects.Shape shape) {
    for (int seed = 0; seed < 2 * SEEDS; seed++) {
      Plan plan = somePlan(RandomProjects.of(shape, seed, false, 9), seed);
      String which = shape + " " + seed;
      String resource = plan.network().resources().get(0);
      EveryOutcome truth = new EveryOutcome(plan);
      Assessment found = ASN.evaluate(plan);
      assertThat(found.probability())
          .as(which)
          .isCloseTo(truth.probability, within(found.error() + 1e-12));
      assertThat(found.objective())
          .as(which)
          .isCloseTo(truth.objective, within(found.objectiveError() + 1e-12));
      assertThat(found.mean()).as(which).isCloseTo(truth.mean, within(0.03 * found.sd() + 1e-6));
      assertThat(plan.worstSpend().get(resource).doubleValue())
          .as(which)
          .isEqualTo(truth.worstSpend);
      assertThat(plan.expectedSpend().get(resource).doubleValue())
          .as(which)
          .isCloseTo(truth.meanSpend, within(1e-9));
      // Where a race or a link to a finish can hide a longer duration, a path and a delay differ.
      boolean plain =
          plan.network().nodes().stream().noneMatch(node -> node.join() == Join.FIRST)
              && plan.network().activities().stream()
                  .flatMap(task -> task.predecessors().stream())
                  .allMatch(before -> before.link() == Link.FS);
      RiskProfile profile = ASN.riskProfile(plan);
      truth.criticality.forEach(
          (activity, share) -> {
            if (plain) {
              assertThat(profile.criticality(activity))
                  .as(which + " " + activity)
                  .isCloseTo(share, within(profile.criticalityError() + 1e-9));
            }
          });
      for (LevelChange change : seed % 3 == 0 ? ASN.sensitivity(plan) : List.<LevelChange>of()) {
        Plan moved = plan.with(change.activity(), change.to());
        assertThat(change.objectiveChange())
            .as(which + " " + change)
            .isCloseTo(
                new EveryOutcome(moved).objective - truth.objective,
                within(change.error() + 1e-12));
        assertThat(change.isAffordable()).as(which).isEqualTo(moved.isAffordable());
      }
    }
  }

  @Test
  void aCappedLoopEqualsTheSameNetworkUnrolledByHand() {
    for (int most = 1; most <= 4; most++) {
      int cap = most;
      Network looped =
          Network.builder()
              .dueDate(13)
              .task("build", t -> t.level(2, uniform(1, 3)))
              .task(
                  "test",
                  t -> t.after("build").level(1, triangular(1, 2, 4)).rework(0.5, "build", cap))
              .build();
      NetworkBuilder unrolled = Network.builder().dueDate(13);
      for (int round = 0; round <= most; round++) {
        boolean last = round == most;
        unrolled
            .activity("build" + round, "s" + round, "b" + round, a -> a.level(2, uniform(1, 3)))
            .activity(
                "test" + round, "b" + round, "t" + round, a -> a.level(1, triangular(1, 2, 4)))
            .activity(
                "pass" + round,
                "t" + round,
                "end",
                a -> a.probability(last ? 1 : 0.5).level(0, constant(0)));
        if (!last) {
          unrolled.activity(
              "fail" + round,
              "t" + round,
              "s" + (round + 1),
              a -> a.probability(0.5).level(0, constant(0)));
        }
      }
      Assessment byLoop = ASN.evaluate(looped.cheapestPlan());
      Assessment byHand = ASN.evaluate(unrolled.build().cheapestPlan());
      assertThat(byLoop.probability()).isCloseTo(byHand.probability(), within(1e-9));
      assertThat(byLoop.mean()).isCloseTo(byHand.mean(), within(1e-7));
      assertThat(byLoop.sd()).isCloseTo(byHand.sd(), within(1e-7));
      assertThat(byLoop.plan().worstSpend()).isEqualTo(byHand.plan().worstSpend());
      assertThat(byLoop.plan().expectedSpend()).isEqualTo(byHand.plan().expectedSpend());
    }
  }

  /** Rare risks, a long tail and one dominant task are where stratified pools could mislead. */
  @Test
  void theIntervalCoversAsOftenAsItSays() {
    NetworkBuilder draft =
        Network.builder().dueDate(14).task("work", t -> t.level(0, lognormal(10, 4)));
    for (int i = 0; i < 40; i++) {
      draft.task("risk" + i, t -> t.after("work").level(Amount.of(0), uniform(5, 9), "", 0.0003));
    }
    Plan plan = draft.build().cheapestPlan();
    double truth = ASN.evaluate(plan).probability();
    double squares = 0;
    int trials = 60;
    for (int seed = 0; seed < trials; seed++) {
      Assessment sampled =
          ASN.withEvaluator("montecarlo")
              .withSettings(Settings.defaults().withSeed(seed))
              .evaluate(plan);
      assertThat(sampled.probability()).isCloseTo(truth, within(sampled.error()));
      squares += Math.pow((sampled.probability() - truth) / sampled.error(), 2);
    }
    // A 99.9% interval is 3.3 deviations wide, and this one a little more; it must not be idly
    // wide.
    assertThat(Math.sqrt(squares / trials)).isBetween(0.1, 0.36);
  }

  @Test
  void oneSeedGivesOneResultOnAnyThreads() {
    Network network = RandomProjects.of(RandomProjects.Shape.REWORK, 1, true, 4);
    Asn one = ASN.withSettings(ASN.settings().withThreads(1).withTimeLimit(Duration.ofMinutes(5)));
    Asn many = one.withSettings(one.settings().withThreads(3));
    assertThat(many.evaluate(network.cheapestPlan()))
        .isEqualTo(one.evaluate(network.cheapestPlan()));
    assertThat(many.simulate(network.cheapestPlan()))
        .isEqualTo(one.simulate(network.cheapestPlan()));
    assertThat(many.solve(network)).isEqualTo(one.solve(network));
  }

  @Test
  void aHundredThousandTasksNeedNoDeepStack() {
    NetworkBuilder draft = Network.builder().dueDate(1e6);
    Distribution day = constant(1);
    for (int i = 0; i < 100_000; i++) {
      String[] before = i < 2 ? new String[0] : new String[] {"t" + (i - 1), "t" + (i - 2)};
      double chance = i % 1000 == 0 ? 0.5 : 1;
      draft.task("t" + i, t -> t.after(before).probability(chance).level(1, day));
    }
    Network network = draft.build();
    assertThat(network.plannedFinish()).isEqualTo(99_999);
    assertThat(network.cheapestPlan().worstSpend()).isEqualTo(Amount.of(100_000));
    assertThat(network.cheapestPlan().expectedSpend()).isEqualTo(Amount.of(99_950));
  }
}
