package org.asn.internal.distribution;

import java.util.random.RandomGenerator;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.asn.distribution.Distribution;

/** A beta distribution stretched from {@code min} to {@code max}. */
record StretchedBeta(BetaDistribution unit, double min, double max) implements Distribution {
  StretchedBeta(double alpha, double beta, double min, double max) {
    this(BetaDistribution.of(alpha, beta), min, max);
  }

  @Override
  public double cdf(double time) {
    if (time <= min || time >= max) {
      return time <= min ? 0 : 1;
    }
    return unit.cumulativeProbability((time - min) / (max - min));
  }

  @Override
  public double mean() {
    return stretch(unit.getMean());
  }

  @Override
  public double variance() {
    return unit.getVariance() * (max - min) * (max - min);
  }

  @Override
  public double sample(RandomGenerator random) {
    return stretch(unit.createSampler(random::nextLong).sample());
  }

  private double stretch(double share) {
    return Math.min(max, min + share * (max - min));
  }
}
