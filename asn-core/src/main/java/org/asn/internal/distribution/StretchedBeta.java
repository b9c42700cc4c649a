package org.asn.internal.distribution;

import java.util.random.RandomGenerator;
import org.apache.commons.statistics.distribution.BetaDistribution;

/** A beta distribution stretched from {@code min} to {@code max}. */
record StretchedBeta(BetaDistribution unit, BetaQuantile inverse, double min, double max)
    implements Composite {
  StretchedBeta(double alpha, double beta, double min, double max) {
    this(BetaDistribution.of(alpha, beta), min, max);
  }

  private StretchedBeta(BetaDistribution unit, double min, double max) {
    this(unit, new BetaQuantile(unit), min, max);
  }

  @Override
  public double cdf(double time) {
    if (time <= min || time >= max) {
      return time <= min ? 0 : 1;
    }
    return unit.cumulativeProbability((time - min) / (max - min));
  }

  @Override
  public double quantile(double probability) {
    if (probability <= 0 || probability >= 1) {
      return probability <= 0 ? min : max;
    }
    return Math.max(Math.nextUp(min), stretch(inverse.at(probability)));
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
