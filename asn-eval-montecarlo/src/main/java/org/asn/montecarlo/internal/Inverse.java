package org.asn.montecarlo.internal;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import org.asn.distribution.Distribution;
import org.asn.internal.math.Sorted;
import org.asn.internal.math.Times;

/**
 * A fast quantile function. Inversion makes common random numbers work across levels, but most
 * quantiles need a root search. So they are interpolated piece by piece from the distribution
 * function (after Derflinger, Hormann and Leydold, 2010), and searched only where that fails.
 */
final class Inverse {
  /** The most by which the probability of an interpolated quantile is off. */
  static final double TOLERANCE = 1e-9;

  private static final int POINTS = 6;
  private static final int GUIDE = 256;
  private static final int MOST_PIECES = 2000;

  /** A piece that is drawn this rarely is not worth interpolating. */
  private static final double RARE = 1e-6;

  /** Marks a piece that asks the distribution itself. */
  private static final double[] SEARCH = new double[0];

  final Distribution duration;
  final double variance;
  final boolean hasJumps;

  private final double[] ends;
  private final double[][] pieces;
  private final int[] guide = new int[GUIDE];

  Inverse(Distribution duration) {
    this.duration = duration;
    variance = duration.variance();
    hasJumps = !duration.pointMasses().isEmpty();
    List<Double> upTo = new ArrayList<>();
    List<double[]> fitted = new ArrayList<>();
    if (!hasJumps) {
      double from = duration.quantile(RARE);
      upTo.add(duration.cdf(from));
      fitted.add(SEARCH);
      split(from, duration.quantile(1 - RARE), upTo, fitted);
    }
    upTo.add(1.0);
    fitted.add(SEARCH);
    ends = Doubles.toArray(upTo);
    pieces = fitted.toArray(new double[0][]);
    for (int cell = 0; cell < GUIDE; cell++) {
      guide[cell] = Sorted.countUpTo(ends, (double) cell / GUIDE);
    }
  }

  private void split(double from, double to, List<Double> upTo, List<double[]> fitted) {
    double end = duration.cdf(to);
    boolean hopeless =
        end - upTo.get(upTo.size() - 1) < RARE
            || !(to - from > 1e-13 * Math.max(to, Double.isFinite(variance) ? duration.mean() : 0))
            || fitted.size() > MOST_PIECES;
    double[] piece = hopeless ? SEARCH : interpolate(from, to);
    if (hopeless || piece.length > 0) {
      upTo.add(Math.max(end, upTo.get(upTo.size() - 1)));
      fitted.add(piece);
    } else {
      split(from, from + (to - from) / 2, upTo, fitted);
      split(from + (to - from) / 2, to, upTo, fitted);
    }
  }

  /** Returns probabilities and Newton coefficients, or {@link #SEARCH} if they miss. */
  private double[] interpolate(double from, double to) {
    double[] piece = new double[2 * POINTS];
    for (int i = 0; i < POINTS; i++) {
      double time = from + (to - from) * (1 - Math.cos(Math.PI * i / (POINTS - 1))) / 2;
      piece[i] = duration.cdf(time);
      piece[POINTS + i] = time;
    }
    for (int order = 1; order < POINTS; order++) {
      for (int i = POINTS - 1; i >= order; i--) {
        piece[POINTS + i] =
            (piece[POINTS + i] - piece[POINTS + i - 1]) / (piece[i] - piece[i - order]);
      }
    }
    for (int i = 0; i < POINTS; i++) {
      // The first test is right by the start, where an infinite density magnifies rounding.
      double between =
          i == 0 ? piece[0] + (piece[1] - piece[0]) / 1000 : (piece[i - 1] + piece[i]) / 2;
      double time = evaluate(piece, between);
      if (!(time >= from && time <= to && Math.abs(duration.cdf(time) - between) < TOLERANCE / 2)) {
        return SEARCH;
      }
    }
    return piece;
  }

  private static double evaluate(double[] piece, double probability) {
    double time = piece[2 * POINTS - 1];
    for (int i = POINTS - 2; i >= 0; i--) {
      time = piece[POINTS + i] + (probability - piece[i]) * time;
    }
    return time;
  }

  /** Returns the quantile of a probability from 0 up to, but not including, 1. */
  double at(double probability) {
    int i = guide[(int) (probability * GUIDE)];
    while (ends[i] <= probability) {
      i++;
    }
    double[] piece = pieces[i];
    return piece.length == 0 ? duration.quantile(probability) : evaluate(piece, probability);
  }

  /** Returns the chance that this duration fits into what the others leave of a time. */
  double chanceOfFitting(double time, double others) {
    return duration.cdf((hasJumps ? Times.limit(time) : time) - others);
  }
}
