package org.asn.optimizer.internal.crashing;

import org.asn.internal.work.Deadline;

/**
 * How far a phase has got. It goes by the work done, so that one seed gives one plan, unless the
 * clock is further on: a slow machine then still ends the phase in good order.
 */
final class Pace {
  final double work;
  private final Deadline deadline;
  private double done;

  Pace(double work, Deadline deadline) {
    this.work = work;
    this.deadline = deadline;
  }

  void add(double more) {
    done += more;
  }

  /** Returns the share of the phase that is over, from 0 to 1. */
  double share() {
    // Classes load and compile at first, so the clock counts only once it is well under way.
    double byClock = deadline.used() * deadline.used();
    return Math.min(1, Math.max(done / work, byClock));
  }

  boolean isOver() {
    return share() >= 1;
  }

  /** Returns the value that goes from one to another by a constant factor as the phase goes on. */
  double between(double first, double last) {
    return first * Math.pow(last / first, share());
  }
}
