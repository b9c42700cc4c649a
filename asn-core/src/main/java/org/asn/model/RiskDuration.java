package org.asn.model;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.asn.distribution.Distribution;
import org.asn.distribution.PointMass;
import org.asn.internal.text.Text;

/** A duration that is needed with a chance below 1, and is otherwise 0. */
record RiskDuration(double chance, Distribution impact) implements Distribution {
  @Override
  public double cdf(double time) {
    return time < 0 ? 0 : 1 - chance * (1 - impact.cdf(time));
  }

  @Override
  public double min() {
    return 0;
  }

  @Override
  public double max() {
    return chance == 0 ? 0 : impact.max();
  }

  @Override
  public double quantile(double probability) {
    double beyond = probability - (1 - chance);
    return beyond <= 0 ? 0 : impact.quantile(Math.min(1, beyond / chance));
  }

  @Override
  public double mean() {
    return chance == 0 ? 0 : chance * impact.mean();
  }

  @Override
  public double variance() {
    return chance == 0
        ? 0
        : chance * (impact.variance() + (1 - chance) * impact.mean() * impact.mean());
  }

  @Override
  public double sample(RandomGenerator random) {
    return random.nextDouble() < chance ? impact.sample(random) : 0;
  }

  @Override
  public List<PointMass> pointMasses() {
    List<PointMass> masses = new ArrayList<>(List.of(PointMass.of(0, cdf(0))));
    for (PointMass mass : impact.pointMasses()) {
      if (mass.value() > 0 && chance > 0) {
        masses.add(PointMass.of(mass.value(), chance * mass.probability()));
      }
    }
    return List.copyOf(masses);
  }

  @Override
  public List<Double> kinks() {
    return Stream.concat(Stream.of(impact.min()), impact.kinks().stream())
        .filter(time -> time > 0 && time < max())
        .toList();
  }

  @Override
  public String toString() {
    return impact + " with chance " + Text.number(chance);
  }
}
