package org.asn.internal.distribution;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.asn.distribution.Distribution;
import org.asn.distribution.Parameters;
import org.asn.internal.text.Text;

/** The types with an endless tail. Each can be cut at {@code min} and {@code max}, then shifted. */
public final class CutTypes {
  private CutTypes() {}

  /** The normal distribution. */
  public static final class Normal extends Cuttable {
    /** Creates the type. */
    public Normal() {
      super("normal", "a bell curve, cut at 0", "mean", "sd");
    }

    @Override
    ContinuousDistribution whole(Parameters parameters) {
      return NormalDistribution.of(
          notNegative("mean", parameters.number("mean")), parameters.positive("sd"));
    }
  }

  /** The lognormal distribution. */
  public static final class Lognormal extends Cuttable {
    /** Creates the type. */
    public Lognormal() {
      super("lognormal", "a long right tail, by the duration's own mean and sd", "mean", "sd");
    }

    @Override
    ContinuousDistribution whole(Parameters parameters) {
      double mean = parameters.positive("mean");
      double ratio = parameters.positive("sd") / mean;
      double variance = Math.log1p(ratio * ratio);
      return LogNormalDistribution.of(Math.log(mean) - variance / 2, Math.sqrt(variance));
    }
  }

  /** The exponential distribution. */
  public static final class Exponential extends Cuttable {
    /** Creates the type. */
    public Exponential() {
      super("exponential", "a wait with no memory, by its mean or rate", "mean", "rate");
    }

    @Override
    ContinuousDistribution whole(Parameters parameters) {
      return ExponentialDistribution.of(
          usesSecond(parameters, List.of("mean"), List.of("rate"))
              ? 1 / parameters.positive("rate")
              : parameters.positive("mean"));
    }
  }

  /** The gamma distribution. */
  public static final class Gamma extends Cuttable {
    /** Creates the type. */
    public Gamma() {
      super("gamma", "by shape and scale, or by mean and sd", "shape", "scale", "mean", "sd");
    }

    @Override
    ContinuousDistribution whole(Parameters parameters) {
      if (usesSecond(parameters, List.of("shape", "scale"), List.of("mean", "sd"))) {
        double ratio = parameters.positive("mean") / parameters.positive("sd");
        return GammaDistribution.of(ratio * ratio, parameters.positive("sd") / ratio);
      }
      return GammaDistribution.of(parameters.positive("shape"), parameters.positive("scale"));
    }
  }

  /** The Weibull distribution. */
  public static final class Weibull extends Cuttable {
    /** Creates the type. */
    public Weibull() {
      super("weibull", "by shape and scale", "shape", "scale");
    }

    @Override
    ContinuousDistribution whole(Parameters parameters) {
      return WeibullDistribution.of(parameters.positive("shape"), parameters.positive("scale"));
    }
  }

  /** Adds the parameters {@code min}, {@code max} and {@code shift} to a type. */
  abstract static class Cuttable extends BuiltInType {
    Cuttable(String name, String description, String... own) {
      super(name, description, withCuts(own));
    }

    private static String[] withCuts(String[] own) {
      List<String> names = new ArrayList<>(List.of(own));
      names.addAll(List.of("min", "max", "shift"));
      return names.toArray(new String[0]);
    }

    abstract ContinuousDistribution whole(Parameters parameters);

    @Override
    public final Distribution create(Parameters parameters) {
      double min = notNegative("min", parameters.number("min", 0));
      double max = parameters.number("max", Double.POSITIVE_INFINITY);
      double shift = parameters.number("shift", 0);
      if (!(min < max)) {
        throw invalid(
            "'max' (" + Text.number(max) + ") is not above 'min' (" + Text.number(min) + ")",
            "Widen the cut, or use a constant");
      }
      if (min + shift < 0) {
        throw invalid("'shift' makes the duration negative", "Give a shift of at least -min");
      }
      if (parameters.number("sd", 1) == 0 && !parameters.has("shape") && !parameters.has("scale")) {
        double mean = parameters.number("mean");
        if (min <= mean && mean <= max) {
          return Points.at(mean + shift);
        }
      }
      return new CutDistribution(whole(parameters), min, max, shift);
    }
  }
}
