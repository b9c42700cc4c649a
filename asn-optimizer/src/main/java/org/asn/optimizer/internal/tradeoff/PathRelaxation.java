package org.asn.optimizer.internal.tradeoff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.asn.internal.math.Times;
import org.jspecify.annotations.Nullable;

/**
 * The linear programme of some tasks, with the others held at a plan: every path must save enough
 * time. Paths are not listed, since the critical path is always the one that is violated most. The
 * last column is the lateness, in the common unit of time if there is one.
 */
final class PathRelaxation implements DualSimplex.Separator {
  final Programme programme;
  final int size;
  final boolean[] whole;
  final double[] units;

  /** By column: the first of its task's columns, and the one after the last. */
  final int[] chainStart;

  final int[] chainEnd;

  /** By column: its variable. The lateness has the number after the last. */
  final int[] variable;

  private final Purchases purchases;
  private final Contraction window;

  /** By task of the window: its columns start here, and end where the next task's start. */
  private final int[] firstColumn;

  private final double[] savings;
  private final double[] slowest;
  private final double[] held;
  private final double[] durations;
  private final double lateUnit;
  private final List<Row> budgets = new ArrayList<>();
  private final int[] pathColumns;
  private final double[] pathSavings;
  private int pathSize;
  private double pathLength;

  /** Takes the tasks that are free to change, in any order. */
  PathRelaxation(Programme programme, int[] free, double[] plan) {
    this.programme = programme;
    purchases = programme.purchases;
    int[] first = purchases.first;
    size = 1 + Arrays.stream(free).map(t -> first[t + 1] - first[t]).sum();
    whole = new boolean[size];
    units = new double[size];
    chainStart = new int[size];
    chainEnd = new int[size];
    variable = new int[size];
    savings = new double[size];
    held = plan.clone();
    boolean[] isFree = new boolean[purchases.slowest.length];
    for (int task : free) {
      isFree[task] = true;
      Arrays.fill(held, first[task], first[task + 1], 0);
    }
    double[] all = purchases.durations(held);
    window = new Contraction(purchases.schedule, free, all);
    slowest = Arrays.stream(window.tasks).mapToDouble(task -> all[task]).toArray();
    durations = slowest.clone();
    firstColumn = new int[slowest.length + 1];
    int j = 0;
    for (int i = 0; i < slowest.length; i++) {
      int task = window.tasks[i];
      for (int v = first[task]; isFree[task] && v < first[task + 1]; v++, j++) {
        variable[j] = v;
        whole[j] = purchases.whole[v];
        units[j] = purchases.units[v];
        savings[j] = purchases.saving[v];
        chainStart[j] = firstColumn[i];
        chainEnd[j] = firstColumn[i] + first[task + 1] - first[task];
      }
      firstColumn[i + 1] = j;
    }
    whole[j] = purchases.timeUnit > 0;
    lateUnit = whole[j] ? purchases.timeUnit : 1;
    units[j] = whole[j] ? Math.rint(programme.mostLate / lateUnit) : programme.mostLate;
    variable[j] = purchases.size;
    chainStart[j] = j;
    chainEnd[j] = size;
    pathColumns = new int[size];
    pathSavings = new double[size];
    for (int r = 0; r < programme.room.length; r++) {
      if (Double.isFinite(programme.room[r])) {
        double[] use = purchases.use[r];
        double left = programme.room[r] - Purchases.total(use, held);
        budgets.add(
            Row.of(Arrays.stream(variable, 0, j).mapToDouble(v -> -use[v]).toArray(), -left));
      }
    }
  }

  /** Returns the cost of the tasks that are held. */
  double heldCost() {
    return Purchases.total(purchases.cost, held);
  }

  DualSimplex newSimplex() {
    double[] costs = new double[size];
    Arrays.setAll(
        costs, j -> j < size - 1 ? purchases.cost[variable[j]] : programme.latePrice * lateUnit);
    return new DualSimplex(costs, new double[size], units.clone());
  }

  /** Returns the plan at a point that meets all the conditions that the programme leaves out. */
  double[] plan(double[] point) {
    double[] plan = held.clone();
    for (int j = 0; j < size - 1; j++) {
      plan[variable[j]] =
          whole[j] ? Math.rint(point[j]) : Math.max(0, Math.min(units[j], point[j]));
    }
    return plan;
  }

  /** Returns all tasks' durations at a point. */
  double[] durations(double[] point) {
    double[] values = held.clone();
    for (int j = 0; j < size - 1; j++) {
      values[variable[j]] = point[j];
    }
    return purchases.durations(values);
  }

  private double finish(double[] point) {
    for (int i = 0; i < durations.length; i++) {
      durations[i] = slowest[i];
      for (int j = firstColumn[i]; j < firstColumn[i + 1]; j++) {
        durations[i] -= savings[j] * point[j];
      }
    }
    return window.schedule.finish(durations);
  }

  @Override
  public @Nullable Row violated(double[] point, double margin) {
    Row worst = disorder(point, margin);
    if (worst != null) {
      return worst;
    }
    double miss = margin;
    double allowed = programme.deadline + lateUnit * point[size - 1];
    if (!Times.isWithin(finish(point), allowed)) {
      Row path = criticalPath();
      if (path.violation(point) > miss) {
        return path;
      }
    }
    for (Row row : budgets) {
      double own = row.violation(point);
      worst = own > miss ? row : worst;
      miss = Math.max(miss, own);
    }
    return worst;
  }

  /**
   * No larger share of a segment may be bought than of the one before. That gives the convex hull.
   */
  private @Nullable Row disorder(double[] point, double margin) {
    int worst = 0;
    double miss = margin;
    for (int j = 1; j < size; j++) {
      if (chainStart[j] < j) {
        double own = point[j] / units[j] - point[j - 1] / units[j - 1];
        worst = own > miss ? j : worst;
        miss = Math.max(miss, own);
      }
    }
    if (worst == 0) {
      return null;
    }
    double[] coefficients = {units[worst], -units[worst - 1]};
    return Row.of(new int[] {worst - 1, worst}, coefficients, 0);
  }

  private Row criticalPath() {
    pathSize = 0;
    pathLength = 0;
    double offset = window.schedule.walk(this::addToPath);
    if (units[size - 1] > 0) {
      pathColumns[pathSize] = size - 1;
      pathSavings[pathSize++] = lateUnit;
    }
    return Row.of(
        Arrays.copyOf(pathColumns, pathSize),
        Arrays.copyOf(pathSavings, pathSize),
        offset + pathLength - programme.deadline);
  }

  private void addToPath(int task, int sign) {
    pathLength += sign * slowest[task];
    for (int j = firstColumn[task]; j < firstColumn[task + 1]; j++) {
      pathColumns[pathSize] = j;
      pathSavings[pathSize++] = sign * savings[j];
    }
  }
}
