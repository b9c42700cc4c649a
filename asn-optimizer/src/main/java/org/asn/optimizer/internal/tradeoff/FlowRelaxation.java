package org.asn.optimizer.internal.tradeoff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * The linear programme of a project that is too large for a tableau, through its dual, which is a
 * circulation (Fulkerson, 1961). Each start and finish is a node, whose potential is its time. A
 * link is an edge without limit, and each corner of a task's convex hull is an edge whose capacity
 * is the rise in the cost of a day there. Budgets are left out. Memory is linear in the links.
 */
final class FlowRelaxation {
  private static final double ENDLESS = Double.POSITIVE_INFINITY;

  /** A share of the deadline that is above the rounding in a sum of thousands of times. */
  private static final double ROUNDING = 1e-11;

  private record Point(double duration, double cost) {}

  private FlowRelaxation() {}

  /**
   * Offers a programme with a hard deadline the rounded optimum, and returns a bound on its cost.
   */
  static double solve(Programme programme, BooleanSupplier stop) {
    CriticalPath schedule = programme.purchases.schedule;
    NetworkSimplex simplex = new NetworkSimplex(2 * schedule.tasks);
    double cheapest = 0;
    for (int t = 0; t < schedule.tasks; t++) {
      cheapest += addTask(simplex, t, points(programme.purchases, t));
      if (schedule.notBefore[t] > 0) {
        simplex.add(0, 2 * t, schedule.notBefore[t], ENDLESS);
      }
    }
    for (int i = 0; i < schedule.lags.length; i++) {
      simplex.add(schedule.from[i], schedule.to[i], schedule.lags[i], ENDLESS);
    }
    simplex.add(2 * schedule.tasks - 1, 0, -programme.deadline, ENDLESS);
    if (simplex.solve(ROUNDING * programme.deadline, stop)) {
      double[] durations = new double[schedule.tasks];
      Arrays.setAll(durations, t -> simplex.potentials[2 * t + 1] - simplex.potentials[2 * t]);
      programme.offerNoSlowerThan(durations);
    }
    return cheapest + simplex.weight();
  }

  private static List<Point> points(Purchases purchases, int task) {
    Point point = new Point(purchases.slowest[task], 0);
    List<Point> points = new ArrayList<>(List.of(point));
    for (int v = purchases.first[task]; v < purchases.first[task + 1]; v++) {
      point =
          new Point(
              point.duration() - purchases.saving[v] * purchases.units[v],
              point.cost() + purchases.cost[v] * purchases.units[v]);
      points.add(point);
    }
    return points;
  }

  /** Wraps the hull from the cheapest point to both sides, and returns that point's cost. */
  private static double addTask(NetworkSimplex simplex, int task, List<Point> points) {
    Point cheapest = points.stream().min(Comparator.comparingDouble(Point::cost)).orElseThrow();
    for (int side : new int[] {1, -1}) {
      Point corner = cheapest;
      for (double slope = 0; slope < ENDLESS; ) {
        Point next = corner;
        double nextSlope = ENDLESS;
        for (Point point : points) {
          double saved = side * (corner.duration() - point.duration());
          if (saved > 0 && (point.cost() - corner.cost()) / saved < nextSlope) {
            nextSlope = (point.cost() - corner.cost()) / saved;
            next = point;
          }
        }
        if (nextSlope > slope) {
          int sender = side > 0 ? 2 * task : 2 * task + 1;
          simplex.add(sender, sender ^ 1, side * corner.duration(), nextSlope - slope);
        }
        slope = Math.max(slope, nextSlope);
        corner = next;
      }
    }
    return cheapest.cost();
  }
}
