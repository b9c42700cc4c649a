package org.asn.optimizer.internal.grid;

/**
 * A grid for a goal, with the margin by which a fixed plan's true value may differ from the grid's.
 *
 * @param grid the grid
 * @param margin the most that the true value exceeds the grid's
 * @param tailRatio the margin per square root of the distance from 0 or 1, where that is smaller
 * @param twoSided whether the true value also falls short by at most the margin
 */
public record CalibratedGrid(TimeGrid grid, double margin, double tailRatio, boolean twoSided) {
  /** Returns the margin of one path's chance. It shrinks in the tails, where ties are decided. */
  public double marginAt(double chance) {
    double tail = Math.max(0, Math.min(chance, 1 - chance));
    return Math.min(margin, tailRatio * (Math.sqrt(tail) + 1e-6) + 1e-11);
  }

  /** Returns the least that the true value can be. */
  public double atLeast(double gridValue) {
    return twoSided ? gridValue - margin : 0;
  }
}
