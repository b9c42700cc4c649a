package org.asn.quadrature.internal;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** The law of the later, or the earlier, of two independent times. */
final class Extremes {
  /** Past this many pieces a fit stops, and reports the error that is left. */
  private static final int MOST_PIECES = 20_000;

  private Extremes() {}

  /**
   * The distribution functions multiply for the later time, and their complements for the earlier.
   */
  static Law of(Law a, Law b, boolean later) {
    boolean aIsBefore = a.end() <= b.start();
    if (aIsBefore || b.end() <= a.start()) {
      Law kept = aIsBefore == later ? b : a;
      return new Law(
          kept.atoms,
          kept.curve,
          kept.mean,
          a.error + b.error,
          Math.max(a.fits, b.fits),
          Math.max(a.moved, b.moved));
    }
    DoubleBinaryOperator combine = later ? (x, y) -> x * y : (x, y) -> x + y - x * y;
    Atoms places = a.atoms.union(b.atoms);
    double[] jumps = new double[places.places.length];
    for (int i = 0; i < jumps.length; i++) {
      // Atoms that the union joined lie within a few units in the last place.
      double place = places.places[i];
      double before = place - 8 * Math.ulp(place);
      double after = place + 8 * Math.ulp(place);
      double smoothA = a.curve.at(place);
      double smoothB = b.curve.at(place);
      jumps[i] =
          combine.applyAsDouble(smoothA + a.atoms.upTo(after), smoothB + b.atoms.upTo(after))
              - combine.applyAsDouble(
                  smoothA + a.atoms.upTo(before), smoothB + b.atoms.upTo(before));
    }
    Atoms atoms = new Atoms(places.places, jumps, places.perUnit, places.moved).union(Atoms.NONE);
    double mean = later ? Math.max(a.mean, b.mean) : Math.min(a.mean, b.mean);
    double error = a.error + b.error + 4 * Atoms.NEGLIGIBLE * jumps.length + Math.ulp(8.0);
    double moved = Math.max(a.moved, b.moved);
    double start = later ? Math.max(a.start(), b.start()) : Math.min(a.start(), b.start());
    double end = later ? Math.max(a.end(), b.end()) : Math.min(a.end(), b.end());
    if (a.isDiscrete() && b.isDiscrete()) {
      return new Law(atoms, Curve.NONE, mean, error, 0, moved);
    }
    Kinks.Gatherer gatherer = new Kinks.Gatherer();
    gatherer.add(a.curve.kinks);
    gatherer.add(b.curve.kinks);
    gatherer.addCorners(places.places);
    Kinks kinks = gatherer.sharpest();
    DoubleUnaryOperator smooth =
        time -> {
          double at = places.lastUpTo(time);
          at += 8 * Math.ulp(at);
          return combine.applyAsDouble(
                  a.curve.at(time) + a.atoms.upTo(at), b.curve.at(time) + b.atoms.upTo(at))
              - atoms.upTo(at);
        };
    Fit fit =
        new Fit(smooth, kinks.firstEdges(start, end), kinks, mean, pieces -> pieces < MOST_PIECES);
    Curve curve = fit.curve.mass > Fit.TOLERANCE ? fit.curve : Curve.NONE;
    return new Law(
        atoms,
        curve,
        mean,
        error + fit.error + fit.curve.mass - curve.mass,
        Math.max(a.fits, b.fits) + 1,
        moved);
  }
}
