package org.asn.optimizer;

import static org.asn.distribution.Distributions.constant;
import static org.asn.distribution.Distributions.exponential;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LoopPolicyTest {
  private static final Asn ASN = Asn.create();

  static IntStream seeds() {
    return RandomNetworks.seeds(24);
  }

  static IntStream fewSeeds() {
    return RandomNetworks.seeds(8);
  }

  /** Plays one project, and shows each decision to a witness. */
  private static Run play(
      Network network, Policy policy, SplittableRandom random, BiConsumer<Run, Activity> witness) {
    Run run = Run.start(network);
    while (!run.isFinished()) {
      Activity next = null;
      double draw = random.nextDouble();
      for (Iterator<Activity> ways = run.next().iterator(); draw >= 0 && ways.hasNext(); ) {
        next = ways.next();
        draw -= run.chanceOfNext(next);
      }
      witness.accept(run, next);
      Level level = policy.choose(run, next);
      run = run.after(next.id(), level.amount(), level.duration().sample(random));
    }
    return run;
  }

  private static boolean isWithinBudget(Run run) {
    return run.budgetLeft().minus(run.budgetLeft()).fitsIn(run.budgetLeft());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void valueDecisionsRulesAndAdviceAreThoseOfTheRecursion(int seed) {
    Network network = LoopNetworks.of(seed, false);
    PolicyByRecursion truth = new PolicyByRecursion();
    BestPolicy policy = ASN.bestPolicy(network);
    double value = truth.value(Run.start(network));
    assertThat(policy.objective()).isCloseTo(value, within(policy.objectiveError()));
    assertThat(policy.objectiveError()).isLessThan(policy.isExact() ? 1e-10 : 2e-6);
    assertThat(policy.upperBound()).isGreaterThanOrEqualTo(value - 1e-12);

    SplittableRandom random = new SplittableRandom(seed);
    for (Policy player : List.of(policy, ASN.policy(policy.ruleBook()))) {
      for (int i = 0; i < 60; i++) {
        play(
            network,
            player,
            random,
            (run, next) -> {
              double chosen = truth.with(run, next, player.choose(run, next));
              for (Level other : next.levels()) {
                assertThat(chosen).isGreaterThan(truth.with(run, next, other) - 1e-4);
              }
            });
      }
    }
    play(
        network,
        policy,
        random,
        (run, next) ->
            assertThat(policy.advise(run).objective()).isCloseTo(truth.value(run), within(1e-5)));
  }

  @ParameterizedTest
  @MethodSource("fewSeeds")
  void theRulesAchieveTheValueAndKeepTheBudget(int seed) {
    Network network = LoopNetworks.of(seed, true);
    BestPolicy policy = ASN.bestPolicy(network);
    assertThat(policy.error()).isLessThan(2e-4);
    Policy written = ASN.policy(policy.ruleBook());
    SplittableRandom random = new SplittableRandom(seed);
    int runs = 5000;
    double worth = 0;
    double spend = 0;
    for (int i = 0; i < runs; i++) {
      Run run = play(network, i % 2 == 0 ? policy : written, random, (before, next) -> {});
      assertThat(isWithinBudget(run) || network.budgetRule() == BudgetRule.JOINT).isTrue();
      worth += run.isLate() || !isWithinBudget(run) ? 0 : run.at().weight() / runs;
      spend += first(network.budget().minus(run.budgetLeft())) / runs;
    }
    Simulation played =
        ASN.withSettings(Settings.defaults().withRuns(runs))
            .simulate(network, ASN.adaptivePolicy());
    assertThat(played.objective()).isCloseTo(policy.objective(), within(4 * 0.5 / Math.sqrt(runs)));
    assertThat(worth).isCloseTo(policy.objective(), within(4 * 0.5 / Math.sqrt(runs)));
    if (network.budgetRule() == BudgetRule.ALWAYS) {
      assertThat(first(policy.expectedSpend().orElseThrow()))
          .isCloseTo(spend, within(4 * 0.5 * first(network.budget()) / Math.sqrt(runs)));
    }
  }

  private static double first(Amount amount) {
    return amount.values().values().iterator().next().doubleValue();
  }

  /** The copy by hand is a tree: one node for each history. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 4, 5, 8, 13})
  void aCappedLoopEqualsItsUnrollingByHand(int seed) {
    Network network = LoopNetworks.of(seed, true);
    NetworkBuilder tree =
        Network.builder()
            .dueDate(network.dueDate())
            .budget(network.budget())
            .budgetRule(network.budgetRule());
    grow(tree, Run.start(network), "start");
    BestPolicy looped = ASN.bestPolicy(network);
    BestPolicy unrolled = ASN.bestPolicy(tree.build());
    assertThat(looped.objective())
        .isCloseTo(unrolled.objective(), within(looped.error() + unrolled.error()));
    assertThat(looped.probability())
        .isCloseTo(unrolled.probability(), within(looped.error() + unrolled.error()));
  }

  private static void grow(NetworkBuilder tree, Run run, String node) {
    if (run.isFinished()) {
      tree.node(node, sink -> sink.weight(run.at().weight()));
    }
    for (Activity next : run.next()) {
      String history = node + " " + next.id();
      tree.activity(
          history,
          node,
          history,
          copy -> {
            copy.probability(run.chanceOfNext(next));
            next.levels().forEach(level -> copy.level(level.amount(), level.duration()));
          });
      grow(tree, run.after(next.id(), next.levels().get(0).amount(), 0), history);
    }
  }

  /** With one level each, the best policy is the plan, and the recursion gives its value. */
  @ParameterizedTest
  @MethodSource("seeds")
  void aPolicyIsNeverWorseThanAPlan(int seed) {
    Network network = LoopNetworks.of(seed, false);
    BestPolicy policy = ASN.bestPolicy(network);
    SplittableRandom random = new SplittableRandom(seed);
    Plan plan = network.cheapestPlan();
    for (Activity activity : network.activities()) {
      Plan other = plan.with(activity, activity.levels().get(random.nextInt(2)));
      plan = other.isAffordable() ? other : plan;
    }
    NetworkBuilder fixed = network.toBuilder();
    for (Activity activity : network.activities()) {
      Level level = plan.level(activity);
      fixed.edit(activity.id(), a -> a.clearLevels().level(level.amount(), level.duration()));
    }
    assertThat(policy.objective() + policy.objectiveError())
        .isGreaterThanOrEqualTo(new PolicyByRecursion().value(Run.start(fixed.build())));
  }

  private static NetworkBuilder retest(double again, Consumer<ActivityBuilder> levels) {
    return Network.builder()
        .activity("work", "start", "done", levels)
        .activity("redo", "done", "start", a -> a.probability(again).level(0, constant(0)))
        .activity("pass", "done", "end", a -> a.probability(1 - again).level(0, constant(0)));
  }

  /** A geometric number of exponential rounds is exponential, and no round is sure to be late. */
  @ParameterizedTest
  @CsvSource({"0.3, 1e-4", "0.9, 1e-4", "0.5, 0.1"})
  void theErrorCoversWhatIsCutOffAnUncappedLoop(double again, double tolerance) {
    Network network = retest(again, a -> a.level(0, exponential(1))).dueDate(30).build();
    BestPolicy policy =
        ASN.withSettings(Settings.defaults().withTolerance(tolerance)).bestPolicy(network);
    double truth = 1 - Math.exp(-30 * (1 - again));
    assertThat(policy.probability()).isCloseTo(truth, within(policy.error()));
    assertThat(policy.error()).isLessThanOrEqualTo(tolerance);
    assertThat(policy.upperBound()).isGreaterThanOrEqualTo(truth);
  }

  @Test
  void aLimitThatIsHardlyEverReachedChangesNothingMeasurable() {
    NetworkBuilder builder =
        retest(0.4, a -> a.level(1, exponential(2)).level(2, exponential(1))).dueDate(9).budget(40);
    BestPolicy uncapped = ASN.bestPolicy(builder.build());
    BestPolicy capped =
        ASN.bestPolicy(
            builder.edit("redo", a -> a.atMost(5000)).budgetRule(BudgetRule.JOINT).build());
    assertThat(capped.probability()).isCloseTo(1 - Math.exp(-9 * 0.6), within(capped.error()));
    assertThat(capped.probability()).isCloseTo(uncapped.probability(), within(1e-4));
    assertThat(capped.rules()).hasSizeLessThan(200);
  }

  @Test
  void roundsThatTakeNoTimeAreNotCalledExact() {
    BestPolicy policy =
        ASN.bestPolicy(retest(0.5, a -> a.level(0, constant(0))).dueDate(1).build());
    assertThat(policy.isExact()).isFalse();
    assertThat(policy.probability()).isLessThan(1).isCloseTo(1, within(policy.error()));
  }

  @Test
  void rulesNameTheRoundOnlyWhereItMatters() {
    NetworkBuilder builder =
        retest(0.5, a -> a.level(1, constant(4)).level(2, constant(1))).dueDate(6).budget(5);
    assertThat(ASN.bestPolicy(builder.build()).rules()).allMatch(r -> r.timesDone().isEmpty());
    Network capped = builder.edit("redo", a -> a.atMost(2)).build();
    List<Rule> rules = ASN.bestPolicy(capped).rules();
    assertThat(rules)
        .filteredOn(rule -> rule.activity().id().equals("work"))
        .extracting(rule -> rule.timesDone().get(capped.activity("redo")))
        .contains(0, 1, 2);
    assertThat(rules)
        .filteredOn(rule -> rule.activity().id().equals("pass"))
        .singleElement()
        .matches(rule -> rule.timesDone().isEmpty());
  }
}
