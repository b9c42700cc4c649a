package org.asn.method;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import org.asn.evaluation.Assessment;
import org.asn.evaluation.Evaluator;
import org.asn.internal.work.Deadline;
import org.asn.model.Plan;
import org.asn.settings.Settings;

/** What one run of an {@link AllocationMethod} works with: the evaluator, settings and clock. */
public final class Search {
  private static final int MOST_REMEMBERED = 8;

  /**
   * The sampling error of a plan that is scored after a cancellation, which the first few blocks
   * reach.
   */
  private static final double HASTY_TOLERANCE = 0.01;

  private final Evaluator evaluator;
  private final Settings settings;
  private final Thread caller = Thread.currentThread();
  private final Deadline deadline;
  private final Deque<Assessment> recent = new ArrayDeque<>();

  private Search(Evaluator evaluator, Settings settings) {
    this.evaluator = evaluator;
    this.settings = settings;
    this.deadline = Deadline.after(settings.timeLimit());
  }

  /** Starts the clock of a search on behalf of the current thread. */
  public static Search start(Evaluator evaluator, Settings settings) {
    return new Search(evaluator, settings);
  }

  /** Returns the evaluator that the user chose. */
  public Evaluator evaluator() {
    return evaluator;
  }

  /** Returns the user's settings. */
  public Settings settings() {
    return settings;
  }

  /** Evaluates a plan with the chosen evaluator. The last few results are remembered. */
  public Assessment assess(Plan plan) {
    synchronized (recent) {
      for (Assessment known : recent) {
        if (known.plan().network().equals(plan.network()) && known.plan().equals(plan)) {
          return known;
        }
      }
    }
    Assessment assessment = evaluate(plan);
    synchronized (recent) {
      recent.push(assessment);
      if (recent.size() > MOST_REMEMBERED) {
        recent.removeLast();
      }
    }
    return assessment;
  }

  /** A cancelled search still returns its best plan, so that must be scored, if only roughly. */
  private Assessment evaluate(Plan plan) {
    try {
      return Assessment.of(plan, evaluator, settings);
    } catch (CancellationException cancelled) {
      boolean interrupted = Thread.interrupted();
      try {
        return Assessment.of(
            plan,
            evaluator,
            settings
                .withCancellation(() -> false)
                .withTolerance(Math.max(HASTY_TOLERANCE, settings.samplingTolerance())));
      } finally {
        if (interrupted) {
          Thread.currentThread().interrupt();
        }
      }
    }
  }

  /** Returns the time since the search started. */
  public Duration elapsed() {
    return Deadline.duration(deadline.elapsed());
  }

  /** Returns whether the time is up or the search was cancelled. Any thread may ask. */
  public boolean shouldStop() {
    return deadline.hasPassed() || isCancelled();
  }

  /** Returns whether the user cancelled the search, or interrupted the thread that started it. */
  public boolean isCancelled() {
    return caller.isInterrupted() || settings.isCancelled();
  }
}
