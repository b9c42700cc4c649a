package org.asn.internal.distribution;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;
import org.asn.internal.math.GaussRule;

/**
 * Integrates a function that may have kinks and jumps in unknown places, by halving the piece on
 * which two rules differ most. One rule includes the ends, where a Gauss rule is blind.
 */
final class AdaptiveIntegral {
  private static final GaussRule GAUSS = new GaussRule(12);
  private static final double TOLERANCE = 1e-10;
  private static final int MOST_SPLITS = 2000;

  /** The seven-point Kronrod extension of the Lobatto rule, from the middle outward. */
  private static final double[] OFFSETS = {Math.sqrt(1 / 5.0), Math.sqrt(2 / 3.0)};

  private static final double[] WEIGHTS = {672, 625, 432, 77};

  private record Piece(double from, double to, double area, double error) {}

  private final DoubleUnaryOperator function;
  private final PriorityQueue<Piece> pieces =
      new PriorityQueue<>(Comparator.comparingDouble(Piece::error).reversed());
  private double area;

  AdaptiveIntegral(DoubleUnaryOperator function) {
    this.function = function;
  }

  /** Adds a stretch. The function may jump at its ends at no cost. */
  void add(double from, double to) {
    if (!(from < to)) {
      return;
    }
    double half = (to - from) / 2;
    double middle = from + half;
    double check = WEIGHTS[0] * function.applyAsDouble(middle);
    for (int i = 0; i < OFFSETS.length; i++) {
      check += WEIGHTS[i + 1] * pair(middle - half * OFFSETS[i], middle + half * OFFSETS[i]);
    }
    check += WEIGHTS[3] * pair(from, Math.nextDown(to));
    double own = GAUSS.integrate(function, from, to);
    boolean divisible = from < middle && middle < to;
    pieces.add(new Piece(from, to, own, divisible ? Math.abs(own - half * check / 1470) : 0));
    area += own;
  }

  private double pair(double first, double second) {
    return function.applyAsDouble(first) + function.applyAsDouble(second);
  }

  /** Returns the integral over all stretches. */
  double refine() {
    for (int i = 0; i < MOST_SPLITS && !pieces.isEmpty(); i++) {
      Piece worst = pieces.remove();
      if (!(worst.error() > TOLERANCE * Math.abs(area))) {
        break;
      }
      double middle = worst.from() + (worst.to() - worst.from()) / 2;
      area -= worst.area();
      add(worst.from(), middle);
      add(middle, worst.to());
    }
    return area;
  }
}
