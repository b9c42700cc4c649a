package org.asn.optimizer.internal.grid;

import java.util.Arrays;

/**
 * Convolves rows with kernels, with scratch space for one thread.
 *
 * <p>The just-in-time compiler vectorises a loop over several arrays only if it reads them all at
 * one index. So the input is copied four times, each shifted by one more cell, and the sums move
 * along by four cells between passes. That is about four times as fast as the plain double loop.
 * The cost is the cells times the weights.
 */
public final class Convolver {
  private static final int TAPS = 4;

  private final double negligible;
  private final double[][] shifted = new double[TAPS][0];
  private double[] sums = new double[0];

  /** The multiplications done so far: a measure of work that does not depend on the machine. */
  public long work;

  /** Creates a convolver that trims rows as finely as the grid asks. */
  public Convolver(TimeGrid grid) {
    negligible = grid.negligible;
  }

  /**
   * Returns the value of starting an activity in each cell of a window, from the value after it.
   */
  public Row pull(Kernel kernel, Row value, int low, int high) {
    if (value.isZero()) {
      return Row.ZERO;
    }
    int from = Math.max(low, Math.min(high, value.start - kernel.last() - 1));
    int to = Math.max(from, Math.min(high, value.end() - kernel.first()));
    int count = to - from + 1;
    int at = correlate(kernel, value, from, count);
    double after = Math.abs(sums[at + count - 1]) <= negligible ? 0 : sums[at + count - 1];
    return Row.trimmed(from, sums, at, count, sums[at], after, negligible);
  }

  /** Returns a share of a mass of arrivals, after a duration, up to the cell {@code high}. */
  public Row push(Kernel kernel, Row mass, double share, int high) {
    int from = mass.start + kernel.first();
    int count = Math.min(high + 1, mass.end() + kernel.last()) - from;
    if (mass.isZero() || count <= 0) {
      return Row.ZERO;
    }
    int at = 0;
    if (mass.values.length * 8 < kernel.size()) {
      scatter(kernel, mass, count);
    } else {
      at = correlate(kernel.mirror(), mass, from, count);
    }
    for (int i = at; i < at + count && share != 1; i++) {
      sums[i] *= share;
    }
    return Row.trimmed(from, sums, at, count, 0, 0, negligible / 1000);
  }

  private void scatter(Kernel kernel, Row mass, int count) {
    reserve(count);
    Arrays.fill(sums, 0, count, 0);
    for (int i = 0; i < mass.values.length; i++) {
      for (int j = 0; j < kernel.size(); j++) {
        int cell = i + kernel.offsets[j] - kernel.first();
        if (cell < count) {
          sums[cell] += mass.values[i] * kernel.weights[j];
        }
      }
    }
    work += 4L * mass.values.length * kernel.size() + count;
  }

  /** Sums weight times {@code row(from + i + offset)} for each i, and returns where they start. */
  private int correlate(Kernel kernel, Row row, int from, int count) {
    int size = kernel.size();
    // The copying counts as eight more weights, and the start of each loop as 32 more cells.
    work += (long) (size + 8) * (count + 32);
    reserve(count + size + 2 * TAPS);
    Arrays.fill(sums, 0, count, 0);
    if (!kernel.dense) {
      for (int tap = 0; tap < size; tap += TAPS) {
        for (int j = 0; j < TAPS; j++) {
          row.copyTo(shifted[j], from + kernel.offsets[Math.min(tap + j, size - 1)], count);
        }
        addTaps(kernel.weights, tap, 0, count);
      }
      return 0;
    }
    row.copyTo(shifted[0], from + kernel.first(), count + size + TAPS);
    for (int j = 1; j < TAPS; j++) {
      System.arraycopy(shifted[0], j, shifted[j], 0, count + size);
    }
    for (int tap = 0; ; tap += TAPS) {
      addTaps(kernel.weights, tap, tap, tap + count);
      if (tap + TAPS >= size) {
        return tap;
      }
      System.arraycopy(sums, tap, sums, tap + TAPS, count);
    }
  }

  private void addTaps(double[] weights, int tap, int from, int to) {
    double a = weights[tap];
    double b = tap + 1 < weights.length ? weights[tap + 1] : 0;
    double c = tap + 2 < weights.length ? weights[tap + 2] : 0;
    double d = tap + 3 < weights.length ? weights[tap + 3] : 0;
    double[] p = shifted[0];
    double[] q = shifted[1];
    double[] r = shifted[2];
    double[] s = shifted[3];
    double[] out = sums;
    for (int i = from; i < to; i++) {
      out[i] += a * p[i] + b * q[i] + c * r[i] + d * s[i];
    }
  }

  private void reserve(int size) {
    if (sums.length < size) {
      sums = new double[size + size / 2];
      for (int j = 0; j < TAPS; j++) {
        shifted[j] = new double[sums.length];
      }
    }
  }
}
