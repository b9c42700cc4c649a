package org.asn.optimizer.internal.grid;

import java.util.Arrays;

/**
 * An immutable function of elapsed time: one value per grid cell in a window, and flat outside it.
 * It holds either the value of going on from a node, or the mass of arrivals, which is 0 outside.
 */
public final class Row {
  /** The row that is 0 everywhere. */
  public static final Row ZERO = new Row(0, new double[0], 0, 0);

  public final int start;
  public final double[] values;
  public final double before;
  public final double after;

  /** Wraps the values without copying them. */
  public Row(int start, double[] values, double before, double after) {
    this.start = start;
    this.values = values;
    this.before = before;
    this.after = after;
  }

  /** Copies part of a buffer, less the cells at each end that are within {@code flat} of it. */
  static Row trimmed(
      int start, double[] buffer, int from, int count, double before, double after, double flat) {
    int low = from;
    int high = from + count;
    while (low < high && Math.abs(buffer[low] - before) <= flat) {
      low++;
    }
    while (low < high && Math.abs(buffer[high - 1] - after) <= flat) {
      high--;
    }
    if (low == high && Math.abs(before) <= flat && Math.abs(after) <= flat) {
      return ZERO;
    }
    return new Row(start + low - from, Arrays.copyOfRange(buffer, low, high), before, after);
  }

  /** Returns the cell after the window. */
  public int end() {
    return start + values.length;
  }

  /** Returns whether the row is 0 everywhere. */
  public boolean isZero() {
    return values.length == 0 && before == 0 && after == 0;
  }

  /** Returns the value in any cell. */
  public double at(int cell) {
    return cell < start ? before : cell >= end() ? after : values[cell - start];
  }

  /** Writes the cells from {@code from} on to the start of a buffer. */
  void copyTo(double[] buffer, int from, int count) {
    int low = Math.max(0, Math.min(count, start - from));
    int high = Math.max(low, Math.min(count, end() - from));
    Arrays.fill(buffer, 0, low, before);
    if (high > low) {
      System.arraycopy(values, from + low - start, buffer, low, high - low);
    }
    Arrays.fill(buffer, high, count, after);
  }

  /** Returns the sum of this value row over a mass of arrivals. */
  public double weigh(Row mass) {
    double[] weights = mass.values;
    int low = Math.max(0, Math.min(weights.length, start - mass.start));
    int high = Math.max(low, Math.min(weights.length, end() - mass.start));
    int shift = mass.start - start;
    double even = before == 0 ? 0 : before * mass.sum(0, low);
    double odd = after == 0 ? 0 : after * mass.sum(high, weights.length);
    int i = low;
    for (; i + 1 < high; i += 2) {
      even += weights[i] * values[i + shift];
      odd += weights[i + 1] * values[i + 1 + shift];
    }
    return even + odd + (i < high ? weights[i] * values[i + shift] : 0);
  }

  /** Returns this row so many cells later. */
  Row moved(int cells) {
    return new Row(start + cells, values, before, after);
  }

  /** Returns the total of a mass. */
  public double sum() {
    return sum(0, values.length);
  }

  private double sum(int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += values[i];
    }
    return sum;
  }

  /** Returns this row plus a multiple of another. */
  public Row plus(double factor, Row other) {
    if (other.isZero() || (isZero() && factor == 1)) {
      return other.isZero() ? this : other;
    }
    int from = isZero() ? other.start : Math.min(start, other.start);
    int to = isZero() ? other.end() : Math.max(end(), other.end());
    double[] sums = new double[to - from];
    other.copyTo(sums, from, sums.length);
    for (int i = 0; i < sums.length; i++) {
      sums[i] = factor * sums[i] + at(from + i);
    }
    return new Row(from, sums, before + factor * other.before, after + factor * other.after);
  }

  /** Returns whether two rows differ by at most {@code tolerance} in every cell. */
  boolean isCloseTo(Row other, double tolerance) {
    int to = Math.max(end(), other.end());
    for (int cell = Math.min(start, other.start) - 1; cell <= to; cell++) {
      if (Math.abs(at(cell) - other.at(cell)) > tolerance) {
        return false;
      }
    }
    return true;
  }
}
