package org.asn.model;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * An exact decimal quantity of one resource, or of several named ones. Amounts are equal when their
 * names and values are: 4 equals 4.00.
 */
public final class Amount {
  /** The name of the resource in an amount that is a bare number. */
  public static final String UNNAMED = "";

  private final Map<String, BigDecimal> values;

  private Amount(Map<String, BigDecimal> values) {
    // Every level has an amount, and a LinkedHashMap would be a third of a large network's memory.
    this.values = values.size() == 1 ? Map.copyOf(values) : ImmutableMap.copyOf(values);
  }

  /** Returns a bare amount, with the decimal digits that {@code value} prints as. */
  public static Amount of(double value) {
    return of(UNNAMED, value);
  }

  /** Returns a bare amount. */
  public static Amount of(BigDecimal value) {
    return of(Map.of(UNNAMED, value));
  }

  /** Returns an amount of one named resource. Add more with {@link #and}. */
  public static Amount of(String resource, double value) {
    return of(Map.of(resource, decimal(value)));
  }

  /** Returns an amount of the named resources, in the map's order. */
  public static Amount of(Map<String, BigDecimal> values) {
    if (values.isEmpty()) {
      throw new InvalidInputException(
          "", "the amount names no resource", "Give at least one, if only 0");
    }
    Map<String, BigDecimal> copy = new LinkedHashMap<>();
    values.forEach((resource, value) -> copy.put(requireNonNull(resource), tidy(value)));
    return new Amount(copy);
  }

  /**
   * Reads an amount in the form of {@link #toString}: {@code 14} or {@code money=14,fuel=3}.
   *
   * @throws InvalidInputException if the text has another form
   */
  public static Amount parse(String text) {
    Map<String, BigDecimal> values = new LinkedHashMap<>();
    boolean named = text.contains("=");
    for (String part : named ? Splitter.on(',').split(text) : List.of(text)) {
      int sign = part.lastIndexOf('=');
      String resource = part.substring(0, Math.max(0, sign)).strip();
      String number = part.substring(sign + 1).strip();
      if ((named && resource.isEmpty())
          || !number.matches("[+-]?(\\d{1,30}\\.?\\d{0,30}|\\.\\d{1,30})([eE][+-]?\\d{1,2})?")
          || values.put(resource, new BigDecimal(number)) != null) {
        throw new InvalidInputException(
            "",
            "'" + text + "' is not an amount",
            "Write a number such as 1400.50, or each resource once, as in money=14,fuel=3");
      }
    }
    return of(values);
  }

  /** Returns this amount with {@code resource} set to {@code value}. */
  public Amount and(String resource, double value) {
    return and(resource, decimal(value));
  }

  /** Returns this amount with {@code resource} set to {@code value}. */
  public Amount and(String resource, BigDecimal value) {
    Map<String, BigDecimal> copy = new LinkedHashMap<>(values);
    copy.put(resource, value);
    return of(copy);
  }

  /** Returns the quantity of each resource, in order. */
  public Map<String, BigDecimal> values() {
    return values;
  }

  /**
   * Returns the quantity in an amount of one resource.
   *
   * @throws IllegalStateException if there are several
   */
  public BigDecimal value() {
    if (values.size() > 1) {
      throw new IllegalStateException(this + " has several resources; name one with get");
    }
    return values.values().iterator().next();
  }

  /** Returns the quantity of a resource, or 0 if this amount leaves it out. */
  public BigDecimal get(String resource) {
    return values.getOrDefault(resource, BigDecimal.ZERO);
  }

  /** Returns whether this is a bare number, whose only resource is {@link #UNNAMED}. */
  public boolean isBare() {
    return values.size() == 1 && values.containsKey(UNNAMED);
  }

  /** Returns the sum, resource by resource. */
  public Amount plus(Amount other) {
    return merge(other, BigDecimal::add);
  }

  /** Returns the difference, resource by resource. It can be negative. */
  public Amount minus(Amount other) {
    return merge(other, BigDecimal::subtract);
  }

  /** Returns the larger quantity of each resource. */
  public Amount max(Amount other) {
    return merge(other, BigDecimal::max);
  }

  /** Returns whether no resource in this amount exceeds its quantity in {@code limit}. */
  public boolean fitsIn(Amount limit) {
    for (BigDecimal left : limit.minus(this).values.values()) {
      if (left.signum() < 0) {
        return false;
      }
    }
    return true;
  }

  private Amount merge(Amount other, BiFunction<BigDecimal, BigDecimal, BigDecimal> operation) {
    Map<String, BigDecimal> result = new LinkedHashMap<>(values);
    result.putAll(other.values);
    result.replaceAll((name, unused) -> tidy(operation.apply(get(name), other.get(name))));
    return new Amount(result);
  }

  private static BigDecimal decimal(double value) {
    if (!Double.isFinite(value)) {
      throw new InvalidInputException("", "the amount is " + value, "Give a finite number");
    }
    return BigDecimal.valueOf(value);
  }

  private static BigDecimal tidy(BigDecimal value) {
    BigDecimal stripped = value.stripTrailingZeros();
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Amount amount && values.equals(amount.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  /** Returns {@code 14} for a bare amount, else the form {@code money=14,fuel=3}. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(",");
    values.forEach(
        (name, value) -> text.add((name.isEmpty() ? "" : name + "=") + value.toPlainString()));
    return text.toString();
  }
}
