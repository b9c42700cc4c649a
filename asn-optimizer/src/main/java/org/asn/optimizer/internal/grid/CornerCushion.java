package org.asn.optimizer.internal.grid;

import java.util.Arrays;

/**
 * Raises a row near its corners, so that interpolating it does not fall short of a corner between
 * two cells. It adds a share of the nearby fourth differences, which are large only at a corner.
 */
final class CornerCushion {
  /**
   * The worst corner lies midway between two cells. If the slope falls by s a cell there, cubic
   * interpolation is short by 3s/16 and quintic by less, and the fourth differences are s/2.
   */
  private static final double SHARE = 3 / 8.0;

  /**
   * A cushion that ended at once would itself be interpolated below 0 beyond its edge. One that
   * keeps this share from cell to cell is not.
   */
  private static final double FADE = 0.25;

  private CornerCushion() {}

  /**
   * Cushions the first {@code count} values, and heeds only differences inside a window of them.
   *
   * @param scratch room for as many values
   */
  static void add(double[] values, double[] scratch, int count, int low, int high) {
    Arrays.fill(scratch, 0, count, 0);
    for (int i = Math.max(2, low + 2); i < Math.min(count - 2, high - 1); i++) {
      double bend =
          values[i - 2] + values[i + 2] - 4 * (values[i - 1] + values[i + 1]) + 6 * values[i];
      for (int j = i - 2; j <= i + 2; j++) {
        scratch[j] = Math.max(scratch[j], Math.abs(bend));
      }
    }
    for (int i = 1; i < count; i++) {
      scratch[i] = Math.max(scratch[i], FADE * scratch[i - 1]);
    }
    double cushion = 0;
    for (int i = count - 1; i >= 0; i--) {
      cushion = Math.max(scratch[i], FADE * cushion);
      values[i] += SHARE * cushion;
    }
  }
}
