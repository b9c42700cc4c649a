package org.asn.settings;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A report on work that is under way; see {@link Settings#withListener}. */
public final class Progress {
  private final String task;
  private final double share;
  private final double best;
  private final double upperBound;

  private Progress(String task, double share, double best, double upperBound) {
    this.task = task;
    this.share = Math.max(0, Math.min(1, share));
    this.best = best;
    this.upperBound = upperBound;
  }

  /** Returns a report that a share of a task, from 0 to 1, is done. */
  public static Progress of(String task, double share) {
    return new Progress(task, share, Double.NaN, Double.NaN);
  }

  /** Returns this report with a search's best objective so far and its upper bound. */
  public Progress withBounds(double best, double upperBound) {
    return new Progress(task, share, best, upperBound);
  }

  /** Returns what is being done, in words for a user. */
  public String task() {
    return task;
  }

  /** Returns the share of the task, or of a search's time limit, that is used up. */
  public double share() {
    return share;
  }

  /** Returns a search's best objective so far. */
  public OptionalDouble best() {
    return Double.isNaN(best) ? OptionalDouble.empty() : OptionalDouble.of(best);
  }

  /** Returns the objective that a search has shown no plan to exceed. */
  public OptionalDouble upperBound() {
    return Double.isNaN(upperBound) ? OptionalDouble.empty() : OptionalDouble.of(upperBound);
  }

  @Override
  public String toString() {
    return task + ": " + Math.round(100 * share) + "%";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Progress that && key().equals(that.key());
  }

  @Override
  public int hashCode() {
    return key().hashCode();
  }

  private List<Object> key() {
    return List.of(task, share, best, upperBound);
  }
}
