package org.asn.internal.work;

import java.time.Duration;
import java.util.Optional;

/** The one clock of all work with a time limit. It starts when it is made. Immutable. */
public final class Deadline {
  private static final double NANOS_PER_SECOND = 1e9;

  private final long started = System.nanoTime();
  private final double seconds;

  private Deadline(double seconds) {
    this.seconds = seconds;
  }

  /** Starts a clock that runs out after so many seconds, which may be infinite. */
  public static Deadline after(double seconds) {
    return new Deadline(seconds);
  }

  /** Starts a clock that runs out at a limit, if there is one. */
  public static Deadline after(Optional<Duration> limit) {
    return after(seconds(limit));
  }

  /** Returns a time limit in seconds, which is infinite if there is none. */
  public static double seconds(Optional<Duration> limit) {
    return limit
        .map(time -> time.toSeconds() + time.toNanosPart() / NANOS_PER_SECOND)
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns seconds as a duration. Infinity becomes the 292 years that nanoseconds can count. */
  public static Duration duration(double seconds) {
    return Duration.ofNanos((long) (Math.max(0, seconds) * NANOS_PER_SECOND));
  }

  /** Returns the seconds allowed in all. */
  public double allowed() {
    return seconds;
  }

  /** Returns the seconds since the start. */
  public double elapsed() {
    return (double) (System.nanoTime() - started) / NANOS_PER_SECOND;
  }

  /** Returns the seconds that remain, or 0. */
  public double left() {
    return Math.max(0, seconds - elapsed());
  }

  /** Returns the share of the time that is used up, from 0 to 1. */
  public double used() {
    return seconds > 0 ? Math.min(1, elapsed() / seconds) : 1;
  }

  /** Returns whether the time is up. */
  public boolean hasPassed() {
    return elapsed() >= seconds;
  }
}
