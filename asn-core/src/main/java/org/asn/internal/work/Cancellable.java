package org.asn.internal.work;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** Runs work that has no partial answer to give when it is stopped. */
public final class Cancellable {
  private Cancellable() {}

  /**
   * Returns the work's result.
   *
   * @throws CancellationException if it was stopped
   */
  public static <T> T run(Supplier<T> work) {
    try {
      return work.get();
    } catch (SearchStopped stopped) {
      CancellationException cancelled = new CancellationException("The work was cancelled");
      cancelled.initCause(stopped);
      throw cancelled;
    }
  }
}
