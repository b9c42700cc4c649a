package org.asn.internal.distribution;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.asn.distribution.Distribution;
import org.asn.distribution.Parameters;
import org.asn.internal.text.Text;

/** The types that are given as a table of points. */
public final class PointTypes {
  private static final Set<String> TABLE = Set.of("values", "probabilities");

  private PointTypes() {}

  /** One value. */
  public static final class Constant extends BuiltInType {
    /** Creates the type. */
    public Constant() {
      super("constant", "always the same duration", "value");
    }

    @Override
    public Distribution create(Parameters parameters) {
      return Points.at(notNegative("value", parameters.number("value")));
    }
  }

  /** Values with their probabilities. */
  public static final class Discrete extends BuiltInType {
    /** Creates the type. */
    public Discrete() {
      super("discrete", "a few values, each with its probability", "values", "probabilities");
    }

    @Override
    public Set<String> listParameterNames() {
      return TABLE;
    }

    @Override
    public Distribution create(Parameters parameters) {
      double[] values = column(parameters, "values");
      double[] weights = probabilities(parameters, values);
      double sum = Arrays.stream(weights).sum();
      if (Math.abs(sum - 1) <= 1e-12) {
        return Points.of(values, weights, List.of());
      }
      String cause = "its probabilities add up to " + Text.number(sum);
      if (Math.abs(sum - 1) > 0.01 + 1e-12) {
        throw invalid(cause, "Make them add up to 1");
      }
      return Points.of(values, weights, List.of(cause + ", and were rescaled to add up to 1"));
    }
  }

  /** Measured samples. */
  public static final class Empirical extends BuiltInType {
    /** Creates the type. */
    public Empirical() {
      super("empirical", "measured samples, each equally likely", "samples");
    }

    @Override
    public Set<String> listParameterNames() {
      return Set.of("samples");
    }

    @Override
    public Distribution create(Parameters parameters) {
      double[] samples = column(parameters, "samples");
      double[] weights = new double[samples.length];
      Arrays.fill(weights, 1);
      return Points.of(samples, weights, List.of());
    }
  }

  /** Points on a distribution function. */
  public static final class Cumulative extends BuiltInType {
    /** Creates the type. */
    public Cumulative() {
      super("cumulative", "a distribution function of straight lines", "values", "probabilities");
    }

    @Override
    public Set<String> listParameterNames() {
      return TABLE;
    }

    @Override
    public Distribution create(Parameters parameters) {
      double[] values = column(parameters, "values");
      double[] heights = probabilities(parameters, values);
      for (int i = 1; i < values.length; i++) {
        if (values[i] < values[i - 1] || heights[i] < heights[i - 1]) {
          throw invalid(
              "its values or probabilities fall at point " + (i + 1),
              "List the points from the shortest duration to the longest");
        }
      }
      if (heights[0] != 0 || heights[heights.length - 1] != 1) {
        throw invalid(
            "its probabilities run from "
                + Text.number(heights[0])
                + " to "
                + Text.number(heights[heights.length - 1]),
            "Start them at 0 and end them at 1");
      }
      return new Polyline(values, heights);
    }
  }

  private static double[] column(Parameters parameters, String name) {
    double[] column = parameters.list(name);
    if (column.length == 0) {
      throw BuiltInType.invalid("'" + name + "' is empty", "Give at least one number");
    }
    for (int i = 0; i < column.length; i++) {
      column[i] = BuiltInType.notNegative(name, column[i]);
    }
    return column;
  }

  private static double[] probabilities(Parameters parameters, double[] values) {
    double[] column = column(parameters, "probabilities");
    if (column.length != values.length) {
      throw BuiltInType.invalid(
          "it has " + values.length + " values and " + column.length + " probabilities",
          "Give one probability for each value");
    }
    return column;
  }
}
