package org.asn.optimizer;

import static org.asn.distribution.Distributions.constant;
import static org.asn.distribution.Distributions.normal;
import static org.asn.distribution.Distributions.uniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.atomic.AtomicInteger;
import org.asn.evaluation.Estimate;
import org.asn.evaluation.Evaluator;
import org.asn.method.AllocationMethod;
import org.asn.method.Proposal;
import org.asn.method.Search;
import org.asn.model.Network;
import org.asn.optimizer.internal.method.LexicographicMethod;
import org.asn.optimizer.internal.method.MaximinMethod;
import org.asn.optimizer.internal.method.Optimal;
import org.asn.optimizer.internal.method.OptimalMethod;
import org.asn.optimizer.internal.search.SearchContext;
import org.asn.optimizer.internal.search.SearchLimits;
import org.asn.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What takes a proof away: sampling, coarse figures, a figure outside its bound, and a stop. */
class WithdrawnProofTest {
  private static final SearchLimits UNCHECKED = new SearchLimits(-1, 0, 99, 99, 2e7, 0, 0, 24, 0);

  private static AllocationMethod method(String name) {
    return switch (name) {
      case "optimal" -> new OptimalMethod(UNCHECKED);
      case "lexicographic" -> new LexicographicMethod(UNCHECKED);
      default -> new MaximinMethod(UNCHECKED);
    };
  }

  /** A constant just after the due date leaves the grid one-sided, so the evaluator decides. */
  private static Network choice(double lead) {
    return Network.builder()
        .dueDate(10)
        .budget(9)
        .activity(
            "a",
            "s",
            "t",
            a ->
                a.level(0, constant(10 + Math.PI * 1e-7))
                    .level(1, uniform(5, 15))
                    .level(2, uniform(5 - 10 * lead, 15 - 10 * lead)))
        .build();
  }

  @ParameterizedTest
  @ValueSource(strings = {"optimal", "lexicographic", "maximin"})
  void samplingProvesNothingEvenWhereOnePlanIsFarAhead(String name) {
    Network network =
        Network.builder()
            .dueDate(10)
            .budget(3)
            .activity("a", "s", "m", a -> a.level(0, constant(9.5)).level(1, normal(8, 1)))
            .activity(
                "b",
                "m",
                "t",
                a -> a.level(0, constant(0.5 + Math.PI * 1e-7)).level(1, uniform(0, 0.8)))
            .build();
    Evaluator sampler = Asn.create().withEvaluator("montecarlo").evaluator();
    Search search = Search.start(sampler, ProofCase.SETTINGS.withSamples(100));
    Proposal proposal = method(name).allocate(network, search);
    assertThat(proposal.isProven()).isFalse();
    assertThat(proposal.notes()).anyMatch(note -> note.contains("by sampling"));
  }

  @Test
  void aGridNeedsNoSamplesForItsProof() {
    Evaluator sampler = Asn.create().withEvaluator("montecarlo").evaluator();
    ProofCase ladder = ProofCase.ladder(4, false, 1);
    Optimal optimal =
        new Optimal(
            new SearchContext(
                ladder.network, Search.start(sampler, ProofCase.SETTINGS.withSamples(100))));
    optimal.prove();
    assertThat(optimal.isProven()).isTrue();
    assertThat(ladder.all.objective(ladder.flat.plan(optimal.plan())))
        .isCloseTo(ladder.best, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"optimal", "lexicographic", "maximin"})
  void plansWithinTheEvaluatorsErrorAreNotToldApart(String name) {
    // It makes the worse plan look better, by less than its error.
    Evaluator coarse =
        new RememberingEvaluator()
            .altered(
                (path, chance) ->
                    Estimate.chance(chance + (path.get(0).min() == 5 ? 9e-4 : -9e-4), 1e-3));
    Proposal close = method(name).allocate(choice(1e-3), Search.start(coarse, ProofCase.SETTINGS));
    assertThat(close.isProven()).isFalse();
    assertThat(close.notes()).anyMatch(note -> note.contains("too close"));
    assertThat(close.upperBound().orElse(1)).isGreaterThanOrEqualTo(0.501);
  }

