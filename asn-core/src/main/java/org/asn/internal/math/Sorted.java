package org.asn.internal.math;

/** Searches in rising arrays. */
public final class Sorted {
  private Sorted() {}

  /** Returns how many values are at most {@code limit}. Values may repeat. */
  public static int countUpTo(double[] values, double limit) {
    int low = 0;
    int high = values.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (values[middle] <= limit) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** As {@link #countUpTo(double[], double)}, for whole numbers. */
  public static int countUpTo(int[] values, int limit) {
    int low = 0;
    int high = values.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      low = values[middle] <= limit ? middle + 1 : low;
      high = values[middle] <= limit ? high : middle;
    }
    return low;
  }

  /**
   * Returns the position, among so many sorted values, of the least that a share of them stay
   * within.
   *
   * @throws IllegalArgumentException unless the share is from 0 to 1
   */
  public static int rank(double share, int count) {
    if (!(share >= 0 && share <= 1)) {
      throw new IllegalArgumentException("Not a share from 0 to 1: " + share);
    }
    return Math.max(0, (int) Math.ceil(share * count) - 1);
  }
}
