package org.asn.testkit;

import static org.asn.distribution.Distributions.constant;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.asn.distribution.Distribution;
import org.asn.evaluation.Completion;
import org.asn.evaluation.Estimate;
import org.asn.evaluation.Evaluator;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.model.Node;
import org.asn.model.Plan;
import org.asn.settings.Settings;
import org.junit.jupiter.api.Test;

/**
 * The checks for an {@link Evaluator}, against closed forms.
 *
 * <p>A figure passes if the truth lies within the error that the evaluator reports, plus the {@link
 * #accuracy} that you declare. A sampled error holds only at 99.9% confidence, so a miss counts if
 * it happens with a second seed too.
 */
public abstract class EvaluatorContract extends PluginContract<Evaluator> {
  private static final double ROUNDING = 1e-9;
  private static final double USEFUL = 0.05;

  /** Curves and percentiles come with no error of their own. */
  private static final double CURVE_TOLERANCE = 0.02;

  /** For subclasses. */
  protected EvaluatorContract() {
    super(Evaluator.class);
  }

  /**
   * Returns how far beyond its reported error a chance may be off: 0 by default. Users see only the
   * reported error, so an approximation that needs more should say so in its description.
   */
  protected double accuracy() {
    return 0;
  }

  /** Returns the settings to evaluate with: the defaults, with 20,000 samples. */
  protected Settings settings() {
    return Settings.defaults().withSamples(20_000);
  }

  /** Sums of continuous durations are right, at any scale. */
  @Test
  public void addsContinuousDurations() {
    assertSums(KnownSum.smooth());
  }

  /** Finishing exactly on the due date is on time, also where binary rounding says otherwise. */
  @Test
  public void countsTheDueDateAsOnTime() {
    assertSums(KnownSum.constants());
  }

  /** Sums with point masses are right. */
  @Test
  public void addsPointMasses() {
    assertSums(KnownSum.withJumps());
  }

  /** A duration given by its distribution function alone is right, with kinks and jumps. */
  @Test
  public void addsPluginDistributions() {
    assertSums(KnownSum.undeclared());
  }

  /** A sum of 40 durations is right, and within 0.05 whatever the error and the accuracy say. */
  @Test
  public void isUsefulOnALongSum() {
    assertSums(KnownSum.longSums());
    for (KnownSum sum : KnownSum.longSums()) {
      assertEquals(sum.chance(), chance(sum, settings()).value(), USEFUL, sum.toString());
    }
  }

  /** A plan's chance is right overall and at each sink, also at one that is never reached. */
  @Test
  public void evaluatesAPlan() {
    Plan plan = Samples.forked(4).cheapestPlan();
    Function<Settings, Completion> run = settings -> plugin().evaluate(plan, settings);
    assertHonest("the whole plan", Samples.forkedChance(4), run.andThen(Completion::onTime));
    Map.of("near", 0.75, "far", 0.25, "never", 0.0)
        .forEach(
            (id, chance) -> {
              Node sink = plan.network().node(id);
              assertHonest("sink '" + id + "'", chance, run.andThen(c -> c.onTimeIfReached(sink)));
            });
  }

  /** A plan's chance at other times is right, and its percentiles agree with that. */
  @Test
  public void givesCurvesAndPercentiles() {
    Completion completion = plugin().evaluate(Samples.forked(4).cheapestPlan(), settings());
    for (double time : new double[] {0.5, 2, 3.5, 6, 9}) {
      Plan dueThen = Samples.forked(time).cheapestPlan();
      double error = plugin().evaluate(dueThen, settings()).onTime().error();
      assertEquals(
          Samples.forkedChance(time),
          completion.chanceBy(time),
          error + accuracy() + CURVE_TOLERANCE,
          "chanceBy(" + time + ")");
    }
    for (double share : new double[] {0.2, 0.5, 0.9}) {
      double time = completion.percentile(share);
      assertTrue(
          completion.chanceBy(time + 1e-6) >= share - CURVE_TOLERANCE
              && completion.chanceBy(time - 1e-6) <= share + CURVE_TOLERANCE,
          "percentile(" + share + ") is " + time + ", which chanceBy does not bear out");
    }
  }

  /** A plan with two billion paths is evaluated, which rules out listing them. */
  @Test
  public void evaluatesAPlanWithManyPaths() {
    // 31 tosses of a fair coin that take 1 or 2: by symmetry, half of all paths end by 46.5.
    NetworkBuilder tosses = Network.builder().dueDate(46.5).budget(0);
    for (int i = 0; i < 31; i++) {
      for (int time = 1; time <= 2; time++) {
        Distribution duration = constant(time);
        tosses.activity(
            i + "/" + time, "n" + i, "n" + (i + 1), a -> a.probability(0.5).level(0, duration));
      }
    }
    Plan plan = tosses.build().cheapestPlan();
    assertHonest("31 tosses", 0.5, settings -> plugin().evaluate(plan, settings).onTime());
  }

  /**
   * Plans are right on small networks that use the features that the evaluator declares. It may
   * refuse some of them with an {@code InvalidInputException}.
   */
  @Test
  public void knowsItsFeatures() {
    List<FeatureSample> answered =
        FeatureSample.declaredBy(plugin()).stream()
            .filter(sample -> sample.isAnsweredBy(plugin(), settings()))
            .toList();
    assertFalse(answered.isEmpty(), "It refused every network with " + plugin().features());
    for (FeatureSample sample : answered) {
      for (Plan plan : sample.plans()) {
        assertHonest(
            sample.network() + " with " + plan,
            sample.chance(plan),
            settings -> plugin().evaluate(plan, settings).onTime());
      }
    }
  }

  /** The same settings give the same figures, on every call and on any number of threads. */
  @Test
  public void isRepeatable() {
    Evaluator evaluator = plugin();
    Settings single = settings().withThreads(1);
    Repeats.assertSameAnswers(
        KnownSum.smooth(), sum -> evaluator.chanceWithin(sum.durations(), sum.time(), single));
    Plan plan = Samples.forked(4).cheapestPlan();
    assertEquals(
        evaluator.evaluate(plan, single).onTime(),
        evaluator.evaluate(plan, single.withThreads(3)).onTime(),
        "A plan's chance on one thread and on three");
  }

  private Estimate chance(KnownSum sum, Settings settings) {
    return plugin().chanceWithin(sum.durations(), sum.time(), settings);
  }

  private void assertSums(List<KnownSum> sums) {
    for (KnownSum sum : sums) {
      assertHonest(sum.toString(), sum.chance(), settings -> chance(sum, settings));
    }
  }

  private void assertHonest(String what, double truth, Function<Settings, Estimate> figure) {
    Settings settings = settings();
    Estimate estimate = figure.apply(settings);
    assertTrue(
        estimate.value() >= 0 && estimate.value() <= 1, what + ": " + estimate + " is no chance");
    assertTrue(
        covers(estimate, truth)
            || covers(figure.apply(settings.withSeed(settings.seed() + 1)), truth),
        what + ": the chance is " + truth + ", but the evaluator says " + estimate);
  }

  private boolean covers(Estimate estimate, double truth) {
    return Math.abs(estimate.value() - truth) <= estimate.error() + accuracy() + ROUNDING;
  }
}
