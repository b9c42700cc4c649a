package org.asn.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Map;
import org.asn.internal.text.Text;
import org.asn.model.Amount;
import picocli.CommandLine.TypeConversionException;

/** Reads the numbers in options, and words those in summaries. */
final class Numbers {
  private Numbers() {}

  /** Reads a decimal number, or a percentage. Java's own parser would also take 5d and NaN. */
  static Double parse(String text) {
    String digits = text.strip();
    boolean percent = digits.endsWith("%");
    try {
      BigDecimal number =
          new BigDecimal(percent ? digits.substring(0, digits.length() - 1) : digits);
      double value = (percent ? number.scaleByPowerOfTen(-2) : number).doubleValue();
      if (Double.isFinite(value)) {
        return value;
      }
      throw new TypeConversionException("'" + text + "' is too large");
    } catch (NumberFormatException | ArithmeticException e) {
      throw new TypeConversionException("'" + text + "' is not a number. Write it like 1400.5");
    }
  }

  static String fixed(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  /** Words a chance. It says 0% or 100% only if that is so to nine places. */
  static String percent(double chance) {
    if (chance < 1e-9 || chance > 1 - 1e-9) {
      return chance < 0.5 ? "0%" : "100%";
    }
    return chance < 0.0005 ? "<0.1%" : chance >= 0.9995 ? ">99.9%" : fixed(100 * chance, 1) + "%";
  }

  /** Words a chance, with its error if that is large enough to touch the digits shown. */
  static String percent(double chance, double error) {
    if (error > 1e-8 && (chance < 1e-9 || chance > 1 - 1e-9)) {
      return percent(chance) + " +/- " + Text.number(100 * error, 1) + "%";
    }
    return percent(chance) + (error < 0.0005 ? "" : " +/- " + fixed(100 * error + 0.049, 1) + "%");
  }

  /** Words an error with one digit, rounded up. */
  static String error(double error) {
    BigDecimal up = BigDecimal.valueOf(error).round(new MathContext(1, RoundingMode.UP));
    return error >= 1e-4 || error == 0
        ? up.stripTrailingZeros().toPlainString()
        : up.unscaledValue() + "e" + -up.scale();
  }

  /** Words a time with four significant digits, but all those before the point. */
  static String time(double time) {
    if (Double.isInfinite(time)) {
      return "infinite";
    }
    return Math.abs(time) >= 1000 ? fixed(time, 0) : Text.number(time, 4);
  }

  /** Words a mean amount, which has more digits than anyone needs. */
  static String roughly(Amount amount) {
    Map<String, BigDecimal> rounded = new LinkedHashMap<>();
    amount
        .values()
        .forEach((name, value) -> rounded.put(name, new BigDecimal(time(value.doubleValue()))));
    return Amount.of(rounded).toString();
  }
}
