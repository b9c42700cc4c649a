package org.asn.optimizer;

import static org.asn.distribution.Distributions.constant;
import static org.asn.distribution.Distributions.discrete;
import static org.asn.distribution.Distributions.exponential;
import static org.asn.distribution.Distributions.uniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.asn.distribution.Distribution;
import org.asn.distribution.PointMass;
import org.asn.evaluation.Assessment;
import org.asn.model.Activity;
import org.asn.model.ActivityBuilder;
import org.asn.model.Amount;
import org.asn.model.BudgetRule;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.model.Plan;
import org.asn.model.Run;
import org.asn.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** That a policy's figures mean what they say, where grids and rounding are at their weakest. */
class PolicyFiguresTest {
  private static final Asn ASN = Asn.create();

  static IntStream seeds() {
    return RandomNetworks.seeds(18);
  }

  /** Durations have 5 to 11 decimals, and the due date is the exact sum of one affordable run. */
  private static NetworkBuilder tight(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    NetworkBuilder builder = Network.builder();
    BigDecimal due = BigDecimal.ZERO;
    int budget = 0;
    for (int node = 0, nodes = 2 + random.nextInt(3); node < nodes; node++) {
      int ways = 1 + random.nextInt(2);
      int chosen = random.nextInt(2);
      budget += chosen;
      for (int way = 0; way < ways; way++) {
        Distribution[] levels = new Distribution[2];
        for (int level = 0; level < 2; level++) {
          BigDecimal time =
              BigDecimal.valueOf(random.nextDouble(10, 20) - 5 * level)
                  .setScale(5 + seed % 7, RoundingMode.HALF_UP);
          due = way == 0 && level == chosen ? due.add(time) : due;
          double[] times = {time.doubleValue(), time.add(BigDecimal.ONE).doubleValue()};
          levels[level] =
              random.nextInt(3) > 0 ? constant(times[0]) : discrete(times, new double[] {0.7, 0.3});
        }
        builder.activity(
            node + "." + way,
            "n" + node,
            "n" + (node + 1),
            a -> a.probability(1.0 / ways).level(0, levels[0]).level(1, levels[1]));
      }
    }
    return builder.dueDate(due.doubleValue()).budget(budget);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void fixedDurationsThatEndOnTheDueDateAreOnTime(int seed) {
    Network exact = tight(seed).build();
    for (Network network : List.of(exact, exact.withDueDate(exact.dueDate() - 1e-8))) {
      double truth = new PolicyByRecursion().value(Run.start(network));
      BestPolicy policy = ASN.bestPolicy(network);
      assertThat(policy.probability()).isCloseTo(truth, within(1e-12));
      assertThat(policy.isExact()).isTrue();
      assertThat(followed(ASN.policy(policy.ruleBook()), Run.start(network)))
          .isCloseTo(truth, within(1e-12));
      assertThat(followed(policy, Run.start(network))).isCloseTo(truth, within(1e-12));
      assertThat(policy.advise(Run.start(network)).probability()).isCloseTo(truth, within(1e-4));
    }
  }

  private static double followed(Policy policy, Run run) {
    double sum = run.isFinished() && !run.isLate() ? 1 : 0;
    for (Activity next : run.next()) {
      Level level = policy.choose(run, next);
      for (PointMass outcome : level.duration().pointMasses()) {
        Run later = run.after(next.id(), level.amount(), outcome.value());
        sum += next.probability() * outcome.probability() * followed(policy, later);
      }
    }
    return sum;
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void thatHoldsAmongDensitiesRisksAndWeightedEndings(int seed) {
    Network network =
        tight(seed)
            .activity("sure", "begin", "n0", a -> a.probability(0.6).level(0, constant(0)))
            .activity(
                "risk",
                "begin",
                "n0",
                a -> a.probability(0.3).level(Amount.of(0), uniform(0, 9), "", 0.5))
            .activity("quit", "begin", "out", a -> a.probability(0.1).level(0, uniform(0, 99)))
            .node("out", out -> out.weight(0))
            .build();
    BestPolicy policy = ASN.bestPolicy(network);
    BruteForce all = new BruteForce(network);
    assertThat(policy.objective()).isGreaterThan(all.best(all::objective) - 1e-4);
    assertThat(policy.objectiveError()).isLessThan(1e-4);
    double quits = 0.1 * network.dueDate() / 99;
    assertThat(policy.probability())
        .isCloseTo(policy.objective() + quits, within(policy.error() + policy.objectiveError()));
  }

  /**
   * Each activity's dear level is a little faster, at its own price in five resources. The budget
   * pays for four of them, with nothing to spare.
   */
  private static Network knapsack(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    NetworkBuilder builder = Network.builder();
    Amount budget = Amount.of("a", 0).and("b", 0).and("c", 0).and("d", 0).and("e", 0);
    for (int i = 0; i < 8; i++) {
      Amount price = budget;
      for (String resource : budget.values().keySet()) {
        price = price.and(resource, 1000 + random.nextInt(1000));
      }
      Amount dear = price;
      budget = i % 2 == 0 ? budget.plus(dear) : budget;
      Amount nothing = dear.minus(dear);
      builder.activity(
          "a" + i,
          "n" + i,
          "n" + (i + 1),
          a ->
              a.level(nothing, discrete(new double[] {1, 3}, new double[] {0.5, 0.5}))
                  .level(dear, discrete(new double[] {1, 3}, new double[] {0.52, 0.48})));
    }
    return builder.dueDate(16).budget(budget).budgetRule(BudgetRule.JOINT).build();
  }

  @Test
  void whatRoundedBudgetsCostIsInTheError() {
    Network network = knapsack(1);
    BestPolicy policy =
        ASN.withSettings(Settings.defaults().withTolerance(0.1)).bestPolicy(network);
    double truth = new PolicyByRecursion().value(Run.start(network));
    assertThat(truth - policy.objective()).isGreaterThan(1e-6).isLessThan(policy.objectiveError());
    assertThat(policy.upperBound()).isGreaterThanOrEqualTo(truth);
    assertThat(policy.isExact()).isFalse();
  }

  private static Network crashable(Consumer<ActivityBuilder> range) {
    return Network.builder()
        .dueDate(8)
        .budget(47)
        .activity(
            "work",
            "s",
            "e",
            a -> range.accept(a.level(0, uniform(0, 20)).level(100, uniform(0, 10))))
        .build();
  }

  @Test
  void aLadderOfAmountsClaimsNoMoreThanItself() {
    Network network = crashable(ActivityBuilder::continuous);
    BestPolicy policy = ASN.bestPolicy(network);
    assertThat(policy.amountSteps()).isEqualTo(10);
    assertThat(policy.probability()).isCloseTo(8 / 16.0, within(policy.error()));
    assertThat(policy.upperBound()).isGreaterThan(8 / 15.3);

    Activity work = network.activity("work");
    Level all = work.levelAt(Amount.of(47)).orElseThrow();
    Assessment plan =
        Assessment.of(Plan.of(network, a -> all), ASN.evaluator(), Settings.defaults());
    BestPolicy better = policy.atLeast(plan);
    assertThat(better.probability()).isCloseTo(8 / 15.3, within(1e-8));
    assertThat(better.choose(Run.start(network), work)).isEqualTo(all);
    assertThat(better.ruleBook().choose(Run.start(network), work)).isEqualTo(all);

    BestPolicy stepped = ASN.bestPolicy(crashable(a -> a.continuous(new BigDecimal(20))));
    assertThat(stepped.amountSteps()).isZero();
    assertThat(stepped.upperBound()).isCloseTo(8 / 16.0, within(2e-4));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aPolicyIsNeverShownBelowThePlanThatItIsComparedWith(int seed) {
    Network network = RandomNetworks.of(4 * seed + 1);
    BruteForce all = new BruteForce(network);
    Assessment plan = ASN.evaluate(all.winners(all.plans, all::objective).get(0));
    BestPolicy solved = ASN.bestPolicy(network);
    BestPolicy policy = solved.atLeast(plan);
    assertThat(policy.objective())
        .isGreaterThanOrEqualTo(plan.objective())
        .isLessThanOrEqualTo(policy.upperBound())
        .isCloseTo(solved.objective(), within(solved.objectiveError()));
    assertThat(policy.rules()).isEqualTo(solved.rules());
  }

  private static Network twoSteps(Distribution first, double dueDate) {
    return Network.builder()
        .dueDate(dueDate)
        .budget(3)
        .activity("build", "s", "m", a -> a.level(1, first).level(2, constant(30)))
        .activity("test", "m", "e", a -> a.level(1, uniform(2, 4)).level(2, uniform(1, 2)))
        .build();
  }

  @Test
  void aRunningActivityIsConditionedOnTheTimeThatItHasTaken() {
    Policy policy = ASN.adaptivePolicy();
    Run run = Run.start(twoSteps(uniform(5, 15), 14)).withRunning("build", Amount.of(1), 9);
    assertThat(policy.advise(run).probability()).isCloseTo(3.5 / 6, within(1e-4));
    assertThat(policy.advise(run).next()).isEmpty();
    assertThat(policy.advise(run.withNow(10)).probability()).isCloseTo(2.5 / 6, within(1e-4));
    assertThat(policy.advise(run.withRunning("build", Amount.of(1.5), 9)).probability())
        .isCloseTo(2.0 / 6, within(1e-4));

    Distribution three = discrete(new double[] {4.1, 12.3, 13}, new double[] {0.5, 0.3, 0.2});
    run = Run.start(twoSteps(three, 14.3)).withRunning("build", Amount.of(1), 4.1);
    assertThat(policy.advise(run).probability()).isCloseTo(0.6 + 0.4 * 0.3, within(1e-4));

    run = Run.start(twoSteps(exponential(3), 50)).withRunning("build", Amount.of(1), 45);
    double truth = 1 - 3 * (Math.exp(-1) - Math.exp(-4 / 3.0));
    assertThat(policy.advise(run).probability()).isCloseTo(truth, within(1e-4));

    run = Run.start(twoSteps(uniform(5, 15), 17.5)).withRunning("build", Amount.of(1), 16);
    assertThat(policy.advise(run).probability()).isCloseTo(0.5, within(1e-4));
  }

  @Test
  void underTheJointRuleARareDearBranchReservesNothing() {
    Network network =
        Network.builder()
            .dueDate(5)
            .budget(4)
            .budgetRule(BudgetRule.JOINT)
            .activity("work", "s", "m", a -> a.level(1, uniform(0, 10)).level(4, uniform(0, 6)))
            .activity("fine", "m", "e", a -> a.probability(0.99).level(0, constant(0)))
            .activity("dear", "m", "e", a -> a.probability(0.01).level(3, constant(0)))
            .build();
    BestPolicy policy = ASN.bestPolicy(network);
    assertThat(policy.probability()).isCloseTo(0.99 * 5 / 6, within(1e-4));
    Run overspent = Run.start(network).after("work", 4, 1).after("dear", 3, 0);
    assertThat(policy.advise(overspent).probability()).isZero();
    assertThat(policy.advise(Run.start(network).after("work", 5, 1)).probability()).isZero();
  }

  @Test
  void whatAPolicyCannotTakeIsRefusedByName() {
    Network parallel =
        Network.builder()
            .dueDate(5)
            .task("a", a -> a.level(0, constant(1)))
            .task("b", a -> a.level(0, constant(1)))
            .build();
    assertThatThrownBy(() -> ASN.bestPolicy(parallel))
        .hasMessageContainingAll("parallel work", "advise", "solve");
    Network correlated = twoSteps(uniform(1, 2), 5).toBuilder().correlation(0.5).build();
    assertThatThrownBy(() -> ASN.bestPolicy(correlated)).hasMessageContaining("correlated");
    assertThatThrownBy(() -> ASN.policy("REPLAN").advise(Run.start(LoopNetworks.of(0, false))))
        .hasMessageContainingAll("loops", "advise");
    Run crashing = Run.start(crashable(ActivityBuilder::continuous));
    assertThatThrownBy(() -> ASN.policy("replan").advise(crashing))
        .hasMessageContaining("continuous");
  }
}
