package org.asn.engine.internal.sampling;

import org.asn.distribution.Distribution;
import org.jspecify.annotations.Nullable;

/**
 * A duration's quantiles as polynomial pieces over the normal score.
 *
 * <p>Seen from the normal score, nearly every quantile function is smooth, tails included, so about
 * thirty quantiles give it. Each piece passes through its six nearest. Where the next difference
 * says that it may miss, as at a corner or a jump, the distribution itself is asked.
 */
final class QuantileSpline implements Quantiles {
  /** Scores beyond this, with a chance of 1e-7 together, are left to the distribution. */
  private static final double WIDEST = 5.25;

  /** The pieces' width: a PERT's are then within about 1e-5 of its spread. */
  private static final double WIDTH = 0.375;

  private static final int PIECES = (int) (2 * WIDEST / WIDTH);
  private static final int POINTS = 6;

  /**
   * A quintic through equal steps misses by at most this times their sixth difference, at its rim.
   */
  private static final double MISS = 0.025;

  /**
   * The miss allowed, as a share of a piece's rise. It moves a chance by under 3e-5, either way.
   */
  private static final double TOLERANCE = 1e-3;

  private final Distribution duration;

  /** Each piece's Newton coefficients, or null where it is not to be trusted. */
  private final double[] @Nullable [] pieces = new double[PIECES][];

  QuantileSpline(Distribution duration) {
    this.duration = duration;
    double[][] differences = new double[POINTS + 1][PIECES + 1];
    for (int i = 0; i <= PIECES; i++) {
      differences[0][i] = duration.quantile(Gaussian.chance(i * WIDTH - WIDEST));
    }
    for (int order = 1; order <= POINTS; order++) {
      for (int i = 0; i + order <= PIECES; i++) {
        differences[order][i] = differences[order - 1][i + 1] - differences[order - 1][i];
      }
    }
    double typicalRise = differences[1][PIECES / 2];
    for (int i = 0; i < PIECES; i++) {
      int first = firstPoint(i);
      double sixth =
          Math.max(
              Math.abs(differences[POINTS][Math.max(0, first - 1)]),
              Math.abs(differences[POINTS][Math.min(PIECES - POINTS, first)]));
      if (MISS * sixth <= TOLERANCE * Math.max(differences[1][i], typicalRise / PIECES)) {
        double[] piece = new double[POINTS];
        for (int order = 0, factorial = 1; order < POINTS; factorial *= ++order) {
          piece[order] = differences[order][first] / factorial;
        }
        pieces[i] = piece;
      }
    }
  }

  private static int firstPoint(int piece) {
    return Math.max(0, Math.min(PIECES + 1 - POINTS, piece + 1 - POINTS / 2));
  }

  @Override
  public double atScore(double score) {
    double place = (score + WIDEST) * (1 / WIDTH);
    double[] c = place >= 0 && place < PIECES ? pieces[(int) place] : null;
    if (c == null) {
      return duration.quantile(Gaussian.chance(score));
    }
    double x = place - firstPoint((int) place);
    return c[0]
        + x * (c[1] + (x - 1) * (c[2] + (x - 2) * (c[3] + (x - 3) * (c[4] + (x - 4) * c[5]))));
  }
}
