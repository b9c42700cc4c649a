package org.asn.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.asn.evaluation.Estimate;
import org.asn.evaluation.Evaluator;
import org.asn.method.AllocationMethod;
import org.asn.method.Proposal;
import org.asn.method.Search;
import org.asn.model.Activity;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.optimizer.internal.method.LexicographicMethod;
import org.asn.optimizer.internal.method.MaximinMethod;
import org.asn.optimizer.internal.method.Optimal;
import org.asn.optimizer.internal.method.OptimalMethod;
import org.asn.optimizer.internal.search.SearchContext;
import org.asn.optimizer.internal.search.SearchLimits;
import org.asn.settings.Progress;
import org.asn.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A search that prunes too little is still right, so its effort is counted, and its reports read.
 */
class SearchEffortTest {
  private static final SearchLimits LIMITS = new SearchLimits(0, 1, 99, 4096, 2e7, 2, 9, 4, 0);

  private static AllocationMethod method(String name) {
    return switch (name) {
      case "optimal" -> new OptimalMethod(LIMITS);
      case "lexicographic" -> new LexicographicMethod(LIMITS);
      default -> new MaximinMethod(LIMITS);
    };
  }

  /**
   * The counts are those of the last change to the search. A step is where it asks whether to stop,
   * so too few steps mean that it would be slow to stop.
   */
  @ParameterizedTest
  @CsvSource({"optimal, 5263, 689", "lexicographic, 2261, 50", "maximin, 2933, 21"})
  void eachMethodTakesTheUsualStepsAndScoresFewPaths(String name, int usualSteps, int mostScores) {
    AtomicInteger steps = new AtomicInteger();
    AtomicInteger scores = new AtomicInteger();
    Evaluator counting =
        ProofCase.random(0)
            .evaluator
            .altered(
                (path, chance) -> {
                  scores.incrementAndGet();
                  return Estimate.of(chance, 1e-12);
                });
    Settings settings = ProofCase.SETTINGS.withCancellation(() -> steps.incrementAndGet() < 0);
    for (Network network : NETWORKS) {
      assertThat(method(name).allocate(network, Search.start(counting, settings)).isProven())
          .isTrue();
    }
    assertThat(steps.get()).isCloseTo(usualSteps, withinPercentage(1));
    assertThat(scores.get()).isLessThanOrEqualTo(mostScores);
  }

  private static final List<Network> NETWORKS =
      List.of(
          Samples.ladder(4, true, 0),
          Samples.ladder(4, true, 1).withDueDate(30),
          Samples.ladder(7, false, 0).withDueDate(11),
          Samples.mesh(5, 0).withDueDate(20),
          Samples.nineActivities());

  @ParameterizedTest
  @ValueSource(strings = {"optimal", "maximin"})
  void reportsCloseInOnTheAnswerFromBothSides(String name) {
    ProofCase ladder = ProofCase.ladder(4, true, 0);
    double best = name.equals("optimal") ? ladder.best : ladder.all.best(ladder.all::worstPath);
    List<Progress> reports = new ArrayList<>();
    Settings settings = ProofCase.SETTINGS.withListener(reports::add);
    Proposal proposal =
        method(name).allocate(ladder.network, Search.start(ladder.evaluator, settings));
    reports.removeIf(report -> report.upperBound().isEmpty());
    assertThat(reports).hasSizeGreaterThan(2);
    double bound = 1 + 1e-12;
    for (Progress report : reports) {
      assertThat(report.upperBound().orElseThrow()).isBetween(best - 1e-9, bound + 1e-6);
      assertThat(report.best().orElseThrow()).isBetween(0.0, best + 1e-3);
      bound = report.upperBound().orElseThrow();
    }
    assertThat(bound).isLessThan(best + 0.01);
    assertThat(proposal.upperBound().orElseThrow()).isCloseTo(best, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1, 1e3})
  void boundsAndReportsAreInTheUsersWeights(double weight) {
    ProofCase plain = ProofCase.ladder(3, false, 0);
    NetworkBuilder builder =
        Network.builder().dueDate(plain.network.dueDate()).budget(plain.network.budget());
    for (Activity own : plain.network.activities()) {
      builder.activity(
          own.id(),
          own.from().id(),
          own.to().id(),
          a -> own.levels().forEach(level -> a.level(level.amount(), level.duration())));
    }
    Network weighted = builder.node("n3", n -> n.weight(weight)).build();
    List<Progress> reports = new ArrayList<>();
    Search search = Search.start(plain.evaluator, ProofCase.SETTINGS.withListener(reports::add));
    SearchContext context = new SearchContext(weighted, search, LIMITS);
    assertThat(Optimal.firstBound(context) / weight).isBetween(plain.best, plain.best + 0.1);
    Optimal optimal = new Optimal(context);
    assertThat(optimal.upperBound()).isCloseTo(weight, within(1e-9));
    optimal.findGoodPlan();
    assertThat(plain.all.objective(plain.flat.plan(optimal.plan())))
        .isGreaterThan(plain.best - 0.01);
    assertThat(reports).isNotEmpty();
    reports.clear();
    optimal.prove();
    Progress last = reports.get(reports.size() - 1);
    assertThat(last.best().orElseThrow() / weight).isCloseTo(plain.best, within(1e-6));
    assertThat(last.upperBound().orElseThrow() / weight).isCloseTo(plain.best, within(1e-6));
    assertThat(optimal.upperBound() / weight).isBetween(plain.best, plain.best + 1e-6);
    Search over = Search.start(plain.evaluator, ProofCase.SETTINGS.withCancellation(() -> true));
    assertThat(Optimal.firstBound(new SearchContext(weighted, over)))
        .isCloseTo(weight, within(1e-9));
  }

  @Test
  void listingEveryPlanGivesTheCheapestOfTheBest() {
    for (int seed = 0; seed < 48; seed += 4) {
      ProofCase given = ProofCase.random(seed);
      if (given.all.plans.size() <= 60) {
        given.checkOptimal(LIMITS, given.runnerUp(), ProofCase.SETTINGS.withExhaustive(true));
      }
    }
  }
}
