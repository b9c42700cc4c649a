package org.asn.internal.distribution;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.asn.distribution.Distribution;
import org.asn.distribution.PointMass;
import org.asn.internal.text.Text;

/** One of several durations, picked by chance. */
final class Mixture implements Composite {
  private final List<Distribution> parts;
  private final double[] chances;
  private final double min;
  private final double max;
  private final List<PointMass> jumps;

  /** Takes positive chances that add up to 1. */
  Mixture(List<Distribution> parts, double[] chances) {
    this.parts = List.copyOf(parts);
    this.chances = chances;
    min = parts.stream().mapToDouble(Distribution::min).min().orElseThrow();
    max = parts.stream().mapToDouble(Distribution::max).max().orElseThrow();
    Map<Double, Double> masses = new TreeMap<>();
    for (int i = 0; i < chances.length; i++) {
      for (PointMass jump : parts.get(i).pointMasses()) {
        masses.merge(jump.value(), chances[i] * jump.probability(), Double::sum);
      }
    }
    jumps = Compositions.pointMasses(masses);
  }

  @Override
  public double cdf(double time) {
    double sum = 0;
    for (int i = 0; i < chances.length; i++) {
      sum += chances[i] * parts.get(i).cdf(time);
    }
    return time >= max ? 1 : Math.min(1, sum);
  }

  @Override
  public double min() {
    return min;
  }

  @Override
  public double max() {
    return max;
  }

  @Override
  public double mean() {
    double sum = 0;
    for (int i = 0; i < chances.length; i++) {
      sum += chances[i] * parts.get(i).mean();
    }
    return sum;
  }

  @Override
  public double variance() {
    double mean = mean();
    if (Double.isInfinite(mean)) {
      return mean;
    }
    double sum = 0;
    for (int i = 0; i < chances.length; i++) {
      double away = parts.get(i).mean() - mean;
      sum += chances[i] * (parts.get(i).variance() + away * away);
    }
    return sum;
  }

  @Override
  public double sample(RandomGenerator random) {
    int picked = 0;
    double left = random.nextDouble();
    while (picked < chances.length - 1 && left >= chances[picked]) {
      left -= chances[picked++];
    }
    return parts.get(picked).sample(random);
  }

  @Override
  public List<PointMass> pointMasses() {
    return jumps;
  }

  @Override
  public List<Double> kinks() {
    return Compositions.inside(this, parts.stream().flatMapToDouble(Compositions::edges));
  }

  @Override
  public List<String> warnings() {
    return Compositions.warnings(parts);
  }

  @Override
  public List<Distribution> parts() {
    return parts;
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "mixture(", ")");
    for (int i = 0; i < chances.length; i++) {
      text.add(Text.number(chances[i]) + " of " + parts.get(i));
    }
    return text.toString();
  }
}
