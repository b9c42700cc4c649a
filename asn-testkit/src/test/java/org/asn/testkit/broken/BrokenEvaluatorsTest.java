package org.asn.testkit.broken;

import static org.asn.testkit.broken.Checks.assertFailsOnly;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.asn.distribution.Distribution;
import org.asn.evaluation.Completion;
import org.asn.evaluation.Estimate;
import org.asn.evaluation.Evaluator;
import org.asn.model.Node;
import org.asn.model.Plan;
import org.asn.plugin.Plugins;
import org.asn.settings.Settings;
import org.asn.testkit.EvaluatorContract;
import org.asn.testkit.minimal.BracketEvaluator;
import org.asn.testkit.minimal.Contracts;
import org.junit.jupiter.api.Test;

class BrokenEvaluatorsTest {
  private static final Evaluator RIGHT = Plugins.discover().get(Evaluator.class, "quadrature");

  /** A right evaluator, of which each test spoils one thing. */
  private static class Copy implements Evaluator {
    @Override
    public String name() {
      return "copy";
    }

    @Override
    public Estimate chanceWithin(List<Distribution> durations, double time, Settings settings) {
      return RIGHT.chanceWithin(durations, time, settings);
    }

    @Override
    public Completion evaluate(Plan plan, Settings settings) {
      return RIGHT.evaluate(plan, settings);
    }
  }

  private static Evaluator summing(BiFunction<List<Distribution>, Double, Estimate> sum) {
    return new Copy() {
      @Override
      public Estimate chanceWithin(List<Distribution> durations, double time, Settings settings) {
        return sum.apply(durations, time);
      }
    };
  }

  private static EvaluatorContract contract(BiFunction<List<Distribution>, Double, Estimate> sum) {
    return new Contracts.OfEvaluator(summing(sum));
  }

  private static Estimate right(List<Distribution> durations, double time) {
    return RIGHT.chanceWithin(durations, time, Settings.defaults());
  }

  @Test
  void anApproximationPassesOnlyIfItOwnsUp() {
    Evaluator silent =
        summing(
            (durations, time) ->
                Estimate.of(Math.rint(64 * right(durations, time).value()) / 64, 0));
    EvaluatorContract declared =
        new Contracts.OfEvaluator(silent) {
          @Override
          protected double accuracy() {
            return 1 / 128.0;
          }
        };

    assertFailsOnly(declared);
    assertFailsOnly(
        new Contracts.OfEvaluator(silent),
        "addsContinuousDurations",
        "addsPointMasses",
        "addsPluginDistributions",
        "isUsefulOnALongSum");
  }

  @Test
  void anHonestShrug() {
    assertFailsOnly(contract((durations, time) -> Estimate.of(0.5, 0.5)), "isUsefulOnALongSum");
  }

  @Test
  void constantsAddedWithNoRoomForRounding() {
    assertFailsOnly(
        contract(
            (durations, time) ->
                durations.stream().mapToDouble(Distribution::min).reduce(0, Double::sum) > time
                    ? Estimate.of(0, 0)
                    : right(durations, time)),
        "countsTheDueDateAsOnTime");
  }

  @Test
  void aSeedOfItsOwn() {
    AtomicLong calls = new AtomicLong();
    assertFailsOnly(
        contract((durations, time) -> right(durations, time + 1e-13 * calls.incrementAndGet())),
        "isRepeatable");
  }

  private static EvaluatorContract completing(Function<Plan, Completion> evaluate) {
    return new Contracts.OfEvaluator(
        new Copy() {
          @Override
          public Completion evaluate(Plan plan, Settings settings) {
            return evaluate.apply(plan);
          }
        });
  }

  private record Parts(Estimate onTime, Function<Node, Estimate> bySink, DoubleUnaryOperator curve)
      implements Completion {
    @Override
    public Estimate onTimeIfReached(Node sink) {
      return bySink.apply(sink);
    }

    @Override
    public double chanceBy(double time) {
      return curve.applyAsDouble(time);
    }
  }

  @Test
  void theProjectsChanceGivenForEachSink() {
    assertFailsOnly(
        completing(
            plan -> {
              Completion right = RIGHT.evaluate(plan, Settings.defaults());
              return new Parts(right.onTime(), sink -> right.onTime(), right::chanceBy);
            }),
        "evaluatesAPlan");
  }

  @Test
  void aCurveInOtherUnits() {
    assertFailsOnly(
        completing(
            plan -> {
              Completion right = RIGHT.evaluate(plan, Settings.defaults());
              return new Parts(right.onTime(), right::onTimeIfReached, t -> right.chanceBy(2 * t));
            }),
        "givesCurvesAndPercentiles");
  }

  @Test
  void aSampleOfPathsGivenAsExact() {
    assertFailsOnly(
        completing(
            plan -> {
              Completion near = new BracketEvaluator().evaluate(plan, Settings.defaults());
              boolean many = plan.network().activities().size() > 10;
              Estimate onTime = many ? Estimate.of(near.onTime().value(), 0) : near.onTime();
              return new Parts(onTime, near::onTimeIfReached, near::chanceBy);
            }),
        "evaluatesAPlanWithManyPaths");
  }
}
