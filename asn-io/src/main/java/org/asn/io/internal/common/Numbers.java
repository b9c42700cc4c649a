package org.asn.io.internal.common;

import java.math.BigDecimal;
import org.asn.model.InvalidInputException;

/** Numbers in plain notation, such as {@code -1.5e3}. */
public final class Numbers {
  /** The most characters in a number. */
  public static final int LONGEST = 100;

  /** The greatest power of ten in a number; sums of such numbers still fit a double. */
  private static final int MOST_EXPONENT = 300;

  /** The most digits of an amount before, and also after, its decimal mark. */
  private static final int MOST_AMOUNT_DIGITS = 30;

  private Numbers() {}

  /** Returns whether the text is a number in plain notation. */
  public static boolean isPlain(String text) {
    int start = skipSign(text, 0);
    int end = skipDigits(text, start);
    int digits = end - start;
    if (end < text.length() && text.charAt(end) == '.') {
      end = skipDigits(text, end + 1);
      digits = end - start - 1;
    }
    if (end < text.length() && (text.charAt(end) == 'e' || text.charAt(end) == 'E')) {
      int exponent = skipSign(text, end + 1);
      end = skipDigits(text, exponent);
      digits = end > exponent ? digits : 0;
    }
    return digits > 0 && end == text.length();
  }

  private static int skipSign(String text, int at) {
    return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
  }

  private static int skipDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }

  /** Reads plain notation, and refuses what is too long, too large or too small. */
  public static BigDecimal parse(String plain) {
    if (plain.length() > LONGEST) {
      throw invalid("which is longer than the limit of " + LONGEST + " characters", "Round it");
    }
    int mark = Math.max(plain.indexOf('e'), plain.indexOf('E'));
    if (mark < 0) {
      return new BigDecimal(plain);
    }
    if (plain.length() - mark <= 6) {
      BigDecimal value = new BigDecimal(plain);
      int exponent = value.precision() - value.scale() - 1;
      if (value.signum() == 0 || Math.abs(exponent) <= MOST_EXPONENT) {
        return value.signum() == 0 ? BigDecimal.ZERO : value;
      }
    }
    throw invalid("whose exponent is past the limit of " + MOST_EXPONENT, "Use another unit");
  }

  /** Refuses an amount that is negative, or that would make exact sums long. */
  static BigDecimal checkAmount(BigDecimal value) {
    if (value.signum() < 0) {
      throw invalid("which is negative", "Give 0 or more");
    }
    if (value.precision() - value.scale() > MOST_AMOUNT_DIGITS
        || (value.scale() > MOST_AMOUNT_DIGITS
            && value.stripTrailingZeros().scale() > MOST_AMOUNT_DIGITS)) {
      throw invalid(
          "which is past the limit of "
              + MOST_AMOUNT_DIGITS
              + " digits on either side of the point",
          "Round it, or use another unit");
    }
    return value;
  }

  /** Writes a double so that it reads back the same. */
  public static String write(double value) {
    return write(BigDecimal.valueOf(value));
  }

  /** Writes a decimal without needless zeros, and with an exponent only where it is long. */
  public static String write(BigDecimal value) {
    BigDecimal decimal = value.stripTrailingZeros();
    return Math.abs(decimal.scale()) > 20 ? decimal.toString() : decimal.toPlainString();
  }

  /** Returns an error whose cause continues "the field is 'text', ...". */
  static InvalidInputException invalid(String clause, String fix) {
    return new InvalidInputException("", clause, fix);
  }
}
