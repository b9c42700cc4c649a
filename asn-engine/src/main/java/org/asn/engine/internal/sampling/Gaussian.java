package org.asn.engine.internal.sampling;

import org.apache.commons.statistics.distribution.NormalDistribution;

/** The standard normal distribution, whose scores stand for chances in the sampler. */
public final class Gaussian {
  private static final NormalDistribution STANDARD = NormalDistribution.of(0, 1);

  private Gaussian() {}

  /** Returns the chance of a score at most this high. */
  public static double chance(double score) {
    return STANDARD.cumulativeProbability(score);
  }

  /** Returns the score with this chance below it. */
  public static double score(double chance) {
    return STANDARD.inverseCumulativeProbability(Math.max(0, Math.min(1, chance)));
  }
}
