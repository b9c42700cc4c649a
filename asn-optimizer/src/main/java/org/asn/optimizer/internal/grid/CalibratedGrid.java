package org.asn.optimizer.internal.grid;

/**
 * A grid for a goal, with the margin by which any fixed plan's true value may differ from the
 * grid's.
 *
 * @param grid the grid
 * @param margin the most that the true value exceeds the grid's
 * @param tailRatio one path's margin per square root of its chance's distance from 0 or 1
 * @param twoSided whether the true value also falls short by at most the margin
 * @param rough by node: whether arrivals can have negative weights, so that a bound needs an {@link
 *     Envelope}'s cushion there
 */
public record CalibratedGrid(
    TimeGrid grid, double margin, double tailRatio, boolean twoSided, boolean[] rough) {
  /** What rounding and the cut tails can cost a path of some hundred activities. */
  private static final double LEAST_MARGIN = 1e-11;

  /** Returns a grid that has no negative weights, or on which nothing is proven. */
  public static CalibratedGrid plain(TimeGrid grid, double margin, boolean twoSided) {
    return new CalibratedGrid(grid, margin, 1, twoSided, new boolean[grid.flat.nodes]);
  }

  /**
   * Returns the margin of one path's chance. It shrinks in the tails, where ties are decided. With
   * r the ratio, the error e is at most r sqrt(tail + e), and so at most r (sqrt(tail) + r).
   */
  public double marginAt(double chance) {
    double tail = Math.max(0, Math.min(chance, 1 - chance));
    return Math.min(margin, tailRatio * (Math.sqrt(tail) + tailRatio) + LEAST_MARGIN);
  }

  /** Returns the least that the true value can be. */
  public double atLeast(double gridValue) {
    return twoSided ? gridValue - margin : 0;
  }
}
