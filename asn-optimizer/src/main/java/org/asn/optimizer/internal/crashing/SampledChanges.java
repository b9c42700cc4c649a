package org.asn.optimizer.internal.crashing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.asn.engine.internal.sampling.BackwardPass;
import org.asn.engine.internal.sampling.Block;
import org.asn.engine.internal.sampling.ForwardPass;
import org.asn.engine.internal.sampling.Project;
import org.asn.engine.internal.sampling.Ramp;
import org.asn.engine.internal.sampling.Sampler;
import org.asn.engine.internal.sampling.Workshop;
import org.asn.internal.effort.Effort;
import org.asn.internal.math.Confidence;
import org.asn.internal.math.Tally;

/**
 * The effect of single changes of level, on shared runs. One backward pass gives them all where its
 * gains are exact. Elsewhere each change has a forward pass, for as many of the largest as the work
 * allows.
 */
public final class SampledChanges {
  private static final int PURPOSE = 6;

  /** The gates that all passes may take: about 0.05 s, or ten times that one change at a time. */
  private static final double WORK = 250_000;

  private static final int ONE_AT_A_TIME = 10;
  private static final int LEAST_BLOCKS = 4;
  private static final int MOST_BLOCKS = 128;

  /** What giving an activity another level does to the chance and the objective. */
  public record Change(
      int activity, int level, double probability, double objective, double error) {}

  private final Sampler sampler;
  private final int[] plan;
  private final Effort effort;
  private final Workshop<BackwardPass> passes;
  private final int blocks;
  private final double blockWork;

  private SampledChanges(Sampler sampler, int[] plan, Effort effort) {
    this.sampler = sampler;
    this.plan = plan;
    this.effort = effort;
    passes = new Workshop<>(() -> new BackwardPass(new ForwardPass(sampler, false)));
    blockWork = sampler.work(sampler.block(PURPOSE, 0));
    blocks =
        (int)
            Math.max(LEAST_BLOCKS, Math.min(MOST_BLOCKS, WORK / Sample.GAINS_WORK / blockWork / 4));
  }

  /** Returns the effects of all the project's other levels. */
  public static List<Change> of(Sampler sampler, int[] plan, Effort effort) {
    sampler.prepareAll(effort);
    SampledChanges changes = new SampledChanges(sampler, plan, effort);
    List<Change> estimates = changes.byBackwardPass();
    Project project = sampler.project;
    if (project.hasExactGains() && !project.isJoint() && !project.network.isWeighted()) {
      return estimates;
    }
    Change[] measured =
        estimates.stream()
            .sorted(Comparator.comparingDouble(change -> -Math.abs(change.probability())))
            .limit(
                (long)
                    Math.max(
                        ONE_AT_A_TIME, ONE_AT_A_TIME * WORK / changes.blockWork / changes.blocks))
            .toArray(Change[]::new);
    return changes.byForwardPasses(measured);
  }

  private List<Change> byBackwardPass() {
    int[][] tried = new int[plan.length][];
    Arrays.setAll(
        tried,
        a ->
            IntStream.range(0, sampler.project.levels.get(a).size())
                .filter(level -> level != plan[a])
                .toArray());
    int[] weights = new int[sampler.runs()];
    Arrays.fill(weights, 1);
    long[][][] sums = new long[blocks][plan.length][];
    passes.forEach(
        effort,
        blocks,
        true,
        (pass, b) -> {
          Block block = sampler.block(PURPOSE, b);
          Arrays.setAll(sums[b], a -> new long[tried[a].length]);
          pass.run(block, plan);
          pass.addGains(block, plan, Ramp.step(sampler.due), weights, tried, sums[b]);
        });
    List<Change> changes = new ArrayList<>();
    for (int a = 0; a < plan.length; a++) {
      for (int k = 0; k < tried[a].length; k++) {
        double[] shares = new double[blocks];
        for (int b = 0; b < blocks; b++) {
          shares[b] = (double) sums[b][a][k] / sampler.runs();
        }
        changes.add(change(a, tried[a][k], shares, shares));
      }
    }
    return changes;
  }

  private List<Change> byForwardPasses(Change[] moves) {
    double[][][] differences = new double[moves.length][2][blocks];
    passes.forEach(
        effort,
        blocks,
        true,
        (pass, b) -> {
          Block block = sampler.block(PURPOSE, b);
          int[] moved = plan.clone();
          double[] before = figures(pass.forward, block, moved);
          for (int m = 0; m < moves.length; m++) {
            moved[moves[m].activity()] = moves[m].level();
            double[] after = figures(pass.forward, block, moved);
            moved[moves[m].activity()] = plan[moves[m].activity()];
            differences[m][0][b] = after[0] - before[0];
            differences[m][1][b] = after[1] - before[1];
          }
        });
    return IntStream.range(0, moves.length)
        .mapToObj(
            m ->
                change(moves[m].activity(), moves[m].level(), differences[m][0], differences[m][1]))
        .toList();
  }

  /** Returns a block's share on time, and its mean worth. */
  private double[] figures(ForwardPass pass, Block block, int[] levels) {
    int[] finish = pass.finish(block, levels);
    BitSet counted = pass.counted(block, levels);
    double[] sums = new double[2];
    for (int i = 0; i < finish.length; i++) {
      if (finish[i] <= sampler.due && counted.get(i)) {
        sums[0] += 1.0 / finish.length;
        sums[1] += block.worth(i) / finish.length;
      }
    }
    return sums;
  }

  /**
   * A change mostly moves runs one way, so its variance is at least that of so many independent
   * ones.
   */
  private Change change(int activity, int level, double[] chances, double[] objectives) {
    Tally chance = Tally.of(chances);
    Tally objective = Tally.of(objectives);
    double runs = (double) blocks * sampler.runs();
    double heaviest = sampler.project.flow.greatestWorth();
    double variance =
        Math.max(
            Math.abs(chance.mean()) / runs,
            Math.max(chance.varianceOfMean(), objective.varianceOfMean() / heaviest / heaviest));
    // Strata at their means can move a chance by half a stratum, before the change and after it.
    double error =
        Confidence.error(variance, 1 / runs) + (chance.mean() == 0 ? 0 : 1.0 / sampler.runs());
    return new Change(activity, level, chance.mean(), objective.mean(), heaviest * error);
  }
}
