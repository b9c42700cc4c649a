package org.asn.io.internal.common;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * How one file writes its numbers. Only {@code 1.234} and {@code 1,234} depend on it: every other
 * form shows by itself which mark is the decimal one.
 *
 * @param point what a point before three digits is
 * @param comma what a comma before three digits is
 * @param table whether the numbers come from a spreadsheet, whose binary noise is rounded off
 */
public record Notation(Mark point, Mark comma, boolean table) {
  /** What a point or a comma stands for. */
  public enum Mark {
    DECIMAL,
    THOUSANDS,
    UNKNOWN
  }

  /** JSON and XML, where a point is always the decimal mark. */
  public static final Notation STANDARD = new Notation(Mark.DECIMAL, Mark.UNKNOWN, false);

  private static final int SPREADSHEET_DIGITS = 15;

  /** Reads plain notation. */
  BigDecimal plain(String text) {
    BigDecimal value = Numbers.parse(text);
    return table && looksNoisy(value) ? value.round(new MathContext(SPREADSHEET_DIGITS)) : value;
  }

  /** A double printed in full has 16 or 17 digits. A closing 0 shows that they are meant. */
  public static boolean looksNoisy(BigDecimal value) {
    return value.scale() > 0
        && value.precision() > SPREADSHEET_DIGITS
        && value.precision() <= SPREADSHEET_DIGITS + 2
        && value.unscaledValue().longValue() % 10 != 0;
  }
}
