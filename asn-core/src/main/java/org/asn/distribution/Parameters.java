package org.asn.distribution;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.asn.internal.text.Text;
import org.asn.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The named numbers, and lists of numbers, that define a distribution. Immutable. */
public final class Parameters {
  private static final Parameters NONE = new Parameters(new String[0], new Object[0]);

  private final String[] names;

  /** Each a Double or a double[]. Arrays keep a network of 100,000 activities small. */
  private final Object[] values;

  private Parameters(String[] names, Object[] values) {
    this.names = names;
    this.values = values;
  }

  /** Returns no parameters, to add to with {@link #with(String, double)}. */
  public static Parameters none() {
    return NONE;
  }

  /** Returns these parameters with a number set. */
  public Parameters with(String name, double value) {
    return put(name, value);
  }

  /** Returns these parameters with a list set. */
  public Parameters with(String name, double[] values) {
    return put(name, values.clone());
  }

  private Parameters put(String name, Object value) {
    int position = has(name) ? position(name) : names.length;
    int size = Math.max(names.length, position + 1);
    Parameters copy = new Parameters(Arrays.copyOf(names, size), Arrays.copyOf(values, size));
    copy.names[position] = name;
    copy.values[position] = value;
    return copy;
  }

  /** Returns the names in the order in which they were set. */
  public List<String> names() {
    return List.of(names);
  }

  /** Returns whether a parameter is given. */
  public boolean has(String name) {
    return position(name) >= 0;
  }

  /** Returns whether a parameter is given, and as a list. */
  public boolean isList(String name) {
    return has(name) && values[position(name)] instanceof double[];
  }

  /**
   * Returns a required number.
   *
   * @throws InvalidInputException if it is missing or a list
   */
  public double number(String name) {
    if (required(name) instanceof Double number) {
      return number;
    }
    throw new InvalidInputException("", "'" + name + "' is a list", "Give one number");
  }

  /** Returns an optional number. */
  public double number(String name, double fallback) {
    return has(name) ? number(name) : fallback;
  }

  /**
   * Returns a required number that must be above 0.
   *
   * @throws InvalidInputException if it is missing, a list, or not above 0
   */
  public double positive(String name) {
    double value = number(name);
    if (!(value > 0)) {
      throw new InvalidInputException(
          "", "'" + name + "' is " + Text.number(value), "Give a number above 0");
    }
    return value;
  }

  /**
   * Returns a copy of a required list. One number counts as a list of one.
   *
   * @throws InvalidInputException if it is missing
   */
  public double[] list(String name) {
    return required(name) instanceof double[] list ? list.clone() : new double[] {number(name)};
  }

  private Object required(String name) {
    if (!has(name)) {
      throw new InvalidInputException("", "the parameter '" + name + "' is missing", "Add it");
    }
    return values[position(name)];
  }

  private int position(String name) {
    int position = names.length - 1;
    while (position >= 0 && !names[position].equals(name)) {
      position--;
    }
    return position;
  }

  /** Parameters are equal if they give the same names the same values, in any order. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Parameters that
        && names.length == that.names.length
        && Arrays.stream(names)
            .allMatch(n -> that.has(n) && Objects.deepEquals(required(n), that.required(n)));
  }

  @Override
  public int hashCode() {
    return Arrays.stream(names).mapToInt(n -> n.hashCode() ^ Arrays.hashCode(list(n))).sum();
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ");
    for (String name : names) {
      List<String> numbers = Arrays.stream(list(name)).mapToObj(Text::number).toList();
      String joined = Text.abridge(numbers, ", ", 6);
      text.add(name + " " + (isList(name) ? "[" + joined + "]" : joined));
    }
    return text.toString();
  }
}
