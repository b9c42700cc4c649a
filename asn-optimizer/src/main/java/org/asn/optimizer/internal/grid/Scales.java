package org.asn.optimizer.internal.grid;

import com.google.common.math.LongMath;
import java.util.List;
import java.util.stream.DoubleStream;
import org.asn.distribution.Distribution;
import org.asn.distribution.PointMass;
import org.asn.internal.Ledger;
import org.asn.internal.PlanSpace;
import org.asn.internal.Times;
import org.jspecify.annotations.Nullable;

/** The sizes in time that decide which grid suits a goal. */
public final class Scales {
  /** A lighter outcome cannot change a chance by enough to matter. */
  private static final double LIGHT = 1e-7;

  private Scales() {}

  /** Returns the typical standard deviation of one path's length. It is never 0. */
  public static double spread(Goal goal, PlanSpace space) {
    double dueDate = goal.ledger.network.dueDate();
    double variance = 0;
    for (int a : goal.activities) {
      int[] levels = space.levels(a);
      double sum = 0;
      for (int level : levels) {
        sum += Math.min(dueDate * dueDate, goal.ledger.duration(level).variance());
      }
      variance += goal.reach[goal.ledger.from[a]] * goal.probability[a] * sum / levels.length;
    }
    return variance > 0
        ? Math.max(dueDate * 1e-7, Math.min(dueDate, Math.sqrt(variance)))
        : dueDate;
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
        if (!isDiscrete(goal.ledger.duration(level))) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Returns the largest decimal step that divides every point mass up to the due date, and the due
   * date too if asked; or 0 if there is none.
   */
  public static double lattice(Goal goal, PlanSpace space, boolean withDueDate) {
    double dueDate = goal.ledger.network.dueDate();
    DoubleStream.Builder places = DoubleStream.builder().add(withDueDate ? dueDate : 0);
    for (int a : goal.activities) {
      for (int level : space.levels(a)) {
        for (PointMass jump : goal.ledger.duration(level).pointMasses()) {
          places.add(Times.isWithin(jump.value(), dueDate) ? jump.value() : 0);
        }
      }
    }
    double[] times = places.build().toArray();
    double scale = Times.decimalScale(times);
    long divisor = 0;
    for (double time : times) {
      divisor = LongMath.gcd(divisor, Math.round(time * scale));
    }
    if (scale == 0) {
      return 0;
    }
    return divisor == 0 ? (dueDate > 0 ? dueDate : 1) : (double) divisor / scale;
  }

  /**
   * Finds the nodes at which a sizeable chance can arrive within one cell: after point masses and
   * durations narrower than a cell, and nothing else. Interpolation is not to be trusted there.
   *
   * @return by node, the earliest and latest such arrival, or null if there is none
   */
  public static double[] @Nullable [] sharpArrivals(Goal goal, PlanSpace space, double step) {
    Ledger ledger = goal.ledger;
    double[][] range = new double[ledger.nodes][];
    double[] heaviest = new double[ledger.nodes];
    double[] variance = new double[ledger.nodes];
    range[0] = new double[2];
    heaviest[0] = 1;
    for (int a : goal.activities) {
      int from = ledger.from[a];
      int to = ledger.to[a];
      for (int level : range[from] == null ? new int[0] : space.levels(a)) {
        Distribution duration = ledger.duration(level);
        List<PointMass> jumps = duration.pointMasses();
        double sum = variance[from] + (jumps.isEmpty() ? duration.variance() : 0);
        double mass = jumps.isEmpty() ? 1 : 0;
        for (PointMass jump : jumps) {
          mass = Math.max(mass, jump.probability());
        }
        mass *= heaviest[from] * goal.probability[a];
        if (mass < LIGHT || sum > step * step) {
          continue;
        }
        double early = range[from][0] + (jumps.isEmpty() ? duration.mean() : duration.min());
        double late = range[from][1] + (jumps.isEmpty() ? duration.mean() : duration.max());
        boolean first = range[to] == null;
        variance[to] = first ? sum : Math.min(variance[to], sum);
        heaviest[to] = Math.max(heaviest[to], mass);
        range[to] =
            new double[] {
              first ? early : Math.min(early, range[to][0]),
              first ? late : Math.max(late, range[to][1])
            };
      }
    }
    return range;
  }

  /**
   * Returns whether a sharp arrival at a sink can fall so near the due date that a grid blurs it.
   */
  public static boolean isFragile(Goal goal, PlanSpace space, double step) {
    double[][] range = sharpArrivals(goal, space, step);
    double dueDate = goal.ledger.network.dueDate();
    double near = step * (8 + 3 * Math.sqrt(goal.meanLength()));
    for (int node : goal.nodes) {
      if (goal.worth[node] > 0
          && range[node] != null
          && range[node][0] < dueDate + near
          && range[node][1] > dueDate - near) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a sink that counts can be reached with a point mass as the last duration. */
  public static boolean endsInJump(Goal goal, PlanSpace space) {
    for (int a : goal.activities) {
      for (int level : goal.worth[goal.ledger.to[a]] > 0 ? space.levels(a) : new int[0]) {
        if (!goal.ledger.duration(level).pointMasses().isEmpty()) {
          return true;
        }
      }
    }
    return false;
  }

  /** Estimates the multiplications in one pass over all allowed levels, without building them. */
  public static double work(Goal goal, PlanSpace space, double step) {
    Ledger ledger = goal.ledger;
    double dueDate = ledger.network.dueDate();
    double width = 40 + Math.min(dueDate, 12 * spread(goal, space)) / step;
    double taps = 0;
    for (int a : goal.activities) {
      for (int level : space.levels(a)) {
        Distribution duration = ledger.duration(level);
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
