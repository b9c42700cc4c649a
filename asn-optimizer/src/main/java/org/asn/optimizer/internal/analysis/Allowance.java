package org.asn.optimizer.internal.analysis;

import org.asn.settings.Settings;

/** One time limit, shared out among several searches. */
final class Allowance {
  private final long started = System.nanoTime();
  private final double seconds;

  Allowance(Settings settings) {
    seconds =
        settings
            .timeLimit()
            .map(limit -> limit.toSeconds() + limit.toNanosPart() / 1e9)
            .orElse(1e9);
  }

  /** Returns the seconds for the next search, if so many are still to come. */
  double share(int searches) {
    return Math.max(0, seconds - (double) (System.nanoTime() - started) / 1e9) / searches;
  }
}
