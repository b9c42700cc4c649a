package org.asn.optimizer.internal.grid;

import java.util.Arrays;

/**
 * The best or the worst of several value rows in each cell, as a bound on each of them. It has
 * scratch space for one thread, and costs one pass over the cells for each row.
 *
 * <p>A row that is higher in every cell is worth more only if no cell has a negative weight.
 * Kernels that keep five moments have some, beside a point mass or the edge of a density. Where the
 * best row changes, the envelope has a corner, and such weights undershoot it. So a corner can be
 * given a cushion, which is proportional to the change of slope and falls off geometrically:
 * interpolation keeps an exponential positive, so the cushion has no undershoot of its own.
 */
final class Envelope {
  /**
   * The cushion's height per change of slope, and its fall per cell. The height needed with this
   * fall was computed for every place of the corner: 0.09 after one point mass in the middle of a
   * cell, which is the worst place, 0.15 after four, and 0.18 after thirty.
   */
  private static final double HEIGHT = 0.2;

  private static final double FALL = 0.6;

  /** The envelope, in the first cells of the array. */
  double[] values = new double[0];

  private double[] other = values;
  private double[] corners = values;
  private int[] winner = new int[0];

  /** Takes the highest of the first {@code size} rows, in so many cells. */
  void highest(Row[] rows, int size, int from, int count, boolean cushioned) {
    if (cushioned && size > 1) {
      cushioned(rows, size, from, count, 1);
      return;
    }
    reserve(count);
    double[] best = values;
    double[] next = other;
    rows[0].copyTo(best, from, count);
    for (int r = 1; r < size; r++) {
      rows[r].copyTo(next, from, count);
      for (int i = 0; i < count; i++) {
        best[i] = Math.max(best[i], next[i]);
      }
    }
  }

  /** Returns the lowest of some rows. */
  Row lowest(Row[] rows, boolean cushioned) {
    int from = Integer.MAX_VALUE;
    int to = Integer.MIN_VALUE;
    for (Row row : rows) {
      from = Math.min(from, row.start - 1);
      to = Math.max(to, row.end() + 1);
    }
    int count = to - from;
    if (cushioned) {
      cushioned(rows, rows.length, from, count, -1);
    } else {
      select(rows, rows.length, from, count, -1);
    }
    return Row.trimmed(from, values, 0, count, values[0], values[count - 1], 0);
  }

  private void select(Row[] rows, int size, int from, int count, int sign) {
    reserve(count);
    rows[0].copyTo(values, from, count);
    Arrays.fill(winner, 0, count, 0);
    for (int r = 1; r < size; r++) {
      rows[r].copyTo(other, from, count);
      for (int i = 0; i < count; i++) {
        if (sign * (other[i] - values[i]) > 0) {
          values[i] = other[i];
          winner[i] = r;
        }
      }
    }
  }

  private void cushioned(Row[] rows, int size, int from, int count, int sign) {
    select(rows, size, from, count, sign);
    // The corner between cell i - 1 and cell i is felt from i on, and from i - 1 back.
    double felt = 0;
    for (int i = 1; i < count; i++) {
      corners[i] = 0;
      if (winner[i] != winner[i - 1]) {
        Row before = rows[winner[i - 1]];
        Row after = rows[winner[i]];
        double lead = after.at(from + i) - before.at(from + i);
        corners[i] = HEIGHT * (lead - (after.at(from + i - 1) - before.at(from + i - 1)));
      }
      felt = FALL * felt + corners[i];
      values[i] += felt;
    }
    felt = 0;
    for (int i = count - 1; i > 0; i--) {
      felt = FALL * felt + corners[i];
      values[i - 1] += felt;
    }
  }

  private void reserve(int count) {
    if (values.length < count) {
      values = new double[2 * count];
      other = new double[2 * count];
      corners = new double[2 * count];
      winner = new int[2 * count];
    }
  }
}
