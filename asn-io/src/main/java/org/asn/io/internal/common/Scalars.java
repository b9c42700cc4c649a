package org.asn.io.internal.common;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.asn.internal.text.Text;
import org.asn.io.internal.common.Value.Kind;
import org.jspecify.annotations.Nullable;

/** Reads dates, counts, switches and fixed words. An unusable one is reported, and gives null. */
public final class Scalars {
  private Scalars() {}

  /** Returns whether a value is meant as a date, in a field that also takes a time. */
  public static boolean isDate(Value value) {
    String text = Words.strip(value.text());
    return value.kind() == Kind.TEXT
        && text.length() >= "2027-1-4".length()
        && Character.isDigit(text.charAt(0))
        && text.indexOf('-') == "2027".length()
        && text.lastIndexOf('-') > "2027-".length();
  }

  /** Reads a date such as {@code 2027-01-04}. */
  public static @Nullable LocalDate date(Reading reading, Value value) {
    String[] parts = Words.strip(value.text()).split("-", -1);
    try {
      if (isDate(value) && parts.length == 3) {
        return LocalDate.of(
            Integer.parseInt(parts[0]), Integer.parseInt(parts[1]), Integer.parseInt(parts[2]));
      }
    } catch (NumberFormatException | DateTimeException e) {
      reading.wrong(value, "Give a date that exists, as year-month-day: 2027-01-04");
      return null;
    }
    reading.wrong(value, "Give a date as year-month-day: 2027-01-04");
    return null;
  }

  /** Reads a whole number of 0 or more. */
  static @Nullable Integer count(Reading reading, Value value) {
    Double number = reading.number(value);
    if (number != null && (number < 0 || number % 1 != 0 || number > Integer.MAX_VALUE)) {
      reading.wrong(value, "Give a whole number of times");
      return null;
    }
    return number == null ? null : number.intValue();
  }

  /** Reads true or false. */
  static boolean flag(Reading reading, Value value) {
    String word = Words.strip(value.text()).toLowerCase(Locale.ROOT);
    boolean yes = List.of("true", "yes", "1").contains(word);
    if (!yes && !List.of("false", "no", "0").contains(word)) {
      reading.wrong(value, "Give true or false");
    }
    return yes;
  }

  /** Reads the name of one of an enum's constants, in any case. */
  static <E extends Enum<E>> @Nullable E word(Reading reading, Value value, E[] known) {
    List<String> words = new ArrayList<>();
    for (E constant : known) {
      if (constant.name().equalsIgnoreCase(Words.strip(value.text()))) {
        return constant;
      }
      words.add(constant.name().toLowerCase(Locale.ROOT));
    }
    reading.wrong(
        value,
        Text.closest(value.text(), words).map(meant -> "Did you mean '" + meant + "'? ").orElse("")
            + "Give one of: "
            + String.join(", ", words));
    return null;
  }

  /** Returns a list's items, or a lone value as a list of one. */
  static List<Value> items(Value value) {
    return value.kind() == Kind.LIST ? value.items() : List.of(value);
  }
}