  @ParameterizedTest
  @ValueSource(strings = {"optimal", "lexicographic"})
  void aCoarseEvaluatorStillProvesAClearWinner(String name) {
    Evaluator coarse = new RememberingEvaluator().altered((p, chance) -> Estimate.of(chance, 1e-3));
    Proposal clear = method(name).allocate(choice(0.1), Search.start(coarse, ProofCase.SETTINGS));
    assertThat(clear.isProven()).isTrue();
    assertThat(clear.plan()).hasToString("{a: 2}");
    assertThat(clear.notes()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1e-8})
  void listingEveryPlanProvesOnlyWhatTheEvaluatorCanTellApart(double error) {
    Evaluator given = new RememberingEvaluator().altered((p, chance) -> Estimate.of(chance, error));
    Search search = Search.start(given, ProofCase.SETTINGS.withExhaustive(true));
    Proposal proposal = method("optimal").allocate(choice(1e-4), search);
    assertThat(proposal.plan()).hasToString("{a: 2}");
    assertThat(proposal.isProven()).isEqualTo(error < 1e-7);
    assertThat(proposal.upperBound().orElseThrow()).isCloseTo(0.5001 + error, within(2e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"optimal", "lexicographic", "maximin"})
  void aFigureOutsideItsBoundWithdrawsProofAndBound(String name) {
    ProofCase ladder = ProofCase.ladder(4, true, 1);
    for (double shift : new double[] {0.002, -0.002}) {
      Evaluator wrong = ladder.evaluator.altered((p, chance) -> Estimate.chance(chance + shift, 0));
      Proposal proposal =
          method(name).allocate(ladder.network, Search.start(wrong, ProofCase.SETTINGS));
      assertThat(proposal.isProven()).isFalse();
      assertThat(proposal.notes()).anyMatch(note -> note.contains("contradicts"));
      assertThat(proposal.upperBound().orElse(1)).isCloseTo(1, within(1e-12));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"optimal", "lexicographic", "maximin"})
  void aStopAtAnyPointLeavesATrueClaimAndLittleMoreWork(String name) {
    ProofCase ladder = ProofCase.ladder(4, true, 2);
    boolean maximin = name.equals("maximin");
    double best = maximin ? ladder.all.best(ladder.all::worstPath) : ladder.best;
    boolean stopped = true;
    for (int calls = 0; stopped; calls += 1 + calls / 3) {
      AtomicInteger left = new AtomicInteger(calls);
      AtomicInteger late = new AtomicInteger();
      Evaluator counting =
          ladder.evaluator.altered(
              (path, chance) -> {
                late.addAndGet(left.get() < 0 ? 1 : 0);
                return Estimate.of(chance, 0);
              });
      Settings settings = ProofCase.SETTINGS.withCancellation(() -> left.getAndDecrement() <= 0);
      Proposal cut = method(name).allocate(ladder.network, Search.start(counting, settings));
      stopped = left.get() < 0;
      assertThat(cut.plan()).isIn(ladder.all.plans);
      assertThat(cut.upperBound().orElse(1)).isGreaterThan(best - 1e-9);
      // After the stop, only the plans that are returned are scored.
      assertThat(late.get()).isLessThanOrEqualTo(3 * ladder.all.paths.size());
      assertThat(cut.isProven()).isIn(!stopped, calls > 0);
      if (cut.isProven() && name.equals("lexicographic")) {
        assertThat(cut.plan()).isIn(ladder.all.lexicographicWinners());
      } else if (cut.isProven()) {
        assertThat(maximin ? ladder.all.worstPath(cut.plan()) : ladder.all.objective(cut.plan()))
            .isCloseTo(best, within(1e-6));
      }
    }
  }
}
