package org.asn.montecarlo.internal;

import com.google.common.base.Suppliers;
import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.asn.distribution.Distribution;
import org.asn.evaluation.Completion;
import org.asn.evaluation.Estimate;
import org.asn.evaluation.Evaluator;
import org.asn.internal.math.Confidence;
import org.asn.internal.math.Seeds;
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
 */
public final class MonteCarloEvaluator implements Evaluator {
  private static final BigInteger FEW_PATHS = BigInteger.valueOf(32);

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
    return "conditional Monte Carlo sampling (Algorithm A), with a 99.9% confidence interval";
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
    double error = Confidence.error(all.varianceOfMean(), range / all.count());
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
  public Completion evaluate(Plan plan, Settings settings) {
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
    };
  }

  private Inverse[] invert(List<Distribution> durations, Settings settings) {
    Inverse[] result = new Inverse[durations.size()];
    settings.forEachInParallel(
        result.length, i -> result[i] = inverses.get().getUnchecked(durations.get(i)));
    return result;
  }
}
