package org.asn.montecarlo.internal;

import com.google.common.base.Suppliers;
import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import java.math.BigInteger;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.asn.distribution.Distribution;
import org.asn.engine.internal.sampling.Project;
import org.asn.engine.internal.sampling.SampledCompletion;
import org.asn.engine.internal.sampling.Sampler;
import org.asn.evaluation.Completion;
import org.asn.evaluation.Estimate;
import org.asn.evaluation.Evaluator;
import org.asn.internal.effort.Effort;
import org.asn.internal.math.Confidence;
import org.asn.internal.math.Seeds;
import org.asn.internal.math.Tally;
import org.asn.internal.work.Cancellable;
import org.asn.model.Feature;
import org.asn.model.Network;
import org.asn.model.Node;
import org.asn.model.Plan;
import org.asn.settings.Settings;

/**
 * Algorithm A of Hashemin and Fatemi Ghomi (2012): sample every duration on a path but the widest,
 * and average that one's distribution function at the time left.
 *
 * <p>Each position on a path has its own random stream, and durations are drawn by inversion. So
 * candidate plans meet the same luck, and their difference is far more precise than either figure.
 *
 * <p>Any other network than one plain route goes to {@link SampledCompletion}.
 */
public final class MonteCarloEvaluator implements Evaluator {
  private static final BigInteger FEW_PATHS = BigInteger.valueOf(32);

  /**
   * A second try at the tolerance draws this much more than the first says it needs, so that a
   * third is rare.
   */
  private static final double SPARE = 1.05;

  /** The most samples that a count can hold with room to spare; enough for an error of 6e-5. */
  private static final double MOST_SAMPLES = 1e9;

  private final Supplier<LoadingCache<Distribution, Inverse>> inverses =
      Suppliers.memoize(
          () -> CacheBuilder.newBuilder().maximumSize(2048).build(CacheLoader.from(Inverse::new)));

  /** Creates the evaluator. */
  public MonteCarloEvaluator() {}

  @Override
  public String name() {
    return "montecarlo";
  }

  @Override
  public String description() {
    return "Monte Carlo sampling of any project (Algorithm A on one route), with a 99.9% interval";
  }

  @Override
  public Estimate chanceWithin(List<Distribution> durations, double time, Settings settings) {
    Inverse[] path = invert(durations, settings);
    int widest = 0;
    for (int i = 0; i < path.length; i++) {
      widest = path[i].variance > path[widest].variance ? i : widest;
    }
    double shortest = 0;
    double longest = 0;
    for (int i = 0; i < path.length; i++) {
      shortest += i == widest ? 0 : durations.get(i).min();
      longest += i == widest ? 0 : durations.get(i).max();
    }
    double best = path[widest].chanceOfFitting(time, shortest);
    double range = best - path[widest].chanceOfFitting(time, longest);
    if (range == 0) {
      return Estimate.chance(best, 1e-13);
    }
    int leftOut = widest;
    Tally[] blocks = new Tally[Tally.blocks(settings.samples())];
    settings.forEachInParallel(
        blocks.length, block -> blocks[block] = sample(path, leftOut, time, block, settings));
    Tally all = new Tally();
    for (Tally block : blocks) {
      all.add(block);
    }
    double error = Confidence.error(all.varianceOfMean(), range / (double) all.count());
    return Estimate.chance(all.mean(), error + range * path.length * Inverse.TOLERANCE);
  }

  private static Tally sample(
      Inverse[] path, int leftOut, double time, int block, Settings settings) {
    double[] values = new double[Math.min(Tally.BLOCK, settings.samples() - block * Tally.BLOCK)];
    for (int position = 0; position < path.length; position++) {
      if (position != leftOut) {
        addDraws(path[position], Seeds.stream(settings.seed(), position, block), values);
      }
    }
    for (int i = 0; i < values.length; i++) {
      values[i] = path[leftOut].chanceOfFitting(time, values[i]);
    }
    return Tally.of(values);
  }

  private static void addDraws(Inverse inverse, SplittableRandom random, double[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += inverse.at(random.nextDouble());
    }
  }

  @Override
  public Set<Feature> features() {
    return EnumSet.allOf(Feature.class);
  }

  @Override
  public Completion evaluate(Plan plan, Settings settings) {
    if (!plan.network().isPlainRoute()) {
      Sampler sampler = new Sampler(Project.of(plan), settings.seed());
      return Cancellable.run(
          () ->
              new SampledCompletion(
                  sampler, new int[sampler.project.size()], Effort.untilCancelled(settings)));
    }
    Completion completion = alongRoute(plan, settings);
    for (double samples = settings.samples();
        !settings.hasFixedSamples()
            && samples < MOST_SAMPLES
            && completion.onTime().error() > settings.samplingTolerance(); ) {
      double excess = completion.onTime().error() / settings.samplingTolerance();
      samples = Math.min(MOST_SAMPLES, SPARE * samples * excess * excess);
      completion = alongRoute(plan, settings.withSamples((int) samples));
    }
    return completion;
  }

  private Completion alongRoute(Plan plan, Settings settings) {
    Network network = plan.network();
    List<Distribution> durations =
        network.activities().stream().map(activity -> plan.level(activity).duration()).toList();
    Inverse[] all = invert(durations, settings);
    if (network.pathCount().compareTo(FEW_PATHS) > 0) {
      return new NetworkSample(network, all, settings);
    }
    Completion byPath = Evaluator.super.evaluate(plan, settings);
    Supplier<Completion> sample =
        Suppliers.memoize(() -> new NetworkSample(network, all, settings));
    return new Completion() {
      @Override
      public Estimate onTime() {
        return byPath.onTime();
      }

      @Override
      public Estimate onTimeIfReached(Node sink) {
        return byPath.onTimeIfReached(sink);
      }

      @Override
      public double chanceBy(double time) {
        return sample.get().chanceBy(time);
      }

      @Override
      public OptionalDouble successBy(double time) {
        return sample.get().successBy(time);
      }

      @Override
      public OptionalDouble objectiveBy(double time) {
        return sample.get().objectiveBy(time);
      }
    };
  }

  private Inverse[] invert(List<Distribution> durations, Settings settings) {
    Inverse[] result = new Inverse[durations.size()];
    settings.forEachInParallel(
        result.length, i -> result[i] = inverses.get().getUnchecked(durations.get(i)));
    return result;
  }
}
