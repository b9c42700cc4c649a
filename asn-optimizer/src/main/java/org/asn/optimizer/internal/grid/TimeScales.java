package org.asn.optimizer.internal.grid;

import com.google.common.math.LongMath;
import java.util.stream.DoubleStream;
import org.asn.distribution.Distribution;
import org.asn.distribution.PointMass;
import org.asn.internal.math.Times;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.route.PlanSpace;

/** The sizes in time that decide which grid suits a goal. */
public final class TimeScales {

  /** The most cells up to the due date. A kernel is one array, and may span them all. */
  public static final int MOST_CELLS = 1 << 24;

  /** The most that one time may add to a common denominator: the minutes in a day. */
  private static final int MOST_FACTOR = 1440;

  private TimeScales() {}

  /** Returns the typical standard deviation of one path's length. It is never 0. */
  public static double spread(Goal goal, PlanSpace space) {
    double dueDate = goal.flat.network.dueDate();
    double variance = 0;
    for (int a : goal.activities) {
      int[] levels = space.levels(a);
      double sum = 0;
      for (int level : levels) {
        sum += Math.min(dueDate * dueDate, goal.flat.duration(level).variance());
      }
      variance += goal.reach[goal.flat.from[a]] * goal.probability[a] * sum / levels.length;
    }
    return variance > 0
        ? Math.max(dueDate * 64 / MOST_CELLS, Math.min(dueDate, Math.sqrt(variance)))
        : dueDate;
  }

  /** Returns the least standard deviation of a density or of a spike in one; infinity if none. */
  public static double narrowest(Goal goal, PlanSpace space) {
    double least = Double.POSITIVE_INFINITY;
    for (int a : goal.activities) {
      for (int level : space.levels(a)) {
        Distribution duration = goal.flat.duration(level);
        least = isDiscrete(duration) ? least : Math.min(least, duration.variance());
        for (Spikes.Spike spike : Spikes.of(duration)) {
          least = Math.min(least, spike.width() * spike.width() / 12);
        }
      }
    }
    return Math.sqrt(least);
  }

  /** Returns whether a duration is nothing but point masses. */
  public static boolean isDiscrete(Distribution duration) {
    double mass = 0;
    for (PointMass jump : duration.pointMasses()) {
      mass += jump.probability();
    }
    return mass > 1 - 1e-12;
  }

  /** Returns whether all of a goal's allowed durations are nothing but point masses. */
  public static boolean isDiscrete(Goal goal, PlanSpace space) {
    for (int a : goal.activities) {
      for (int level : space.levels(a)) {
        if (!isDiscrete(goal.flat.duration(level))) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Returns the largest step, a decimal or a simple fraction, that divides every point mass up to
   * the due date, and the due date too if asked; or 0 if there is none.
   */
  public static double lattice(Goal goal, PlanSpace space, boolean withDueDate) {
    double dueDate = goal.flat.network.dueDate();
    DoubleStream.Builder places = DoubleStream.builder().add(withDueDate ? dueDate : 0);
    for (int a : goal.activities) {
      for (int level : space.levels(a)) {
        for (PointMass jump : goal.flat.duration(level).pointMasses()) {
          places.add(Times.isWithin(jump.value(), dueDate) ? jump.value() : 0);
        }
      }
    }
    double[] times = places.build().toArray();
    double scale = Times.decimalScale(times);
    scale = scale > 0 ? scale : commonDenominator(times);
    long divisor = 0;
    for (double time : times) {
      divisor = LongMath.gcd(divisor, Math.round(time * scale));
    }
    if (scale == 0) {
      return 0;
    }
    return divisor == 0 ? (dueDate > 0 ? dueDate : 1) : (double) divisor / scale;
  }

  /** Recognises what a spreadsheet makes of 4/3 or 5/24, to its 15 digits; returns 0 for others. */
  private static double commonDenominator(double[] times) {
    long common = 1;
    for (double time : times) {
      int factor = 1;
      while (!isWhole(time * (double) common * factor)) {
        if (++factor > MOST_FACTOR || common * factor > MOST_CELLS) {
          return 0;
        }
      }
      common *= factor;
    }
    return (double) common;
  }

  private static boolean isWhole(double value) {
    return value < 1e9 && Math.abs(value - Math.rint(value)) <= 1e-14 * value;
  }

  /** Returns whether a grid with this step would blur a jump in the chance at the due date. */
  public static boolean isFragile(Goal goal, PlanSpace space, double step) {
    return new SharpArrivals(goal, space, step).meetDueDate();
  }

  /** Returns whether a sink that counts can be reached with a point mass as the last duration. */
  public static boolean endsInJump(Goal goal, PlanSpace space) {
    for (int a : goal.activities) {
      for (int level : goal.worth[goal.flat.to[a]] > 0 ? space.levels(a) : new int[0]) {
        if (!goal.flat.duration(level).pointMasses().isEmpty()) {
          return true;
        }
      }
    }
    return false;
  }

  /** Estimates the multiplications in one pass over all allowed levels, without building them. */
  public static double work(Goal goal, PlanSpace space, double step) {
    FlatNetwork flat = goal.flat;
    double dueDate = flat.network.dueDate();
    // A row spans six deviations each way and a kernel seven, with the overheads of Convolver.
    double width = 40 + Math.min(dueDate, 12 * spread(goal, space)) / step;
    double taps = 0;
    for (int a : goal.activities) {
      for (int level : space.levels(a)) {
        Distribution duration = flat.duration(level);
        double range =
            Math.min(duration.max() - duration.min(), 14 * Math.sqrt(duration.variance()));
        double cells = Math.min(dueDate, range) / step;
        taps +=
            12
                + (isDiscrete(duration)
                    ? Math.min(cells, 2.0 * duration.pointMasses().size())
                    : cells);
      }
    }
    return taps * width;
  }
}
