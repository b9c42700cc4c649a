package org.asn.quadrature.internal;

import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * Adds two independent sets of point masses. The sum is exact if the atoms share a decimal lattice
 * of a few million points, or make at most a million pairs. Otherwise they are rounded to a fine
 * lattice, and the result says how far they moved.
 */
final class AtomSums {
  private static final int MOST_CELLS = 1 << 22;
  private static final int MOST_PAIRS = 1 << 20;
  private static final int ROUNDED_CELLS = 1 << 19;
  private static final long MOST_DIRECT_WORK = 400_000_000;

  private AtomSums() {}

  static Atoms of(Atoms a, Atoms b) {
    if (a.isEmpty() || b.isEmpty()) {
      return Atoms.NONE;
    }
    if (a.places.length < b.places.length) {
      return of(b, a);
    }
    long pairs = (long) a.places.length * b.places.length;
    double range = a.end() - a.start() + b.end() - b.start();
    double perUnit = a.commonScale(b);
    double cells = perUnit == 0 ? Double.POSITIVE_INFINITY : range * perUnit;
    if (cells < Math.min(MOST_CELLS, 32 * pairs)) {
      return onLattice(a, b, perUnit, true);
    }
    if (pairs <= MOST_PAIRS) {
      Atoms sum = merged(new Atoms(a.places, a.masses, perUnit, 0), b, 0, b.places.length);
      return new Atoms(sum.places, sum.masses, perUnit, a.moved + b.moved);
    }
    return onLattice(a, b, ROUNDED_CELLS / range, false);
  }

  private static Atoms merged(Atoms a, Atoms b, int start, int end) {
    if (end - start == 1) {
      return a.shifted(b.places[start], b.masses[start]).union(Atoms.NONE);
    }
    int middle = (start + end) >>> 1;
    return merged(a, b, start, middle).union(merged(a, b, middle, end));
  }

  private static Atoms onLattice(Atoms a, Atoms b, double perUnit, boolean exact) {
    int[] first = cells(a, perUnit);
    int[] second = cells(b, perUnit);
    double[] dense = new double[first[first.length - 1] + second[second.length - 1] + 1];
    if ((long) first.length * second.length > MOST_DIRECT_WORK) {
      multiplySpectra(spectrum(a, first, dense.length), spectrum(b, second, dense.length), dense);
    } else {
      for (int j = 0; j < second.length; j++) {
        for (int i = 0; i < first.length; i++) {
          dense[first[i] + second[j]] += a.masses[i] * b.masses[j];
        }
      }
    }
    int count = 0;
    for (double mass : dense) {
      count += Math.abs(mass) > Atoms.NEGLIGIBLE ? 1 : 0;
    }
    double origin = (a.start() + b.start()) * perUnit;
    origin = exact ? Math.rint(origin) : origin;
    double[] places = new double[count];
    double[] masses = new double[count];
    for (int cell = 0, i = 0; i < count; cell++) {
      if (Math.abs(dense[cell]) > Atoms.NEGLIGIBLE) {
        places[i] = (origin + cell) / perUnit;
        masses[i++] = dense[cell];
      }
    }
    double moved = a.moved + b.moved + (exact ? 0 : 1 / perUnit);
    return new Atoms(places, masses, exact ? perUnit : 0, moved);
  }

  private static int[] cells(Atoms atoms, double perUnit) {
    int[] cells = new int[atoms.places.length];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = (int) Math.rint((atoms.places[i] - atoms.start()) * perUnit);
    }
    return cells;
  }

  private static double[][] spectrum(Atoms atoms, int[] cells, int length) {
    double[][] data = new double[2][Integer.highestOneBit(Math.max(1, length - 1)) * 2];
    for (int i = 0; i < cells.length; i++) {
      data[0][cells[i]] += atoms.masses[i];
    }
    FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.FORWARD);
    return data;
  }

  private static void multiplySpectra(double[][] x, double[][] y, double[] result) {
    for (int i = 0; i < x[0].length; i++) {
      double real = x[0][i] * y[0][i] - x[1][i] * y[1][i];
      x[1][i] = x[0][i] * y[1][i] + x[1][i] * y[0][i];
      x[0][i] = real;
    }
    FastFourierTransformer.transformInPlace(x, DftNormalization.STANDARD, TransformType.INVERSE);
    System.arraycopy(x[0], 0, result, 0, result.length);
  }
}
