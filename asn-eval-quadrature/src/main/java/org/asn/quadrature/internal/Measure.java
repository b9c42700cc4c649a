package org.asn.quadrature.internal;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.asn.internal.math.GaussRule;
import org.jspecify.annotations.Nullable;

/**
 * A density or a set of point masses, as a tree of quadrature rules over nested intervals.
 *
 * <p>Each rule integrates any polynomial of a curve's degree exactly against the measure on its
 * interval. So where one piece of the curve covers the interval, one rule does, however many pieces
 * or points lie below it. Only a leaf that straddles the curve's edges is split there, and
 * integrated by Gauss-Legendre rules, which are exact too.
 */
final class Measure {
  private static final GaussRule GAUSS = new GaussRule(Chebyshev.SIZE);

  private final double from;
  private final double to;
  private final double[] points;
  private final double[] weights;
  private final double mass;
  private final @Nullable Measure left;
  private final @Nullable Measure right;

  /** On a leaf of a density, its series per unit share of the interval. */
  private final double @Nullable [] density;

  /** Scratch space and a count of the rules applied, for one thread. */
  static final class Work {
    final double[] first = new double[Chebyshev.SIZE];
    final double[] second = new double[Chebyshev.SIZE];
    long rules;
  }

  /** A leaf. With a density, its points are shares of the interval; without, they are places. */
  private Measure(
      double from, double to, double[] points, double[] weights, double @Nullable [] density) {
    this.from = from;
    this.to = to;
    this.points = points;
    this.weights = weights;
    this.density = density;
    double sum = 0;
    for (double weight : weights) {
      sum += weight;
    }
    mass = sum;
    left = null;
    right = null;
  }

  private Measure(Measure left, Measure right) {
    this.left = left;
    this.right = right;
    from = left.from;
    to = right.to;
    mass = left.mass + right.mass;
    double[] moments = new double[Chebyshev.SIZE];
    left.addMoments(moments, from, to);
    right.addMoments(moments, from, to);
    points = Chebyshev.POINTS;
    weights = Chebyshev.rule(moments);
    density = null;
  }

  static Measure of(Curve curve) {
    return join(0, curve.pieces.length, i -> leaf(curve, i));
  }

  static Measure of(Atoms atoms) {
    int size = Chebyshev.SIZE;
    int count = atoms.places.length;
    return join(
        0,
        (count + size - 1) / size,
        i -> {
          int end = Math.min(count, (i + 1) * size);
          double[] places = Arrays.copyOfRange(atoms.places, i * size, end);
          double[] masses = Arrays.copyOfRange(atoms.masses, i * size, end);
          return new Measure(places[0], places[places.length - 1], places, masses, null);
        });
  }

  private static Measure leaf(Curve curve, int piece) {
    double[] density = Powers.derivative(curve.pieces[piece]);
    double[] weights = new double[Chebyshev.SIZE];
    for (int k = 0; k < density.length; k++) {
      density[k] *= 2;
    }
    Powers.values(density, -1, 2, GAUSS.points, weights);
    for (int j = 0; j < weights.length; j++) {
      weights[j] *= GAUSS.weights[j];
    }
    return new Measure(curve.edges[piece], curve.edges[piece + 1], GAUSS.points, weights, density);
  }

  private static Measure join(int start, int end, IntFunction<Measure> leaf) {
    int middle = (start + end) >>> 1;
    return end - start == 1
        ? leaf.apply(start)
        : new Measure(join(start, middle, leaf), join(middle, end, leaf));
  }

  private boolean isAtoms() {
    return left == null && density == null;
  }

  private void addMoments(double[] moments, double outerFrom, double outerTo) {
    for (int j = 0; j < points.length; j++) {
      double offset =
          isAtoms() ? points[j] - outerFrom : from - outerFrom + points[j] * (to - from);
      Chebyshev.addMoments(moments, 2 * offset / (outerTo - outerFrom) - 1, weights[j]);
    }
  }

  /** Returns the integral of a polynomial of low degree over a density, piece by piece. */
  double expect(DoubleUnaryOperator polynomial) {
    if (left != null && right != null) {
      return left.expect(polynomial) + right.expect(polynomial);
    }
    double sum = 0;
    for (int j = 0; j < points.length; j++) {
      sum += weights[j] * polynomial.applyAsDouble(from + points[j] * (to - from));
    }
    return sum;
  }

  /** Returns the integral of {@code curve(time - x)} over this measure. */
  double integrate(Curve curve, double time, Work work) {
    if (time - from <= curve.start()) {
      return 0;
    }
    if (time - to >= curve.end()) {
      return mass * curve.mass;
    }
    double sum = 0;
    if (isAtoms()) {
      work.rules += 1 + points.length / 4;
      for (int j = 0; j < points.length; j++) {
        sum += weights[j] * curve.at(time - points[j]);
      }
      return sum;
    }
    int piece = curve.pieceAt(time - to);
    if (time - from <= curve.edges[piece + 1]) {
      work.rules++;
      curve.values(piece, time - from, from - to, points, work.first);
      for (int j = 0; j < Chebyshev.SIZE; j++) {
        sum += weights[j] * work.first[j];
      }
      return sum;
    }
    if (left != null && right != null) {
      return left.integrate(curve, time, work) + right.integrate(curve, time, work);
    }
    return integrateAcrossEdges(curve, time, piece, work);
  }

  /** Works in shares of the leaf, so that the parts add up to it whatever the rounding of times. */
  private double integrateAcrossEdges(Curve curve, double time, int firstPiece, Work work) {
    double[] series = requireNonNull(density);
    double width = to - from;
    double latest = time - from;
    double sum = 0;
    double high = 1;
    for (int piece = firstPiece; high > 0; piece++) {
      double low =
          piece == curve.pieces.length
              ? 0
              : Math.max(0, Math.min(high, (latest - curve.edges[piece + 1]) / width));
      if (piece >= 0 && low < high) {
        work.rules += 2;
        double share = high - low;
        Powers.values(series, 2 * low - 1, 2 * share, GAUSS.points, work.second);
        double top = latest - low * width;
        double span = share * width;
        if (piece < curve.pieces.length) {
          // Rounding must not carry a point outside its piece, where the polynomial is wild.
          top = Math.max(curve.edges[piece], Math.min(top, curve.edges[piece + 1]));
          span = Math.min(span, top - curve.edges[piece]);
        }
        curve.values(piece, top, -span, GAUSS.points, work.first);
        for (int j = 0; j < Chebyshev.SIZE; j++) {
          sum += share * GAUSS.weights[j] * work.first[j] * work.second[j];
        }
      }
      high = low;
    }
    return sum;
  }
}
