package org.asn.internal.math;

/** Sampling errors at 99.9% confidence. */
public final class Confidence {
  /** The standard normal quantile that leaves 0.05% in each tail. */
  public static final double Z = 3.2905267314919255;

  /** An outcome not seen in n draws can still have a chance of -ln(0.001) / n. */
  private static final double UNSEEN = 7;

  private Confidence() {}

  /**
   * Returns the error of a sample mean: the normal interval, widened for rare outcomes that the
   * sample may have missed.
   *
   * @param variance the variance of the mean
   * @param heaviest the most that one draw can move the mean
   */
  public static double error(double variance, double heaviest) {
    return Z * Math.sqrt(Math.max(0, variance)) + UNSEEN * heaviest;
  }

  /**
   * Returns what a variance that was itself estimated must be multiplied by: the square of
   * Student's quantile over the normal one, by the first two terms of its Cornish-Fisher expansion.
   */
  public static double studentFactor(long degrees) {
    double n = (double) degrees;
    double ratio = 1 + (Z * Z + 1) / (4 * n) + (5 * Z * Z * Z * Z + 16 * Z * Z + 3) / (96 * n * n);
    return ratio * ratio;
  }
}
