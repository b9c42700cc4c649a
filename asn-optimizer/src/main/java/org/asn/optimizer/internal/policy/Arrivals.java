package org.asn.optimizer.internal.policy;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.asn.internal.math.Times;
import org.asn.optimizer.internal.grid.Rounding;
import org.asn.optimizer.internal.grid.Row;
import org.asn.optimizer.internal.grid.TimeGrid;

/** The chance of arriving in one state of a {@link PolicyWalk}, by the time left. */
final class Arrivals {
  /** Past this many exact times in one state, further ones are rounded to the grid. */
  private static final int MOST_EXACT = 4096;

  private final TimeGrid grid;
  private final double dueDate;

  /** The mass on the grid. */
  Row mass = Row.ZERO;

  /** The mass at exact times left: after point masses and nothing else, if those are kept exact. */
  final TreeMap<Double, Double> exact = new TreeMap<>();

  /** The mass that is hopelessly late. Kept apart, it does not stretch the row. */
  double late;

  /** The exact limits of the time left. */
  double least = Double.POSITIVE_INFINITY;

  double most = Double.NEGATIVE_INFINITY;

  Arrivals(TimeGrid grid) {
    this.grid = grid;
    dueDate = grid.flat.network.dueDate();
  }

  /** Makes this the project's start. */
  void start(boolean isExact) {
    if (isExact) {
      exact.put(dueDate, 1.0);
    } else {
      mass = grid.start();
    }
    least = dueDate;
    most = dueDate;
  }

  static double sum(Map<Double, Double> masses) {
    double sum = 0;
    for (double part : masses.values()) {
      sum += part;
    }
    return sum;
  }

  double onTime() {
    return grid.finish(1).weigh(mass) + sum(exact);
  }

  /** Adds a share of exact arrivals elsewhere, after a fixed duration. */
  void addExact(Map<Double, Double> before, double duration, double share) {
    double slack = dueDate * Times.ROUNDING;
    Map<Double, Double> overflow = new HashMap<>();
    before.forEach(
        (earlier, part) -> {
          double left = earlier - duration;
          Double near = exact.floorKey(left + slack / 100);
          if (left < -slack) {
            late += share * part;
          } else if (near != null && near >= left - slack / 100) {
            exact.merge(near, share * part, Double::sum);
          } else {
            (exact.size() < MOST_EXACT ? exact : overflow).merge(left, share * part, Double::sum);
          }
        });
    mass = mass.plus(1, onGrid(overflow));
  }

  /** Returns exact masses that are on time, rounded as the grid rounds. */
  Row onGrid(Map<Double, Double> masses) {
    if (masses.isEmpty()) {
      return Row.ZERO;
    }
    int first = cell(Collections.max(masses.keySet()));
    double[] cells = new double[cell(Collections.min(masses.keySet())) - first + 1];
    masses.forEach((left, part) -> cells[cell(left) - first] += part);
    return new Row(first, cells, 0, 0);
  }

  private int cell(double timeLeft) {
    double cells = (dueDate - timeLeft) / grid.step;
    double slack = 2 * grid.last * Times.ROUNDING;
    return (int)
        (grid.rounding == Rounding.UP ? Math.ceil(cells - slack) : Math.floor(cells + slack));
  }

  /** Returns the mass on the grid between two positions, sharing out the cells that they cut. */
  Row between(double from, double to) {
    int first = (int) Math.max(mass.start, Math.min(mass.end(), Math.floor(from + 0.5)));
    int end = (int) Math.max(first, Math.min(mass.end(), Math.ceil(to + 0.5)));
    double[] part = new double[end - first];
    for (int cell = first; cell < end; cell++) {
      double share = Math.min(to, cell + 0.5) - Math.max(from, cell - 0.5);
      // A threshold on a cell's edge is off it by rounding, far less than a millionth of a cell.
      part[cell - first] = share < 1e-6 ? 0 : mass.at(cell) * (share > 1 - 1e-6 ? 1 : share);
    }
    return new Row(first, part, 0, 0);
  }
}
