package org.asn.cli;

import java.math.BigDecimal;
import picocli.CommandLine.TypeConversionException;

/** Reads the numbers in options. */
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
}
