package org.asn.report.internal.analysis;

import static org.asn.distribution.Distributions.uniform;
import static org.assertj.core.api.Assertions.assertThat;

import org.asn.evaluation.Assessment;
import org.asn.model.Amount;
import org.asn.model.Network;
import org.asn.optimizer.Asn;
import org.asn.optimizer.Frontier;
import org.junit.jupiter.api.Test;

class OtherBudgetsTest {
  private record Offer(Amount budget, Assessment assessment) implements Frontier.Point {
    @Override
    public double fixed() {
      return assessment.objective();
    }

    @Override
    public boolean isProven() {
      return false;
    }

    @Override
    public double upperBound() {
      return 1;
    }

    @Override
    public double adaptive() {
      return Double.NaN;
    }

    @Override
    public double adaptiveError() {
      return Double.NaN;
    }
  }

  @Test
  void aPointFallsShortOnlyIfItsBudgetPaysForABetterKnownPlan() {
    Asn asn = Asn.create();
    Network network =
        Network.builder()
            .dueDate(3)
            .budget(9)
            .task("a", t -> t.level(1, uniform(0, 6)).level(5, uniform(0, 4)))
            .build();
    Assessment cheap = asn.evaluate(network.cheapestPlan());
    Assessment best = asn.solve(network).assessment();
    OtherBudgets budgets = new OtherBudgets(asn, new Timetable(asn.settings()), best, false);
    assertThat(budgets.fallsShort(new Offer(Amount.of(5), cheap))).isTrue();
    assertThat(budgets.fallsShort(new Offer(Amount.of(4), cheap))).isFalse();
    assertThat(budgets.fallsShort(new Offer(Amount.of(5), best))).isFalse();
  }
}
