package org.asn.io.internal.levels;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Value.Kind;
import org.asn.io.internal.table.Roles;
import org.asn.io.internal.table.Vocabulary;
import org.asn.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Turns the estimates in one row into a distribution. Planners give them in many ways that no type
 * takes as they are: a duration between a best and a worst case, a variance, percentiles. Each is
 * put in a type's own terms; what a sheet has worked out beside its estimates is set aside.
 */
final class RowDuration {
  /** What a sheet often works out from other estimates, in columns of its own. */
  static final Pattern DERIVED = Pattern.compile("value|mean|sd|variance|spread|lambda|p\\d+");

  private static final Set<String> THREE_POINT = Set.of("", "pert", "triangular");
  private static final Set<String> BY_MEAN = Set.of("normal", "lognormal", "gamma", "exponential");
  private static final Set<String> OTHERS = Set.of("uniform", "constant", "beta", "weibull");
  private static final Set<String> PLAIN = Set.of("min", "mode", "max");

  private final Reading reading;
  private final Value where;
  private final Map<String, Value> given;
  private final Consumer<String> notes;
  private String type;
  private boolean quiet;

  /**
   * Takes a row's figures, which it changes.
   *
   * @param type the type's usual name, or empty
   */
  RowDuration(
      Reading reading, Value where, String type, Map<String, Value> given, Consumer<String> notes) {
    this.reading = reading;
    this.where = where;
    this.type = type;
    this.given = given;
    this.notes = notes;
  }

  /** Says that the table invites estimates around a duration, so that these need no warning. */
  RowDuration expectingBoth(boolean expected) {
    quiet = expected;
    return this;
  }

  /** Rewrites the figures, and returns the type that they are now for; empty if that is implied. */
  String settle() {
    boolean ours = THREE_POINT.contains(type) || BY_MEAN.contains(type) || OTHERS.contains(type);
    if (!ours || given.isEmpty() || given.keySet().equals(PLAIN)) {
      return type;
    }
    if (THREE_POINT.contains(type) && !has("lambda")) {
      rename("shape", "lambda");
    }
    Value lambda = given.remove("lambda");
    if (given.size() == 1 && (type.isEmpty() || type.equals("constant"))) {
      Stream.of("mode", "mean", "p50").forEach(key -> rename(key, "value"));
      return type;
    }
    spreadAndVariance();
    if (given.keySet().containsAll(PLAIN) && THREE_POINT.contains(type)) {
      dropDerived(key -> true, "three estimates");
    } else if (given.keySet().stream().anyMatch(RowDuration::isPercentile)) {
      percentiles();
    }
    centre();
    if (lambda != null) {
      lambda(lambda);
    }
    return type;
  }

  private static boolean isPercentile(String key) {
    return key.matches("p\\d{1,2}");
  }

  private void spreadAndVariance() {
    Value variance = given.get("variance");
    if (variance != null && !has("sd") && !given.keySet().containsAll(PLAIN)) {
      Double square = number("variance");
      given.remove("variance");
      if (square != null && square < 0) {
        reading.wrong(variance, "Give 0 or more");
      }
      given.put(
          "sd",
          TimeScale.number(variance, Math.sqrt(square == null ? 0 : Math.abs(square))).as("sd"));
    }
    Value spread = given.get("spread");
    String middle = Stream.of("mode", "value", "mean").filter(this::has).findFirst().orElse("");
    if (spread != null && !middle.isEmpty() && !has("min") && !has("max") && !has("sd")) {
      double half = Math.abs(Objects.requireNonNullElse(number("spread"), 0.0));
      double centre = Objects.requireNonNullElse(number(middle), half);
      given.remove("spread");
      put("min", centre - half);
      put("max", centre + half);
    }
    if (given.size() > 1) {
      dropDerived(key -> key.equals("variance") || key.equals("spread"), "other estimates");
    }
  }

  private void percentiles() {
    if (has("sd") && (has("mean") || has("value"))) {
      dropDerived(RowDuration::isPercentile, "a mean and its deviation");
      return;
    }
    List<String> keys =
        given.keySet().stream()
            .filter(key -> isPercentile(key) || key.equals("min") || key.equals("max"))
            .toList();
    if (keys.size() < 2) {
      dropDerived(key -> isPercentile(key) && given.size() > 1, "a duration");
      return;
    }
    if (keys.size() == 2 && !has("mode") && THREE_POINT.contains(type) && !has("p50")) {
      rename("value", "mode");
    }
    dropDerived(key -> !isPercentile(key), "percentiles");
    if (keys.size() > 2 && has("mode")) {
      reading.warning(
          requireNonNull(given.remove("mode")),
          "a most likely duration beside three percentiles is ignored",
          "");
    }
    if (given.keySet().equals(Set.of("p10", "mode", "p90"))
        || given.size() > keys.size() + (has("mode") ? 1 : 0)) {
      return;
    }
    SortedMap<Double, Double> points = new TreeMap<>();
    for (String key : keys) {
      Double value = number(key);
      if (value == null) {
        return;
      }
      points.put(
          key.equals("min")
              ? 0
              : key.equals("max") ? 1 : Integer.parseInt(key.substring(1)) / 100.0,
          value);
    }
    PercentileFit.Fit fit = PercentileFit.of(type, points, has("mode") ? number("mode") : null);
    given.clear();
    type = fit.type();
    notes.accept(
        "Percentiles are matched by "
            + (type.equals("cumulative")
                ? "a curve through them."
                : "a " + type + " distribution."));
    fit.parameters()
        .forEach(
            (name, numbers) -> {
              List<Value> items =
                  numbers.stream().map(number -> TimeScale.number(where.as(name), number)).toList();
              given.put(
                  name,
                  items.size() == 1
                      ? items.get(0)
                      : Value.of(Kind.LIST, name, items, where.line()));
            });
  }

