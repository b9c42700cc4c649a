package org.asn.internal.distribution;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;
import org.asn.internal.math.GaussRule;
import org.asn.internal.math.Sorted;

/**
 * A continuous, rising function that starts at 0, held as Chebyshev polynomials on pieces. The
 * piece whose last coefficients are largest is halved until all are negligible (Trefethen,
 * Approximation Theory and Approximation Practice). A smooth function takes a dozen pieces, and a
 * singular point some dozens more.
 */
final class PiecewiseChebyshev {
  private static final int DEGREE = 12;

  /** A hundredth of the 1e-9 that sums promise, since the errors of their terms add up. */
  private static final double TOLERANCE = 1e-11;

  /** Ends the work on a function whose own noise is above the tolerance. */
  private static final int MOST_SPLITS = 3000;

  /** Exact for a polynomial times the derivative of another. */
  private static final GaussRule GAUSS = new GaussRule(DEGREE);

  private static final double[] COSINES = new double[2 * DEGREE];

  static {
    for (int i = 0; i < COSINES.length; i++) {
      COSINES[i] = Math.cos(Math.PI * i / DEGREE);
    }
  }

  /** The series of the function, and of its derivative by the share of the piece's width. */
  private record Piece(double from, double to, double[] series, double[] slopes, double error) {
    double at(double time) {
      return clenshaw(series, Math.max(0, Math.min(1, (time - from) / (to - from))));
    }
  }

  private final Piece[] pieces;
  private final double[] starts;

  /** Fits a function between at least two rising breaks. It is level outside them. */
  PiecewiseChebyshev(DoubleUnaryOperator function, double[] breaks) {
    PriorityQueue<Piece> open =
        new PriorityQueue<>(Comparator.comparingDouble(Piece::error).reversed());
    for (int i = 1; i < breaks.length; i++) {
      open.add(fit(function, breaks[i - 1], breaks[i]));
    }
    for (int i = 0; i < MOST_SPLITS && open.element().error() > TOLERANCE; i++) {
      Piece worst = open.remove();
      double middle = worst.from() + (worst.to() - worst.from()) / 2;
      open.add(fit(function, worst.from(), middle));
      open.add(fit(function, middle, worst.to()));
    }
    List<Piece> sorted = new ArrayList<>(open);
    sorted.sort(Comparator.comparingDouble(Piece::from));
    pieces = sorted.toArray(new Piece[0]);
    starts = sorted.stream().mapToDouble(Piece::from).toArray();
  }

  private static Piece fit(DoubleUnaryOperator function, double from, double to) {
    double[] values = new double[DEGREE + 1];
    for (int j = 0; j <= DEGREE; j++) {
      values[j] = function.applyAsDouble(j == 0 ? to : from + (to - from) * (1 + COSINES[j]) / 2);
    }
    double[] series = new double[DEGREE + 1];
    for (int k = 0; k <= DEGREE; k++) {
      for (int j = 0; j <= DEGREE; j++) {
        series[k] += values[j] * COSINES[j * k % COSINES.length] / (j % DEGREE == 0 ? 2 : 1);
      }
      series[k] *= (k % DEGREE == 0 ? 1.0 : 2.0) / DEGREE;
    }
    double[] slopes = new double[DEGREE + 2];
    for (int k = DEGREE; k > 0; k--) {
      slopes[k - 1] = slopes[k + 1] + 4 * k * series[k];
    }
    slopes[0] /= 2;
    // On a steep piece, the rounding of the times alone moves the values by this much.
    double noise = 8 * Math.ulp(to) / (to - from) * Math.abs(values[0] - values[DEGREE]);
    double error = Math.abs(series[DEGREE]) + Math.abs(series[DEGREE - 1]);
    boolean divisible = to - from > 8 * Math.ulp(to);
    return new Piece(from, to, series, slopes, divisible ? error - noise : 0);
  }

  /** Sums a Chebyshev series at a share of its piece, by Clenshaw's recurrence. */
  private static double clenshaw(double[] series, double share) {
    double x = 2 * share - 1;
    double next = 0;
    double last = 0;
    for (int k = series.length - 1; k > 0; k--) {
      double term = series[k] + 2 * x * next - last;
      last = next;
      next = term;
    }
    return series[0] + x * next - last;
  }

  double at(double time) {
    return time <= starts[0] ? 0 : pieces[Sorted.countUpTo(starts, time) - 1].at(time);
  }

  /** Returns the integral of other(time - x) against this function of x, piece by piece. */
  double convolve(PiecewiseChebyshev other, double time) {
    double sum = 0;
    int k = other.pieces.length;
    for (Piece piece : pieces) {
      double width = piece.to() - piece.from();
      double done = 0;
      // As x rises, time - x falls through the other's pieces. Index k is its level end.
      while (done < 1 && k >= 0) {
        Piece met = other.pieces[Math.min(k, other.pieces.length - 1)];
        double leaves = k == other.pieces.length ? met.to() : met.from();
        double next = Math.min(1, (time - leaves - piece.from()) / width);
        for (int i = 0; next > done && i < DEGREE; i++) {
          double share = done + (next - done) * GAUSS.points[i];
          double weight = (next - done) * GAUSS.weights[i] * clenshaw(piece.slopes(), share);
          sum += weight * met.at(time - piece.from() - share * width);
        }
        done = Math.max(done, next);
        k -= next < 1 ? 1 : 0;
      }
    }
    return sum;
  }
}
