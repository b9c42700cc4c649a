package org.asn.distribution;

import java.util.ArrayList;
import java.util.List;
import org.asn.internal.distribution.BoundedTypes;
import org.asn.internal.distribution.Compositions;
import org.asn.internal.distribution.CutTypes;
import org.asn.internal.distribution.PointTypes;
import org.asn.internal.text.Text;
import org.asn.model.InvalidInputException;
import org.asn.model.Problem;
import org.asn.plugin.Plugins;

/**
 * The built-in distributions. Each method throws {@link InvalidInputException} for parameters that
 * are not valid. Other forms, such as a cut or shifted distribution, come from {@link
 * Plugins#distribution(String, Parameters)}.
 *
 * <p>Sums, mixtures, shifts and scalings take any distributions, and keep their point masses and
 * kinks. They have no {@link Distribution#definition}: to write one to a file, return it from a
 * {@link DistributionType}.
 */
public final class Distributions {
  private Distributions() {}

  /**
   * Returns a distribution of any type, after checking the parameters' names and that they are
   * finite. The result has a {@link Distribution#definition}, so it can be written to a file.
   */
  public static Distribution of(DistributionType type, Parameters parameters) {
    List<Problem> problems = new ArrayList<>(0);
    List<String> known = type.parameterNames();
    for (String name : parameters.names()) {
      if (!known.contains(name)) {
        String cause = type.name() + " has no parameter '" + name + "'";
        problems.add(Problem.of("", cause, Text.suggest(name, known)));
      }
      for (double value : parameters.list(name)) {
        if (!Double.isFinite(value)) {
          problems.add(Problem.of("", "'" + name + "' is " + value, "Give a finite number"));
          break;
        }
      }
    }
    if (!problems.isEmpty()) {
      throw new InvalidInputException(problems);
    }
    Definition definition = new Definition(type, parameters);
    try {
      return new DefinedDistribution(type.create(parameters), definition);
    } catch (InvalidInputException e) {
      throw e;
    } catch (IllegalArgumentException | ArithmeticException e) {
      throw new InvalidInputException(
          "", definition + " is not valid: " + e.getMessage(), "Correct its parameters");
    }
  }

  /** Returns the duration that is always {@code value}. */
  public static Distribution constant(double value) {
    return of(new PointTypes.Constant(), Parameters.none().with("value", value));
  }

  /** Returns the duration that is equally likely anywhere from {@code min} to {@code max}. */
  public static Distribution uniform(double min, double max) {
    return of(new BoundedTypes.Uniform(), two("min", min, "max", max));
  }

  /** Returns the duration whose density rises straight to {@code mode} and falls straight again. */
  public static Distribution triangular(double min, double mode, double max) {
    return of(new BoundedTypes.Triangular(), two("min", min, "mode", mode).with("max", max));
  }

  /** Returns the beta distribution with mean (min + 4 mode + max) / 6. */
  public static Distribution pert(double min, double mode, double max) {
    return of(new BoundedTypes.Pert(), two("min", min, "mode", mode).with("max", max));
  }

  /** Returns the beta distribution stretched from {@code min} to {@code max}. */
  public static Distribution beta(double alpha, double beta, double min, double max) {
    Parameters shape = two("alpha", alpha, "beta", beta);
    return of(new BoundedTypes.Beta(), shape.with("min", min).with("max", max));
  }

  /** Returns the normal distribution, cut at 0 and rescaled. */
  public static Distribution normal(double mean, double sd) {
    return of(new CutTypes.Normal(), two("mean", mean, "sd", sd));
  }

  /** Returns the lognormal duration with this mean and deviation: its own, not its logarithm's. */
  public static Distribution lognormal(double mean, double sd) {
    return of(new CutTypes.Lognormal(), two("mean", mean, "sd", sd));
  }

  /** Returns the exponential duration with the given mean. */
  public static Distribution exponential(double mean) {
    return of(new CutTypes.Exponential(), Parameters.none().with("mean", mean));
  }

  /** Returns the gamma duration with mean {@code shape * scale}. */
  public static Distribution gamma(double shape, double scale) {
    return of(new CutTypes.Gamma(), two("shape", shape, "scale", scale));
  }

  /** Returns the duration with distribution function 1 - exp(-(t / scale)^shape). */
  public static Distribution weibull(double shape, double scale) {
    return of(new CutTypes.Weibull(), two("shape", shape, "scale", scale));
  }

  /** Returns the duration that takes each value with the matching probability. */
  public static Distribution discrete(double[] values, double[] probabilities) {
    return of(new PointTypes.Discrete(), table(values, probabilities));
  }

  /** Returns the duration that takes each measured sample with equal probability. */
  public static Distribution empirical(double... samples) {
    return of(new PointTypes.Empirical(), Parameters.none().with("samples", samples));
  }

  /** Returns the distribution function drawn as straight lines through points, from 0 to 1. */
  public static Distribution cumulative(double[] values, double[] probabilities) {
    return of(new PointTypes.Cumulative(), table(values, probabilities));
  }

  /**
   * Returns the sum of independent durations. Its point masses and moments are exact, and its
   * distribution function is fitted on first use, to about 1e-9.
   */
  public static Distribution sum(Distribution... terms) {
    return sum(List.of(terms));
  }

  /** As {@link #sum(Distribution...)}, for a list. */
  public static Distribution sum(List<? extends Distribution> terms) {
    return Compositions.sum(terms);
  }

  /** Returns the duration that is each part with the matching probability. These add up to 1. */
  public static Distribution mixture(List<? extends Distribution> parts, double... probabilities) {
    return Compositions.mixture(parts, probabilities);
  }

  /** Returns a duration plus a time, which may be negative if the result never is. */
  public static Distribution shift(Distribution duration, double time) {
    return Compositions.shift(duration, time);
  }

  /** Returns a duration times a factor of 0 or more. */
  public static Distribution scale(Distribution duration, double factor) {
    return Compositions.scale(duration, factor);
  }

  private static Parameters two(String first, double a, String second, double b) {
    return Parameters.none().with(first, a).with(second, b);
  }

  private static Parameters table(double[] values, double[] probabilities) {
    return Parameters.none().with("values", values).with("probabilities", probabilities);
  }
}
