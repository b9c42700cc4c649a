package org.asn.optimizer;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.asn.distribution.Distribution;
import org.asn.evaluation.Completion;
import org.asn.evaluation.Estimate;
import org.asn.evaluation.Evaluator;
import org.asn.model.Plan;
import org.asn.settings.Settings;

/** Quadrature that works out each path once, so that a test can afford to score every plan. */
final class RememberingEvaluator implements Evaluator {
  private static final Evaluator QUADRATURE = Asn.create().withEvaluator("quadrature").evaluator();

  private record Question(List<Distribution> durations, double time) {}

  private final Map<Question, Estimate> answers = new ConcurrentHashMap<>();

  @Override
  public String name() {
    return "remembering";
  }

  @Override
  public Estimate chanceWithin(List<Distribution> durations, double time, Settings settings) {
    return answers.computeIfAbsent(
        new Question(List.copyOf(durations), time),
        question -> QUADRATURE.chanceWithin(durations, time, Settings.defaults()));
  }

  /** Returns an evaluator that makes its own figure of each path and its exact chance. */
  Evaluator altered(BiFunction<List<Distribution>, Double, Estimate> change) {
    return new Evaluator() {
      @Override
      public String name() {
        return "altered";
      }

      /** A test's cancellation is for the search, whose questions it may count. */
      @Override
      public Completion evaluate(Plan plan, Settings settings) {
        return Evaluator.super.evaluate(plan, ProofCase.SETTINGS);
      }

      @Override
      public Estimate chanceWithin(List<Distribution> path, double time, Settings settings) {
        return change.apply(
            path, RememberingEvaluator.this.chanceWithin(path, time, settings).value());
      }
    };
  }
}
