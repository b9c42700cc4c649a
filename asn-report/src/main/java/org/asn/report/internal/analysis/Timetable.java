package org.asn.report.internal.analysis;

import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.asn.internal.work.Deadline;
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
  private final Deadline clock;

  private volatile double deadline = Double.POSITIVE_INFINITY;

  Timetable(Settings settings) {
    this.settings = settings;
    double limit = Math.min(LONGEST_SECONDS, Deadline.seconds(settings.timeLimit()));
    clock = Deadline.after(limit - Math.min(WRITING_SECONDS, MOST_WRITING_SHARE * limit));
  }

  /** Returns the seconds since the report was begun. */
  double elapsed() {
    return clock.elapsed();
  }

  /** Returns the seconds that remain for analysis. */
  double left() {
    return clock.left();
  }

  /** Returns {@code base} with a share of the time left as the limit of its searches. */
  Settings limited(Settings base, double share) {
    return base.withTimeLimit(Deadline.duration(share * left()));
  }

  /** Tells the listener which step begins. */
  void announce(String task) {
    settings.report(Progress.of(task, clock.used()));
  }

  /**
   * Runs a step that is cancelled once it has used a share of the time left.
   *
   * @param subject what the step gives, such as {@code the best policy}
   */
  <T> Part<T> attempt(String subject, double share, Function<Settings, T> step) {
    return run(subject, elapsed() + share * left(), step);
  }

  /** Runs a short step without which the page is of little use, even if the time is up. */
  <T> Part<T> insist(String subject, Function<Settings, T> step) {
    return run(subject, Double.POSITIVE_INFINITY, step);
  }

  private <T> Part<T> run(String subject, double until, Function<Settings, T> step) {
    deadline = until;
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
