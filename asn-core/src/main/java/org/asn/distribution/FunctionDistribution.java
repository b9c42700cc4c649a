package org.asn.distribution;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.asn.internal.distribution.Numerics;
import org.asn.internal.text.Text;
import org.asn.model.InvalidInputException;

/** A distribution given by its support and distribution function alone. */
final class FunctionDistribution implements Distribution {
  private final double min;
  private final double max;
  private final DoubleUnaryOperator cdf;
  private final Supplier<Double> mean = Suppliers.memoize(() -> Numerics.mean(this));
  private final Supplier<Double> variance = Suppliers.memoize(() -> Numerics.variance(this));

  FunctionDistribution(double min, double max, DoubleUnaryOperator cdf) {
    if (!(min >= 0 && min <= max) || Double.isInfinite(min)) {
      throw new InvalidInputException(
          "",
          "the duration would last from " + Text.number(min) + " to " + Text.number(max),
          "Give a min of 0 or more, and a max that is not below it");
    }
    this.min = min;
    this.max = max;
    this.cdf = requireNonNull(cdf);
  }

  @Override
  public double cdf(double time) {
    if (time < min || time >= max) {
      return time < min ? 0 : 1;
    }
    return Math.max(0, Math.min(1, cdf.applyAsDouble(time)));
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
    return mean.get();
  }

  @Override
  public double variance() {
    return variance.get();
  }
}
