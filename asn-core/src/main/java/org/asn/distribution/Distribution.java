package org.asn.distribution;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.asn.internal.distribution.Numerics;

/**
 * The distribution of a duration. Only the distribution function and the support are required; the
 * rest is derived from them numerically, and can be overridden for speed.
 *
 * <p>Implementations must be immutable and thread-safe. The built-in ones are equal only to
 * themselves; compare their {@link #definition}s.
 */
public interface Distribution {
  /**
   * Returns a distribution from its support and its distribution function, which is only called
   * from {@code min} to {@code max}. Jumps of 1% or more are found.
   *
   * @param min the least duration, 0 or more
   * @param max the greatest duration, or positive infinity
   * @param cdf the chance of lasting at most the given time
   * @throws IllegalArgumentException if the support is not as described
   */
  static Distribution of(double min, double max, DoubleUnaryOperator cdf) {
    return new FunctionDistribution(min, max, cdf, List.of(), List.of());
  }

  /**
   * Returns a distribution whose function jumps at the given points.
   *
   * @param min the least duration, 0 or more
   * @param max the greatest duration, or positive infinity
   * @param cdf the chance of lasting at most the given time, the point masses included
   * @param pointMasses the jumps of {@code cdf}, in any order; one at {@code min} may be left out
   * @throws IllegalArgumentException if the support is not as described, or the function does not
   *     make these jumps
   */
  static Distribution of(
      double min, double max, DoubleUnaryOperator cdf, List<PointMass> pointMasses) {
    return new FunctionDistribution(min, max, cdf, pointMasses, List.of());
  }

  /**
   * As {@link #of(double, double, DoubleUnaryOperator, List)}, with the {@link #kinks} too, in any
   * order.
   */
  static Distribution of(
      double min,
      double max,
      DoubleUnaryOperator cdf,
      List<PointMass> pointMasses,
      List<Double> kinks) {
    return new FunctionDistribution(min, max, cdf, pointMasses, kinks);
  }

  /** Returns the chance of lasting at most {@code time}: 0 below the support, 1 from its end on. */
  double cdf(double time);

  /** Returns the least duration, which is finite and not negative. */
  double min();

  /** Returns the greatest duration, or positive infinity. */
  double max();

  /** Returns the least time at which {@link #cdf} reaches {@code probability}, from 0 to 1. */
  default double quantile(double probability) {
    return Numerics.quantile(this::cdf, min(), max(), Numerics.requireProbability(probability));
  }

  /** Returns the mean duration, which is positive infinity for a tail that is heavy enough. */
  default double mean() {
    return Numerics.mean(this);
  }

  /** Returns the variance of the duration, which may be positive infinity. */
  default double variance() {
    return Numerics.variance(this);
  }

  /** Draws a duration. */
  default double sample(RandomGenerator random) {
    return quantile(random.nextDouble());
  }

  /**
   * Returns the jumps of {@link #cdf} in rising order. By default, only a jump at {@link #min} is
   * found. Evaluators cope with other jumps too, but are exact only for those listed here.
   */
  default List<PointMass> pointMasses() {
    double atMin = cdf(min());
    return atMin > 0 ? List.of(PointMass.of(min(), atMin)) : List.of();
  }

  /**
   * Returns the times inside the support where the density jumps or has a corner, in rising order.
   * Listing them only saves work.
   */
  default List<Double> kinks() {
    return List.of();
  }

  /** Returns what the user should be told, such as that a large tail was cut off. */
  default List<String> warnings() {
    return List.of();
  }

  /**
   * Returns the type and parameters that files record. It is present on the distributions from
   * {@link Distributions}, and a {@link DistributionType} need not supply it.
   */
  default Optional<Definition> definition() {
    return Optional.empty();
  }
}
