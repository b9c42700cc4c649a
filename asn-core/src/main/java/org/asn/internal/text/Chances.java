package org.asn.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The one way in which chances and their errors are rounded for people. */
public final class Chances {
  /** A chance this close to 0 or 1 is called so. */
  private static final double CERTAIN = 1e-9;

  /** Half of the last digit shown. */
  private static final double HALF_DIGIT = 0.0005;

  private Chances() {}

  /** Words a chance. It says 0% or 100% only if that is so to nine places. */
  public static String percent(double chance) {
    if (chance < CERTAIN || chance > 1 - CERTAIN) {
      return chance < 0.5 ? "0%" : "100%";
    }
    return chance < HALF_DIGIT
        ? "<0.1%"
        : chance >= 1 - HALF_DIGIT ? ">99.9%" : Text.fixed(100 * chance, 1) + "%";
  }

  /** Words a chance, with its error if that is large enough to touch the digits shown. */
  public static String percent(double chance, double error) {
    if (error > 10 * CERTAIN && (chance < CERTAIN || chance > 1 - CERTAIN)) {
      return error < HALF_DIGIT
          ? percent(chance < 0.5 ? error : 1 - error)
          : percent(chance) + " +/- " + Text.number(100 * error, 1) + "%";
    }
    BigDecimal points = new BigDecimal(Text.number(100 * error)).setScale(1, RoundingMode.UP);
    return percent(chance) + (error < HALF_DIGIT ? "" : " +/- " + points + "%");
  }

  /** Words an error with one digit, rounded up. */
  public static String error(double error) {
    BigDecimal up = BigDecimal.valueOf(error).round(new MathContext(1, RoundingMode.UP));
    return error >= 1e-4 || error == 0
        ? up.stripTrailingZeros().toPlainString()
        : up.unscaledValue() + "e" + -up.scale();
  }
}
