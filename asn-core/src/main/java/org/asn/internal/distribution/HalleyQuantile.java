package org.asn.internal.distribution;

/**
 * Quantiles by Halley's method, for a variable y whose density is log-concave: the logit of a beta
 * variable, or the logarithm of a gamma one, whatever their shapes.
 *
 * <p>The equation solved is log(tail(y)) = log(chance), in the smaller tail. The left side is then
 * concave, and nearly straight far out, so steps from a rough guess are sound. Its derivatives all
 * follow from the density, and the error is cubed by each step. A step that leaves the bracket is
 * replaced by bisection. The usual cost is two or three evaluations of the tail.
 */
abstract class HalleyQuantile {
  /** After a step this short, in the tail's own scale, the error is its cube: below rounding. */
  private static final double LAST_STEP = 4e-6;

  /** Enough for bisection alone to close any bracket of doubles that the bounds below give. */
  private static final int MOST_STEPS = 200;

  /** Returns the logarithm of the chance above y, or of that below it. */
  abstract double logTail(double y, boolean upper, double logDensity);

  abstract double logDensity(double y);

  /** Returns the derivative of {@link #logDensity}. */
  abstract double score(double y);

  /** Returns a y that has at most this chance beyond it. */
  abstract double beyond(double logChance, boolean upper);

  /** Returns roughly the y that has this normal score. It may be infinite or NaN. */
  abstract double guess(double normalScore);

  /** Returns the y with these chances below and above it, which are positive and add up to 1. */
  final double solve(double below, double above) {
    boolean upper = above < below;
    double logBelow = Math.log(below);
    double logAbove = Math.log(above);
    double target = upper ? logAbove : logBelow;
    double sign = upper ? -1 : 1;
    // Far out a bound is the answer, to rounding. One more unit keeps the answer inside.
    double least = beyond(logBelow, false);
    double most = beyond(logAbove, true);
    double low = least - 1;
    double high = most + 1;
    double y = guess(sign * lowerNormalScore(target));
    y = y > least ? Math.min(y, most) : least;
    for (int i = 0; i < MOST_STEPS; i++) {
      double logDensity = logDensity(y);
      double logTail = logTail(y, upper, logDensity);
      double miss = logTail - target;
      if (sign * miss < 0) {
        low = y;
      } else {
        high = y;
      }
      double slope = sign * Math.exp(logDensity - logTail);
      double bend = score(y) - slope;
      double newton = -miss / slope;
      double damping = 1 + newton * bend / 2;
      double next = y + (damping > 0.5 && damping < 2 ? newton / damping : newton);
      if (Math.abs(newton) * (1 + Math.abs(slope) + Math.abs(bend)) < LAST_STEP || next == y) {
        return next;
      }
      next = low < next && next < high ? next : low + (high - low) / 2;
      if (next == low || next == high) {
        break;
      }
      y = next;
    }
    return y;
  }

  /** Abramowitz and Stegun, formula 26.2.23: within 4.5e-4 for a chance of up to a half. */
  private static double lowerNormalScore(double logChance) {
    double t = Math.sqrt(-2 * logChance);
    return (2.515517 + t * (0.802853 + t * 0.010328))
            / (1 + t * (1.432788 + t * (0.189269 + t * 0.001308)))
        - t;
  }
}