  /** Gives a plain duration, or a mean, the place that it has beside the other figures. */
  private void centre() {
    boolean bounds = has("min") && has("max");
    if (bounds && THREE_POINT.contains(type) && !has("mode") && !has("sd")) {
      if (has("value")) {
        rename("value", "mode");
        dropDerived(key -> true, "three estimates");
        notes.accept("A duration between a least and a greatest one is the most likely.");
      } else if (has("mean")) {
        modeFromMean();
      } else if (type.isEmpty() && given.size() == 2) {
        type = "uniform";
        reading.warning(
            where,
            "with only a least and a greatest duration, all between them count as equally likely",
            "Give the most likely duration, or name the distribution");
      }
    } else if (BY_MEAN.contains(type) || (type.isEmpty() && has("sd"))) {
      if (!has("mean")
          && !has("shape")
          && !has("rate")
          && (given.size() > 1 || type.equals("exponential"))) {
        rename("value", "mean");
      }
      dropDerived(key -> key.equals("value") && given.size() > 1, "other estimates");
      if (type.isEmpty() && has("mean")) {
        type = "normal";
        notes.accept("A mean with a deviation or variance is a normal distribution.");
      }
    } else if (bounds && (type.equals("uniform") || type.equals("beta"))) {
      dropDerived(key -> true, "the bounds");
    } else if (type.isEmpty() && given.keySet().equals(Set.of("value", "mode"))) {
      dropDerived(key -> true, "the most likely duration");
      rename("mode", "value");
    }
  }

  private void modeFromMean() {
    Double min = number("min");
    Double max = number("max");
    Double mean = number("mean");
    if (min == null || max == null || mean == null) {
      return;
    }
    double mode = type.equals("triangular") ? 3 * mean - min - max : (6 * mean - min - max) / 4;
    if (mode < min || mode > max) {
      throw new InvalidInputException(
          "",
          "its mean is too near a bound for three estimates to have it",
          "If it is the most likely duration, head it so; if not, use a beta or lognormal distribution");
    }
    given.remove("mean");
    put("mode", mode);
    notes.accept("With a mean between two bounds, the mode is the one that gives this mean.");
  }

  /** The modified PERT weights its mode by lambda in place of 4 (Vose, Risk Analysis). */
  private void lambda(Value cell) {
    if (type.equals("exponential") && !has("mean") && !has("rate")) {
      given.put("rate", cell.as("rate"));
      return;
    }
    if (!given.keySet().equals(PLAIN) || type.equals("triangular")) {
      reading.warning(
          cell, "a PERT's weight is ignored where a row has no PERT by its bounds and mode", "");
      return;
    }
    Double weight = reading.number(cell);
    Double min = number("min");
    Double mode = number("mode");
    Double max = number("max");
    if (weight != null && weight < 0) {
      reading.wrong(cell, "Give 0 or more; the usual weight is 4");
    } else if (weight != null
        && min != null
        && mode != null
        && max != null
        && min <= mode
        && mode <= max
        && min < max) {
      given.remove("mode");
      put("alpha", 1 + weight * (mode - min) / (max - min));
      put("beta", 1 + weight * (max - mode) / (max - min));
      type = "beta";
    }
  }

  private void dropDerived(Predicate<String> which, String beside) {
    for (String key : List.copyOf(given.keySet())) {
      if (DERIVED.matcher(key).matches() && which.test(key)) {
        boolean expected = quiet && key.equals("value") && isInRange(key);
        Value cell = requireNonNull(given.remove(key));
        if (!expected) {
          reading.warning(
              cell,
              "the " + Roles.noun(Vocabulary.PARAMETER + key) + " beside " + beside + " is ignored",
              "");
        }
      }
    }
  }

  private boolean isInRange(String key) {
    Double value = has("min") && has("max") ? number(key) : null;
    Double min = value == null ? null : number("min");
    Double max = value == null ? null : number("max");
    return value != null && min != null && max != null && min <= value && value <= max;
  }

  private boolean has(String key) {
    return given.containsKey(key);
  }

  private @Nullable Double number(String key) {
    return reading.number(requireNonNull(given.get(key)));
  }

  private void put(String key, double value) {
    given.put(key, TimeScale.number(where.as(key), value));
  }

  private void rename(String key, String newKey) {
    Value cell = given.remove(key);
    if (cell != null) {
      given.put(newKey, cell.as(newKey));
    }
  }
}
