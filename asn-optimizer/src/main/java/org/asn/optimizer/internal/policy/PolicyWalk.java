package org.asn.optimizer.internal.policy;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.asn.internal.effort.Effort;
import org.asn.internal.math.Times;
import org.asn.internal.route.FlatNetwork;
import org.asn.optimizer.internal.grid.Bands;
import org.asn.optimizer.internal.grid.Convolver;
import org.asn.optimizer.internal.grid.Goal;
import org.asn.optimizer.internal.grid.Row;
import org.asn.optimizer.internal.grid.TimeGrid;
import org.asn.optimizer.internal.grid.ValueIteration;

/**
 * Follows a solved policy forward on a grid: its chance of reaching any sink on time, and the
 * states and bands that it really comes to.
 */
final class PolicyWalk {

  /** A decision in one state, less the bands that cannot be reached. */
  record Visit(int activity, int state, double chance, Bands bands) {}

  /** The arrivals in one state, and the exact limits of their time left. */
  private static final class Arrivals {
    Row mass = Row.ZERO;

    /** The mass that is hopelessly late. Kept apart, it does not stretch the row. */
    double late;

    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
  }

  private final ValueIteration policy;
  private final TimeGrid grid;
  private final double unit;

  /** States and bands that are rarer than this are not followed. */
  private final double rare;

  private final FlatNetwork flat;
  private final Convolver convolver;
  private final List<TreeMap<Integer, Arrivals>> states = new ArrayList<>();

  final List<Visit> visits = new ArrayList<>();
  double probability;

  /** Follows a pass's decisions; {@code unit} is the lattice that the grid is laid on, or 0. */
  PolicyWalk(ValueIteration policy, TimeGrid grid, double unit, Effort effort) {
    this.policy = policy;
    this.unit = unit;
    this.grid = grid;
    flat = grid.flat;
    rare = Math.max(1e-14, grid.negligible / 100);
    convolver = new Convolver(grid);
    Goal goal = policy.steps.goal;
    for (int node = 0; node < flat.nodes; node++) {
      states.add(new TreeMap<>());
    }
    Arrivals start = arrivals(0, policy.steps.state(0, flat.budget));
    start.mass = grid.start();
    start.least = flat.network.dueDate();
    start.most = start.least;
    for (int node : goal.nodes) {
      effort.check();
      for (int a : goal.leaving[node]) {
        states.get(node).descendingMap().forEach((state, here) -> follow(a, state, here));
      }
      for (Arrivals here : goal.endsAt(node) ? states.get(node).values() : List.<Arrivals>of()) {
        probability += grid.finish(1).weigh(here.mass);
      }
      states.get(node).clear();
    }
  }

  private Arrivals arrivals(int node, int state) {
    return states.get(node).computeIfAbsent(state, key -> new Arrivals());
  }

  private void follow(int activity, int state, Arrivals here) {
    Bands bands = requireNonNull(policy.decision(activity, state));
    double share = policy.steps.goal.probability[activity];
    double slack = flat.network.dueDate() * Times.ROUNDING;
    List<Integer> levels = new ArrayList<>();
    List<Double> thresholds = new ArrayList<>();
    for (int band = 0; band < bands.levels().length; band++) {
      double most = band == 0 ? Double.POSITIVE_INFINITY : bands.thresholds()[band - 1];
      double least =
          band == bands.thresholds().length ? Double.NEGATIVE_INFINITY : bands.thresholds()[band];
      Row mass = between(here.mass, position(most), position(least));
      boolean possible = least <= here.most + slack && most > here.least + slack;
      double late = band == bands.thresholds().length ? here.late : 0;
      if (Math.abs(mass.sum()) + late < rare) {
        continue;
      }
      int level = bands.levels()[band];
      Arrivals next = arrivals(flat.to[activity], policy.steps.after(activity, level, state));
      Row moved = convolver.push(grid.kernel(level), mass, share, grid.last + 24);
      next.mass = next.mass.plus(1, moved);
      double lost = share * mass.sum() - moved.sum();
      next.late += share * late + (lost > 100 * rare ? lost : 0);
      if (possible) {
        next.least = Math.min(next.least, Math.max(least, here.least) - flat.duration(level).max());
        next.most = Math.max(next.most, Math.min(most, here.most) - flat.duration(level).min());
        if (levels.isEmpty() || levels.get(levels.size() - 1) != level) {
          levels.add(level);
          thresholds.add(least);
        }
        thresholds.set(thresholds.size() - 1, least);
      }
    }
    if (!levels.isEmpty()) {
      Bands kept =
          new Bands(
              Ints.toArray(levels), Doubles.toArray(thresholds.subList(0, levels.size() - 1)));
      visits.add(new Visit(activity, state, share * (here.mass.sum() + here.late), kept));
    }
  }

  /**
   * Returns a threshold's position. On a grid that is laid on the point masses, each of them is
   * extrapolated from the two cells above it, and a threshold must not part those.
   */
  private double position(double threshold) {
    double lattice = unit > 0 ? Math.floor(threshold / unit + 1e-9) * unit : Double.NaN;
    double cells = (threshold - lattice) / grid.step;
    return grid.position(cells > 1e-6 && cells < 2 ? lattice + 2 * grid.step : threshold);
  }

  /** Returns the mass between two positions, sharing out the cells that they cut. */
  private static Row between(Row mass, double from, double to) {
    int first = (int) Math.max(mass.start, Math.min(mass.end(), Math.floor(from + 0.5)));
    int end = (int) Math.max(first, Math.min(mass.end(), Math.ceil(to + 0.5)));
    double[] part = new double[end - first];
    for (int cell = first; cell < end; cell++) {
      double share = Math.min(to, cell + 0.5) - Math.max(from, cell - 0.5);
      part[cell - first] = share < 1e-6 ? 0 : mass.at(cell) * (share > 1 - 1e-6 ? 1 : share);
    }
    return new Row(first, part, 0, 0);
  }
}
