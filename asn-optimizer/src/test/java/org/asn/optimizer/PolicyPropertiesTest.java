package org.asn.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.model.Run;
import org.asn.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PolicyPropertiesTest {
  private static final Asn ASN = Asn.create();

  static IntStream seeds() {
    // The last three have a corner, a narrow density and a threshold right on a point mass.
    return IntStream.concat(RandomNetworks.seeds(48), IntStream.of(246, 175, 134));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void beatsEveryFixedPlanAndMatchesItsSimulation(int seed) {
    Network network = RandomNetworks.of(seed);
    BestPolicy policy = ASN.bestPolicy(network);
    BruteForce all = new BruteForce(network);
    assertThat(policy.objective() + policy.objectiveError())
        .isGreaterThan(all.best(all::objective) - 1e-9);
    assertThat(policy.upperBound()).isGreaterThan(all.best(all::objective) - 1e-9);
    assertThat(policy.error())
        .isLessThan(RandomNetworks.kind(seed) == RandomNetworks.Kind.AWKWARD ? 0.01 : 2e-4);

    Simulation played =
        ASN.withSettings(Settings.defaults().withSeed(seed)).simulate(network, policy);
    assertThat(played.overBudget()).isZero();
    assertThat(played.probability())
        .isCloseTo(policy.probability(), within(1.5 * played.error() + policy.error()));
    assertThat(played.objective()).isCloseTo(policy.objective(), within(0.015 + policy.error()));

    if (RandomNetworks.kind(seed) == RandomNetworks.Kind.WHOLE) {
      double truth = BruteForce.policyValue(network.source(), network.budget(), network.dueDate());
      assertThat(policy.isExact()).isTrue();
      assertThat(policy.objective()).isCloseTo(truth, within(1e-11));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void neverFallsAsBudgetOrTimeGrows(int seed) {
    Network network = RandomNetworks.of(seed);
    BestPolicy now = ASN.bestPolicy(network);
    Amount more = network.budget().plus(Amount.of(network.resources().get(0), 1));
    for (Network easier :
        List.of(network.withBudget(more), network.withDueDate(network.dueDate() + 0.5))) {
      BestPolicy then = ASN.bestPolicy(easier);
      assertThat(then.objective() + then.error() + now.error())
          .isGreaterThanOrEqualTo(now.objective());
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void spareBudgetInAnyResourceIsPutToUse(int seed) {
    Network given = RandomNetworks.of(seed);
    String resource = given.resources().get(seed % given.resources().size());
    for (double share : new double[] {0.25, 0.5, 5}) {
      double spare = Math.ceil(share * given.budget().get(resource).doubleValue());
      Network network = given.withBudget(given.budget().plus(Amount.of(resource, spare)));
      BestPolicy policy = ASN.bestPolicy(network);
      BruteForce all = new BruteForce(network);
      assertThat(policy.upperBound()).isGreaterThan(all.best(all::objective) - 1e-9);
      if (RandomNetworks.kind(seed) == RandomNetworks.Kind.WHOLE) {
        double truth =
            BruteForce.policyValue(network.source(), network.budget(), network.dueDate());
        assertThat(policy.objective()).isCloseTo(truth, within(1e-11));
      }
    }
  }

  /** With one level each, the policy is a fixed plan, whose chance quadrature knows to 1e-9. */
  @ParameterizedTest
  @MethodSource("seeds")
  void errorCoversTheTruth(int seed) {
    Network given = RandomNetworks.of(seed);
    NetworkBuilder single = Network.builder().dueDate(given.dueDate()).budget(0);
    for (Activity a : given.activities()) {
      single.activity(
          a.id(),
          a.from().id(),
          a.to().id(),
          b -> b.probability(a.probability()).level(0, a.levels().get(0).duration()));
    }
    Network network = single.build();
    BestPolicy policy = ASN.bestPolicy(network);
    assertThat(policy.probability())
        .isCloseTo(
            ASN.evaluate(network.cheapestPlan()).probability(), within(policy.error() + 1e-9));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void rulesAloneAchieveThePolicysValue(int seed) {
    Network network = RandomNetworks.of(seed);
    BestPolicy policy = ASN.bestPolicy(network);
    Policy byHand =
        (run, next) ->
            policy.rules().stream()
                .filter(
                    rule ->
                        rule.activity().equals(next) && rule.budgetLeft().fitsIn(run.budgetLeft()))
                .findFirst()
                .orElseThrow()
                .bands()
                .stream()
                .filter(band -> run.timeLeft() >= band.minTimeLeft())
                .findFirst()
                .orElseThrow()
                .level();
    Asn brief = ASN.withSettings(Settings.defaults().withRuns(2000));
    Simulation followed = brief.simulate(network, byHand);
    assertThat(followed.overBudget()).isZero();
    assertThat(followed.objective())
        .isCloseTo(brief.simulate(network, policy).objective(), within(0.02));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void replanningNeverOverspendsAndNeverBeatsTheBestPolicy(int seed) {
    Network network = RandomNetworks.of(seed);
    Asn brief = ASN.withSettings(Settings.defaults().withRuns(40));
    assertThat(brief.simulate(network, brief.replanningPolicy()).overBudget()).isZero();
    assertThat(ASN.replanningPolicy().advise(Run.start(network)).objective())
        .isLessThan(ASN.bestPolicy(network).upperBound() + 1e-9);
  }

  static IntStream fewSeeds() {
    return RandomNetworks.seeds(6);
  }

  @ParameterizedTest
  @MethodSource("fewSeeds")
  void neverNeedsMoreTimeOrBudgetThanAFixedPlan(int seed) {
    Frontier frontier = ASN.frontier(RandomNetworks.of(seed));
    Frontier.Target fixed = frontier.fixedTarget(0.5);
    Frontier.Target adaptive = frontier.adaptiveTarget(0.5);
    assertThat(adaptive.earliestDue().orElse(1e9))
        .isLessThanOrEqualTo(fixed.earliestDue().orElse(1e9));
    fixed
        .leastBudget()
        .ifPresent(
            least -> assertThat(adaptive.leastBudget().orElseThrow().fitsIn(least)).isTrue());
  }

  @Test
  void aLargeNetworkMeetsItsToleranceOnACoarseGrid() {
    Network network = Samples.ladder(70, true, 1);
    BestPolicy usual = ASN.bestPolicy(network);
    BestPolicy fine = ASN.withSettings(Settings.defaults().withTolerance(1e-5)).bestPolicy(network);
    assertThat(usual.error()).isLessThanOrEqualTo(1e-4);
    assertThat(usual.probability()).isCloseTo(fine.probability(), within(usual.error()));
    Simulation played = ASN.simulate(network, usual);
    assertThat(played.probability()).isCloseTo(usual.probability(), within(played.error()));
    assertThat(played.overBudget()).isZero();
  }
}
