package org.asn.quadrature.internal;

/**
 * Polynomials on [-1, 1] by their coefficients of powers of x. Evaluating them is nearly all of
 * quadrature's work, and this form needs no recurrence. It is as accurate as the Chebyshev series
 * that it comes from, as long as that series falls off, which a fit makes sure of.
 */
final class Powers {
  /** Row k holds the coefficients of the Chebyshev polynomial of degree k. */
  private static final double[][] CHEBYSHEV = new double[Chebyshev.SIZE][Chebyshev.SIZE];

  static {
    CHEBYSHEV[0][0] = 1;
    CHEBYSHEV[1][1] = 1;
    for (int k = 2; k < Chebyshev.SIZE; k++) {
      for (int power = 0; power <= k; power++) {
        double raised = power > 0 ? 2 * CHEBYSHEV[k - 1][power - 1] : 0;
        CHEBYSHEV[k][power] = raised - CHEBYSHEV[k - 2][power];
      }
    }
  }

  private Powers() {}

  static double[] of(double[] series) {
    double[] powers = new double[Chebyshev.SIZE];
    for (int k = Chebyshev.SIZE - 1; k >= 0; k--) {
      for (int power = k; power >= 0; power -= 2) {
        powers[power] += CHEBYSHEV[k][power] * series[k];
      }
    }
    return powers;
  }

  static double[] derivative(double[] powers) {
    double[] slope = new double[Chebyshev.SIZE];
    for (int power = 1; power < Chebyshev.SIZE; power++) {
      slope[power - 1] = power * powers[power];
    }
    return slope;
  }

  static double value(double[] powers, double x) {
    double sum = 0;
    for (int power = Chebyshev.SIZE - 1; power >= 0; power--) {
      sum = sum * x + powers[power];
    }
    return sum;
  }

  /** Evaluates at {@code start + scale * points[j]} by Estrin's scheme, whose steps overlap. */
  static void values(double[] c, double start, double scale, double[] points, double[] out) {
    for (int j = 0; j < Chebyshev.SIZE; j++) {
      double x = start + scale * points[j];
      double x2 = x * x;
      double x4 = x2 * x2;
      double low =
          c[0]
              + c[1] * x
              + (c[2] + c[3] * x) * x2
              + (c[4] + c[5] * x + (c[6] + c[7] * x) * x2) * x4;
      double high =
          c[8]
              + c[9] * x
              + (c[10] + c[11] * x) * x2
              + (c[12] + c[13] * x + (c[14] + c[15] * x) * x2) * x4;
      out[j] = low + high * (x4 * x4);
    }
  }
}
