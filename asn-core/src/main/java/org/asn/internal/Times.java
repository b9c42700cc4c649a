package org.asn.internal;

/** The one rule for comparing a sum of durations with a due date. */
public final class Times {
  /** The relative room left for binary rounding, so that 0.1 + 0.2 is within 0.3. */
  public static final double ROUNDING = 1e-12;

  private Times() {}

  /** Returns the latest computed time that still counts as within {@code time}. */
  public static double limit(double time) {
    return time + Math.abs(time) * ROUNDING;
  }

  /** Returns whether a computed sum is at most {@code time}, allowing for rounding. */
  public static boolean isWithin(double sum, double time) {
    return sum <= limit(time);
  }
}
