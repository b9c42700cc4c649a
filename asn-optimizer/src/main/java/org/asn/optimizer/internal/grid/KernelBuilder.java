package org.asn.optimizer.internal.grid;

import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.asn.distribution.Distribution;
import org.asn.distribution.PointMass;
import org.asn.internal.math.Sorted;
import org.asn.internal.math.Times;

/**
 * Puts one duration on a grid, from its distribution function alone.
 *
 * <p>A cell's weight is the expectation of its Lagrange basis polynomial. So a sum over the weights
 * is exact for polynomials up to the rounding's degree. The expectations come from each cell's
 * moments, which are integrated by parts with an adaptive Lobatto rule (Gander and Gautschi, 2000).
 * That costs four calls of the function for each smooth cell, and more at a corner.
 */
final class KernelBuilder {
  /** A point mass this close to a cell, in cells, is on it. */
  private static final double ON_CELL = 1e-6;

  /** The five-point Gauss-Lobatto rule on 0..1. Its ends and middle also make Simpson's rule. */
  private static final double INNER = (1 - Math.sqrt(3.0 / 7)) / 2;

  private static final double[] POINTS = {0, INNER, 0.5, 1 - INNER, 1};
  private static final double[] WEIGHTS = {1 / 20.0, 49 / 180.0, 16 / 45.0, 49 / 180.0, 1 / 20.0};
  private static final double[][][] BASES = {basis(2), basis(4), basis(6)};

  private final Distribution duration;
  private final TimeGrid grid;
  private final int spread;
  private final double[] places;
  private final double[] jumped;
  private final double[] moments;
  private final double[] heights = new double[POINTS.length];
  private final double roughness;
  private final int first;
  private final int last;
  private final double[] weights;

  private KernelBuilder(Distribution duration, TimeGrid grid) {
    this.duration = duration;
    this.grid = grid;
    spread = grid.rounding.cells;
    moments = new double[spread];
    // Lobatto's error is about the square of its difference from Simpson's, so this leaves it a
    // thousandth of what is negligible.
    roughness = 0.03 * Math.sqrt(grid.negligible);
    List<PointMass> jumps = duration.pointMasses();
    places = new double[jumps.size()];
    jumped = new double[jumps.size() + 1];
    for (int i = 0; i < places.length; i++) {
      places[i] = jumps.get(i).value();
      jumped[i + 1] = jumped[i] + jumps.get(i).probability();
    }
    int low = cell(duration.min());
    int high = cell(duration.max());
    if (jumped[places.length] < 1 - 1e-12) {
      low = firstCellAbove(grid.negligible / 100, low, high);
      high = firstCellAbove(1 - grid.negligible, low, high);
    }
    first = low;
    last = high;
    weights = new double[last - first + spread + 2];
  }

  static Kernel build(Distribution duration, TimeGrid grid) {
    KernelBuilder builder = new KernelBuilder(duration, grid);
    builder.addPointMasses();
    builder.addDensity();
    return Kernel.of(builder.first - builder.spread / 2, builder.weights);
  }

  /** Returns the cell that holds a time, or the horizon, where all later mass gathers. */
  private int cell(double time) {
    return (int) Math.min(grid.horizon, Math.floor(time / grid.step));
  }

  private int firstCellAbove(double probability, int low, int high) {
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (duration.cdf((middle + 1) * grid.step) > probability) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private void addPointMasses() {
    for (int i = 0; i < places.length; i++) {
      double position = Math.max(first, Math.min(last + 1, places[i] / grid.step));
      if (spread == 1 && !Times.isWithin(places[i], grid.flat.network.dueDate())) {
        position = Math.ceil(position); // Late on its own, and a lattice need not divide it.
      }
      double mass = jumped[i + 1] - jumped[i];
      if (Math.abs(position - Math.rint(position)) < Math.min(ON_CELL, 1e-12 * (position + 1))) {
        weights[(int) Math.rint(position) - first + spread / 2] += mass;
      } else {
        for (int m = 0; m < spread; m++) {
          moments[m] = mass * Math.pow(position - Math.floor(position), m);
        }
        addMoments((int) position);
      }
    }
  }

  private double smooth(double time) {
    return duration.cdf(time) - jumped[Sorted.countUpTo(places, time)];
  }

  private void addDensity() {
    double total = 1 - jumped[places.length];
    if (total < 1e-12) {
      return;
    }
    TreeSet<Double> corners = new TreeSet<>(duration.kinks());
    corners.add(duration.min());
    corners.add(duration.max());
    double atStart = smooth(first * grid.step);
    weights[spread / 2] += atStart;
    for (int cell = first; cell <= last; cell++) {
      double atEnd = smooth((cell + 1) * grid.step);
      Arrays.fill(moments, atEnd - atStart);
      if (spread > 1 && atEnd > atStart) {
        double from = 0;
        double atFrom = atStart;
        for (double corner : corners.subSet(cell * grid.step, (cell + 1) * grid.step)) {
          double to = corner / grid.step - cell;
          double atTo = smooth(corner);
          integrate(cell, atStart, from, to, atFrom, atTo);
          from = to;
          atFrom = atTo;
        }
        integrate(cell, atStart, from, 1, atFrom, atEnd);
      }
      addMoments(cell);
      atStart = atEnd;
    }
    weights[last + 1 - first + spread / 2] += total - atStart;
  }

  /** Takes the integral of m u^(m-1) (F - base) over part of a cell from each moment. */
  private void integrate(int cell, double base, double from, double to, double low, double high) {
    double width = to - from;
    if (width <= 0) {
      return;
    }
    heights[0] = low;
    heights[4] = high;
    double lobatto = WEIGHTS[0] * (low + high);
    for (int i = 1; i < 4; i++) {
      heights[i] = low == high ? low : smooth((cell + from + POINTS[i] * width) * grid.step);
      lobatto += WEIGHTS[i] * heights[i];
    }
    double middle = heights[2];
    if (Math.abs(lobatto - (low + 4 * middle + high) / 6) * width > roughness) {
      integrate(cell, base, from, from + width / 2, low, middle);
      integrate(cell, base, from + width / 2, to, middle, high);
      return;
    }
    for (int i = 0; i < POINTS.length; i++) {
      double term = WEIGHTS[i] * width * (heights[i] - base);
      for (int m = 1; m < spread; m++) {
        moments[m] -= m * term;
        term *= from + POINTS[i] * width;
      }
    }
  }

  private void addMoments(int cell) {
    if (spread == 1) {
      weights[cell - first + (grid.rounding == Rounding.UP ? 1 : 0)] += moments[0];
      return;
    }
    double[][] basis = BASES[spread / 2 - 1];
    for (int node = 0; node < spread; node++) {
      for (int m = 0; m < spread; m++) {
        weights[cell - first + 1 + node] += basis[node][m] * moments[m];
      }
    }
  }

  /** Returns the coefficients of the Lagrange polynomials on the cells around the interval 0..1. */
  private static double[][] basis(int size) {
    double[][] basis = new double[size][size];
    for (int node = 0; node < size; node++) {
      basis[node][0] = 1;
      for (int other = 0; other < size; other++) {
        int root = other - size / 2 + 1;
        for (int m = size - 1; m >= 0 && other != node; m--) {
          basis[node][m] =
              ((m > 0 ? basis[node][m - 1] : 0) - root * basis[node][m]) / (node - other);
        }
      }
    }
    return basis;
  }
}
