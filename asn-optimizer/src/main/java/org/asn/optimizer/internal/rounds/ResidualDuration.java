package org.asn.optimizer.internal.rounds;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.asn.distribution.Distribution;
import org.asn.distribution.Distributions;
import org.asn.distribution.PointMass;

/** How much longer an activity takes, given that it has not finished after some time. */
final class ResidualDuration implements Distribution {
  /** A smaller chance of lasting this long is lost in the rounding of 1 - F. */
  private static final double LEAST_CHANCE = 1e-12;

  private final Distribution whole;
  private final double elapsed;
  private final double survival;
  private final List<PointMass> given;
  private final List<PointMass> jumps = new ArrayList<>();
  private final double densitySoFar;

  private ResidualDuration(Distribution whole, double elapsed) {
    this.whole = whole;
    this.elapsed = elapsed;
    survival = 1 - whole.cdf(elapsed);
    given = whole.pointMasses();
    densitySoFar = whole.cdf(elapsed) - upTo(given, elapsed);
    for (PointMass jump : given) {
      if (jump.value() > elapsed) {
        jumps.add(PointMass.of(after(jump.value()), Math.min(1, jump.probability() / survival)));
      }
    }
  }

  /** Returns the time that remains: none, if the activity has outlasted its estimate. */
  static Distribution of(Distribution whole, double elapsed) {
    return 1 - whole.cdf(elapsed) < LEAST_CHANCE
        ? Distributions.constant(0)
        : new ResidualDuration(whole, elapsed);
  }

  /** Subtracts in decimal, so that typed times stay on their lattice. */
  private double after(double time) {
    return Double.isInfinite(time)
        ? time
        : BigDecimal.valueOf(time).subtract(BigDecimal.valueOf(elapsed)).doubleValue();
  }

  private static double upTo(List<PointMass> masses, double time) {
    double sum = 0;
    for (int i = 0; i < masses.size() && masses.get(i).value() <= time; i++) {
      sum += masses.get(i).probability();
    }
    return sum;
  }

  @Override
  public double cdf(double time) {
    if (time < 0) {
      return 0;
    }
    double density = whole.cdf(time + elapsed) - upTo(given, time + elapsed) - densitySoFar;
    return Math.min(1, Math.max(0, density) / survival + upTo(jumps, time));
  }

  @Override
  public double min() {
    return Math.max(0, after(whole.min()));
  }

  @Override
  public double max() {
    return after(whole.max());
  }

  @Override
  public List<PointMass> pointMasses() {
    return Collections.unmodifiableList(jumps);
  }

  @Override
  public List<Double> kinks() {
    return whole.kinks().stream().filter(time -> time > elapsed).map(this::after).toList();
  }
}
