package org.asn.optimizer.internal.tradeoff;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The constraint that a sparse sum is at least a bound. Its largest coefficient is 1 in size. */
record Row(int[] columns, double[] coefficients, double bound) {
  static Row of(double[] dense, double bound) {
    int[] columns = IntStream.range(0, dense.length).filter(j -> dense[j] != 0).toArray();
    return of(columns, Arrays.stream(columns).mapToDouble(j -> dense[j]).toArray(), bound);
  }

  /** Takes over the arrays. */
  static Row of(int[] columns, double[] coefficients, double bound) {
    double scale = 0;
    for (double coefficient : coefficients) {
      scale = Math.max(scale, Math.abs(coefficient));
    }
    scale = scale == 0 ? 1 : scale;
    for (int i = 0; i < coefficients.length; i++) {
      coefficients[i] /= scale;
    }
    return new Row(columns, coefficients, bound / scale);
  }

  /** Returns how far a point falls short of the bound. */
  double violation(double[] point) {
    double missing = bound;
    for (int i = 0; i < columns.length; i++) {
      missing -= coefficients[i] * point[columns[i]];
    }
    return missing;
  }

  /** Adds a multiple of the coefficients to a dense vector. */
  void addTo(double[] dense, double factor) {
    for (int i = 0; i < columns.length; i++) {
      dense[columns[i]] += factor * coefficients[i];
    }
  }
}
