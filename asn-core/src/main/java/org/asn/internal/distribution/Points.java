package org.asn.internal.distribution;

import java.util.Arrays;
import java.util.List;
import org.asn.distribution.PointMass;
import org.asn.internal.math.Sorted;

/** A duration that takes finitely many values. */
final class Points implements Composite {
  private final double[] values;
  private final double[] cumulative;
  private final List<String> warnings;

  private Points(double[] values, double[] cumulative, List<String> warnings) {
    this.values = values;
    this.cumulative = cumulative;
    this.warnings = warnings;
  }

  static Points at(double value) {
    return new Points(new double[] {value}, new double[] {1}, List.of());
  }

  /** Takes values in any order, with weights of any sum. */
  static Points of(double[] values, double[] weights, List<String> warnings) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    double[] sums = new double[sorted.length];
    for (int i = 0; i < values.length; i++) {
      sums[Sorted.countUpTo(sorted, values[i]) - 1] += weights[i];
    }
    int count = 0;
    double total = 0;
    for (int i = 0; i < sorted.length; i++) {
      if (sums[i] > 0) {
        total += sums[i];
        sorted[count] = sorted[i];
        sums[count++] = total;
      }
    }
    for (int i = 0; i < count; i++) {
      sums[i] /= total;
    }
    return new Points(Arrays.copyOf(sorted, count), Arrays.copyOf(sums, count), warnings);
  }

  @Override
  public double cdf(double time) {
    int count = Sorted.countUpTo(values, time);
    return count == 0 ? 0 : cumulative[count - 1];
  }

  @Override
  public double min() {
    return values[0];
  }

  @Override
  public double max() {
    return values[values.length - 1];
  }

  @Override
  public double quantile(double probability) {
    int below = Sorted.countUpTo(cumulative, Math.nextDown(probability));
    return values[Math.min(below, values.length - 1)];
  }

  @Override
  public double mean() {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += mass(i) * values[i];
    }
    return sum;
  }

  @Override
  public double variance() {
    double mean = mean();
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += mass(i) * (values[i] - mean) * (values[i] - mean);
    }
    return sum;
  }

  @Override
  public List<PointMass> pointMasses() {
    PointMass[] masses = new PointMass[values.length];
    for (int i = 0; i < masses.length; i++) {
      masses[i] = PointMass.of(values[i], mass(i));
    }
    return List.of(masses);
  }

  private double mass(int i) {
    return cumulative[i] - (i == 0 ? 0 : cumulative[i - 1]);
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }
}
