package org.asn.internal.work;

/** Unwinds a search that has run out of time or steps, or was cancelled. */
public final class SearchStopped extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the signal, without the cost of a stack trace. */
  public SearchStopped() {
    super("The search was stopped", null, false, false);
  }
}
