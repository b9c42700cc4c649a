package org.asn.engine.internal.sampling;

/**
 * A softened due date: a run earns full credit up to some time, and then less in a straight line.
 * It gives a chance a slope, and lets more runs tell of each change.
 */
public final class Ramp {
  /** The weight of a run of the greatest worth. */
  public static final int FULL_WEIGHT = 255;

  /** Credits keep this many bits, so that a block's weighted sum fits in an int. */
  private static final int BITS = 12;

  private final int late;
  private final int width;
  private final int shift;

  /** Makes the ramp that falls to nothing at the tick {@code late}, over a width of 1 or more. */
  public Ramp(int late, int width) {
    this.late = late;
    this.width = width;
    shift = Math.max(0, Integer.SIZE - Integer.numberOfLeadingZeros(width) - BITS);
  }

  /** Returns the plain due date: full credit up to this tick, and none after. */
  public static Ramp step(int due) {
    return new Ramp(due + 1, 1);
  }

  /** Returns the weighted credits of a block. */
  public long credit(int[] finish, int[] weights) {
    return credit(finish, weights, new int[finish.length]);
  }

  /** As {@link #credit(int[], int[])}, working in an array that may be the finishes themselves. */
  long credit(int[] finish, int[] weights, int[] scratch) {
    return Lanes.credit(finish, weights, late, width, shift, scratch);
  }

  /** Returns what one run of full weight earns if it is early. */
  public double fullCredit() {
    return (double) (width >> shift) * FULL_WEIGHT;
  }
}
