package org.asn.optimizer.internal.tradeoff;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The dual simplex method for bounded variables, with a long-step ratio test (Koberstein, The dual
 * simplex method: techniques for a fast and stable implementation, 2005). It holds only the
 * constraints that are tight, and asks for a violated one at each step, so the rest need never be
 * listed. A pivot costs the columns times the tight constraints.
 *
 * <p>A point is fixed by one slot for each column: a column at a bound, or a tight row. The tableau
 * says how every other column moves with the slots. Rounding errors in it cannot make a bound
 * false, since bounds are summed afresh from the rows and their multipliers (Neumaier and
 * Shcherbina, Safe bounds in linear and mixed-integer linear programming, 2004).
 */
final class DualSimplex {
  /** Finds constraints. */
  interface Separator {
    /** Returns a row that a point violates by more than a margin, the worse the better. */
    @Nullable Row violated(double[] point, double margin);
  }

  private static final double FEASIBLE = 1e-10;

  /** Rows have coefficients up to 1, so an entry below this is taken for rounding. */
  private static final double LEAST_PIVOT = 1e-8;

  private static final double NEGLIGIBLE = 1e-13;

  /** Costs are spread by this share of themselves, which breaks the ties on which pivots cycle. */
  private static final double PERTURBATION = 1e-9;

  /** A solve takes about one pivot for each column. Far more means that it is cycling. */
  private static final int MOST_PIVOTS_PER_COLUMN = 200;

  final double[] point;
  final double[] lower;
  final double[] upper;

  /** By slot: its tight row, or null if it holds the column in {@link #slotColumn}. */
  private final @Nullable Row[] slotRow;

  /** By column: its row of the tableau, or null if it is at a bound. Shared until written. */
  private final double[] @Nullable [] tableau;

  private final boolean[] owned;
  private final double[] costs;
  private final int[] slotColumn;
  private final int[] columnSlot;
  private final double[] reduced;
  private final int size;

  /** The objective, with the perturbed costs. */
  private double objective;

  private boolean infeasible;

  DualSimplex(double[] costs, double[] lower, double[] upper) {
    size = costs.length;
    this.costs = costs;
    this.lower = lower;
    this.upper = upper;
    point = new double[size];
    slotRow = new Row[size];
    tableau = new double[size][];
    owned = new boolean[size];
    slotColumn = new int[size];
    Arrays.setAll(slotColumn, j -> j);
    columnSlot = slotColumn.clone();
    reduced = new double[size];
    double least = Arrays.stream(costs).map(Math::abs).filter(c -> c > 0).min().orElse(1);
    for (int j = 0; j < size; j++) {
      // Multiples of the golden ratio are spread evenly, and have no simple ratios.
      double spread = PERTURBATION * (1 + j * 0.6180339887498949 % 1);
      reduced[j] = costs[j] + spread * Math.max(least, Math.abs(costs[j]));
      point[j] = reduced[j] < 0 ? upper[j] : lower[j];
      objective += reduced[j] * point[j];
    }
  }

  /** Copies a solver. The two share each row of the tableau until one of them changes it. */
  DualSimplex(DualSimplex other) {
    size = other.size;
    costs = other.costs;
    lower = other.lower.clone();
    upper = other.upper.clone();
    point = other.point.clone();
    slotRow = other.slotRow.clone();
    tableau = other.tableau.clone();
    owned = new boolean[size];
    Arrays.fill(other.owned, false);
    slotColumn = other.slotColumn.clone();
    columnSlot = other.columnSlot.clone();
    reduced = other.reduced.clone();
    objective = other.objective;
  }

  /** Returns the objective as the pivots have tracked it: good to steer by, but no proof. */
  double estimate() {
    return infeasible ? Double.POSITIVE_INFINITY : objective;
  }

  /** Narrows a column's range. */
  void restrict(int column, double least, double most) {
    lower[column] = Math.max(lower[column], least);
    upper[column] = Math.min(upper[column], most);
    infeasible |= lower[column] > upper[column];
    if (tableau[column] == null) {
      double moved = Math.max(lower[column], Math.min(upper[column], point[column]));
      move(columnSlot[column], moved - point[column]);
      point[column] = moved;
    }
  }

  /** Moves a slot, and the columns that follow from it. */
  private void move(int slot, double distance) {
    for (int j = 0; j < size && distance != 0; j++) {
      double[] row = tableau[j];
      if (row != null) {
        point[j] += row[slot] * distance;
      }
    }
    objective += reduced[slot] * distance;
  }

  /**
   * Pivots until the point is optimal, and then returns true. It gives up once the objective is
   * past the cutoff, no point is feasible, or it may not go on.
   */
  boolean solve(Separator separator, double cutoff, BooleanSupplier goOn) {
    for (int i = 0; i < MOST_PIVOTS_PER_COLUMN * (size + 1) && !infeasible; i++) {
      if (objective > cutoff && bound(new double[size]) > cutoff) {
        return false;
      }
      int worst = -1;
      double miss = FEASIBLE;
      for (int j = 0; j < size; j++) {
        double own = tableau[j] == null ? 0 : Math.max(lower[j] - point[j], point[j] - upper[j]);
        worst = own > miss ? j : worst;
        miss = Math.max(miss, own);
      }
      Row row = worst < 0 ? separator.violated(point, miss) : null;
      if (row == null && worst < 0) {
        return true;
      }
      if (!goOn.getAsBoolean() || !(row == null ? enforceBound(worst) : enforce(row, -1))) {
        return false;
      }
    }
    return false;
  }

