package org.asn.optimizer.internal.method;

import static org.asn.distribution.Distributions.uniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.asn.distribution.Distribution;
import org.asn.evaluation.Estimate;
import org.asn.evaluation.Evaluator;
import org.asn.internal.route.PlanSpace;
import org.asn.method.Search;
import org.asn.model.Network;
import org.asn.optimizer.internal.grid.CalibratedGrid;
import org.asn.optimizer.internal.grid.Goal;
import org.asn.optimizer.internal.grid.Rounding;
import org.asn.optimizer.internal.grid.TimeGrid;
import org.asn.optimizer.internal.search.PolicyRelaxation;
import org.asn.optimizer.internal.search.SearchContext;
import org.asn.optimizer.internal.search.SearchLimits;
import org.asn.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The intervals behind a proof, on one activity whose levels are worth 0.5, 0.6 and 0.4. */
class IncumbentTest {
  private static final double PROOF = SearchContext.PROOF;

  private static final class Setup {
    final SearchContext context;
    final PolicyRelaxation relaxation;
    final PlanSpace space;
    final Incumbent incumbent;

    Setup(double margin, boolean twoSided, double error) {
      Network network =
          Network.builder()
              .dueDate(10)
              .budget(2)
              .activity(
                  "a",
                  "s",
                  "t",
                  a -> a.level(0, uniform(5, 15)).level(1, uniform(4, 14)).level(2, uniform(6, 16)))
              .build();
      Evaluator evaluator =
          new Evaluator() {
            @Override
            public String name() {
              return "closed form";
            }

            @Override
            public Estimate chanceWithin(List<Distribution> path, double time, Settings settings) {
              return Estimate.of(path.get(0).cdf(time), error);
            }
          };
      SearchLimits limits = new SearchLimits(-1, 0, 9, 9, 1e6, 0, 0, 9, 0);
      context = new SearchContext(network, Search.start(evaluator, Settings.defaults()), limits);
      space = context.allPlans();
      TimeGrid grid = TimeGrid.centred(context.flat, Rounding.QUINTIC, 40, 1e-13);
      relaxation =
          context.relax(
              Goal.whole(context.flat), CalibratedGrid.plain(grid, margin, twoSided), space);
      incumbent = new Incumbent(context, relaxation, space, new int[] {0});
    }
  }

  @ParameterizedTest
  @CsvSource({
    "3e-7, true, 1e-9, 3e-7",
    "4e-7, true, 1e-9, 1e-9",
    "1e-3, true, 1e-2, 1e-3",
    "1e-3, true, 1e-4, 1e-4",
    "1e-3, true, 1e-3, 1e-3",
    "1e-9, false, 1e-2, 1e-2"
  })
  void theNarrowerOfGridAndEvaluatorDecidesUnlessTheGridIsEnough(
      double margin, boolean twoSided, double error, double width) {
    Setup setup = new Setup(margin, twoSided, error);
    Incumbent incumbent = setup.incumbent;
    assertThat(incumbent.low).isCloseTo(0.5 - width, within(1e-12));
    assertThat(incumbent.high).isCloseTo(0.5 + width, within(1e-12));
    double edge = 0.5 - width + PROOF - margin;
    assertThat(incumbent.prunes(edge - 1e-10)).isTrue();
    assertThat(incumbent.prunes(edge + 1e-10)).isFalse();
    assertThat(incumbent.atMost(2)).isEqualTo(1);
    assertThat(setup.context.evidence.objection()).isEmpty();
  }

  @Test
  void whatLosesIsRememberedAsARival() {
    Incumbent incumbent = new Setup(1e-3, true, 1e-4).incumbent;
    assertThat(incumbent.visit(new int[] {0}, 0.5)).isTrue();
    incumbent.merge(incumbent.fork());
    assertThat(incumbent.rivals).isEqualTo(Double.NEGATIVE_INFINITY);
    incumbent.visit(new int[] {2}, 0.4);
    assertThat(incumbent.rivals).isCloseTo(0.4001, within(1e-12));
    Incumbent fork = incumbent.fork();
    fork.visit(new int[] {1}, 0.6);
    assertThat(incumbent.plan).containsExactly(0);
    incumbent.merge(fork);
    assertThat(incumbent.plan).containsExactly(1);
    assertThat(incumbent.rivals).isCloseTo(0.5001, within(1e-12));
    assertThat(incumbent.low).isCloseTo(0.5999, within(1e-12));
  }

  @Test
  void aTieKeepsTheEarlierPlan() {
    Incumbent incumbent = new Setup(1e-9, true, 0).incumbent;
    incumbent.visit(new int[] {1}, incumbent.value);
    assertThat(incumbent.plan).containsExactly(0);
  }

  @Test
  void aFinalistThatTheGridMisjudgedIsAContradiction() {
    Setup setup = new Setup(1e-3, true, 1e-4);
    setup.incumbent.visit(new int[] {1}, 0.59);
    assertThat(setup.context.evidence.isContradicted()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"1e-3, true, 1e-9, true", "1e-3, false, 0.04, true", "1e-3, false, 0.11, false"})
  void theBoundFallsFromOneToTheBestPlansOwnLimit(
      double margin, boolean twoSided, double error, boolean proven) {
    Setup setup = new Setup(margin, twoSided, error);
    BranchAndBound search =
        new BranchAndBound(setup.context, setup.relaxation, setup.space, setup.incumbent);
    assertThat(search.upperBound()).isCloseTo(1, within(1e-12));
    int[] reports = {0};
    assertThat(search.run(() -> reports[0]++)).isEqualTo(proven);
    assertThat(reports[0]).isPositive();
    assertThat(search.parts()).isPositive();
    assertThat(setup.incumbent.plan).containsExactly(1);
    assertThat(search.upperBound()).isCloseTo(0.6 + Math.max(error, PROOF - error), within(1e-12));
  }
}
