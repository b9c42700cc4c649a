package org.asn.internal.distribution;

import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import org.asn.distribution.Distribution;

/** Quantiles and moments from a distribution function alone. */
public final class Numerics {
  /** The integrals are split at these quantiles of both tails, so that no bulk is stepped over. */
  private static final double[] SPLITS = {
    1e-14, 1e-11, 1e-8, 1e-6, 1e-4, 1e-3, 0.01, 0.05, 0.15, 0.3, 0.5
  };

  private Numerics() {}

  /**
   * Returns the least time at which a distribution function reaches a probability. Library root
   * finders may stop on either side of a jump or anywhere on a flat stretch, so this one alternates
   * false position with bisection and keeps the upper end.
   */
  public static double quantile(
      DoubleUnaryOperator cdf, double min, double max, double probability) {
    double low = min;
    double below = cdf.applyAsDouble(low) - probability;
    if (below >= 0 || probability >= 1) {
      return below >= 0 ? min : max;
    }
    double high = max;
    for (double step = 1; Double.isInfinite(high) && Double.isFinite(low + step); step *= 4) {
      high = cdf.applyAsDouble(low + step) >= probability ? low + step : high;
    }
    double above = cdf.applyAsDouble(high) - probability;
    int lastSide = 0;
    for (int i = 1; high - low > 2 * Math.ulp(high) && i < 4000; i++) {
      double guess = low - below * (high - low) / (above - below);
      double nudge = Math.ulp(high);
      guess =
          i % 4 == 0 || Double.isNaN(guess)
              ? low + (high - low) / 2
              : Math.max(low + nudge, Math.min(high - nudge, guess));
      double miss = cdf.applyAsDouble(guess) - probability;
      // Halving the stale end's miss (the Illinois rule) moves both ends toward the root.
      if (miss >= 0) {
        high = guess;
        above = miss;
        below /= lastSide > 0 ? 2 : 1;
        lastSide = 1;
      } else {
        low = guess;
        below = miss;
        above /= lastSide < 0 ? 2 : 1;
        lastSide = -1;
      }
    }
    return high;
  }

  /** Returns the mean, as the integral of the chance of lasting longer. It may be infinite. */
  public static double mean(Distribution duration) {
    ParetoTail tail = ParetoTail.of(duration);
    if (!tail.hasMoment(1)) {
      return Double.POSITIVE_INFINITY;
    }
    double min = duration.min();
    return min + integrate(duration, min, tail, t -> 1 - duration.cdf(t)) + tail.integral(1);
  }

  /** Returns the variance, integrated outward from the mean so that nothing cancels. */
  public static double variance(Distribution duration) {
    double mean = duration.mean();
    ParetoTail tail = ParetoTail.of(duration);
    if (Double.isInfinite(mean) || !tail.hasMoment(2)) {
      return Double.POSITIVE_INFINITY;
    }
    DoubleUnaryOperator weighted = t -> 2 * (t - mean) * ((t < mean ? 0 : 1) - duration.cdf(t));
    return integrate(duration, mean, tail, weighted)
        + 2 * (tail.integral(2) - (mean - duration.min()) * tail.integral(1));
  }

  /** Integrates from the start of the support to that of the tail. */
  private static double integrate(
      Distribution duration, double split, ParetoTail tail, DoubleUnaryOperator f) {
    TreeSet<Double> ends = new TreeSet<>(duration.kinks());
    ends.addAll(List.of(duration.min(), tail.start(), split));
    duration.pointMasses().forEach(jump -> ends.add(jump.value()));
    for (double chance : SPLITS) {
      ends.addAll(List.of(duration.quantile(chance), duration.quantile(1 - chance)));
    }
    AdaptiveIntegral integral = new AdaptiveIntegral(f);
    double from = duration.min();
    for (double to : ends.headSet(tail.start(), true)) {
      integral.add(from, to);
      from = to;
    }
    return integral.refine();
  }

  /** Returns its argument, which must lie from 0 to 1. */
  public static double requireProbability(double probability) {
    if (!(probability >= 0 && probability <= 1)) {
      throw new IllegalArgumentException("Not a probability: " + probability);
    }
    return probability;
  }
}
