package org.asn.quadrature.internal;

import java.util.ArrayList;
import java.util.List;
import org.asn.evaluation.Estimate;
import org.asn.internal.math.Times;

/** A weighted mix of sums of two independent laws: one step of the pass through a network. */
final class Mixture {
  /** Past this many pieces or rules a fit stops, and reports the error that is left. */
  private static final int MOST_PIECES = 1200;

  private static final long MOST_RULES = 4_000_000;

  private record Term(double weight, Law first, Law second) {}

  /** One convolution in the continuous part. */
  private record Part(double weight, Measure measure, Curve curve) {}

  private final List<Term> terms = new ArrayList<>(2);
  private final List<Part> parts = new ArrayList<>(2);
  private double start = Double.POSITIVE_INFINITY;
  private double end = Double.NEGATIVE_INFINITY;
  private double mean;
  private double error;
  private double moved;
  private int fits;

  static Mixture sum(Law first, Law second) {
    Mixture sum = new Mixture();
    sum.add(1, first, second);
    return sum;
  }

  void add(double weight, Law first, Law second) {
    terms.add(new Term(weight, first, second));
    mean += weight * (first.mean + second.mean);
    error += weight * (first.error + second.error);
    moved = Math.max(moved, first.moved + second.moved);
    fits = Math.max(fits, first.fits + second.fits);
    addPart(weight, first.atoms, second.curve);
    addPart(weight, second.atoms, first.curve);
    Curve a = first.curve;
    Curve b = second.curve;
    if (!a.isEmpty() && !b.isEmpty()) {
      // A measure's rules cover many pieces at once, so the finer curve should be the measure.
      boolean firstIsFiner =
          (a.end() - a.start()) * b.pieces.length < (b.end() - b.start()) * a.pieces.length;
      parts.add(firstIsFiner ? new Part(weight, a.measure(), b) : new Part(weight, b.measure(), a));
      cover(a.start() + b.start(), a.end() + b.end());
    }
  }

  private void addPart(double weight, Atoms atoms, Curve curve) {
    if (!atoms.isEmpty() && !curve.isEmpty()) {
      parts.add(new Part(weight, atoms.measure(), curve));
      cover(atoms.start() + curve.start(), atoms.end() + curve.end());
    }
  }

  private void cover(double from, double to) {
    start = Math.min(start, Math.nextDown(from));
    end = Math.max(end, Math.nextUp(to));
  }

  private double continuous(double time, Measure.Work work) {
    double sum = 0;
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      sum += part.weight() * part.measure().integrate(part.curve(), time, work);
    }
    return sum;
  }

  private double discrete(double time) {
    double sum = 0;
    for (Term term : terms) {
      sum += term.weight() * term.first().atoms.chanceOfSum(term.second().atoms, Times.limit(time));
    }
    return sum;
  }

  /** Returns the distribution function at one time, with no further fit. */
  double at(double time) {
    return discrete(time) + continuous(time, new Measure.Work());
  }

  /** As {@link #at}, with the sideways error turned into a vertical one at this time. */
  Estimate estimate(double time) {
    Measure.Work work = new Measure.Work();
    double blur = moved + (fits + 1.0) * Fit.BLUR_ULPS * Math.ulp(Math.max(time, mean));
    double sideways = Math.abs(continuous(time + blur, work) - continuous(time - blur, work));
    if (moved > 0) {
      sideways += Math.abs(discrete(time + moved) - discrete(time - moved));
    }
    double rounding = 1e-13;
    for (Term term : terms) {
      rounding +=
          term.weight()
              * 1e-16
              * (term.first().atoms.places.length + term.second().atoms.places.length);
    }
    return Estimate.chance(at(time), error + sideways + rounding);
  }

  /** Fits the mixture as a law of its own, so that the next duration can be added to it. */
  Law fit() {
    Atoms atoms = Atoms.NONE;
    Kinks.Gatherer gatherer = new Kinks.Gatherer();
    for (Term term : terms) {
      Law a = term.first();
      Law b = term.second();
      atoms = atoms.union(AtomSums.of(a.atoms, b.atoms).shifted(0, term.weight()));
      gatherer.addSums(a.curve.kinks, b.curve.kinks);
      gatherer.addSums(a.curve.kinks, b.atoms);
      gatherer.addSums(b.curve.kinks, a.atoms);
    }
    double rounding = 1e-15 + 4 * Atoms.NEGLIGIBLE * atoms.places.length;
    if (parts.isEmpty()) {
      return new Law(atoms, Curve.NONE, mean, error + rounding, 0, moved);
    }
    Kinks kinks = gatherer.sharpest();
    Measure.Work work = new Measure.Work();
    Fit fit =
        new Fit(
            time -> continuous(time, work),
            kinks.firstEdges(start, end),
            kinks,
            mean,
            pieces -> pieces < MOST_PIECES && work.rules < MOST_RULES);
    return new Law(atoms, fit.curve, mean, error + fit.error + rounding, fits + 1, moved);
  }
}
