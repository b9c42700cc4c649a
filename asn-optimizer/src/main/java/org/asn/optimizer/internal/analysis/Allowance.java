package org.asn.optimizer.internal.analysis;

import org.asn.internal.Times;
import org.asn.settings.Settings;

/** One time limit, shared out among several searches. */
final class Allowance {
  private final long started = System.nanoTime();
  private final double seconds;

  Allowance(Settings settings) {
    seconds = Math.min(1e9, Times.seconds(settings.timeLimit()));
  }

  /** Returns the seconds for the next search, if so many are still to come. */
  double share(int searches) {
    return Math.max(0, seconds - (double) (System.nanoTime() - started) / 1e9) / searches;
  }
}
