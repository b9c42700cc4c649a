package org.asn.internal.math;

/** Times as numbers: above all, the one rule for comparing a sum of durations with a due date. */
public final class Times {
  /** The relative room left for binary rounding, so that 0.1 + 0.2 is within 0.3. */
  public static final double ROUNDING = 1e-12;

  /** A time that every run meets, and that can still be added to. */
  public static final double NEVER_LATE = Double.MAX_VALUE / 4;

  private Times() {}

  /** Returns the latest computed time that still counts as within {@code time}. */
  public static double limit(double time) {
    return time + Math.abs(time) * ROUNDING;
  }

  /** Returns whether a computed sum is at most {@code time}, allowing for rounding. */
  public static boolean isWithin(double sum, double time) {
    return sum <= limit(time);
  }

  /** Returns the least power of ten, up to 1e9, that makes all times whole numbers; else 0. */
  public static double decimalScale(double[] times) {
    double scale = 1;
    for (double time : times) {
      while (Math.abs(time * scale - Math.rint(time * scale)) > 4 * Math.ulp(time * scale)) {
        scale *= 10;
        if (scale > 1e9) {
          return 0;
        }
      }
    }
    for (double time : times) {
      if (time * scale > 1e13) {
        return 0;
      }
    }
    return scale;
  }
}
