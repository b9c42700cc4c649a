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

  static double[] derivative(double[] series) {
    double[] slope = new double[SIZE];
    for (int k = SIZE - 1; k > 0; k--) {
      slope[k - 1] = 2 * k * series[k] + (k + 1 < SIZE ? slope[k + 1] : 0);
    }
    slope[0] /= 2;
    return slope;
  }

  /** Evaluates a series by Clenshaw's recurrence. */
  static double value(double[] series, double x) {
    double b = 0;
    double before = 0;
    for (int k = SIZE - 1; k > 0; k--) {
      double next = series[k] - before + 2 * x * b;
      before = b;
      b = next;
    }
    return series[0] - before + x * b;
  }

  /**
   * Evaluates a series at {@code start + scale * points[j]} for all {@link #SIZE} points. Four
   * recurrences run side by side, since each alone would wait on its own last step.
   */
  static void values(double[] series, double start, double scale, double[] points, double[] out) {
    for (int j = 0; j < SIZE; j += 4) {
      double x0 = 2 * (start + scale * points[j]);
      double x1 = 2 * (start + scale * points[j + 1]);
      double x2 = 2 * (start + scale * points[j + 2]);
      double x3 = 2 * (start + scale * points[j + 3]);
      double a0 = 0;
      double a1 = 0;
      double a2 = 0;
      double a3 = 0;
      double b0 = series[SIZE - 1];
      double b1 = b0;
      double b2 = b0;
      double b3 = b0;
      for (int k = SIZE - 2; k > 0; k -= 2) {
        double even = series[k];
        a0 = even - a0 + x0 * b0;
        a1 = even - a1 + x1 * b1;
        a2 = even - a2 + x2 * b2;
        a3 = even - a3 + x3 * b3;
        double odd = series[k - 1];
        b0 = odd - b0 + x0 * a0;
        b1 = odd - b1 + x1 * a1;
        b2 = odd - b2 + x2 * a2;
        b3 = odd - b3 + x3 * a3;
      }
      out[j] = series[0] - a0 + x0 / 2 * b0;
      out[j + 1] = series[0] - a1 + x1 / 2 * b1;
      out[j + 2] = series[0] - a2 + x2 / 2 * b2;
      out[j + 3] = series[0] - a3 + x3 / 2 * b3;
    }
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
