package org.asn.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.asn.distribution.Distribution;
import org.asn.distribution.Parameters;

/**
 * Valid parameters of a distribution type, with what its distribution is known to give. Take the
 * values from a table, a formula or another program, and never from the code under test. Immutable.
 */
public final class DistributionExample {
  private record Known(String what, ToDoubleFunction<Distribution> figure, double value) {}

  private final Parameters parameters;
  private final List<Known> known;
  private final double tolerance;

  private DistributionExample(Parameters parameters, List<Known> known, double tolerance) {
    this.parameters = parameters;
    this.known = List.copyOf(known);
    this.tolerance = tolerance;
  }

  /** Returns an example of which nothing is known yet. */
  public static DistributionExample of(Parameters parameters) {
    return new DistributionExample(parameters, List.of(), 1e-6);
  }

  /** Adds the chance of lasting at most a time. */
  public DistributionExample withCdf(double time, double probability) {
    return with(new Known("cdf(" + time + ")", d -> d.cdf(time), probability));
  }

  /** Adds the least time that has a given chance. */
  public DistributionExample withQuantile(double probability, double time) {
    return with(new Known("quantile(" + probability + ")", d -> d.quantile(probability), time));
  }

  /** Adds the mean, which may be positive infinity. */
  public DistributionExample withMean(double mean) {
    return with(new Known("mean()", Distribution::mean, mean));
  }

  /** Adds the variance, which may be positive infinity. */
  public DistributionExample withVariance(double variance) {
    return with(new Known("variance()", Distribution::variance, variance));
  }

  /**
   * Sets how far a figure may be from its known value, which is 1e-6 by default. For values above 1
   * it is relative.
   *
   * @throws IllegalArgumentException unless it is 0 or more, and below 1
   */
  public DistributionExample withTolerance(double tolerance) {
    if (!(tolerance >= 0 && tolerance < 1)) {
      throw new IllegalArgumentException("Not a tolerance from 0 to below 1: " + tolerance);
    }
    return new DistributionExample(parameters, known, tolerance);
  }

  private DistributionExample with(Known value) {
    List<Known> more = new ArrayList<>(known);
    more.add(value);
    return new DistributionExample(parameters, more, tolerance);
  }

  Parameters parameters() {
    return parameters;
  }

  boolean hasKnownValues() {
    return !known.isEmpty();
  }

  void assertMatches(Distribution distribution) {
    for (Known one : known) {
      assertEquals(
          one.value(),
          one.figure().applyAsDouble(distribution),
          Double.isInfinite(one.value()) ? 0 : tolerance * Math.max(1, Math.abs(one.value())),
          one.what() + " of " + distribution);
    }
  }

  @Override
  public String toString() {
    return parameters.toString();
  }
}
