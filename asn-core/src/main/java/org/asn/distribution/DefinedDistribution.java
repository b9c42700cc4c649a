package org.asn.distribution;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.asn.internal.distribution.Numerics;

/** A type's distribution with its definition attached and its moments remembered. */
final class DefinedDistribution implements Distribution {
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
    return inner.cdf(time);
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
      mean = inner.mean();
    }
    return mean;
  }

  @Override
  public double variance() {
    if (Double.isNaN(variance)) {
      variance = inner.variance();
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
  public Optional<Definition> definition() {
    return Optional.of(definition);
  }

  @Override
  public String toString() {
    return definition.toString();
  }
}
