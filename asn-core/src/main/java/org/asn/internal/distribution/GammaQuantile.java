package org.asn.internal.distribution;

import org.apache.commons.statistics.distribution.GammaDistribution;

/**
 * The quantiles of a gamma variable x of shape a and scale 1, found for y = log(x / a), whose
 * density is exp(-a (e^y - 1 - y)) times its value at 0.
 */
class GammaQuantile extends HalleyQuantile {
  private final GammaDistribution law;
  private final double a;
  private final double mean;
  private final double logPeak;

  GammaQuantile(GammaDistribution law) {
    this.law = law;
    a = law.getShape();
    mean = law.getMean();
    logPeak = Math.log(mean * law.density(mean));
  }

  /** Returns the value with these chances below and above it, which add up to 1. */
  final double at(double below, double above) {
    if (below <= 0 || above <= 0) {
      return below <= 0 ? 0 : Double.POSITIVE_INFINITY;
    }
    return mean * Math.exp(solve(below, above));
  }

  @Override
  double logTail(double y, boolean upper, double logDensity) {
    double value = mean * Math.exp(y);
    return Math.log(upper ? law.survivalProbability(value) : law.cumulativeProbability(value));
  }

  @Override
  final double logDensity(double y) {
    return logPeak - a * (Math.expm1(y) - y);
  }

  @Override
  final double score(double y) {
    return a * (1 - Math.exp(y));
  }

  /**
   * Below, the density is under its peak times exp(a (1 + y)). Above, Chernoff's bound leaves a
   * chance of at most exp(-t) beyond x = a + sqrt(2 a t) + t.
   */
  @Override
  final double beyond(double logChance, boolean upper) {
    double t = -logChance / a;
    return upper ? Math.log(1 + Math.sqrt(2 * t) + t) : (Math.log(a) - logPeak) / a - t - 1;
  }

  /** Wilson and Hilferty: the cube root is nearly normal. Abramowitz and Stegun, 26.4.17. */
  @Override
  final double guess(double normalScore) {
    double variance = 1 / (9 * a);
    return 3 * Math.log(1 - variance + normalScore * Math.sqrt(variance));
  }
}
