package org.asn.io.internal.common;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How one file writes its numbers. Only forms like {@code 1.234} and {@code 1,234} depend on it:
 * every other form shows by itself which mark is the decimal one.
 */
public final class Notation {
  /** What is known of a file's decimal mark. */
  public enum Style {
    /** 1.234 has decimals, and 1,234 has thousands. */
    POINT,
    /** 1,234 has decimals, and 1.234 has thousands. */
    COMMA,
    /** The format says that 1.234 has decimals, but someone who types 1,234 could mean either. */
    POINT_BY_FORMAT,
    /** Both could mean either. */
    UNKNOWN
  }

  private static final int SPREADSHEET_DIGITS = 15;

  /** A difference of numbers a million times its size still has this many sound digits. */
  private static final int LEAST_SOUND_DIGITS = 9;

  /** A true number has so many nines or zeros in a given place once in 10,000 times. */
  private static final int LEAST_RUN = 4;

  /** A number with fewer decimals may have been typed, as a large sum with its cents is. */
  private static final int LEAST_NOISY_DECIMALS = 7;

  private final @Nullable Supplier<Style> survey;
  private @Nullable Style style;

  private Notation(@Nullable Supplier<Style> survey) {
    this.survey = survey;
  }

  /** Returns the notation of JSON and XML. */
  static Notation standard() {
    return new Notation(null);
  }

  /** Returns the notation of a table, which is surveyed only if some number needs it. */
  public static Notation ofTable(Supplier<Style> survey) {
    return new Notation(survey);
  }

  boolean isTable() {
    return survey != null;
  }

  Style style() {
    if (style == null) {
      style = survey == null ? Style.POINT_BY_FORMAT : survey.get();
    }
    return style;
  }

  /** Reads plain notation; in a table, without a spreadsheet's binary noise. */
  BigDecimal plain(String text) {
    BigDecimal value = Numbers.parse(text);
    return isTable() ? withoutNoise(value) : value;
  }

  /** Rounds a double that was printed in full, with 15 to 17 digits, unless it ends in a 0. */
  private static BigDecimal withoutNoise(BigDecimal value) {
    boolean noisy =
        value.scale() > 0
            && value.precision() >= SPREADSHEET_DIGITS
            && value.precision() <= SPREADSHEET_DIGITS + 2
            && value.unscaledValue().longValue() % 10 != 0;
    return noisy ? asShown(value) : value;
  }

  /**
   * Rounds to the digits that a spreadsheet shows. A difference such as 1024.6 - 1000 has lost some
   * of even those, and is 24.5999999999999; its run of nines or zeros gives it away.
   */
  public static BigDecimal asShown(BigDecimal value) {
    BigDecimal shown = value.round(new MathContext(SPREADSHEET_DIGITS));
    BigDecimal exact = shown.stripTrailingZeros();
    if (exact.precision() < SPREADSHEET_DIGITS - 1 || exact.scale() < LEAST_NOISY_DECIMALS) {
      return shown;
    }
    for (int digits = SPREADSHEET_DIGITS - 1; digits >= LEAST_SOUND_DIGITS; digits--) {
      BigDecimal rounded = shown.round(new MathContext(digits)).stripTrailingZeros();
      if (rounded.precision() <= digits - LEAST_RUN) {
        return rounded;
      }
    }
    return shown;
  }

  /** Returns whether plain notation has the shape of {@code 1.234}. */
  static boolean couldBeGrouped(String plain) {
    int point = plain.indexOf('.');
    return point > 0 && point <= 4 && plain.length() - point == 4 && plain.charAt(0) != '0';
  }

  /** Adds a closing 0 to plain notation that a table's reader would doubt or round. */
  public static String forTable(String plain) {
    BigDecimal value = new BigDecimal(plain);
    int end = plain.contains("E") ? plain.indexOf('E') : plain.length();
    boolean safe = !couldBeGrouped(plain) && withoutNoise(value).compareTo(value) == 0;
    return safe ? plain : plain.substring(0, end) + "0" + plain.substring(end);
  }
}
