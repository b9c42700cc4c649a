package org.asn.quadrature.internal;

/** Polynomials on [-1, 1] as Chebyshev series, interpolated at points that include both ends. */
final class Chebyshev {
  /** The number of points and of coefficients: one more than the degree. */
  static final int SIZE = 16;

  /** The interpolation points, mapped to [0, 1] and rising. */
  static final double[] POINTS = new double[SIZE];

  /** Row k holds the weights of the values that give coefficient k. */
  private static final double[][] TRANSFORM = new double[SIZE][SIZE];

  static {
    int degree = SIZE - 1;
    for (int j = 0; j < SIZE; j++) {
      POINTS[j] = (1 - Math.cos(Math.PI * j / degree)) / 2;
      for (int k = 0; k < SIZE; k++) {
        double halves = (j % degree == 0 ? 0.5 : 1) * (k % degree == 0 ? 0.5 : 1);
        int turn = k * (degree - j) % (2 * degree);
        TRANSFORM[k][j] = 2 * halves / degree * Math.cos(Math.PI * turn / degree);
      }
    }
  }

  private Chebyshev() {}

  /** Returns the series through the values at {@link #POINTS}. */
  static double[] interpolate(double[] values) {
    double[] series = new double[SIZE];
    for (int k = 0; k < SIZE; k++) {
      for (int j = 0; j < SIZE; j++) {
        series[k] += TRANSFORM[k][j] * (values[j] - values[0]);
      }
    }
    series[0] += values[0];
    return series;
  }

  /** Estimates the interpolation error. The factor covers the slow decay that a corner causes. */
  static double error(double[] series) {
    return 4
        * (Math.abs(series[SIZE - 1]) + Math.abs(series[SIZE - 2]) + Math.abs(series[SIZE - 3]));
  }

  /** Adds a weight at {@code x} to the integrals of the Chebyshev polynomials. */
  static void addMoments(double[] moments, double x, double weight) {
    double before = weight;
    double term = weight * x;
    moments[0] += before;
    for (int k = 1; k < SIZE; k++) {
      moments[k] += term;
      double next = 2 * x * term - before;
      before = term;
      term = next;
    }
  }

  /** Returns the weights at {@link #POINTS} of the rule that has the given moments. */
  static double[] rule(double[] moments) {
    double[] weights = new double[SIZE];
    for (int k = 0; k < SIZE; k++) {
      for (int j = 0; j < SIZE; j++) {
        weights[j] += TRANSFORM[k][j] * moments[k];
      }
    }
    return weights;
  }
}
