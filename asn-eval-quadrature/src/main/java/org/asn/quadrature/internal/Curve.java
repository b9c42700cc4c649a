package org.asn.quadrature.internal;

import java.util.Arrays;
import org.asn.internal.math.Sorted;
import org.jspecify.annotations.Nullable;

/**
 * The continuous part of a distribution function, as polynomial pieces. It is 0 before the first
 * edge and {@link #mass} after the last.
 */
final class Curve {
  static final Curve NONE = new Curve(new double[] {0}, new double[0][], 0, Kinks.NONE);

  final double[] edges;

  /** Each piece as {@link Powers}, from -1 at its first edge to 1 at its second. */
  final double[][] pieces;

  final double mass;
  final Kinks kinks;
  private volatile @Nullable Measure measure;

  Curve(double[] edges, double[][] pieces, double mass, Kinks kinks) {
    this.edges = edges;
    this.pieces = pieces;
    this.mass = mass;
    this.kinks = kinks;
  }

  boolean isEmpty() {
    return pieces.length == 0;
  }

  double start() {
    return edges[0];
  }

  double end() {
    return edges[pieces.length];
  }

  /** Returns the piece that holds a time: -1 before the first, their number after the last. */
  int pieceAt(double time) {
    return Sorted.countUpTo(edges, time) - 1;
  }

  double at(double time) {
    int piece = pieceAt(time);
    if (piece < 0 || piece == pieces.length) {
      return piece < 0 ? 0 : mass;
    }
    double share = (time - edges[piece]) / (edges[piece + 1] - edges[piece]);
    return Powers.value(pieces[piece], 2 * share - 1);
  }

  /** Evaluates one piece at {@code from + width * points[j]}. */
  void values(int piece, double from, double width, double[] points, double[] out) {
    if (piece < 0 || piece == pieces.length) {
      Arrays.fill(out, piece < 0 ? 0 : mass);
    } else {
      double scale = 2 / (edges[piece + 1] - edges[piece]);
      Powers.values(pieces[piece], (from - edges[piece]) * scale - 1, width * scale, points, out);
    }
  }

  Measure measure() {
    Measure known = measure;
    if (known == null) {
      known = Measure.of(this);
      measure = known;
    }
    return known;
  }
}
