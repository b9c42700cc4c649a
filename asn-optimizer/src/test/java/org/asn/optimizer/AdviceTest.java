package org.asn.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.asn.evaluation.Assessment;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.NetworkPath;
import org.asn.model.Plan;
import org.asn.model.Run;
import org.asn.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AdviceTest {
  private static final Asn ASN = Asn.create();
  private static final Run START = Run.start(Samples.nineActivities());

  @ParameterizedTest
  @ValueSource(strings = {"quadrature", "montecarlo"})
  void thePublishedRun(String evaluator) {
    Policy replan = ASN.withEvaluator(evaluator).replanningPolicy();
    double[][] steps = {{1, 4, 0.7}, {2, 1, 1.3}, {4, 2, 2}, {5, 2, 1}, {7, 4, 1.5}, {9, 1, 1}};
    Run run = START;
    for (double[] step : steps) {
      Activity next = run.network().activity(String.valueOf((int) step[0]));
      assertThat(replan.choose(run, next).amount()).isEqualTo(Amount.of(step[1]));
      run = run.after(next.id(), step[1], step[2]);
    }
    assertThat(replan.advise(run).state()).isEqualTo(Advice.State.FINISHED);
    assertThat(replan.advise(run).probability()).isEqualTo(1);
  }

  @Test
  void aSpendBetweenLevelsAndAClosedForm() {
    // With 4.5 left, Install must take 3, and leaves 1 week: within it are 1/6 of the triangle
    // (0.5, 1.25, 2.5) and 2/3 of the uniform (0, 1.5).
    Advice advice = ASN.adaptivePolicy().advise(START.after("1", 4, 1.5).after("3", 5.5, 4));
    assertThat(advice.next().get(0).level().amount()).isEqualTo(Amount.of(3));
    assertThat(advice.probability()).isCloseTo(0.95 / 6 + 0.05 * 2 / 3, within(advice.error()));
    assertThat(advice.unpayablePaths()).isEmpty();
  }

  @Test
  void whenLateTheAdviceIsTheCheapestWayToFinish() {
    Advice advice = ASN.adaptivePolicy().advise(START.after("1", 4, 9.5));
    assertThat(advice.state()).isEqualTo(Advice.State.LATE);
    assertThat(advice.probability()).isZero();
    assertThat(advice.next())
        .allMatch(next -> next.level().equals(next.activity().levelsByAmount().get(0)));
    assertThat(advice.leastToFinish()).isEqualTo(Amount.of(9));
  }

  @Test
  void whenOverspentItNamesThePathsThatCannotBePaid() {
    for (Policy policy : List.of(ASN.adaptivePolicy(), ASN.replanningPolicy())) {
      Advice advice = policy.advise(START.after("1", 6.5, 1));
      assertThat(advice.unpayablePaths())
          .map(NetworkPath::toString)
          .containsExactly("3 > 7 > 8", "3 > 7 > 9");
      assertThat(advice.next()).extracting(Recommendation::isPayable).containsExactly(true, false);
      assertThat(policy.advise(START.after("1", 20, 1)).unpayablePaths()).hasSize(5);
    }
  }

  @Test
  void aUsersOwnPolicyIsAdvisedBySimulation() {
    Policy thrifty = (run, next) -> next.levelsByAmount().get(0);
    Advice advice = thrifty.advise(START);
    assertThat(advice.probability())
        .isCloseTo(
            ASN.evaluate(START.network().cheapestPlan()).probability(), within(advice.error()));
  }

  @Test
  void theSimulatedReplanningIsTheRealOne() {
    Asn brief = ASN.withSettings(Settings.defaults().withRuns(1000));
    Policy replan = brief.replanningPolicy();
    Simulation lookedUp = brief.simulate(START.network(), replan);
    Simulation asked = brief.simulate(START.network(), (run, next) -> replan.choose(run, next));
    assertThat(lookedUp.probability()).isEqualTo(asked.probability());
    assertThat(lookedUp.spendPercentile(0.1)).isEqualTo(asked.spendPercentile(0.1));
  }

  @Test
  void aSimulationMatchesQuadratureOnAnyNumberOfThreadsAndCountsOverspending() {
    Plan dearest = Plan.of(START.network().withBudget(Amount.of(16)), a -> a.levels().get(1));
    Assessment exact = ASN.evaluate(dearest);
    Simulation one = ASN.withSettings(Settings.defaults().withThreads(1)).simulate(dearest);
    Simulation five = ASN.withSettings(Settings.defaults().withThreads(5)).simulate(dearest);
    assertThat(five.timePercentile(0.8))
        .isEqualTo(one.timePercentile(0.8))
        .isCloseTo(exact.percentile(0.8), within(0.03));
    assertThat(five.probability())
        .isEqualTo(one.probability())
        .isCloseTo(exact.probability(), within(one.error()));
    // Only the path 1 > 2 > 4 > 6 stays within 16.
    assertThat(one.overBudget() / 1e5).isCloseTo(1 - 0.075, within(0.003));
  }
}
