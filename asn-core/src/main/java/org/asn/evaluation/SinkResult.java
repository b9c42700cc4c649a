package org.asn.evaluation;

import java.util.List;
import org.asn.internal.text.Text;
import org.asn.model.Node;
import org.jspecify.annotations.Nullable;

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

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SinkResult that && key().equals(that.key());
  }

  @Override
  public int hashCode() {
    return key().hashCode();
  }

  private List<Object> key() {
    return List.of(sink, reached, onTimeIfReached);
  }

  @Override
  public String toString() {
    return sink
        + " is reached with chance "
        + Text.number(reached)
        + ", and then on time with "
        + onTimeIfReached;
  }
}
