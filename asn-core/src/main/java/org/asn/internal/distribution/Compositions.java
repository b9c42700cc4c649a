package org.asn.internal.distribution;

import static org.asn.internal.distribution.BuiltInType.invalid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.asn.distribution.Distribution;
import org.asn.distribution.PointMass;
import org.asn.internal.math.Times;
import org.asn.internal.text.Text;

/** Makes durations from others, after checking the arguments. */
public final class Compositions {
  /** Room for rounding in chances that add up to 1. */
  private static final double ROUNDING = 1e-9;

  private Compositions() {}

  /** Returns the sum of independent durations, as a balanced tree of pairs. */
  public static Distribution sum(List<? extends Distribution> terms) {
    if (terms.size() <= 1) {
      return terms.isEmpty() ? Points.at(0) : terms.get(0);
    }
    int half = terms.size() / 2;
    return new Convolution(sum(terms.subList(0, half)), sum(terms.subList(half, terms.size())));
  }

  /** Returns the duration that is each part with its probability. */
  public static Distribution mixture(List<? extends Distribution> parts, double[] probabilities) {
    if (parts.size() != probabilities.length) {
      throw invalid(
          "the mixture has "
              + parts.size()
              + " parts and "
              + probabilities.length
              + " probabilities",
          "Give one probability for each part");
    }
    List<Distribution> possible = new ArrayList<>();
    for (int i = 0; i < probabilities.length; i++) {
      if (BuiltInType.notNegative("probabilities", probabilities[i]) > 0) {
        possible.add(parts.get(i));
      }
    }
    double total = Arrays.stream(probabilities).sum();
    if (!(Math.abs(total - 1) <= ROUNDING)) {
      throw invalid(
          "the mixture's probabilities add up to " + Text.number(total), "Make them add up to 1");
    }
    return new Mixture(
        possible, Arrays.stream(probabilities).filter(p -> p > 0).map(p -> p / total).toArray());
  }

  /** Returns a duration plus a time. */
  public static Distribution shift(Distribution duration, double time) {
    if (!Double.isFinite(time) || duration.min() + time < 0) {
      throw invalid(
          "a duration from " + Text.number(duration.min()) + " is shifted by " + Text.number(time),
          "Give a finite shift that leaves it at 0 or more");
    }
    return new Affine(duration, 1, time);
  }

  /** Returns a duration times a factor. */
  public static Distribution scale(Distribution duration, double factor) {
    if (!(factor >= 0) || Double.isInfinite(factor)) {
      throw invalid(
          "a duration is scaled by " + Text.number(factor), "Give a finite factor of 0 or more");
    }
    return factor == 0 ? Points.at(0) : new Affine(duration, factor, 0);
  }

  /** Returns where a duration's density may jump or bend: its kinks and its ends, if it has one. */
  static DoubleStream edges(Distribution duration) {
    double jumps = duration.pointMasses().stream().mapToDouble(PointMass::probability).sum();
    if (jumps > 1 - Times.ROUNDING) {
      return DoubleStream.empty();
    }
    return DoubleStream.concat(
        DoubleStream.of(duration.min(), duration.max()).filter(Double::isFinite),
        duration.kinks().stream().mapToDouble(kink -> kink));
  }

  /** Returns the times inside a support in rising order, with those equal to rounding as one. */
  static List<Double> inside(Distribution duration, DoubleStream times) {
    List<Double> kept = new ArrayList<>();
    double last = duration.min();
    for (double time : times.sorted().toArray()) {
      if (!Times.isWithin(time, last) && !Times.isWithin(duration.max(), time)) {
        kept.add(time);
        last = time;
      }
    }
    return List.copyOf(kept);
  }

  static List<PointMass> pointMasses(Map<Double, Double> chanceByTime) {
    return chanceByTime.entrySet().stream()
        .filter(jump -> jump.getValue() > 0)
        .map(jump -> PointMass.of(jump.getKey(), Math.min(1, jump.getValue())))
        .toList();
  }

  static List<String> warnings(List<Distribution> parts) {
    return parts.stream().flatMap(part -> part.warnings().stream()).distinct().toList();
  }
}
