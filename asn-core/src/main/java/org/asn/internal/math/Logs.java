package org.asn.internal.math;

/** Arithmetic on logarithms, for quantities that would underflow or overflow. */
public final class Logs {
  private Logs() {}

  /** Returns the logarithm of the sum of two numbers, given theirs. */
  public static double sum(double a, double b) {
    double low = Math.min(a, b);
    double high = Math.max(a, b);
    return low == Double.NEGATIVE_INFINITY ? high : high + Math.log1p(Math.exp(low - high));
  }
}
