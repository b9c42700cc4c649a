package org.asn.internal.flow;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.asn.model.Link;
import org.jspecify.annotations.Nullable;

/**
 * What one {@link Station} sends to another when it has been woken.
 *
 * @param to the receiver's position
 * @param wakes when it wakes the receiver
 * @param link which of the sender's ends holds back which of the receiver's; null if neither does
 * @param probability its chance of being picked, if the sender picks
 * @param guards the capped stations that it is sure to lead to; it closes when one is used up
 */
public record Arc(
    int to,
    Wakes wakes,
    @Nullable Link link,
    double lag,
    double probability,
    List<Integer> guards) {
  /** When an arc wakes its receiver. One that does not can still hold it back. */
  public enum Wakes {
    ALWAYS,
    NEVER,
    IF_DONE,
    IF_SKIPPED;

    /** Returns whether the arc wakes, given whether the sender's activity was done. */
    public boolean after(boolean done) {
      return this == ALWAYS || this == (done ? IF_DONE : IF_SKIPPED);
    }
  }

  /** Returns an arc that wakes its receiver when the sender ends. */
  static Arc plain(int to) {
    return branch(to, 1);
  }

  static Arc branch(int to, double probability) {
    return new Arc(to, Wakes.ALWAYS, Link.FS, 0, probability, List.of());
  }

  static Arc of(int to, Wakes wakes, @Nullable Link link, double lag) {
    return new Arc(to, wakes, link, lag, 1, List.of());
  }

  /** Returns this arc with its stations renumbered. */
  Arc moved(IntUnaryOperator position) {
    List<Integer> others =
        guards.isEmpty() ? guards : guards.stream().map(position::applyAsInt).toList();
    return new Arc(position.applyAsInt(to), wakes, link, lag, probability, others);
  }

  Arc guardedBy(int station) {
    return new Arc(
        to,
        wakes,
        link,
        lag,
        probability,
        Stream.concat(guards.stream(), Stream.of(station)).toList());
  }
}
