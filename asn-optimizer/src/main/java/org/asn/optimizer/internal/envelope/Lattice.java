package org.asn.optimizer.internal.envelope;

/** Equally spaced times: point i is at {@code origin + i * step}. */
record Lattice(double origin, double step) {
  /** A time this close to a point, in steps, is on it: typed decimals are not binary. */
  private static final double ROUNDING = 1e-9;

  double time(int point) {
    return origin + point * step;
  }

  /** Returns a time in steps from the origin. */
  double place(double time) {
    double place =
        Math.max(
            -Integer.MAX_VALUE / 4.0, Math.min(Integer.MAX_VALUE / 4.0, (time - origin) / step));
    return Math.abs(place - Math.rint(place)) < ROUNDING ? Math.rint(place) : place;
  }

  /**
   * Returns the lattice of the time that is left to a date, whose point -i goes with this one's i.
   */
  Lattice leftUntil(double date) {
    return new Lattice(date - origin, step);
  }
}
