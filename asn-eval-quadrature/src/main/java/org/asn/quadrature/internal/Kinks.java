package org.asn.quadrature.internal;

import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import org.asn.internal.math.Sorted;
import org.jspecify.annotations.Nullable;

/**
 * Where a curve is not smooth, and the order of the derivative that breaks there. In a sum, places
 * add and orders add, so kinks soon become too mild to matter and are dropped.
 */
final class Kinks {
  static final Kinks NONE = new Kinks(new double[0], new double[0]);

  private static final double MILDEST = 7.5;
  private static final int MOST = 512;
  private static final int FIRST_PIECES = 8;

  final double[] places;
  final double[] orders;

  private Kinks(double[] places, double[] orders) {
    this.places = places;
    this.orders = orders;
  }

  /** Measures the order at each place from how a second difference shrinks with its step. */
  static Kinks measure(DoubleUnaryOperator curve, double[] places) {
    double[] orders = new double[places.length];
    for (int i = 0; i < places.length; i++) {
      double before = i > 0 ? places[i] - places[i - 1] : Double.POSITIVE_INFINITY;
      double after = i + 1 < places.length ? places[i + 1] - places[i] : before;
      double step = Math.min(before, after) / 256;
      double fine = bend(curve, places[i], step);
      double coarse = bend(curve, places[i], 2 * step);
      orders[i] = fine < 1e-15 ? MILDEST : Math.max(0.1, Math.log(coarse / fine) / Math.log(2));
    }
    return new Kinks(places, orders);
  }

  private static double bend(DoubleUnaryOperator curve, double at, double step) {
    return Math.abs(
        curve.applyAsDouble(at + step)
            - 2 * curve.applyAsDouble(at)
            + curve.applyAsDouble(at - step));
  }

  /** Returns the place to split an interval: its sharpest kink nearest the middle, if any. */
  double split(double from, double to, double margin) {
    double middle = from + (to - from) / 2;
    double best = middle;
    double least = Double.POSITIVE_INFINITY;
    for (int i = Sorted.countUpTo(places, from + margin);
        i < places.length && places[i] < to - margin;
        i++) {
      double score = orders[i] + Math.abs(places[i] - middle) / (to - from);
      if (score < least) {
        least = score;
        best = places[i];
      }
    }
    return best;
  }

  /** Corners are always edges. A smooth curve starts in equal parts, which saves failed tries. */
  double[] firstEdges(double start, double end) {
    TreeSet<Double> edges = new TreeSet<>(List.of(start, end));
    double margin = Fit.BLUR_ULPS * Math.ulp(end);
    for (int i = 0; i < places.length; i++) {
      double place = places[i];
      if (orders[i] < 2.5 && place > start + margin && place < end - margin) {
        edges.add(place);
      }
    }
    for (int i = 1; i < FIRST_PIECES && places.length == 0; i++) {
      edges.add(start + (end - start) * i / FIRST_PIECES);
    }
    return Doubles.toArray(edges);
  }

  /** Gathers the kinks of the sums in a mixture. */
  static final class Gatherer {
    private final TreeMap<Double, Double> orderAt = new TreeMap<>();

    void add(Kinks kinks) {
      for (int i = 0; i < kinks.places.length; i++) {
        orderAt.merge(kinks.places[i], kinks.orders[i], Math::min);
      }
    }

    /** Where one law jumps, its product with another's density has a corner. */
    void addCorners(double[] places) {
      for (double place : places) {
        orderAt.merge(place, 1.0, Math::min);
      }
    }

    void addSums(Kinks first, Kinks second) {
      addSums(first, second.places, second.orders);
    }

    /** A point mass is a kink of order 0. */
    void addSums(Kinks first, Atoms second) {
      addSums(first, second.places, null);
    }

    private void addSums(Kinks first, double[] places, double @Nullable [] orders) {
      if ((long) first.places.length * places.length > 16 * MOST) {
        return; // So many kinks are each slight, and plain bisection copes with them.
      }
      for (int i = 0; i < first.places.length; i++) {
        for (int j = 0; j < places.length; j++) {
          double order = first.orders[i] + (orders == null ? 0 : orders[j]);
          if (order < MILDEST) {
            orderAt.merge(first.places[i] + places[j], order, Math::min);
          }
        }
      }
    }

    Kinks sharpest() {
      for (double limit = MILDEST - 1; orderAt.size() > MOST; limit--) {
        double mildest = limit;
        orderAt.values().removeIf(order -> order > mildest);
      }
      double[] places = new double[orderAt.size()];
      double[] orders = new double[orderAt.size()];
      int i = 0;
      for (Map.Entry<Double, Double> kink : orderAt.entrySet()) {
        places[i] = kink.getKey();
        orders[i++] = kink.getValue();
      }
      return new Kinks(places, orders);
    }
  }
}