  private boolean enforceBound(int column) {
    boolean low = point[column] < lower[column];
    double bound = low ? lower[column] : -upper[column];
    return enforce(new Row(new int[] {column}, new double[] {low ? 1 : -1}, bound), column);
  }

  /** Makes a violated row tight. If it is a column's bound, that column takes the slot. */
  private boolean enforce(Row row, int column) {
    double[] slopes = slopes(row);
    int slot = ratioTest(slopes, row.violation(point));
    if (slot < 0) {
      double[] weights = new double[size];
      row.addTo(weights, -1);
      infeasible = row.bound() + lagrangian(weights, slopes, -1) > FEASIBLE / 2;
      return false;
    }
    double distance = row.violation(point) / slopes[slot];
    move(slot, distance);
    double sign = column < 0 ? 1 : row.coefficients()[0];
    double pivot = slopes[slot];
    if (column >= 0) {
      tableau[column] = null;
      point[column] = sign * row.bound();
      columnSlot[column] = slot;
    }
    for (int j = 0; j < size; j++) {
      double[] line = tableau[j];
      if (line != null && Math.abs(line[slot]) > NEGLIGIBLE) {
        line = owned[j] ? line : line.clone();
        owned[j] = true;
        tableau[j] = line;
        substitute(line, slopes, slot, sign);
      }
    }
    substitute(reduced, slopes, slot, sign);
    if (slotRow[slot] == null) {
      int freed = slotColumn[slot];
      point[freed] += distance;
      for (int k = 0; k < size; k++) {
        slopes[k] /= -pivot;
      }
      slopes[slot] = sign / pivot;
      tableau[freed] = slopes;
      owned[freed] = true;
    }
    slotRow[slot] = column < 0 ? row : null;
    slotColumn[slot] = column;
    return true;
  }

  private static void substitute(double[] line, double[] slopes, int slot, double sign) {
    double factor = line[slot] / slopes[slot];
    for (int k = 0; k < line.length; k++) {
      line[k] -= factor * slopes[k];
    }
    line[slot] = sign * factor;
  }

  /** Returns how a row's sum moves with each slot. */
  private double[] slopes(Row row) {
    double[] slopes = new double[size];
    for (int i = 0; i < row.columns().length; i++) {
      double coefficient = row.coefficients()[i];
      double[] line = tableau[row.columns()[i]];
      if (line == null) {
        slopes[columnSlot[row.columns()[i]]] += coefficient;
      } else {
        for (int k = 0; k < size; k++) {
          slopes[k] += coefficient * line[k];
        }
      }
    }
    return slopes;
  }

  /** Returns the slot that closes a gap most cheaply, after flipping those too short to; or -1. */
  private int ratioTest(double[] slopes, double gap) {
    int[] open = new int[size];
    int count = 0;
    for (int k = 0; k < size; k++) {
      if (Math.abs(slopes[k]) > LEAST_PIVOT && reach(k) * slopes[k] > 0) {
        open[count++] = k;
      }
    }
    double left = gap;
    for (int passed = 0; passed < count; passed++) {
      int best = passed;
      for (int i = passed + 1; i < count; i++) {
        best = ratio(open[i], slopes) < ratio(open[best], slopes) ? i : best;
      }
      int slot = open[best];
      open[best] = open[passed];
      open[passed] = slot;
      left -= reach(slot) * slopes[slot];
      if (left <= FEASIBLE) {
        for (int i = 0; i < passed; i++) {
          int column = slotColumn[open[i]];
          double distance = reach(open[i]);
          move(open[i], distance);
          point[column] = distance > 0 ? upper[column] : lower[column];
        }
        return slot;
      }
    }
    return -1;
  }

  private double ratio(int slot, double[] slopes) {
    return reduced[slot] / slopes[slot];
  }

  /** Returns how far a slot can move, and in which direction. */
  private double reach(int slot) {
    if (slotRow[slot] != null) {
      return Double.POSITIVE_INFINITY;
    }
    int j = slotColumn[slot];
    return point[j] == lower[j] ? upper[j] - lower[j] : lower[j] - upper[j];
  }

  /**
   * Returns a value that no feasible point is below, and fills in the rate at which each column
   * adds to it as it leaves its cheaper end.
   */
  double bound(double[] rates) {
    System.arraycopy(costs, 0, rates, 0, size);
    return infeasible ? Double.POSITIVE_INFINITY : lagrangian(rates, reduced, 1);
  }

  /** Takes multiples of the tight rows off some weights, and minimises the rest over the bounds. */
  private double lagrangian(double[] weights, double[] multipliers, int sign) {
    double sum = 0;
    for (int k = 0; k < size; k++) {
      Row row = slotRow[k];
      if (row != null && sign * multipliers[k] > 0) {
        row.addTo(weights, -sign * multipliers[k]);
        sum += sign * multipliers[k] * row.bound();
      }
    }
    for (int j = 0; j < size; j++) {
      sum += weights[j] * (weights[j] > 0 ? lower[j] : upper[j]);
    }
    return sum;
  }
}
