package org.asn.distribution;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A duration that has a chance of its own: a jump of the distribution function. */
public final class PointMass {
  private final double value;
  private final double probability;

  private PointMass(double value, double probability) {
    this.value = value;
    this.probability = probability;
  }

  /**
   * Returns the point mass with the given chance at the given duration.
   *
   * @throws IllegalArgumentException unless the duration is finite and the chance is from 0 to 1
   */
  public static PointMass of(double value, double probability) {
    if (!(Double.isFinite(value) && probability >= 0 && probability <= 1)) {
      throw new IllegalArgumentException("Not a point mass: " + probability + " at " + value);
    }
    return new PointMass(value, probability);
  }

  /** Returns the duration. */
  public double value() {
    return value;
  }

  /** Returns the chance of exactly this duration. */
  public double probability() {
    return probability;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PointMass that
        && value == that.value
        && probability == that.probability;
  }

  @Override
  public int hashCode() {
    return Objects.hash(value + 0.0, probability + 0.0); // Adding 0 makes -0.0 hash as 0.0.
  }

  @Override
  public String toString() {
    return value + " with probability " + probability;
  }
}
