package org.asn.internal.distribution;

import org.apache.commons.statistics.distribution.BetaDistribution;

/**
 * The quantiles of a beta variable x, found for y = log(x / (1 - x)), whose density is x^a (1 -
 * x)^b / B(a, b).
 */
class BetaQuantile extends HalleyQuantile {
  /**
   * With shapes between these, the continued fraction is short, and neither its front factor nor
   * the complement of its value loses more than two digits. That covers every PERT distribution.
   */
  private static final double LEAST_PLAIN_SHAPE = 0.5;

  private static final double MOST_PLAIN_SHAPE = 20;

  /** A few roundings: successive convergents come no closer than this for certain. */
  private static final double CONVERGED = 1e-15;

  private final double a;
  private final double b;
  private final double logBeta;

  BetaQuantile(BetaDistribution unit) {
    a = unit.getAlpha();
    b = unit.getBeta();
    logBeta = (2 - a - b) * Math.log(2) - unit.logDensity(0.5);
  }

  /** Returns the quantile on the interval from 0 to 1, for a probability strictly inside it. */
  final double at(double probability) {
    return logistic(solve(probability, 1 - probability));
  }

  private static double logistic(double y) {
    return 1 / (1 + Math.exp(-y));
  }

  @Override
  double logTail(double y, boolean upper, double logDensity) {
    double odds = Math.exp(-Math.abs(y));
    double nearer = odds / (1 + odds);
    if (Math.min(a, b) < LEAST_PLAIN_SHAPE || Math.max(a, b) > MOST_PLAIN_SHAPE) {
      // Measured from the nearer end, x keeps all its digits.
      BetaDistribution law = y < 0 ? BetaDistribution.of(a, b) : BetaDistribution.of(b, a);
      return Math.log(
          upper == (y < 0) ? law.survivalProbability(nearer) : law.cumulativeProbability(nearer));
    }
    double x = y < 0 ? nearer : 1 - nearer;
    boolean mirrored = x * (a + b + 2) > a + 1;
    double ratio = mirrored ? fraction(b, a, y < 0 ? 1 - nearer : nearer) : fraction(a, b, x);
    return mirrored == upper
        ? logDensity + Math.log(ratio)
        : Math.log(1 - Math.exp(logDensity) * ratio);
  }

  /**
   * Returns the chance below x over the density of y: Abramowitz and Stegun, formula 26.5.8, by the
   * recurrence of its convergents. It is several times as fast as the library's general routine,
   * which for such shapes sums two series.
   */
  private static double fraction(double a, double b, double x) {
    double oldTop = 1;
    double oldBottom = 1;
    double top = 1;
    double bottom = 1 - (a + b) * x / (a + 1);
    for (int m = 1; ; m++) {
      double even = m * (b - m) * x / ((a + 2 * m - 1) * (a + 2 * m));
      double odd = -(a + m) * (a + b + m) * x / ((a + 2 * m) * (a + 2 * m + 1));
      double lastTop = top;
      double lastBottom = bottom;
      oldTop = top + even * oldTop;
      oldBottom = bottom + even * oldBottom;
      top = oldTop + odd * top;
      bottom = oldBottom + odd * bottom;
      if (!(Math.abs(top * lastBottom - lastTop * bottom) > CONVERGED * Math.abs(top * bottom))) {
        return top / (bottom * a);
      }
    }
  }

  @Override
  final double logDensity(double y) {
    double distance = Math.abs(y);
    return -(y < 0 ? a : b) * distance - (a + b) * Math.log(1 + Math.exp(-distance)) - logBeta;
  }

  @Override
  final double score(double y) {
    return a - (a + b) * logistic(y);
  }

  /** The density is below exp(a y) / B and below exp(-b y) / B. */
  @Override
  final double beyond(double logChance, boolean upper) {
    double shape = upper ? b : a;
    return (logChance + Math.log(shape) + logBeta) / (upper ? -shape : shape);
  }

  /** Abramowitz and Stegun, formula 26.5.22. It is poor for shapes below 1, so those count as 1. */
  @Override
  final double guess(double normalScore) {
    double first = 1 / (2 * Math.max(1, a) - 1);
    double second = 1 / (2 * Math.max(1, b) - 1);
    double h = 2 / (first + second);
    double lambda = (normalScore * normalScore - 3) / 6;
    double w =
        -normalScore * Math.sqrt(h + lambda) / h
            - (second - first) * (lambda + 5.0 / 6 - 2 / (3 * h));
    return Math.log(a / b) - 2 * w;
  }
}
