package org.asn.distribution;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.asn.internal.distribution.DistributionCheck;
import org.asn.internal.distribution.JumpSearch;
import org.asn.internal.distribution.Numerics;
import org.asn.internal.text.Text;
import org.asn.model.InvalidInputException;

/** A distribution given by its support and distribution function. */
final class FunctionDistribution implements Distribution {
  /** How far a declared jump may be from the function's own. The test kit allows the same. */
  private static final double JUMP_TOLERANCE = 1e-6;

  private final double min;
  private final double max;
  private final DoubleUnaryOperator cdf;
  private final List<PointMass> jumps;
  private final List<Double> kinks;
  private final Supplier<List<PointMass>> found = Suppliers.memoize(() -> JumpSearch.of(this));
  private final Supplier<Double> mean = Suppliers.memoize(() -> Numerics.mean(this));
  private final Supplier<Double> variance = Suppliers.memoize(() -> Numerics.variance(this));

  FunctionDistribution(
      double min, double max, DoubleUnaryOperator cdf, List<PointMass> jumps, List<Double> kinks) {
    if (!(min >= 0 && min <= max) || Double.isInfinite(min)) {
      throw new InvalidInputException(
          "",
          "the duration would last from " + Text.number(min) + " to " + Text.number(max),
          "Give a min of 0 or more, and a max that is not below it");
    }
    this.min = min;
    this.max = max;
    this.cdf = requireNonNull(cdf);
    this.jumps = jumps.isEmpty() ? List.of() : checked(jumps);
    kinks.forEach(kink -> requireInside("kink", kink));
    this.kinks = kinks.stream().filter(k -> k > min && k < max).sorted().distinct().toList();
  }

  private List<PointMass> checked(List<PointMass> declared) {
    Map<Double, PointMass> byTime = new TreeMap<>();
    Distribution.super.pointMasses().forEach(jump -> byTime.put(jump.value(), jump));
    for (PointMass jump : declared) {
      double time = jump.value() + 0.0; // Turns -0.0 into 0.0.
      requireInside("point mass", time);
      double rise = cdf(time) - cdf(Math.nextDown(time));
      if (Math.abs(rise - jump.probability()) > JUMP_TOLERANCE) {
        throw new InvalidInputException(
            "",
            "a point mass of "
                + Text.number(jump.probability())
                + " is declared at "
                + Text.number(time)
                + ", where the distribution function jumps by "
                + Text.number(rise, 6),
            "Let the function include each point mass, from its own time on");
      }
      if (rise > 0 && jump.probability() > 0) {
        byTime.put(time, PointMass.of(time, rise));
      }
    }
    return List.copyOf(byTime.values());
  }

  private void requireInside(String what, double time) {
    if (!(time >= min && time <= max)) {
      throw new InvalidInputException(
          "",
          "a " + what + " is declared at " + Text.number(time) + ", outside the support",
          "Keep it from " + Text.number(min) + " to " + Text.number(max));
    }
  }

  @Override
  public double cdf(double time) {
    if (time < min || time >= max) {
      return time < min ? 0 : 1;
    }
    return Math.max(0, Math.min(1, DistributionCheck.requireNumber(cdf.applyAsDouble(time), time)));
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

  @Override
  public List<PointMass> pointMasses() {
    return jumps.isEmpty() ? found.get() : jumps;
  }

  @Override
  public List<Double> kinks() {
    return kinks;
  }

  @Override
  public String toString() {
    return "a function from " + Text.number(min) + " to " + Text.number(max);
  }
}
