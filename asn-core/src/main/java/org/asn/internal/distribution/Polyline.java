package org.asn.internal.distribution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.asn.distribution.PointMass;
import org.asn.internal.math.Sorted;

/** A distribution function of straight lines. A repeated value makes a jump. */
final class Polyline implements Composite {
  private final double[] values;
  private final double[] heights;

  Polyline(double[] values, double[] heights) {
    int first = Sorted.countUpTo(heights, 0) - 1;
    int end = Sorted.countUpTo(heights, Math.nextDown(1.0)) + 1;
    this.values = Arrays.copyOfRange(values, first, end);
    this.heights = Arrays.copyOfRange(heights, first, end);
  }

  @Override
  public double cdf(double time) {
    int next = Sorted.countUpTo(values, time);
    if (next == 0 || next == values.length) {
      return next == 0 ? 0 : 1;
    }
    return along(values, heights, next, time);
  }

  @Override
  public double quantile(double probability) {
    int next = Sorted.countUpTo(heights, Math.nextDown(probability));
    if (next == 0 || next == values.length) {
      return next == 0 ? min() : max();
    }
    return along(heights, values, next, probability);
  }

  private static double along(double[] xs, double[] ys, int next, double x) {
    double share = (x - xs[next - 1]) / (xs[next] - xs[next - 1]);
    return Math.min(ys[next], ys[next - 1] + share * (ys[next] - ys[next - 1]));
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
  public double mean() {
    double sum = 0;
    for (int i = 1; i < values.length; i++) {
      sum += (heights[i] - heights[i - 1]) * (values[i - 1] + values[i]) / 2;
    }
    return sum;
  }

  @Override
  public double variance() {
    double mean = mean();
    double sum = 0;
    for (int i = 1; i < values.length; i++) {
      double a = values[i - 1] - mean;
      double b = values[i] - mean;
      sum += (heights[i] - heights[i - 1]) * (a * a + a * b + b * b) / 3;
    }
    return sum;
  }

  @Override
  public List<PointMass> pointMasses() {
    List<PointMass> jumps = new ArrayList<>(0);
    for (int i = 0; i < values.length; i = Sorted.countUpTo(values, values[i])) {
      double jump = cdf(values[i]) - heights[i];
      if (jump > 0) {
        jumps.add(PointMass.of(values[i], jump));
      }
    }
    return List.copyOf(jumps);
  }

  @Override
  public List<Double> kinks() {
    return Arrays.stream(values).filter(v -> v > min() && v < max()).distinct().boxed().toList();
  }
}
