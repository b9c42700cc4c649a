package org.asn.report.internal.analysis;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.asn.model.InvalidInputException;
import org.asn.settings.Progress;
import org.asn.settings.Settings;

/** Shares one time limit among the steps of a report. What a step leaves goes to the later ones. */
final class Timetable {
  /** Stands in for no limit, and keeps a huge one countable in nanoseconds. */
  private static final double LONGEST_SECONDS = 1e8;

  /** What is kept back for laying out and writing the page. */
  private static final double WRITING_SECONDS = 1;

  private static final double MOST_WRITING_SHARE = 0.2;

  private final Settings settings;
  private final long started = System.nanoTime();
  private final double seconds;
  private volatile double deadline = Double.POSITIVE_INFINITY;

  Timetable(Settings settings) {
    this.settings = settings;
    double limit =
        settings
            .timeLimit()
            .map(time -> Math.min(LONGEST_SECONDS, time.toSeconds() + time.toNanosPart() / 1e9))
            .orElse(LONGEST_SECONDS);
    seconds = limit - Math.min(WRITING_SECONDS, MOST_WRITING_SHARE * limit);
  }

  /** Returns the seconds since the report was begun. */
  double elapsed() {
    return (double) (System.nanoTime() - started) / 1e9;
  }

  /** Returns the seconds that remain for analysis. */
  double left() {
    return Math.max(0, seconds - elapsed());
  }

  /** Returns {@code base} with a share of the time left as the limit of its searches. */
  Settings limited(Settings base, double share) {
    return base.withTimeLimit(Duration.ofNanos((long) (1e9 * share * left())));
  }

  /** Tells the listener which step begins. */
  void announce(String task) {
    settings.report(Progress.of(task, seconds > 0 ? elapsed() / seconds : 1));
  }

  /**
   * Runs a step that is cancelled once it has used a share of the time left.
   *
   * @param subject what the step gives, such as {@code the best policy}
   */
  <T> Part<T> attempt(String subject, double share, Function<Settings, T> step) {
    deadline = elapsed() + share * left();
    // A result may keep these settings, as a policy does, so they follow whichever step is running.
    Settings bounded =
        settings.withCancellation(() -> elapsed() >= deadline || settings.isCancelled());
    String reason;
    try {
      check(bounded);
      announce("Working out " + subject);
      return Part.of(step.apply(bounded));
    } catch (CancellationException stopped) {
      reason = settings.isCancelled() ? "the work was cancelled." : "it needs a longer time limit.";
    } catch (InvalidInputException tooLarge) {
      reason = tooLarge.getMessage();
    } finally {
      deadline = Double.POSITIVE_INFINITY;
    }
    return Part.missing("This report leaves out " + subject + ": " + reason);
  }

  /** Ends the current step if its time is up. */
  static void check(Settings bounded) {
    if (bounded.isCancelled()) {
      throw new CancellationException();
    }
  }
}
