package org.asn.engine.internal.sampling;

import org.asn.internal.math.Times;

/**
 * Times as whole numbers. They add without rounding, so typed decimals that end exactly on the due
 * date are on time, and the processor takes their maximum in one instruction.
 */
public final class Ticks {
  /** Later times stop here, so that a time, a lag and a duration still add up within an int. */
  public static final int LATEST = 1 << 28;

  /** The time of what does not happen: nothing added to it reaches 0. */
  static final int NEVER = -2 * LATEST - 1;

  /** The ticks to a unit of time: a power of ten. */
  final double scale;

  /** Chooses the finest ticks that reach to a horizon. */
  Ticks(double horizon) {
    scale =
        Math.pow(
            10,
            Math.floor(Math.log10(LATEST / Math.max(horizon, Double.MIN_NORMAL * LATEST * 10))));
  }

  static int round(double ticks) {
    return (int) Math.rint(ticks > LATEST ? LATEST : ticks < -LATEST ? -LATEST : ticks);
  }

  /** Returns the nearest tick to a time. */
  public int of(double time) {
    return round(time * scale);
  }

  /** Returns the last tick that is not after a time, short of where times stop. */
  int within(double time) {
    return Math.min(LATEST - 1, round(Math.floor(Times.limit(time) * scale)));
  }

  /** Returns whether a time is a whole number of ticks. */
  boolean hits(double time) {
    return Math.abs(time * scale - Math.rint(time * scale)) <= LATEST * Times.ROUNDING;
  }

  /** Returns so many ticks as a time. */
  public double time(double ticks) {
    return ticks / scale;
  }
}
