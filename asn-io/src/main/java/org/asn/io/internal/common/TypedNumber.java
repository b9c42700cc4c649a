package org.asn.io.internal.common;

import java.math.BigDecimal;
import java.util.Currency;
import java.util.Locale;
import java.util.Set;
import org.asn.io.internal.common.Notation.Style;
import org.asn.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * A number as a person or a spreadsheet writes it, such as {@code 1.234,50 EUR} or {@code 75%}.
 *
 * @param digits the digits with their marks, without signs and units
 * @param exponent such as {@code e-3}, or empty
 * @param unit what stands before or after the digits, or empty
 */
public record TypedNumber(boolean negative, String digits, String exponent, String unit) {
  private static final String GROUPING = " '\u2019\u00A0\u202F\u2009";
  private static final Set<String> CURRENCY_WORDS =
      Set.of(
          "kr", "fr", "sfr", "z\u0142", "k\u010D", "ft", "lei", "rs", "r", "rp", "rm", "euro",
          "\u5186", "\u5143");

  /** Beside these, a comma separates thousands, unless the file shows otherwise. */
  private static final Set<String> POINT_CURRENCIES =
      Set.of("$", "US$", "USD", "\u00A3", "GBP", "\u00A5", "\u20B9");

  /** Takes the text apart, or returns null if it is no number. */
  public static @Nullable TypedNumber split(String typed) {
    return split(typed, false);
  }

  /** As {@link #split}, but the unit may stand on both sides, as in {@code $45k}. */
  public static @Nullable TypedNumber splitMoney(String typed) {
    return split(typed, true);
  }

  /** Returns the same figure with another unit. */
  public TypedNumber withUnit(String other) {
    return new TypedNumber(negative, digits, exponent, other);
  }

  /** Returns the figure without its unit, in a form that {@link #split} reads the same. */
  public String figure() {
    return (negative ? "-" : "") + digits + exponent;
  }

  private static @Nullable TypedNumber split(String typed, boolean bothSides) {
    String text = Words.narrow(Words.strip(typed));
    text = text.startsWith("'") ? text.substring(1) : text;
    boolean bracketed = text.startsWith("(") && text.endsWith(")");
    text = bracketed ? text.substring(1, text.length() - 1) : text;
    int start = 0;
    int end = text.length();
    while (start < end && !Character.isDigit(text.charAt(start))) {
      start++;
    }
    while (start < end && !Character.isDigit(text.charAt(end - 1))) {
      end--;
    }
    if (start == end || text.length() > 2 * Numbers.LONGEST) {
      return null;
    }
    if (start > 0
        && isMark(text.charAt(start - 1))
        && (start == 1 || !Character.isLetter(text.charAt(start - 2)))) {
      start--; // As in ".5", but not "Fr.5".
    }
    String before = text.substring(0, start);
    String after = text.substring(end);
    if (after.equals(".") || after.startsWith(",-") || after.startsWith(".-")) {
      after = after.substring(Math.min(2, after.length())); // As in "5." and "5,-".
    }
    int minus = before.indexOf('-');
    int sign = minus >= 0 ? minus : before.indexOf('+');
    before =
        Words.strip(sign < 0 ? before : before.substring(0, sign) + before.substring(sign + 1));
    after = Words.strip(after);
    if (!bothSides && !before.isEmpty() && !after.isEmpty()) {
      return null;
    }
    return of(bracketed || minus >= 0, text.substring(start, end), before + after);
  }

  private static @Nullable TypedNumber of(boolean negative, String body, String unit) {
    int e = Math.max(body.indexOf('e'), body.indexOf('E'));
    String exponent = e < 0 ? "" : body.substring(e);
    StringBuilder digits = new StringBuilder();
    for (int i = 0; i < body.length() - exponent.length(); i++) {
      char c = body.charAt(i);
      if (Character.isDigit(c)) {
        digits.append(Character.digit(c, 10));
      } else if (isMark(c) || GROUPING.indexOf(c) >= 0) {
        digits.append(isMark(c) ? c : ' ');
      } else {
        return null;
      }
    }
    return e < 0 || Numbers.isPlain("1" + exponent)
        ? new TypedNumber(negative, digits.toString(), exponent, unit)
        : null;
  }

  private static boolean isMark(char c) {
    return c == '.' || c == ',';
  }

