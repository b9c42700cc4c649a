package org.asn.quadrature.internal;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import org.asn.internal.text.Text;
import org.asn.model.InvalidInputException;

/**
 * Fits a rising function with polynomial pieces, always splitting the piece with the largest error.
 * A narrow step cannot hide between the points, since the function rises and both ends are sampled.
 */
final class Fit {
  /** The error allowed in one fit. */
  static final double TOLERANCE = 2e-12;

  /** How far, in units in the last place, rounding of times can move a curve sideways. */
  static final int BLUR_ULPS = 16;

  /** A piece whose ends are this close to 0 or to the full mass is left out. */
  private static final double NEGLIGIBLE = TOLERANCE / 64;

  private record Piece(
      double from, double to, double first, double last, double[] series, double error) {}

  private final DoubleUnaryOperator function;
  private final double scale;
  private final double[] values = new double[Chebyshev.SIZE];
  private final PriorityQueue<Piece> pieces =
      new PriorityQueue<>((a, b) -> Double.compare(b.error(), a.error()));

  final Curve curve;

  /** The greatest distance between the curve and the function, beyond the sideways blur. */
  final double error;

  /**
   * Fits a function.
   *
   * @param edges the first pieces' edges, rising
   * @param scale a typical time, which sets the finest resolution near 0
   * @param affordable whether there is work left for more splits, given the number of pieces
   */
  Fit(
      DoubleUnaryOperator function,
      double[] edges,
      Kinks kinks,
      double scale,
      IntPredicate affordable) {
    this.function = function;
    this.scale = scale;
    double first = function.applyAsDouble(edges[0]);
    for (int i = 1; i < edges.length; i++) {
      double last = function.applyAsDouble(edges[i]);
      add(edges[i - 1], edges[i], first, last);
      first = last;
    }
    while (pieces.element().error() > TOLERANCE && affordable.test(pieces.size())) {
      Piece worst = pieces.remove();
      double split = kinks.split(worst.from(), worst.to(), blur(worst.to()) / 4);
      double middle = function.applyAsDouble(split);
      add(worst.from(), split, worst.first(), middle);
      add(split, worst.to(), middle, worst.last());
    }
    error = pieces.element().error() + NEGLIGIBLE;
    curve = assemble(kinks, first);
  }

  private double blur(double time) {
    return BLUR_ULPS * Math.ulp(Math.max(time, scale));
  }

  private void add(double from, double to, double first, double last) {
    double width = to - from;
    boolean straight = width <= blur(to) || Math.abs(last - first) <= NEGLIGIBLE;
    for (int j = 1; j < Chebyshev.SIZE - 1; j++) {
      double share = Chebyshev.POINTS[j];
      values[j] =
          straight ? first + share * (last - first) : function.applyAsDouble(from + share * width);
    }
    values[0] = first;
    values[Chebyshev.SIZE - 1] = last;
    double[] series = Chebyshev.interpolate(values);
    double fromRounding = blur(to) * Math.abs(last - first) / width;
    double error = straight ? 0 : Math.max(0, Chebyshev.error(series) - fromRounding);
    if (Double.isNaN(series[0])) {
      throw new InvalidInputException(
          "",
          "a distribution function is not a number near " + Text.number(from),
          "Check the distribution's parameters, or its plugin");
    }
    pieces.add(new Piece(from, to, first, last, series, error));
  }

  private Curve assemble(Kinks kinks, double mass) {
    Piece[] sorted = pieces.toArray(new Piece[0]);
    Arrays.sort(sorted, (a, b) -> Double.compare(a.from(), b.from()));
    int start = 0;
    int end = sorted.length;
    while (start < end - 1 && sorted[start].last() <= NEGLIGIBLE) {
      start++;
    }
    while (start < end - 1 && sorted[end - 1].first() >= mass - NEGLIGIBLE) {
      end--;
    }
    double[] edges = new double[end - start + 1];
    double[][] series = new double[end - start][];
    for (int i = start; i < end; i++) {
      edges[i - start] = sorted[i].from();
      edges[i - start + 1] = sorted[i].to();
      series[i - start] = Powers.of(sorted[i].series());
    }
    return new Curve(edges, series, mass, kinks);
  }
}
