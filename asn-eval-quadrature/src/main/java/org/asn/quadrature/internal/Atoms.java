package org.asn.quadrature.internal;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.asn.distribution.PointMass;
import org.asn.internal.math.Sorted;
import org.asn.internal.math.Times;
import org.jspecify.annotations.Nullable;

/** The point masses of a distribution, in rising order. */
final class Atoms {
  static final Atoms NONE = new Atoms(new double[0], new double[0], 1, 0);

  /** Lighter atoms are dropped. Even millions of them stay below the tolerance of a fit. */
  static final double NEGLIGIBLE = 1e-20;

  final double[] places;
  final double[] masses;

  /** A power of ten that makes every place a whole number, or 0 if none does. */
  final double perUnit;

  /** How far the atoms may have been moved to keep their number down. */
  final double moved;

  private volatile @Nullable Measure measure;
  private final Supplier<double[]> cumulative = Suppliers.memoize(this::accumulate);

  Atoms(double[] places, double[] masses, double perUnit, double moved) {
    this.places = places;
    this.masses = masses;
    this.perUnit = perUnit;
    this.moved = moved;
  }

  static Atoms of(List<PointMass> jumps) {
    double[] places = new double[jumps.size()];
    double[] masses = new double[jumps.size()];
    for (int i = 0; i < places.length; i++) {
      places[i] = jumps.get(i).value();
      masses[i] = jumps.get(i).probability();
    }
    return new Atoms(places, masses, Times.decimalScale(places), 0);
  }

  boolean isEmpty() {
    return places.length == 0;
  }

  double start() {
    return places[0];
  }

  double end() {
    return places[places.length - 1];
  }

  private double[] accumulate() {
    double[] sums = new double[masses.length + 1];
    for (int i = 0; i < masses.length; i++) {
      sums[i + 1] = sums[i] + masses[i];
    }
    return sums;
  }

  /** Returns the mass up to a time. */
  double upTo(double time) {
    return isEmpty() ? 0 : cumulative.get()[Sorted.countUpTo(places, time)];
  }

  /** Returns the last place up to a time, or -1. */
  double lastUpTo(double time) {
    int count = Sorted.countUpTo(places, time);
    return count == 0 ? -1 : places[count - 1];
  }

  Measure measure() {
    Measure known = measure;
    if (known == null) {
      known = Measure.of(this);
      measure = known;
    }
    return known;
  }

  /** Returns the chance that an atom of this and one of the other add up to at most a time. */
  double chanceOfSum(Atoms other, double time) {
    double sum = 0;
    double below = 0;
    int j = 0;
    for (int i = places.length - 1; i >= 0; i--) {
      while (j < other.places.length && places[i] + other.places[j] <= time) {
        below += other.masses[j++];
      }
      sum += masses[i] * below;
    }
    return sum;
  }

  /** Returns these atoms moved later by {@code shift} and with their masses scaled. */
  Atoms shifted(double shift, double factor) {
    double[] later = new double[places.length];
    double[] scaled = new double[places.length];
    for (int i = 0; i < later.length; i++) {
      later[i] = places[i] + shift;
      scaled[i] = masses[i] * factor;
    }
    return new Atoms(later, scaled, perUnit, moved);
  }

  /** Returns the atoms of both, joining those that differ only by rounding. */
  Atoms union(Atoms other) {
    double[] joined = new double[places.length + other.places.length];
    double[] sums = new double[joined.length];
    double scale = commonScale(other);
    int count = 0;
    for (int i = 0, j = 0; i + j < joined.length; ) {
      boolean mine = j == other.places.length || (i < places.length && places[i] < other.places[j]);
      double place = mine ? places[i] : other.places[j];
      double mass = mine ? masses[i++] : other.masses[j++];
      place = scale > 0 && place * scale < 1e14 ? Math.rint(place * scale) / scale : place;
      if (count > 0 && place - joined[count - 1] <= 4 * Math.ulp(place)) {
        sums[count - 1] += mass;
      } else if (mass > NEGLIGIBLE) {
        joined[count] = place;
        sums[count++] = mass;
      }
    }
    return new Atoms(
        Arrays.copyOf(joined, count),
        Arrays.copyOf(sums, count),
        scale,
        Math.max(moved, other.moved));
  }

  double commonScale(Atoms other) {
    return perUnit == 0 || other.perUnit == 0 ? 0 : Math.max(perUnit, other.perUnit);
  }
}
