package org.asn.internal.distribution;

import java.util.List;
import java.util.Locale;
import org.asn.distribution.DistributionType;
import org.asn.distribution.Parameters;
import org.asn.internal.text.Text;
import org.asn.model.InvalidInputException;

/** What the built-in types share: their names, and checks with messages for users. */
abstract class BuiltInType implements DistributionType {
  private final String name;
  private final String description;
  private final List<String> parameterNames;

  BuiltInType(String name, String description, String... parameterNames) {
    this.name = name;
    this.description = description;
    this.parameterNames = List.of(parameterNames);
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String description() {
    return description;
  }

  @Override
  public final List<String> parameterNames() {
    return parameterNames;
  }

  static InvalidInputException invalid(String cause, String fix) {
    return new InvalidInputException("", cause, fix);
  }

  static double notNegative(String name, double value) {
    if (value < 0) {
      throw invalid("'" + name + "' is " + Text.number(value), "Give 0 or more");
    }
    return value + 0.0; // Turns -0.0 into 0.0.
  }

  /** Returns the named durations, after checking that none is below 0 or the one before. */
  static double[] rising(Parameters parameters, String... names) {
    double[] values = new double[names.length];
    for (int i = 0; i < names.length; i++) {
      values[i] = notNegative(names[i], parameters.number(names[i]));
      if (i > 0 && values[i - 1] > values[i]) {
        throw invalid(
            String.format(
                Locale.ROOT,
                "'%s' (%s) is above '%s' (%s)",
                names[i - 1],
                Text.number(values[i - 1]),
                names[i],
                Text.number(values[i])),
            "Keep " + String.join(" <= ", names));
      }
    }
    return values;
  }

  /** Returns whether the second of two ways to give the parameters is used; both is an error. */
  static boolean usesSecond(Parameters parameters, List<String> first, List<String> second) {
    boolean hasSecond = false;
    for (String name : second) {
      hasSecond |= parameters.has(name);
    }
    if (hasSecond && first.stream().anyMatch(parameters::has)) {
      throw invalid(
          "the parameters " + String.join(", ", parameters.names()) + " do not go together",
          "Give either " + String.join(" and ", first) + ", or " + String.join(" and ", second));
    }
    return hasSecond;
  }
}
