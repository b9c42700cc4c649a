package org.asn.internal.distribution;

import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.asn.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** A library distribution, cut to an interval, rescaled, and then shifted. */
final class CutDistribution implements Composite {
  private final ContinuousDistribution whole;
  private final double low;
  private final double high;
  private final double shift;
  private final double belowLow;
  private final double aboveLow;
  private final double kept;
  private final double aboveHigh;
  private final @Nullable GammaQuantile gamma;

  CutDistribution(ContinuousDistribution whole, double low, double high, double shift) {
    if (!Double.isFinite(whole.getMean()) || !Double.isFinite(whole.getVariance())) {
      throw BuiltInType.invalid(
          "its mean or spread is too large to compute with", "Check its parameters and their unit");
    }
    this.whole = whole;
    this.low = low;
    this.high = high;
    this.shift = shift;
    belowLow = whole.cumulativeProbability(low);
    aboveLow = whole.survivalProbability(low);
    kept = Double.isInfinite(high) ? aboveLow : massUpTo(high);
    aboveHigh = Double.isInfinite(high) ? 0 : whole.survivalProbability(high);
    gamma = whole instanceof GammaDistribution law ? new GammaQuantile(law) : null;
    if (!(kept > 1e-200)) {
      throw BuiltInType.invalid(
          "next to nothing of it lies between 'min' and 'max'", "Widen the cut, or move it");
    }
  }

  /** Works from the nearer tail, so that a cut far out loses no digits. */
  private double massUpTo(double value) {
    return belowLow < 0.5
        ? whole.cumulativeProbability(value) - belowLow
        : aboveLow - whole.survivalProbability(value);
  }

  @Override
  public double cdf(double time) {
    if (time <= min() || time >= max()) {
      return time <= min() ? 0 : 1;
    }
    return Math.max(0, Math.min(1, massUpTo(time - shift) / kept));
  }

  @Override
  public double min() {
    return low + shift;
  }

  @Override
  public double max() {
    return high + shift;
  }

  @Override
  public double quantile(double probability) {
    if (probability <= 0 || probability >= 1) {
      return probability <= 0 ? min() : max();
    }
    double below = belowLow + probability * kept;
    double above = aboveHigh + (1 - probability) * kept;
    double value;
    if (gamma != null) {
      value = gamma.at(below, above);
    } else {
      value =
          below <= above
              ? whole.inverseCumulativeProbability(below)
              : whole.inverseSurvivalProbability(above);
    }
    return Math.max(low, Math.min(high, value)) + shift;
  }

  /**
   * A very wide lognormal looks like a power law as far as it can be followed, but its moments are
   * finite. They then lie so far out that a cut below only rescales them.
   */
  @Override
  public double mean() {
    double derived = kept == 1 ? Double.NaN : Numerics.mean(this);
    return Double.isFinite(derived) ? derived : whole.getMean() / kept + shift;
  }

  @Override
  public double variance() {
    double derived = kept == 1 ? Double.NaN : Numerics.variance(this);
    return Double.isFinite(derived) ? derived : whole.getVariance() / kept;
  }

  @Override
  public double sample(RandomGenerator random) {
    if (gamma == null || kept < 0.1) {
      return quantile(random.nextDouble());
    }
    // The gamma quantile needs a root search, so drawing until a value fits is faster.
    ContinuousDistribution.Sampler sampler = whole.createSampler(random::nextLong);
    double value = sampler.sample();
    while (value < low || value > high) {
      value = sampler.sample();
    }
    return value + shift;
  }

  @Override
  public List<String> warnings() {
    if (low > 0 || belowLow <= 0.01) {
      return List.of();
    }
    return List.of(
        Text.number(100 * belowLow, 2)
            + "% of this normal distribution lies below 0 and is cut off, which raises its mean."
            + " A lognormal or gamma would keep the mean and sd");
  }
}
