package org.asn.optimizer;

import static org.asn.distribution.Distributions.beta;
import static org.asn.distribution.Distributions.constant;
import static org.asn.distribution.Distributions.cumulative;
import static org.asn.distribution.Distributions.discrete;
import static org.asn.distribution.Distributions.gamma;
import static org.asn.distribution.Distributions.uniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import org.asn.distribution.Distribution;
import org.asn.model.Amount;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Kinds of network on which a grid is easily misled. */
class HardCasesTest {
  private static final Asn ASN =
      Asn.create().withSettings(Settings.defaults().withTimeLimit(Duration.ofHours(1)));

  private static Network pair(double dueDate, Distribution first, Distribution second) {
    return Network.builder()
        .dueDate(dueDate)
        .budget(0)
        .activity("a", "s", "m", a -> a.level(0, first))
        .activity("b", "m", "t", a -> a.level(0, second))
        .build();
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.03, -0.004, 0.001, 0.012, 0.021, 0.05})
  void aSpikeInsideAWideDurationNearTheDueDate(double offset) {
    Distribution spiky = cumulative(new double[] {0, 5, 5.01, 20}, new double[] {0, 0.1, 0.9, 1});
    Network network = pair(10 + offset, spiky, spiky);
    BestPolicy policy = ASN.bestPolicy(network);
    assertThat(policy.probability())
        .isCloseTo(ASN.evaluate(network.cheapestPlan()).probability(), within(policy.error()));
  }

  @Test
  void anUnresolvedJumpIsNeverCountedAsAchieved() {
    Distribution justLate = discrete(new double[] {1, 2 + Math.PI * 1e-9}, new double[] {0.5, 0.5});
    BestPolicy policy = ASN.bestPolicy(pair(6, constant(4), justLate));
    assertThat(policy.probability()).isCloseTo(0.5, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "1.33333333333333, 1.66666666666667",
    "0.208333333333333, 2.79166666666667",
    "1.14285714285714, 1.85714285714286"
  })
  void fractionsFromASpreadsheetThatMeetTheDueDateAreExact(double first, double second) {
    BestPolicy policy =
        ASN.bestPolicy(
            pair(
                3,
                constant(first),
                discrete(new double[] {second, 2.9}, new double[] {0.75, 0.25})));
    assertThat(policy.isExact()).isTrue();
    assertThat(policy.probability()).isCloseTo(0.75, within(1e-12));
  }

  @Test
  void anErrorIsNeverWiderThanAllThatIsPossible() {
    BestPolicy policy = ASN.bestPolicy(pair(4, constant(Math.PI), constant(4 - Math.PI)));
    assertThat(policy.error()).isBetween(1 - policy.probability(), 1.0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.2, 0.4})
  void infiniteDensitiesThatStartAtTheDueDate(double shape) {
    Distribution steep = beta(shape, 0.5, 2, 5);
    BestPolicy policy = ASN.bestPolicy(pair(4, steep, steep));
    assertThat(policy.probability()).isLessThanOrEqualTo(policy.error());
  }

  @Test
  void noDateOrBudgetMakesAnUnboundedDurationCertain() {
    Frontier open = ASN.frontier(pair(300, gamma(1, 1), uniform(0, 1)));
    for (Frontier.Target target : List.of(open.fixedTarget(1), open.adaptiveTarget(1))) {
      assertThat(target.earliestDue()).isEmpty();
      assertThat(target.leastBudget()).isEmpty();
    }
    Frontier bounded = ASN.frontier(pair(3, constant(2), uniform(1, 4)));
    assertThat(bounded.fixedTarget(1).earliestDue()).hasValue(6);
  }

  @ParameterizedTest
  @CsvSource({"1e-9, 1e-9", "1e6, 1e6", "1, 1e5", "300, 20"})
  void weightsOfAnySizeGiveTheSamePlanAndATrueProof(double usual, double unreachable) {
    Network network =
        Network.builder()
            .dueDate(3)
            .budget(2)
            .activity(
                "a",
                "s",
                "near",
                a -> a.probability(0.5).level(1, uniform(2, 10)).level(2, uniform(2, 4)))
            .activity("b", "s", "far", a -> a.probability(0.5).level(1, uniform(8, 10)))
            .node("near", n -> n.weight(usual))
            .node("far", n -> n.weight(unreachable))
            .build();
    Solution solution = ASN.solve(network);
    assertThat(solution.objective() / usual).isCloseTo(0.25, within(1e-9));
    assertThat(solution.isProven()).isTrue();
    assertThat(solution.gap().orElseThrow()).isLessThan(1e-6 * Math.max(1, solution.objective()));
    BestPolicy policy = ASN.bestPolicy(network);
    assertThat(policy.probability()).isCloseTo(0.25, within(policy.error()));
    assertThat(policy.error()).isLessThan(1e-3);
    assertThat(policy.objective()).isCloseTo(0.25 * usual, within(policy.objectiveError()));
  }

  @Test
  void roundedBudgetsStillAllowAGoodFixedPlan() {
    SplittableRandom random = new SplittableRandom(1);
    NetworkBuilder builder =
        Network.builder().dueDate(36).budget(Amount.of("x", 230).and("y", 230).and("z", 230));
    for (int i = 0; i < 12; i++) {
      builder.activity(
          "a" + i,
          "n" + i,
          "n" + (i + 1),
          a -> {
            for (int level = 1; level <= 3; level++) {
              Amount amount =
                  Amount.of("x", 10 * level + random.nextInt(200) / 100.0)
                      .and("y", 10 * level + random.nextInt(200) / 100.0)
                      .and("z", 10 * level + random.nextInt(200) / 100.0);
              a.level(
                  amount, discrete(new double[] {4 - level, 6 - level}, new double[] {0.5, 0.5}));
            }
          });
    }
    Network network = builder.build();
    BestPolicy policy =
        ASN.withSettings(Settings.defaults().withTolerance(0.9)).bestPolicy(network);
    assertThat(policy.objective()).isGreaterThan(ASN.solve(network).objective() - 1e-9);
  }

  @Test
  void aWideFanIsProvenBranchByBranch() {
    SplittableRandom random = new SplittableRandom(2);
    NetworkBuilder builder = Network.builder().dueDate(9).budget(4);
    for (int i = 0; i < 400; i++) {
      for (String[] ends : new String[][] {{"s", "m" + i}, {"m" + i, "t"}}) {
        double mean = random.nextDouble(3, 7);
        builder.activity(
            ends[0] + ends[1],
            ends[0],
            ends[1],
            a ->
                a.probability(ends[0].equals("s") ? 1 / 400.0 : 1)
                    .level(1, gamma(4, mean / 4))
                    .level(3, gamma(4, mean / 6)));
      }
    }
    Network network = builder.build();
    Solution best = ASN.solve(network);
    assertThat(best.isProven()).isTrue();
    // The branches share nothing, so the lexicographic plan is the best one too.
    assertThat(best.objective())
        .isCloseTo(best.alternatives().get("lexicographic").objective(), within(1e-6));
  }

  @Test
  void aDueDateThatTheCheapestPlanIsSureToMeetNeedsNoTieBreaking() {
    Network network = Samples.ladder(40, true, 1).withDueDate(10_000);
    Solution solution = ASN.withMethod("lexicographic").solve(network);
    assertThat(solution.isProven()).isTrue();
    assertThat(solution.plan()).isEqualTo(network.cheapestPlan());
  }
}