  /** Returns the decimal mark that this number proves its file to use, or 0. */
  public char provenMark() {
    boolean point = withMark('.') != null;
    return point == (withMark(',') != null) ? 0 : point ? '.' : ',';
  }

  /** Returns whether it is like {@code $12,500}, whose comma hardly starts three decimals. */
  public boolean suggestsPoint() {
    return POINT_CURRENCIES.contains(unit) && digits.contains(",") && isAmbiguous();
  }

  /** Returns whether the digits are a number with one of the two decimal marks. */
  public boolean isWellFormed() {
    return withMark('.') != null || withMark(',') != null;
  }

  /** Returns whether the value depends on which mark is the decimal one. */
  public boolean isAmbiguous() {
    String byPoint = withMark('.');
    String byComma = withMark(',');
    return byPoint != null && byComma != null && !byPoint.equals(byComma);
  }

  /** Returns the value, without regard to the unit. */
  BigDecimal value(Notation notation) {
    String plain = withMark('.');
    if (isAmbiguous()) {
      char own = digits.indexOf('.') >= 0 ? '.' : ',';
      Style style = notation.style();
      boolean doubtful = hasCurrency() ? !POINT_CURRENCIES.contains(unit) : own == ',';
      if (style == Style.UNKNOWN || (style == Style.POINT_BY_FORMAT && doubtful)) {
        throw ambiguous(own, notation);
      }
      plain = style == Style.COMMA ? withMark(',') : plain;
    } else if (plain == null) {
      plain = withMark(',');
    }
    if (plain == null) {
      throw notANumber();
    }
    return notation.plain((negative ? "-" : "") + plain + exponent);
  }

  private InvalidInputException ambiguous(char own, Notation notation) {
    String whole = digits.replace(own + "", "");
    return Numbers.invalid(
        "which is ambiguous: its mark could separate thousands or decimals",
        "Write "
            + whole
            + " or "
            + digits
            + "0"
            + (notation.isTable()
                ? ", or put a row above the header with 'decimal mark' and 'point' or 'comma'"
                : ""));
  }

  static InvalidInputException notANumber() {
    return Numbers.invalid("which is not a number", "Write one number, such as 2.5");
  }

  /** Returns plain notation if the digits are well formed with this decimal mark, else null. */
  private @Nullable String withMark(char mark) {
    int at = digits.indexOf(mark);
    String whole = at < 0 ? digits : digits.substring(0, at);
    String fraction = at < 0 ? "" : digits.substring(at + 1);
    if (fraction.indexOf('.') >= 0 || fraction.indexOf(',') >= 0 || fraction.indexOf(' ') >= 0) {
      return null;
    }
    char group = whole.indexOf(' ') >= 0 ? ' ' : mark == '.' ? ',' : '.';
    if (whole.indexOf(group) >= 0) {
      if (!exponent.isEmpty() || !isGrouped(whole, group)) {
        return null;
      }
      whole = whole.replace(group + "", "");
    }
    String plain = at < 0 ? whole : whole + "." + fraction;
    return Numbers.isPlain(plain) ? plain : null;
  }

  /** Groups have three digits; in India, all but the last have two. */
  private static boolean isGrouped(String whole, char group) {
    int first = whole.indexOf(group);
    int last = whole.lastIndexOf(group);
    int size = first == last ? 3 : whole.indexOf(group, first + 1) - first - 1;
    boolean regular = size == 3 || (size == 2 && group == ',');
    for (int at = first; regular && at < last; at += size + 1) {
      regular = whole.indexOf(group, at + 1) == at + size + 1;
    }
    return regular
        && first > 0
        && first <= size
        && whole.charAt(0) != '0'
        && whole.length() - last == 4;
  }

  /** Returns whether the unit is a currency sign or code. {@code k$} and the like are not. */
  public boolean hasCurrency() {
    String name = unit.endsWith(".") ? unit.substring(0, unit.length() - 1) : unit;
    if (name.isEmpty() || CURRENCY_WORDS.contains(name.toLowerCase(Locale.ROOT))) {
      return !name.isEmpty();
    }
    if (Character.getType(name.charAt(name.length() - 1)) == Character.CURRENCY_SYMBOL) {
      return Set.of("", "US", "A", "AU", "C", "CA", "NZ", "HK", "S", "R", "MX", "NT", "CN", "JP")
          .contains(name.substring(0, name.length() - 1));
    }
    try {
      return name.length() == 3 && Currency.getInstance(name).getNumericCode() > 0;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }
}
