package org.asn.io.internal.common;

import static java.util.Objects.requireNonNull;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Fractions as people type them. */
public final class Fractions {
  private static final Pattern ODDS =
      Pattern.compile("(\\d{1,9}) ?(?:[/\u2044]|in|out of) ?([1-9]\\d{0,8})");

  /** Other pairs, such as 3/5 or 2/4, may as well be two estimates or a date. */
  private static final Pattern MIXED =
      Pattern.compile("(?:(\\d{1,9}) )?(1/[2348]|2/3|3/4|[357]/8)");

  private Fractions() {}

  /** Reads a chance such as {@code 1/3} or {@code 1 in 20}; null if the text is none. */
  public static @Nullable Double chance(String text) {
    Matcher odds = ODDS.matcher(spelt(text));
    return odds.matches()
        ? Double.parseDouble(odds.group(1)) / Double.parseDouble(odds.group(2))
        : null;
  }

  /** Reads a quantity such as {@code 1/2} or {@code 2 3/4}; null if the text is none. */
  public static @Nullable Double quantity(String text) {
    Matcher mixed = MIXED.matcher(spelt(text));
    if (!mixed.matches()) {
      return null;
    }
    double whole = mixed.group(1) == null ? 0 : Double.parseDouble(mixed.group(1));
    return whole + requireNonNull(chance(mixed.group(2)));
  }

  private static String spelt(String text) {
    return text.replace("\u00BC", " 1/4")
        .replace("\u00BD", " 1/2")
        .replace("\u00BE", " 3/4")
        .replace("\u2153", " 1/3")
        .replace("\u2154", " 2/3")
        .replace("  ", " ")
        .strip();
  }
}
