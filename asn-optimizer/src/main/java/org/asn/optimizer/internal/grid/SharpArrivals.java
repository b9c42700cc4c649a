package org.asn.optimizer.internal.grid;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.asn.distribution.Distribution;
import org.asn.distribution.PointMass;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.route.PlanSpace;
import org.jspecify.annotations.Nullable;

/**
 * The times at which a sizeable chance can arrive within one cell: after point masses and durations
 * narrower than a cell, and nothing else. Interpolation is not to be trusted at such times. One
 * forward sweep finds them, at the cost of sorting at most 512 times for each level.
 */
public final class SharpArrivals {
  /** A lighter outcome cannot change a chance by enough to matter. */
  private static final double LIGHT = 1e-7;

  /** Past this many times at a node, the first and the last stand for all between them. */
  private static final int MOST_TIMES = 512;

  private final Goal goal;
  private final double step;

  /** By node: the times, rising, and whether they stand for all between them. */
  private final double[] @Nullable [] times;

  private final boolean[] filled;

  /** Finds the arrivals that are sharp on a grid with this step. */
  public SharpArrivals(Goal goal, PlanSpace space, double step) {
    this.goal = goal;
    this.step = step;
    FlatNetwork flat = goal.flat;
    times = new double[flat.nodes][];
    filled = new boolean[flat.nodes];
    double[] heaviest = new double[flat.nodes];
    double[] variance = new double[flat.nodes];
    times[0] = new double[1];
    heaviest[0] = 1;
    for (int a : goal.activities) {
      int from = flat.from[a];
      int to = flat.to[a];
      for (int level : times[from] == null ? new int[0] : space.levels(a)) {
        Distribution duration = flat.duration(level);
        List<PointMass> jumps = sharpParts(duration);
        double sum = variance[from] + (jumps.isEmpty() ? duration.variance() : 0);
        jumps = jumps.isEmpty() ? List.of(PointMass.of(flat.typicalTime(level), 1)) : jumps;
        double mass = 0;
        for (PointMass jump : jumps) {
          mass = Math.max(mass, jump.probability() * heaviest[from] * goal.probability[a]);
        }
        if (mass >= LIGHT && sum <= step * step) {
          variance[to] = times[to] == null ? sum : Math.min(variance[to], sum);
          heaviest[to] = Math.max(heaviest[to], mass);
          add(from, to, jumps);
        }
      }
    }
  }

  /** Returns the point masses, and the spikes that a cell or two would swallow, in order. */
  private List<PointMass> sharpParts(Distribution duration) {
    List<PointMass> parts = new ArrayList<>(duration.pointMasses());
    for (Spikes.Spike spike : Spikes.of(duration)) {
      if (spike.width() < 3 * step) {
        parts.add(PointMass.of(spike.middle(), spike.mass()));
      }
    }
    parts.sort(Comparator.comparingDouble(PointMass::value));
    return parts;
  }

  private void add(int from, int to, List<PointMass> jumps) {
    double[] before = requireNonNull(times[from]);
    double[] known = times[to] == null ? new double[0] : times[to];
    double least = before[0] + jumps.get(0).value();
    double most = before[before.length - 1] + jumps.get(jumps.size() - 1).value();
    if (!filled[from]
        && !filled[to]
        && known.length + (long) before.length * jumps.size() <= MOST_TIMES) {
      double[] sums = Arrays.copyOf(known, known.length + before.length * jumps.size());
      int count = known.length;
      for (PointMass jump : jumps) {
        for (double time : before) {
          sums[count++] = time + jump.value();
        }
      }
      Arrays.sort(sums);
      times[to] = sums;
      return;
    }
    least = known.length == 0 ? least : Math.min(least, known[0]);
    most = known.length == 0 ? most : Math.max(most, known[known.length - 1]);
    times[to] = new double[] {least, most};
    filled[to] = true;
  }

  /** Returns whether any arrival at a node is sharp. */
  boolean at(int node) {
    return times[node] != null;
  }

  /** Returns whether one can end the project so near the due date that the grid would blur it. */
  public boolean meetDueDate() {
    double dueDate = goal.flat.network.dueDate();
    // Kernels and the step at the due date reach 8 cells together, and each duration adds a
    // deviation of at most a cell.
    double near = step * (8 + 3 * Math.sqrt(goal.meanLength()));
    for (int node : goal.nodes) {
      double[] ends = times[node];
      for (int i = 0; ends != null && goal.worth[node] > 0 && i < ends.length; i++) {
        if (ends[i] > dueDate - near && ends[filled[node] ? 0 : i] < dueDate + near) {
          return true;
        }
      }
    }
    return false;
  }
}
