package org.asn.evaluation;

import org.asn.model.Node;

/** A plan's chances at one sink. */
public final class SinkResult {
  private final Node sink;
  private final double reached;
  private final Estimate onTimeIfReached;

  SinkResult(Node sink, double reached, Estimate onTimeIfReached) {
    this.sink = sink;
    this.reached = reached;
    this.onTimeIfReached = onTimeIfReached;
  }

  /** Returns the sink. */
  public Node sink() {
    return sink;
  }

  /** Returns the chance of ending here, on time or not. */
  public double reached() {
    return reached;
  }

  /** Returns the chance of ending here by the due date. */
  public double onTime() {
    return reached * onTimeIfReached();
  }

  /** Returns the chance of being on time, given that the project ends here. */
  public double onTimeIfReached() {
    return onTimeIfReached.value();
  }

  /** Returns the error of {@link #onTimeIfReached}. */
  public double errorIfReached() {
    return onTimeIfReached.error();
  }
}
