package org.asn.engine.internal.sampling;

import org.jspecify.annotations.Nullable;

/**
 * Arithmetic on a block of runs, one run to an index. A mask is -1 where it holds and 0 elsewhere.
 *
 * <p>Each loop is short, has no branch and reads all its arrays at one index: only then does the
 * just-in-time compiler turn it into vector instructions.
 */
final class Lanes {
  private Lanes() {}

  /**
   * Java 17 does not vectorise {@link Math#max(int, int)}, but it does this, some eight times as
   * fast.
   */
  private static int max(int a, int b) {
    int gap = a - b;
    return a - (gap & (gap >> 31));
  }

  private static int min(int a, int b) {
    int gap = a - b;
    return b + (gap & (gap >> 31));
  }

  static void turn(int[] from, int turn, int[] to) {
    System.arraycopy(from, 0, to, turn, from.length - turn);
    System.arraycopy(from, from.length - turn, to, 0, turn);
  }

  /** Adds so many 512ths of each rise. */
  static void addShare(int[] values, int[] rises, int share) {
    for (int i = 0; i < values.length; i++) {
      values[i] += (rises[i] * share + 256) >> 9;
    }
  }

  /** Sets each result to a time plus a lag, or to the floor if that is later. */
  static void atLeast(int[] result, int[] times, int lag, int floor) {
    for (int i = 0; i < result.length; i++) {
      result[i] = max(times[i] + lag, floor);
    }
  }

  /** Raises each result to a time plus a lag. */
  static void raise(int[] result, int[] times, int lag) {
    for (int i = 0; i < result.length; i++) {
      result[i] = max(result[i], times[i] + lag);
    }
  }

  /** Raises each result to the sum of two times and a lag. */
  static void raiseToSum(int[] result, int[] first, int[] second, int lag) {
    for (int i = 0; i < result.length; i++) {
      result[i] = max(result[i], first[i] + second[i] + lag);
    }
  }

  /** Lowers each result to a time plus a lag, where that time is one that happens. */
  static void lower(int[] result, int[] times, int lag) {
    for (int i = 0; i < result.length; i++) {
      result[i] = min(result[i], max(times[i] + lag, (times[i] >> 31) & Ticks.LATEST));
    }
  }

  /** Adds or takes away a duration, as the sign says. */
  static void add(int[] result, int[] durations, int sign) {
    if (sign > 0) {
      follow(result, result, durations);
      return;
    }
    for (int i = 0; i < result.length; i++) {
      result[i] -= durations[i];
    }
  }

  /** Sets each result to the later of two times. */
  static void later(int[] result, int[] first, int[] second) {
    for (int i = 0; i < result.length; i++) {
      result[i] = max(first[i], second[i]);
    }
  }

  /** Sets each result to a time plus a duration. */
  static void follow(int[] result, int[] times, int[] durations) {
    for (int i = 0; i < result.length; i++) {
      result[i] = min(times[i] + durations[i], Ticks.LATEST);
    }
  }

  /** Replaces the values outside a mask. */
  static void keep(int[] values, int[] mask, int otherwise) {
    for (int i = 0; i < values.length; i++) {
      values[i] = ((values[i] ^ otherwise) & mask[i]) ^ otherwise;
    }
  }

  /** Returns the mask that holds where either does. Null is the mask that holds everywhere. */
  static int @Nullable [] either(int @Nullable [] first, int @Nullable [] second) {
    if (first == null || second == null) {
      return null;
    }
    int[] union = first.clone();
    mark(union, second);
    return count(union) == union.length ? null : union;
  }

  /** Returns the number of runs in a mask. */
  static int count(int[] mask) {
    int count = 0;
    for (int bits : mask) {
      count -= bits;
    }
    return count;
  }

  /** Returns the number of times that are at most a limit. */
  static int countUpTo(int[] times, int limit) {
    int late = 0;
    for (int time : times) {
      late -= (limit - time) >> 31;
    }
    return times.length - late;
  }

  /** Turns times into the mask of those that, with some room, reach the finish. */
  static void markReaching(int[] times, int[] finish, int room) {
    for (int i = 0; i < times.length; i++) {
      times[i] = ~((times[i] + room - finish[i]) >> 31);
    }
  }

  /** Adds the runs of one mask to another. */
  static void mark(int[] mask, int[] more) {
    for (int i = 0; i < mask.length; i++) {
      mask[i] |= more[i];
    }
  }

  /** Sets each result to the sum of two times, less a multiple of a third. */
  static void sumLess(int[] result, int[] first, int[] second, int[] less, int sign) {
    for (int i = 0; i < result.length; i++) {
      result[i] = first[i] + second[i] - sign * less[i];
    }
  }

  /**
   * Returns the weighted sum of how far each time is before {@code late}, up to a width, in steps.
   */
  static int credit(int[] times, int[] weights, int late, int width, int shift, int[] scratch) {
    for (int i = 0; i < times.length; i++) {
      scratch[i] = min(max(late - times[i], 0), width);
    }
    int sum = 0;
    for (int i = 0; i < times.length; i++) {
      sum += (scratch[i] >> shift) * weights[i];
    }
    return sum;
  }

  /**
   * Sets each duration to the finish that it gives: on the path through it, or on the longest
   * other.
   */
  static void finishWith(int[] durations, int sign, int[] rest, int[] avoiding) {
    for (int i = 0; i < durations.length; i++) {
      durations[i] = max(rest[i] + sign * durations[i], avoiding[i]);
    }
  }
}
