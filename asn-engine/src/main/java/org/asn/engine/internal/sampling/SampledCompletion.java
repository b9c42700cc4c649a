package org.asn.engine.internal.sampling;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.asn.evaluation.Completion;
import org.asn.evaluation.Estimate;
import org.asn.internal.effort.Effort;
import org.asn.internal.math.Confidence;
import org.asn.internal.math.Tally;
import org.asn.model.Node;
import org.asn.settings.Progress;
import org.asn.settings.Settings;

/**
 * A plan's completion time by Monte Carlo sampling, to a tolerance.
 *
 * <p>Runs within a block are stratified and so not independent, but blocks are. The interval is
 * Student's on the blocks' means, widened for outcomes too rare to have been seen. Each round adds
 * the blocks that the error so far calls for. The cost is about a third of a nanosecond for each
 * activity and run.
 */
public final class SampledCompletion implements Completion {
  /** Sets these blocks apart from those of any search. */
  private static final int PURPOSE = 0;

  /** With fewer blocks, their spread says too little of the error. */
  private static final int LEAST_BLOCKS = 32;

  /** The runs whose times are kept: percentiles are then within 0.004 of their chance. */
  private static final int KEPT_RUNS = 1 << 17;

  /** A round adds no more blocks than this, so that progress shows and memory stays small. */
  private static final int LONGEST_ROUND = 4096;

  /**
   * What interpolated quantiles and whole ticks can move a chance by; see {@link QuantileSpline}.
   */
  private static final double BIAS = 3e-5;

  /**
   * However small the tolerance, sampling aims no lower than this, which the bias leaves room for.
   */
  private static final double FINEST = 2 * BIAS;

  private final Sampler sampler;
  private final int[] plan;
  private final FinishTimes times = new FinishTimes();
  private final Tally onTime = new Tally();
  private final Tally objective = new Tally();
  private final Tally means = new Tally();
  private final Map<Integer, long[]> sinks = new HashMap<>();
  private final double heaviest;
  private double variances;
  private double unresolved;

  /**
   * Samples a plan, to the settings' count of samples if they fix one, and else to their tolerance.
   */
  public SampledCompletion(Sampler sampler, int[] plan, Effort effort) {
    this.sampler = sampler;
    this.plan = plan.clone();
    heaviest = sampler.project.flow.greatestWorth();
    Settings settings = effort.settings;
    sampler.prepare(plan, effort);
    Workshop<ForwardPass> workshop = new Workshop<>(() -> new ForwardPass(sampler, true));
    double tolerance = Math.max(FINEST, settings.samplingTolerance());
    long wanted =
        settings.hasFixedSamples()
            ? (settings.samples() + sampler.runs() - 1L) / sampler.runs()
            : LEAST_BLOCKS;
    while (onTime.count() < wanted) {
      addBlocks((int) Math.min(LONGEST_ROUND, wanted - onTime.count()), wanted, workshop, effort);
      double error = Math.max(error(onTime, 1), error(objective, heaviest) / Math.max(1, heaviest));
      if (!settings.hasFixedSamples()) {
        double excess = (error - BIAS) / (tolerance - BIAS);
        // The first estimate of the spread is rough, so a round stops short of what it calls for.
        double growth = onTime.count() == LEAST_BLOCKS ? 0.7 * excess * excess : excess * excess;
        wanted = excess <= 1 ? 0 : (long) (onTime.count() * Math.max(1.03, growth)) + 2;
      }
    }
  }

  private void addBlocks(int count, long wanted, Workshop<ForwardPass> workshop, Effort effort) {
    long first = onTime.count();
    BlockTally[] tallies = new BlockTally[count];
    workshop.forEach(
        effort,
        count,
        true,
        (pass, i) -> {
          Block block = sampler.block(PURPOSE, first + i);
          int[] finish = pass.finish(block, plan);
          BitSet counted = pass.counted(block, plan);
          tallies[i] = new BlockTally(sampler, block, finish, counted);
          if ((first + i) * sampler.runs() < KEPT_RUNS) {
            times.add(block, finish, counted);
          }
          effort.settings.report(
              Progress.of("Sampling the plan", (double) (first + i) / (double) wanted));
        });
    for (BlockTally tally : tallies) {
      onTime.add(tally.onTime);
      objective.add(tally.objective);
      means.add(tally.mean);
      variances += tally.variance;
      unresolved += tally.unresolved;
      tally.sinks.forEach(
          (node, counts) -> {
            long[] sums = sinks.computeIfAbsent(node, key -> new long[2]);
            sums[0] += counts[0];
            sums[1] += counts[1];
          });
    }
  }

  /** With few blocks, the error is taken as that of independent runs at their widest. */
  private double error(Tally tally, double range) {
    double runs = (double) tally.count() * sampler.runs();
    double variance =
        tally.count() < LEAST_BLOCKS
            ? tally.mean() * (range - tally.mean()) / (runs - (double) tally.count())
            : tally.varianceOfMean() * Confidence.studentFactor(tally.count() - 1);
    return Confidence.error(variance, range / runs) + range * BIAS;
  }

  @Override
  public Estimate onTime() {
    return Estimate.chance(onTime.mean(), error(onTime, 1) + unresolved / (double) onTime.count());
  }

  @Override
  public Optional<Estimate> objective() {
    return Optional.of(
        Estimate.of(
            objective.mean(),
            error(objective, heaviest) + heaviest * unresolved / (double) onTime.count()));
  }

  @Override
  public Estimate onTimeIfReached(Node sink) {
    if (sampler.project.network.sinks().size() == 1) {
      return onTime();
    }
    long[] counts = sinks.getOrDefault(sink.index(), new long[2]);
    if (counts[0] == 0) {
      return Estimate.of(0, sampler.project.network.chanceOfReaching(sink) > 0 ? 1 : 0);
    }
    double share = (double) counts[1] / (double) counts[0];
    return Estimate.chance(
        share,
        Confidence.error(share * (1 - share) / (double) counts[0], 1.0 / (double) counts[0]));
  }

  @Override
  public double chanceBy(double time) {
    return times.shareBy(tick(time), worth -> 1, false);
  }

  @Override
  public OptionalDouble successBy(double time) {
    return OptionalDouble.of(times.shareBy(tick(time), Math::signum, false));
  }

  @Override
  public OptionalDouble objectiveBy(double time) {
    return OptionalDouble.of(times.shareBy(tick(time), worth -> worth, true));
  }

  /** Runs that passed the latest tick are taken to end there. */
  private int tick(double time) {
    return time >= sampler.ticks.time(Ticks.LATEST) ? Ticks.LATEST : sampler.within(time);
  }

  @Override
  public OptionalDouble mean() {
    return OptionalDouble.of(sampler.ticks.time(means.mean()));
  }

  @Override
  public OptionalDouble sd() {
    double blocks = (double) means.count();
    double between = blocks > 1 ? means.varianceOfMean() * blocks : 0;
    return OptionalDouble.of(sampler.ticks.time(Math.sqrt(variances / blocks + between)));
  }
}
