package org.asn.quadrature.internal;

import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import org.asn.distribution.Distribution;
import org.asn.distribution.PointMass;
import org.asn.internal.math.Sorted;
import org.asn.internal.math.Times;

/**
 * The distribution of an elapsed time: point masses, a continuous part, and how wrong they may be.
 *
 * <p>Errors have a vertical and a sideways part, as in the Levy metric, and each adds up over a sum
 * of durations. Sideways is what makes a steep or infinite density harmless: its large vertical
 * error is a tiny error in time.
 */
final class Law {
  /** No time at all. */
  static final Law ZERO =
      new Law(new Atoms(new double[] {0}, new double[] {1}, 1, 0), Curve.NONE, 0, 0, 0, 0);

  private static final int MOST_PIECES = 20_000;

  final Atoms atoms;
  final Curve curve;
  final double mean;

  /** The vertical error. */
  final double error;

  /** The number of fits behind the curve, each of which blurs it by rounding. */
  final int fits;

  /** The sideways error that the curve has from moved atoms. */
  final double moved;

  Law(Atoms atoms, Curve curve, double mean, double error, int fits, double moved) {
    this.atoms = atoms;
    this.curve = curve;
    this.mean = mean;
    this.error = error;
    this.fits = fits;
    this.moved = Math.max(moved, atoms.moved);
  }

  /** Fits one duration from its distribution function. */
  static Law of(Distribution duration) {
    Atoms atoms = Atoms.of(duration.pointMasses());
    double[] jumped = new double[atoms.masses.length + 1];
    for (int i = 0; i < atoms.masses.length; i++) {
      jumped[i + 1] = jumped[i] + atoms.masses[i];
    }
    double mass = 1 - jumped[atoms.masses.length];
    // The mean only sets the scale of rounding, for which a very heavy tail's is far too large.
    boolean heavy =
        !(duration.variance() <= 1e4 * duration.mean() * duration.mean() && duration.mean() < 1e12);
    double mean = heavy ? duration.quantile(0.99) : duration.mean();
    if (mass < Fit.TOLERANCE) {
      return new Law(atoms, Curve.NONE, mean, Math.abs(mass), 0, 0);
    }
    DoubleUnaryOperator smooth = t -> duration.cdf(t) - jumped[Sorted.countUpTo(atoms.places, t)];
    double[] edges = edges(duration, mean);
    double cut =
        smooth.applyAsDouble(edges[0]) + mass - smooth.applyAsDouble(edges[edges.length - 1]);
    Kinks kinks = Kinks.measure(smooth, edges);
    Fit fit = new Fit(smooth, edges, kinks, mean, pieces -> pieces < edges.length + MOST_PIECES);
    return new Law(atoms, fit.curve, mean, fit.error + Math.abs(cut), 1, 0);
  }

  /** Returns the ends of all but negligible tails, with the kinks and jumps between them. */
  private static double[] edges(Distribution duration, double mean) {
    double spread = Math.sqrt(duration.variance());
    double start = duration.min();
    if (mean - 16 * spread > start) {
      start = Math.max(start, Math.nextDown(duration.quantile(1e-15)));
    }
    double end = duration.max();
    if (!(mean + 16 * spread > end)) {
      end = duration.quantile(1 - 1e-14);
      for (double tail = 1e-12; Double.isInfinite(end) && tail < 1; tail *= 100) {
        end = duration.quantile(1 - tail);
      }
    }
    end = Math.max(end, Math.nextUp(start));
    TreeSet<Double> edges = new TreeSet<>(duration.kinks());
    for (PointMass jump : duration.pointMasses()) {
      edges.add(jump.value());
    }
    edges.add(start);
    edges.add(end);
    return Doubles.toArray(edges.subSet(start, true, end, true));
  }

  /** Returns the law of a fixed time. */
  static Law at(double time) {
    return new Law(Atoms.of(List.of(PointMass.of(time, 1))), Curve.NONE, time, 0, 0, 0);
  }

  boolean isZero() {
    return isDiscrete() && error == 0 && end() == 0;
  }

  double start() {
    return Math.min(
        atoms.isEmpty() ? Double.POSITIVE_INFINITY : atoms.start(),
        isDiscrete() ? Double.POSITIVE_INFINITY : curve.start());
  }

  double end() {
    return Math.max(atoms.isEmpty() ? 0 : atoms.end(), curve.end());
  }

  /** Returns the distribution function. */
  double upTo(double time) {
    return Math.max(0, atoms.upTo(Times.limit(time)) + curve.at(time));
  }

  /** Returns the mean of a polynomial of low degree. */
  double expect(DoubleUnaryOperator polynomial) {
    double sum = isDiscrete() ? 0 : curve.measure().expect(polynomial);
    for (int i = 0; i < atoms.places.length; i++) {
      sum += atoms.masses[i] * polynomial.applyAsDouble(atoms.places[i]);
    }
    return sum;
  }

  boolean isDiscrete() {
    return curve.isEmpty();
  }

  /** Returns roughly how many doubles this holds once its rules are built. */
  int size() {
    return 100 + 5 * atoms.places.length + 90 * curve.pieces.length;
  }
}
