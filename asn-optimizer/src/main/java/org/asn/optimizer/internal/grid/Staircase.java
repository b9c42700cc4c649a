package org.asn.optimizer.internal.grid;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.asn.internal.math.Sorted;
import org.asn.internal.math.Times;

/**
 * An immutable step function of the time left, which starts at 0 and never falls. Unlike a {@link
 * Row}, it can step at any time. Each operation costs one sweep over the steps.
 *
 * @param times where it steps, rising
 * @param heights its value from each of those times on
 */
record Staircase(double[] times, double[] heights) {
  static final Staircase ZERO = new Staircase(new double[0], new double[0]);

  /** Takes rising times, of which some may be equal, and drops those at which nothing rises. */
  static Staircase of(double[] times, double[] heights, int count) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (heights[i] > (kept == 0 ? 0 : heights[kept - 1])) {
        kept -= kept > 0 && times[i] <= times[kept - 1] ? 1 : 0;
        times[kept] = times[i];
        heights[kept++] = heights[i];
      }
    }
    return new Staircase(Arrays.copyOf(times, kept), Arrays.copyOf(heights, kept));
  }

  int size() {
    return times.length;
  }

  double at(double timeLeft) {
    return after(Sorted.countUpTo(times, timeLeft));
  }

  /** Returns the height after so many steps. */
  double after(int steps) {
    return steps == 0 ? 0 : heights[steps - 1];
  }

  /** Returns this plus a multiple of another that needs {@code delay} more time. */
  Staircase plus(double factor, Staircase other, double delay, double slack) {
    return merge(other, delay, slack, (mine, theirs) -> mine + factor * theirs);
  }

  Staircase max(Staircase other, double slack) {
    return merge(other, 0, slack, Math::max);
  }

  /** Steps within {@code slack} of each other differ only by rounding, and become one. */
  private Staircase merge(Staircase other, double delay, double slack, DoubleBinaryOperator join) {
    double[] where = new double[size() + other.size()];
    double[] joined = new double[where.length];
    int count = 0;
    for (int i = 0, j = 0; i < size() || j < other.size(); count++) {
      double mine = i < size() ? times[i] : Double.POSITIVE_INFINITY;
      double theirs = j < other.size() ? other.times[j] + delay : Double.POSITIVE_INFINITY;
      where[count] = Math.min(mine, theirs);
      i += mine <= where[count] + slack ? 1 : 0;
      j += theirs <= where[count] + slack ? 1 : 0;
      joined[count] = join.applyAsDouble(after(i), other.after(j));
    }
    return of(where, joined, count);
  }

  /** Returns this function between two times. Before the first, it is flat back to a time of 0. */
  Staircase between(double least, double most) {
    int from = Math.max(0, Sorted.countUpTo(times, least) - 1);
    int to = Math.max(from, Sorted.countUpTo(times, most));
    if (from == 0 && to == size()) {
      return this;
    }
    double[] where = Arrays.copyOfRange(times, from, to);
    if (from > 0 && to > from) {
      where[0] = times[0];
    }
    return new Staircase(where, Arrays.copyOfRange(heights, from, to));
  }

  /**
   * Moves each step that is lower than {@code tall} to a multiple of {@code cell}, but never past a
   * tall one: later for a lower bound, and earlier for an upper bound.
   */
  Staircase thinned(double tall, double cell, boolean later) {
    double[] where = times.clone();
    double limit = later ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    for (int k = 0; k < size(); k++) {
      int i = later ? size() - 1 - k : k;
      if (heights[i] - after(i) < tall) {
        // A step that is on a multiple already stays, whichever way its last digit was rounded.
        double cells = times[i] / cell * (later ? 1 - Times.ROUNDING : 1 + Times.ROUNDING);
        where[i] =
            later
                ? Math.min(limit, Math.ceil(cells) * cell)
                : Math.max(limit, Math.floor(cells) * cell);
      }
      limit = where[i];
    }
    return of(where, heights.clone(), size());
  }

  boolean isSameAs(Staircase other) {
    return Arrays.equals(times, other.times) && Arrays.equals(heights, other.heights);
  }
}
