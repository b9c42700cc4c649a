package org.asn.internal.distribution;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.asn.distribution.Distribution;
import org.asn.distribution.PointMass;
import org.asn.internal.math.Sorted;
import org.asn.internal.text.Text;

/** A duration times a positive factor, plus an offset. */
final class Affine implements Composite {
  private final Distribution inner;
  private final double factor;
  private final double offset;

  /** The inner duration's ends and jumps, and where they are moved to. */
  private final double[] marks;

  private final double[] moved;

  Affine(Distribution inner, double factor, double offset) {
    this.inner = inner;
    this.factor = factor;
    this.offset = offset;
    marks =
        DoubleStream.concat(
                DoubleStream.of(inner.min(), inner.max()),
                inner.pointMasses().stream().mapToDouble(PointMass::value))
            .sorted()
            .toArray();
    moved = Arrays.stream(marks).map(this::move).toArray();
  }

  private double move(double time) {
    return time * factor + offset;
  }

  /** Moving a time back may round it past a jump, so it is held between the marks around it. */
  @Override
  public double cdf(double time) {
    int passed = Sorted.countUpTo(moved, time);
    if (passed == 0 || passed == marks.length) {
      return passed == 0 ? 0 : 1;
    }
    double back = Math.min((time - offset) / factor, Math.nextDown(marks[passed]));
    return inner.cdf(Math.max(marks[passed - 1], back));
  }

  @Override
  public double min() {
    return moved[0];
  }

  @Override
  public double max() {
    return moved[moved.length - 1];
  }

  @Override
  public double quantile(double probability) {
    return move(inner.quantile(Numerics.requireProbability(probability)));
  }

  @Override
  public double mean() {
    return move(inner.mean());
  }

  @Override
  public double variance() {
    return inner.variance() * factor * factor;
  }

  @Override
  public double sample(RandomGenerator random) {
    return move(inner.sample(random));
  }

  @Override
  public List<PointMass> pointMasses() {
    Map<Double, Double> masses = new TreeMap<>();
    inner.pointMasses().forEach(m -> masses.merge(move(m.value()), m.probability(), Double::sum));
    return Compositions.pointMasses(masses);
  }

  @Override
  public List<Double> kinks() {
    return Compositions.inside(this, inner.kinks().stream().mapToDouble(this::move));
  }

  @Override
  public List<String> warnings() {
    return inner.warnings();
  }

  @Override
  public List<Distribution> parts() {
    return List.of(inner);
  }

  @Override
  public String toString() {
    return factor == 1
        ? "shift(" + inner + ", " + Text.number(offset) + ")"
        : "scale(" + inner + ", " + Text.number(factor) + ")";
  }
}
