package org.asn.internal.distribution;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.asn.distribution.Distribution;
import org.asn.distribution.PointMass;
import org.asn.internal.math.Sorted;
import org.asn.internal.math.Times;

/**
 * The sum of two independent durations. Each is split into its jumps and its continuous rest. Jumps
 * add up exactly. The rests are fitted as {@link PiecewiseChebyshev polynomials}, whose convolution
 * Gauss rules give exactly, and that is fitted in turn. The fits are made on first use; after that
 * a chance costs one look-up for each jump of the two terms, however deeply sums are nested.
 */
final class Convolution implements Composite {
  /** About a second of work and 100 MB. */
  private static final long MOST_PAIRS = 2_000_000;

  /** Each convolution smooths a kink, so a long list holds mostly those too faint to matter. */
  private static final int MOST_SMOOTHED_KINKS = 256;

  /** The chance beyond which an endless tail counts as ended: below the fits' own error. */
  private static final double TAIL = 1e-12;

  /** A duration's jumps, and its distribution function without them. */
  private record Split(double[] values, double[] chances, double[] totals, Distribution whole) {
    static Split of(Distribution duration, List<PointMass> jumps) {
      double[] chances = jumps.stream().mapToDouble(PointMass::probability).toArray();
      double[] totals = new double[chances.length + 1];
      for (int i = 0; i < chances.length; i++) {
        totals[i + 1] = totals[i] + chances[i];
      }
      return new Split(
          jumps.stream().mapToDouble(PointMass::value).toArray(), chances, totals, duration);
    }

    double jumpsUpTo(double time) {
      return totals[Sorted.countUpTo(values, time)];
    }

    boolean isDiscrete() {
      return totals[values.length] > 1 - TAIL;
    }

    double end() {
      double end = Double.isFinite(whole.max()) ? whole.max() : whole.quantile(1 - TAIL);
      return Math.min(end, Double.MAX_VALUE / 4);
    }

    PiecewiseChebyshev rest() {
      return fit(time -> whole.cdf(time) - jumpsUpTo(time), whole, end());
    }

    /** Returns the chance of one of these jumps and the other's rest ending by a time. */
    double with(PiecewiseChebyshev rest, double time) {
      double sum = 0;
      for (int i = 0; i < values.length && values[i] < time; i++) {
        sum += chances[i] * rest.at(time - values[i]);
      }
      return sum;
    }
  }

  private final Split first;
  private final Split second;
  private final Split both;
  private final List<PointMass> jumps;
  private final double min;
  private final double max;
  private final Supplier<DoubleUnaryOperator> rest = Suppliers.memoize(this::fitRest);
  private final Supplier<List<Double>> kinks = Suppliers.memoize(this::findKinks);

  /** The power of ten that makes all jumps and ends whole, so that 0.1 + 0.2 is 0.3; or else 0. */
  private final double decimals;

  Convolution(Distribution one, Distribution other) {
    first = Split.of(one, one.pointMasses());
    second = Split.of(other, other.pointMasses());
    if ((long) first.values().length * second.values().length > MOST_PAIRS) {
      throw BuiltInType.invalid(
          "the sum would take more than " + MOST_PAIRS + " values",
          "Round the values of its terms, or make the terms separate activities");
    }
    double[] ends = {one.min(), one.max(), other.min(), other.max()};
    decimals =
        Times.decimalScale(
            List.of(first.values(), second.values(), ends).stream()
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .toArray());
    min = add(one.min(), other.min());
    max = add(one.max(), other.max());
    Map<Double, Double> masses = new TreeMap<>();
    for (int i = 0; i < first.values().length; i++) {
      for (int j = 0; j < second.values().length; j++) {
        double chance = first.chances()[i] * second.chances()[j];
        masses.merge(add(first.values()[i], second.values()[j]), chance, Double::sum);
      }
    }
    jumps = Compositions.pointMasses(masses);
    both = Split.of(this, jumps);
  }

  private double add(double one, double other) {
    return decimals == 0 ? one + other : Math.rint((one + other) * decimals) / decimals;
  }

  private DoubleUnaryOperator fitRest() {
    if (first.isDiscrete() && second.isDiscrete()) {
      return time -> 0;
    }
    if (first.isDiscrete() || second.isDiscrete()) {
      Split discrete = first.isDiscrete() ? first : second;
      PiecewiseChebyshev other = (first.isDiscrete() ? second : first).rest();
      return time -> discrete.with(other, time);
    }
    PiecewiseChebyshev one = first.rest();
    PiecewiseChebyshev other = second.rest();
    PiecewiseChebyshev sum =
        fit(time -> one.convolve(other, time), this, first.end() + second.end());
    return time -> first.with(other, time) + second.with(one, time) + sum.at(time);
  }

  private static PiecewiseChebyshev fit(DoubleUnaryOperator rest, Distribution of, double end) {
    double last = Math.max(end, Math.nextUp(of.min()));
    DoubleStream inside = of.kinks().stream().mapToDouble(kink -> kink).filter(kink -> kink < last);
    return new PiecewiseChebyshev(
        rest, DoubleStream.concat(DoubleStream.of(of.min(), last), inside).sorted().toArray());
  }

  private List<Double> findKinks() {
    double[] one = Compositions.edges(first.whole()).toArray();
    double[] other = Compositions.edges(second.whole()).toArray();
    DoubleStream moved =
        DoubleStream.concat(pairs(first.values(), other), pairs(second.values(), one));
    boolean few = (long) one.length * other.length <= MOST_SMOOTHED_KINKS;
    return Compositions.inside(this, few ? DoubleStream.concat(moved, pairs(one, other)) : moved);
  }

  private static DoubleStream pairs(double[] one, double[] other) {
    return Arrays.stream(one).flatMap(x -> Arrays.stream(other).map(y -> x + y));
  }

  @Override
  public double cdf(double time) {
    if (time < min || time >= max) {
      return time < min ? 0 : 1;
    }
    double chance = both.jumpsUpTo(time) + rest.get().applyAsDouble(time);
    // The terms' cut tails would otherwise keep the function below 1 for ever.
    return chance > 1 - 4 * TAIL ? 1 : Math.max(0, chance);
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
    return first.whole().mean() + second.whole().mean();
  }

  @Override
  public double variance() {
    return first.whole().variance() + second.whole().variance();
  }

  @Override
  public double sample(RandomGenerator random) {
    double sum = first.whole().sample(random) + second.whole().sample(random);
    int nearest = Sorted.countUpTo(both.values(), Times.limit(sum)) - 1;
    boolean onJump = nearest >= 0 && Times.isWithin(sum, both.values()[nearest]);
    return onJump ? both.values()[nearest] : Math.max(min, Math.min(max, sum));
  }

  @Override
  public List<PointMass> pointMasses() {
    return jumps;
  }

  @Override
  public List<Double> kinks() {
    return kinks.get();
  }

  @Override
  public List<String> warnings() {
    return Compositions.warnings(parts());
  }

  @Override
  public List<Distribution> parts() {
    return List.of(first.whole(), second.whole());
  }

  @Override
  public String toString() {
    return "sum(" + first.whole() + ", " + second.whole() + ")";
  }
}
