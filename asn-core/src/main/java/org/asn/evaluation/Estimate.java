package org.asn.evaluation;

import java.util.Objects;
import org.asn.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** A computed figure with its error. */
public final class Estimate {
  private final double value;
  private final double error;

  private Estimate(double value, double error) {
    this.value = value;
    this.error = error;
  }

  /**
   * Returns a figure whose true value lies within {@code error} of {@code value}.
   *
   * @throws IllegalArgumentException if either is not finite, or the error is negative
   */
  public static Estimate of(double value, double error) {
    if (!Double.isFinite(value) || !Double.isFinite(error) || error < 0) {
      throw new IllegalArgumentException("Not an estimate: " + value + " with error " + error);
    }
    return new Estimate(value, error);
  }

  /** As {@link #of}, for a probability: the value and the error are kept between 0 and 1. */
  public static Estimate chance(double value, double error) {
    return of(Math.max(0, Math.min(1, value)), Math.min(1, error));
  }

  /** Returns the figure. */
  public double value() {
    return value;
  }

  /** Returns the distance within which the true value lies; for sampling, at 99.9% confidence. */
  public double error() {
    return error;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Estimate that
        && Double.compare(value, that.value) == 0
        && Double.compare(error, that.error) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(value, error);
  }

  @Override
  public String toString() {
    return Text.number(value) + " +/- " + Text.number(error, 2);
  }
}
