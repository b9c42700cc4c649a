package org.asn.engine.internal.blocks;

import java.util.List;
import org.asn.internal.flow.Station;

/** A part of a network with one way in and one way out, whose time is independent of the rest. */
public sealed interface Part {

  /** Returns the parts that this one is made of. */
  default List<Part> parts() {
    return List.of();
  }

  /** One round of the activity with this index. */
  record Work(int activity) implements Part {}

  /** A fixed time: a lag, or an earliest start. */
  record Wait(double time) implements Part {}

  /**
   * Takes no time, and sets the project's worth, of which the least counts. It never stands in a
   * loop.
   *
   * @param sink the index of the sink that is reached, or -1 for a task's weight
   */
  record Ending(double worth, int sink) implements Part {}

  /** One part after another. With none, it takes no time. */
  record Series(@Override List<Part> parts) implements Part {}

  /** Parts side by side, until all have ended. */
  record All(@Override List<Part> parts) implements Part {}

  /** Parts side by side, until the first has ended. All are paid for. */
  record First(@Override List<Part> parts) implements Part {}

  /** One of several parts, by chances above 0 that add up to 1. */
  record Choice(@Override List<Part> parts, List<Double> chances) implements Part {}

  /**
   * A body, and then with a chance the way back and the body again, and so on.
   *
   * @param atMost the most times that it goes back, or {@link Station#NO_LIMIT}
   */
  record Loop(Part body, Part back, double chance, int atMost) implements Part {
    @Override
    public List<Part> parts() {
      return List.of(body, back);
    }
  }
}
