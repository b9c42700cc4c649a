package org.asn.distribution;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.asn.internal.distribution.Composite;
import org.asn.internal.distribution.DistributionCheck;
import org.asn.internal.distribution.Numerics;
import org.asn.model.InvalidInputException;

/**
 * A type's distribution with its definition attached and its moments remembered. A moment that the
 * type leaves undefined, as NaN, is derived.
 */
final class DefinedDistribution implements Composite {
  private final Distribution inner;
  private final Definition definition;
  private volatile double mean = Double.NaN;
  private volatile double variance = Double.NaN;

  DefinedDistribution(Distribution inner, Definition definition) {
    this.inner = inner;
    this.definition = definition;
  }

  @Override
  public double cdf(double time) {
    try {
      return DistributionCheck.requireNumber(inner.cdf(time), time);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(DistributionCheck.named(this, e));
    }
  }

  @Override
  public double min() {
    return inner.min();
  }

  @Override
  public double max() {
    return inner.max();
  }

  @Override
  public double quantile(double probability) {
    return inner.quantile(Numerics.requireProbability(probability));
  }

  @Override
  public double mean() {
    if (Double.isNaN(mean)) {
      double given = inner.mean();
      mean = Double.isNaN(given) ? Numerics.mean(this) : given;
    }
    return mean;
  }

  @Override
  public double variance() {
    if (Double.isNaN(variance)) {
      double given = inner.variance();
      variance = Double.isNaN(given) ? Numerics.variance(this) : given;
    }
    return variance;
  }

  @Override
  public double sample(RandomGenerator random) {
    return inner.sample(random);
  }

  @Override
  public List<PointMass> pointMasses() {
    return inner.pointMasses();
  }

  @Override
  public List<Double> kinks() {
    return inner.kinks();
  }

  @Override
  public List<String> warnings() {
    return inner.warnings();
  }

  @Override
  public List<Distribution> parts() {
    return List.of(inner);
  }

  @Override
  public Optional<Definition> definition() {
    return Optional.of(definition);
  }

  @Override
  public String toString() {
    return definition.toString();
  }
}
