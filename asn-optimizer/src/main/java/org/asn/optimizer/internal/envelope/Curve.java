package org.asn.optimizer.internal.envelope;

/**
 * A rising function on the points of a {@link Lattice}: {@code floor} before the first point, and
 * from there {@code floor} plus the values, the last of which holds on. So a first value above 0 is
 * a jump. Between points it is straight, or on an exact lattice flat.
 */
record Curve(int first, double[] values, double floor) {
  static final Curve ZERO = new Curve(0, new double[1], 0);

  /** Returns the function that jumps to a height at a point. */
  static Curve jump(int at, double height) {
    return new Curve(at, new double[] {height}, 0);
  }

  int last() {
    return first + values.length - 1;
  }

  /** Returns the rise from the floor to the end. */
  double mass() {
    return values[values.length - 1];
  }

  /** Returns the value above the floor at a point. */
  double at(int point) {
    return point < first ? 0 : values[Math.min(point - first, values.length - 1)];
  }

  /** Returns the value above the floor just before a point, where the function is straight. */
  double before(int point) {
    return point <= first ? 0 : at(point);
  }

  Curve scaled(double factor, double newFloor) {
    double[] scaled = new double[values.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = factor * values[i];
    }
    return new Curve(first, scaled, newFloor);
  }

  /** Returns a curve that is nowhere below either. */
  Curve max(Curve other) {
    int from = Math.min(first, other.first);
    double base = Math.max(floor, other.floor);
    double[] higher = new double[Math.max(last(), other.last()) - from + 1];
    for (int i = 0; i < higher.length; i++) {
      double own = floor + at(from + i);
      double theirs = other.floor + other.at(from + i);
      higher[i] = (own > theirs ? own : theirs) > base ? (own > theirs ? own : theirs) - base : 0;
    }
    return new Curve(from, higher, base);
  }
}
