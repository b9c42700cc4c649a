package org.asn.optimizer.internal.crashing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.asn.engine.internal.sampling.Block;
import org.asn.engine.internal.sampling.ForwardPass;
import org.asn.engine.internal.sampling.Ramp;
import org.asn.engine.internal.sampling.Sampler;
import org.asn.internal.math.Tally;

/** Blocks of runs on which plans are compared. All plans meet the same luck in them. */
final class Sample {
  /** A gains pass takes about as long as this many forward passes, as measured on webs of tasks. */
  static final int GAINS_WORK = 7;

  /** Starting a thread takes about as long as this many gates. */
  private static final int WORTH_THREADS = 2000;

  private static final int[] NO_LEVELS = new int[0];

  private final Workbench bench;
  private final Block[] blocks;
  private final int[][] weights;

  /** The work of one forward pass over all blocks, in gates. */
  final double work;

  /** The work that it took to make them. */
  final double workToMake;

  Sample(Workbench bench, int purpose, long first, int count) {
    this.bench = bench;
    Sampler sampler = bench.sampler;
    blocks = new Block[count];
    weights = new int[count][sampler.runs()];
    bench.effort.forEach(
        count,
        count > 2 && sampler.project.flow.isLeftToChance(),
        b -> {
          blocks[b] = sampler.block(purpose, first + b);
          for (int i = 0; i < sampler.runs(); i++) {
            boolean same = i > 0 && blocks[b].worth(i) == blocks[b].worth(i - 1);
            weights[b][i] =
                same
                    ? weights[b][i - 1]
                    : (int) Math.ceil(Ramp.FULL_WEIGHT * blocks[b].worth(i) / bench.heaviest);
          }
        });
    work = Arrays.stream(blocks).mapToDouble(sampler::work).sum();
    workToMake = Arrays.stream(blocks).mapToDouble(sampler::workToMake).sum();
  }

  /** Returns a plan's share of the full credit: its objective over the greatest worth, softened. */
  double score(int[] plan, Ramp ramp) {
    long[] credits = new long[blocks.length];
    bench.passes.forEach(
        bench.effort,
        blocks.length,
        work > WORTH_THREADS,
        (pass, b) ->
            credits[b] =
                ramp.credit(pass.forward.finish(blocks[b], plan), counted(pass.forward, b, plan)));
    return (double) Arrays.stream(credits).sum() / fullCredit(ramp);
  }

  private int[] counted(ForwardPass pass, int b, int[] plan) {
    if (!bench.sampler.project.isJoint()) {
      return weights[b];
    }
    BitSet counted = pass.counted(blocks[b], plan);
    int[] own = new int[weights[b].length];
    for (int i = 0; i < own.length; i++) {
      own[i] = counted.get(i) ? weights[b][i] : 0;
    }
    return own;
  }

  private double fullCredit(Ramp ramp) {
    return ramp.fullCredit() * blocks.length * bench.sampler.runs();
  }

  /**
   * Returns, by activity and tried level, what that one change would add to the score through the
   * time that it saves. What it does to the spend is left out.
   */
  Gains gains(int[] plan, Ramp ramp, IntFunction<int[]> levelsToTry) {
    int[][] tried = new int[plan.length][];
    Arrays.setAll(tried, a -> bench.hasChoice(a) ? levelsToTry.apply(a) : NO_LEVELS);
    long[][][] sums = new long[blocks.length][][];
    bench.passes.forEach(
        bench.effort,
        blocks.length,
        GAINS_WORK * work > WORTH_THREADS,
        (pass, b) -> {
          sums[b] = new long[plan.length][];
          Arrays.setAll(sums[b], a -> new long[tried[a].length]);
          pass.run(blocks[b], plan);
          pass.addGains(blocks[b], plan, ramp, weights[b], tried, sums[b]);
        });
    List<Gains.Move> moves = new ArrayList<>();
    for (int a = 0; a < plan.length; a++) {
      for (int k = 0; k < tried[a].length; k++) {
        long sum = 0;
        for (long[][] block : sums) {
          sum += block[a][k];
        }
        moves.add(new Gains.Move(a, tried[a][k], (double) sum / fullCredit(ramp)));
      }
    }
    return new Gains(moves);
  }

  /** Returns where the due date lies among a plan's finishes, leaving out the runs that fail. */
  SoftDueDate dueDate(int[] plan) {
    int[][] finishes = new int[Math.min(blocks.length, 2)][];
    bench.passes.forEach(
        bench.effort,
        finishes.length,
        false,
        (pass, b) -> finishes[b] = pass.forward.finish(blocks[b], plan).clone());
    int[] times = new int[finishes.length * bench.sampler.runs()];
    int count = 0;
    for (int b = 0; b < finishes.length; b++) {
      for (int i = 0; i < finishes[b].length; i++) {
        times[count] = finishes[b][i];
        count += weights[b][i] > 0 ? 1 : 0;
      }
    }
    return new SoftDueDate(Arrays.copyOf(times, Math.max(1, count)), bench.sampler.due);
  }

  /** Returns the standard deviation of a plan's spend of a resource. */
  double spendSpread(int[] plan, int resource) {
    double[] spends =
        Arrays.stream(new ForwardPass(bench.sampler, false).spend(blocks[0], plan, resource))
            .asDoubleStream()
            .toArray();
    return Math.sqrt(Tally.of(spends).varianceOfMean() * spends.length);
  }
}
