package org.asn.testkit;

import static org.asn.distribution.Distributions.constant;
import static org.asn.distribution.Distributions.discrete;
import static org.asn.distribution.Distributions.empirical;
import static org.asn.distribution.Distributions.exponential;
import static org.asn.distribution.Distributions.gamma;
import static org.asn.distribution.Distributions.normal;
import static org.asn.distribution.Distributions.triangular;
import static org.asn.distribution.Distributions.uniform;

import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.asn.distribution.Distribution;

/** Durations, a time, and the chance of their sum being within it, from a closed form. */
record KnownSum(String name, List<Distribution> durations, double time, double chance) {
  private static KnownSum of(String name, double time, double chance, Distribution... durations) {
    return new KnownSum(name, List.of(durations), time, chance);
  }

  static List<KnownSum> smooth() {
    Distribution unit = uniform(0, 1);
    return List.of(
        of("one uniform", 3, 0.25, uniform(2, 6)),
        of("one triangular", 4, 1 / 3.0, triangular(2, 4, 8)),
        of("two uniforms", 0.5, 0.125, unit, unit),
        of("three uniforms", 2, 5 / 6.0, unit, unit, unit),
        of("two exponentials", 3, Math.pow(1 - Math.exp(-1.5), 2), exponential(1), exponential(2)),
        of("two gammas", 8, erlang(5, 4), gamma(2, 2), gamma(3, 2)),
        of("two normals, one deviation late", 105, 0.841344746068543, normal(40, 3), normal(60, 4)),
        of("wide and narrow", 250.0005, 0.25, uniform(0, 1000), uniform(0, 0.001)),
        of("large units", 5e6, 0.125, uniform(0, 1e7), uniform(0, 1e7)),
        of("no time", 0, 0, unit, exponential(1)),
        of("ample time", 1e6, 1, unit, exponential(1)));
  }

  static List<KnownSum> constants() {
    return List.of(
        of("constants, on the due date", 5, 1, constant(2), constant(3)),
        of("constants, just late", 4.999, 0, constant(2), constant(3)),
        of("0.1 + 0.2 within 0.3", 0.3, 1, constant(0.1), constant(0.2)),
        of("nothing to do in no time", 0, 1, constant(0)));
  }

  static List<KnownSum> withJumps() {
    Distribution die = empirical(1, 2, 3, 4, 5, 6);
    Distribution coin = discrete(new double[] {1, 3}, new double[] {0.25, 0.75});
    return List.of(
        of("two dice, on a jump", 7, 21 / 36.0, die, die),
        of("two dice, between jumps", 6.5, 15 / 36.0, die, die),
        of("a constant and a uniform", 3, 0.25, constant(2), uniform(0, 4)),
        of("two values and a uniform", 4, 0.25 * 0.75 + 0.75 * 0.25, coin, uniform(0, 4)));
  }

  /** A uniform on 0 to 1 averages the other's distribution function over one unit of time. */
  static List<KnownSum> undeclared() {
    Distribution kinked = Distribution.of(0, 3, t -> t < 1 ? 0.6 * t : 0.4 + 0.2 * t);
    Distribution jumping = Distribution.of(0, 2, t -> t / 4 + (t < 0.7 ? 0 : 0.5));
    return List.of(
        of("an undeclared kink", 1.5, 0.55, kinked, uniform(0, 1)),
        of("an undeclared jump", 1.5, 0.65, jumping, uniform(0, 1)),
        of("an undeclared jump and a constant", 2, 0.75, jumping, constant(1)));
  }

  static List<KnownSum> longSums() {
    List<Distribution> waits = Collections.nCopies(40, exponential(1));
    return DoubleStream.of(32, 40, 48)
        .mapToObj(time -> new KnownSum("40 exponentials", waits, time, erlang(40, time)))
        .toList();
  }

  /** The chance that {@code count} exponentials with mean 1 add up to at most {@code time}. */
  private static double erlang(int count, double time) {
    double term = Math.exp(-time);
    double fewer = 0;
    for (int k = 1; k <= count; k++) {
      fewer += term;
      term *= time / k;
    }
    return 1 - fewer;
  }

  @Override
  public String toString() {
    return name + ", within " + time;
  }
}
