package org.asn.optimizer.internal.crashing;

import java.util.Arrays;
import org.asn.engine.internal.sampling.Block;
import org.asn.engine.internal.sampling.ForwardPass;
import org.asn.engine.internal.sampling.Sampler;
import org.asn.engine.internal.sampling.Workshop;
import org.asn.internal.effort.Effort;
import org.asn.internal.math.Confidence;

/**
 * An upper bound for any plan, at 99.9% confidence: the objective if, in each run, every activity
 * took the shortest duration that any of its levels gives, for free.
 */
public final class FastestBound {
  private static final int PURPOSE = 5;
  private static final int BLOCKS = 8;

  private FastestBound() {}

  /** Returns the bound, or the greatest worth where a shorter task can make the project longer. */
  public static double of(Sampler sampler, Effort effort) {
    double heaviest = sampler.project.flow.greatestWorth();
    if (!sampler.project.flow.isMonotone()) {
      return heaviest;
    }
    int[] plan = new int[sampler.project.size()];
    Arrays.fill(plan, ForwardPass.FASTEST);
    double[] sums = new double[BLOCKS];
    new Workshop<>(() -> new ForwardPass(sampler, true))
        .forEach(
            effort,
            BLOCKS,
            true,
            (pass, b) -> {
              Block block = sampler.block(PURPOSE, b);
              int[] finish = pass.finish(block, plan);
              for (int i = 0; i < finish.length; i++) {
                sums[b] += finish[i] <= sampler.due ? block.worth(i) : 0;
              }
            });
    double runs = (double) BLOCKS * sampler.runs();
    double mean = Arrays.stream(sums).sum() / runs;
    return Math.min(
        heaviest,
        mean + Confidence.error(mean * (heaviest - mean) / (runs - BLOCKS), heaviest / runs));
  }
}
