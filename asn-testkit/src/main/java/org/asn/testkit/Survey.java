package org.asn.testkit;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.asn.distribution.Distribution;

/** Looks at a distribution through its distribution function alone. */
final class Survey {
  private static final int SLICES = 1000;
  private static final int PARTS = 16;
  private static final double GAUSS_OFFSET = 0.5 / Math.sqrt(3);

  private final Distribution distribution;
  private final double[] times;

  Survey(Distribution distribution) {
    this.distribution = distribution;
    Distribution plain = Distribution.of(distribution.min(), distribution.max(), distribution::cdf);
    times =
        DoubleStream.concat(
                probabilities().map(plain::quantile), DoubleStream.of(plain.min(), plain.max()))
            .filter(Double::isFinite)
            .sorted()
            .distinct()
            .toArray();
  }

  /** Even steps from 0 to 1, which halve toward both ends. */
  static DoubleStream probabilities() {
    return DoubleStream.concat(
        IntStream.range(1, SLICES).mapToDouble(i -> (double) i / SLICES),
        IntStream.rangeClosed(10, 46)
            .mapToDouble(i -> Math.scalb(1.0, -i))
            .flatMap(tail -> DoubleStream.of(tail, 1 - tail)));
  }

  /** Returns a time that is below this one by more than rounding. */
  static double justBefore(double time) {
    return time - 1e-9 * Math.max(Math.abs(time), 1e-290);
  }

  /** Rising times that span the support: quantiles, with even steps between them and overall. */
  double[] times() {
    double last = times[times.length - 1];
    DoubleStream.Builder all = DoubleStream.builder().add(last);
    for (int i = 1; i < times.length; i++) {
      for (int part = 0; part < PARTS; part++) {
        all.add(times[i - 1] + (times[i] - times[i - 1]) * part / PARTS);
      }
    }
    for (int i = 0; i < SLICES; i++) {
      all.add(times[0] + (last - times[0]) * i / SLICES);
    }
    return all.build().sorted().toArray();
  }

  double mean() {
    return times[0] + integrate(t -> 1 - distribution.cdf(t));
  }

  double variance() {
    double above = mean() - times[0];
    return integrate(t -> 2 * (t - times[0]) * (1 - distribution.cdf(t))) - above * above;
  }

  /** The two-point Gauss rule, which never touches the jumps at the ends of its steps. */
  private double integrate(DoubleUnaryOperator f) {
    double[] ends = times();
    double sum = 0;
    for (int i = 1; i < ends.length; i++) {
      double width = ends[i] - ends[i - 1];
      double middle = ends[i - 1] + width / 2;
      double offset = width * GAUSS_OFFSET;
      sum += width / 2 * (f.applyAsDouble(middle - offset) + f.applyAsDouble(middle + offset));
    }
    return sum;
  }
}
