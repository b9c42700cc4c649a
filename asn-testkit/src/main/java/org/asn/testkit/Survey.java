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

  /** A tail of 2^-40 is known to one part in 8,000; this leaves room for several such errors. */
  private static final double RATIO_ERROR = 1e-3;

  private final Distribution distribution;
  private final Distribution plain;
  private final double[] times;

  Survey(Distribution distribution) {
    this.distribution = distribution;
    plain = Distribution.of(distribution.min(), distribution.max(), distribution::cdf);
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

  /** The range that a figure must lie in. Either end may be infinite. */
  record Range(double low, double high) {}

  Range mean() {
    Range above = moment(1);
    return new Range(times[0] + above.low(), times[0] + above.high());
  }

  Range variance() {
    Range first = moment(1);
    Range second = moment(2);
    return Double.isInfinite(second.low())
        ? second
        : new Range(
            Math.max(0, second.low() - first.high() * first.high()),
            second.high() - first.low() * first.low());
  }

  /**
   * Returns a moment about the support's start. An endless tail is followed in three stretches,
   * each with a sixteenth of the last one's chance. If their shares of the moment shrink, the rest
   * is summed as a geometric series, and trusted to a half. If they steadily do not, the moment is
   * infinite.
   */
  private Range moment(int order) {
    DoubleUnaryOperator f =
        t -> order * Math.pow(t - times[0], order - 1) * (1 - distribution.cdf(t));
    double[] upTo = new double[4];
    for (int i = 0; i < upTo.length; i++) {
      upTo[i] = integrate(f, plain.quantile(1 - Math.scalb(1.0, -28 - 4 * i)));
    }
    double ratio = (upTo[3] - upTo[2]) / (upTo[2] - upTo[1]);
    double earlier = (upTo[2] - upTo[1]) / (upTo[1] - upTo[0]);
    if (Double.isFinite(plain.max()) || !Double.isFinite(ratio)) {
      double whole = integrate(f, Double.POSITIVE_INFINITY);
      return new Range(whole, whole);
    }
    if (ratio > 1 - RATIO_ERROR) {
      boolean steady = Math.abs(ratio / earlier - 1) < 10 * RATIO_ERROR;
      return new Range(steady ? Double.POSITIVE_INFINITY : upTo[3], Double.POSITIVE_INFINITY);
    }
    double rest = (upTo[3] - upTo[2]) * ratio / (1 - ratio);
    return new Range(upTo[3] + rest / 2, upTo[3] + rest * 3 / 2);
  }

  /** The two-point Gauss rule, which never touches the jumps at the ends of its steps. */
  private double integrate(DoubleUnaryOperator f, double end) {
    double[] ends = DoubleStream.of(times()).filter(time -> time <= end).toArray();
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
