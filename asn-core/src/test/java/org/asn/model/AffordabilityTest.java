package org.asn.model;

import static org.asn.distribution.Distributions.constant;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AffordabilityTest {
  private static boolean somePlanFits(Network network) {
    List<NetworkPath> paths = Drafts.allPaths(network);
    return IntStream.range(0, 1 << network.activities().size())
        .mapToObj(bits -> Plan.of(network, a -> a.levels().get((bits >> a.index()) & 1)))
        .anyMatch(
            plan -> paths.stream().allMatch(path -> plan.spend(path).fitsIn(network.budget())));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void agreesWithTryingEveryPlanAndNamesALeastBudget(int resources) {
    int refused = 0;
    for (int seed = 0; seed < 120; seed++) {
      Network network = Drafts.random(seed, resources);
      assertThat(network.isAffordable()).as("seed %d", seed).isEqualTo(somePlanFits(network));
      try {
        Plan cheapest = network.cheapestPlan();
        assertThat(cheapest.isAffordable()).isTrue();
        Plan firstLevels = Plan.of(network, a -> a.levelsByAmount().get(0));
        assertThat(cheapest.equals(firstLevels)).isEqualTo(firstLevels.isAffordable());
      } catch (UnaffordableException e) {
        refused++;
        Amount least = e.leastBudget();
        assertThat(somePlanFits(network.withBudget(least))).isTrue();
        for (String resource : network.resources()) {
          if (least.get(resource).compareTo(network.budget().get(resource)) > 0) {
            Amount less = least.minus(Amount.of(resource, 0.01));
            assertThat(network.withBudget(less).isAffordable()).as("seed %d", seed).isFalse();
          }
        }
      }
    }
    assertThat(refused).isBetween(10, 110);
  }

  @Test
  void theMessageNamesTheBudgetAndThePath() {
    Network network =
        Network.builder()
            .dueDate(1)
            .budget(0.3)
            .activity("a", "s", "m", a -> a.level(0.1, constant(1)))
            .activity("b", "m", "t", a -> a.level(0.2, constant(1)))
            .build();
    assertThat(network.isAffordable()).isTrue();
    assertThatThrownBy(network.withBudget(Amount.of(0.29))::cheapestPlan)
        .isInstanceOf(UnaffordableException.class)
        .hasMessageContaining("is 0.3, which the path a > b needs");
  }

  @Test
  void amountsWithTooManyDigitsAreRefusedRatherThanRounded() {
    Network network =
        Network.builder()
            .dueDate(1)
            .budget(1e12)
            .activity("a", "s", "t", a -> a.level(1e-9, constant(2)).level(1e12, constant(1)))
            .build();
    assertThatThrownBy(network::cheapestPlan)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("18 digits");
  }
}
