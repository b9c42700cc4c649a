package org.asn.report.internal.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.asn.internal.text.Chances;
import org.asn.internal.wording.Wording;

/** Writes numbers with no more digits than their error supports, the same in every locale. */
public final class Figures {
  /** An error up to this is hidden by rounding to a tenth of a percentage point. */
  public static final double HIDDEN_ERROR = 5e-4;

  /** A chance this close to 0 or 1 differs from it only by binary rounding. */
  private static final double NOISE = 1e-12;

  private static final int LONGEST_PLAIN = 15;

  private Figures() {}

  /** Writes a decimal in full, with its thousands grouped. */
  public static String exact(BigDecimal value) {
    BigDecimal tidy = value.stripTrailingZeros();
    int wholeDigits = tidy.precision() - tidy.scale();
    return Math.abs(wholeDigits) > LONGEST_PLAIN ? tidy.toString() : fixed(tidy, tidy.scale());
  }

  /** Writes a number to at most so many significant digits. */
  public static String significant(double value, int digits) {
    return Double.isFinite(value)
        ? exact(BigDecimal.valueOf(value).round(new MathContext(digits)))
        : "∞";
  }

  /** Writes a number that the user gave, without the noise of binary arithmetic. */
  public static String given(double value) {
    return significant(value, 12);
  }

  /** Writes a number down to the decimal place of {@code resolution}'s first digit. */
  public static String resolved(double value, double resolution) {
    int decimals = resolution > 0 ? -(int) Math.floor(Math.log10(resolution)) : Integer.MAX_VALUE;
    return decimals > LONGEST_PLAIN || Math.abs(value) > 1e15
        ? significant(value, 6)
        : fixed(BigDecimal.valueOf(value), decimals);
  }

  private static String fixed(BigDecimal value, int decimals) {
    BigDecimal rounded = value.setScale(decimals, RoundingMode.HALF_UP);
    return Wording.grouped(rounded).replace('-', '−');
  }

  /** Returns the step in which a chance with this error is written. */
  public static double step(double error) {
    return error <= 4 * HIDDEN_ERROR ? 0.001 : 0.01;
  }

  /** Writes a computed chance, followed by its error where the rounding does not hide that. */
  public static String chance(double value, double error) {
    return Words.typeset(Chances.percent(value, error));
  }

  /** Writes a chance from a small sample or a drawn line, which is good to a point or so. */
  public static String roughChance(double value) {
    long points = Math.round(100 * value);
    return points <= 0 ? "<1%" : points >= 100 ? ">99%" : points + "%";
  }

  /** Writes an error after a figure, or nothing if it is at most {@code hidden}. */
  public static String margin(double error, double hidden) {
    return error <= hidden ? "" : "\u00a0±\u00a0" + roundedUp(error, 1);
  }

  /** Writes an error or a gap, which must never read smaller than it is. */
  public static String roundedUp(double value, int digits) {
    BigDecimal denoised = BigDecimal.valueOf(value).round(new MathContext(12));
    return exact(denoised.round(new MathContext(digits, RoundingMode.UP)));
  }

  /** Writes a chance that follows from the branch probabilities alone, and so has no error. */
  public static String share(double value) {
    if (value > 0 && value < 1e-5) {
      return "<0.001%";
    }
    return value >= 0.9995 && value < 1 - NOISE
        ? ">99.9%"
        : significant(100 * value, value < 0.1 ? 2 : 3) + "%";
  }

  /** As {@link #share}, with one decimal where that is enough, so that a column lines up. */
  public static String alignedShare(double value) {
    return value < 0.001 ? share(value) : Chances.percent(value);
  }

  /** Writes a count with its noun, such as {@code 1 path} or {@code 1,200 paths}. */
  public static String count(long count, String one, String many) {
    return count(BigInteger.valueOf(count), one, many);
  }

  /** As {@link #count(long, String, String)}, giving a huge count as a power of ten. */
  public static String count(BigInteger count, String one, String many) {
    BigDecimal number = new BigDecimal(count);
    if (number.precision() <= 12) {
      return exact(number) + " " + (count.equals(BigInteger.ONE) ? one : many);
    }
    BigDecimal rounded = number.round(new MathContext(1));
    StringBuilder power = new StringBuilder();
    Integer.toString(-rounded.scale())
        .chars()
        .forEach(digit -> power.append("⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit - '0')));
    return "about " + rounded.unscaledValue() + " × 10" + power + " " + many;
  }
}
