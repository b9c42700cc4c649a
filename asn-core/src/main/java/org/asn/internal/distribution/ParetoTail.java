package org.asn.internal.distribution;

import org.asn.distribution.Distribution;

/**
 * The far end of a duration, where its distribution function rounds to 1, continued as a power law:
 * the chance of lasting longer than t falls as t to the power of minus an index. The index is the
 * slope between the last quantiles that can be told apart, on logarithmic scales. A moment is
 * infinite unless its order is below the index. A lighter tail shows a large index, and adds next
 * to nothing. It costs three quantiles.
 *
 * @param start where the tail starts; the support's end if there is none
 * @param chance the chance of lasting longer than that
 */
record ParetoTail(double min, double start, double chance, double index) {
  /** Doubles near 1 are 1e-16 apart, so a tail this small still has four digits. */
  private static final double SMALLEST = 1e-12;

  /** For a function that stops short of 1 by its own rounding, tails up to this are tried. */
  private static final double LARGEST = 1e-5;

  /** The ratio of the chances at neighbouring quantiles. */
  private static final double STRIDE = 100;

  /** Ten times the error that those four digits leave in the index. */
  private static final double INDEX_ERROR = 2e-4;

  static ParetoTail of(Distribution duration) {
    double min = duration.min();
    if (Double.isFinite(duration.max())) {
      return new ParetoTail(min, duration.max(), 0, Double.POSITIVE_INFINITY);
    }
    for (double chance = SMALLEST; chance < LARGEST; chance *= STRIDE) {
      double start = duration.quantile(1 - chance);
      if (Double.isFinite(start)) {
        double middle = duration.quantile(1 - chance * STRIDE) - min;
        double first = duration.quantile(1 - chance * STRIDE * STRIDE) - min;
        double index = Math.log(STRIDE) / Math.log((start - min) / middle);
        double earlier = Math.log(STRIDE) / Math.log(middle / first);
        // One long stride after a short one is a gap before a rare outlier, and no power law.
        return index > earlier / 2 && Double.isFinite(index)
            ? new ParetoTail(min, start, chance, index)
            : new ParetoTail(min, start, 0, Double.POSITIVE_INFINITY);
      }
    }
    return new ParetoTail(min, min, 1, 0);
  }

  boolean hasMoment(int order) {
    return index > order * (1 + INDEX_ERROR);
  }

  /** Returns the tail's integral of (t - min)^(order - 1) times the chance of lasting beyond t. */
  double integral(int order) {
    return chance == 0 ? 0 : chance * Math.pow(start - min, order) / (index - order);
  }
}
