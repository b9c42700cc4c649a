package org.asn.model;

import java.util.Objects;
import java.util.Optional;
import org.asn.distribution.Definition;
import org.asn.distribution.Distribution;
import org.asn.distribution.Parameters;
import org.jspecify.annotations.Nullable;

/** One way to do an activity: an amount to spend, and the duration that it buys. */
public final class Level {
  private final Amount amount;
  private final Distribution impact;
  private final double chance;
  private final Distribution duration;
  private final String name;
  private final int index;

  /** The listed level just below an amount that lies between two; null on a listed level. */
  final @Nullable Level below;

  Level(
      Amount amount,
      Distribution impact,
      double chance,
      String name,
      int index,
      @Nullable Level below) {
    this.amount = amount;
    this.impact = impact;
    this.chance = chance;
    this.duration = chance == 1 ? impact : new RiskDuration(chance, impact);
    this.name = name;
    this.index = index;
    this.below = below;
  }

  /** Returns what the level costs. It names every resource of the budget, in the same order. */
  public Amount amount() {
    return amount;
  }

  /**
   * Returns the distribution of the activity's duration at this level, its {@link #chance}
   * included.
   */
  public Distribution duration() {
    return duration;
  }

  /**
   * Returns the chance that any time is needed: below 1 for a risk. The amount is paid either way.
   */
  public double chance() {
    return chance;
  }

  /** Returns the duration as it was given: for a risk, the delay if it strikes. */
  public Distribution impact() {
    return impact;
  }

  /**
   * Returns the duration that a schedule without uncertainty would show: the most likely one where
   * that was given, or else the median. A risk that is less likely than not takes none.
   */
  public double plannedDuration() {
    if (chance < 0.5) {
      return 0;
    }
    Parameters given = impact.definition().map(Definition::parameters).orElse(Parameters.none());
    return given.has("mode") && !given.isList("mode") ? given.number("mode") : impact.quantile(0.5);
  }

  /** Returns the level's name, if it has one. */
  public Optional<String> name() {
    return name.isEmpty() ? Optional.empty() : Optional.of(name);
  }

  /**
   * Returns the position in {@link Activity#levels}, counted from 0. For an amount between two
   * levels, it is the cheaper one's.
   */
  public int index() {
    return index;
  }

  /** Returns whether this is an amount between two listed levels; see {@link Activity#levelAt}. */
  public boolean isBetween() {
    return below != null;
  }

  boolean isFree() {
    return amount.values().values().stream().allMatch(value -> value.signum() == 0);
  }

  /** A listed level equals only itself. Others are equal if they are one activity's same amount. */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Level that
            && below != null
            && below.equals(that.below)
            && amount.equals(that.amount));
  }

  @Override
  public int hashCode() {
    return below == null ? System.identityHashCode(this) : Objects.hash(below, amount);
  }

  @Override
  public String toString() {
    return amount + (name.isEmpty() ? "" : " (" + name + ")");
  }
}
