package org.asn.internal.flow;

import java.util.Arrays;
import java.util.BitSet;
import org.asn.model.Link;

/** The times that have been sent to each station of a flow, and which stations are awake. */
final class Inbox {
  /** Stands for no time sent. */
  static final double EMPTY = Double.NEGATIVE_INFINITY;

  final BitSet awake = new BitSet();
  final double[] start;
  final double[] finish;
  private final Flow flow;

  Inbox(Flow flow) {
    this.flow = flow;
    start = new double[flow.size()];
    finish = new double[flow.size()];
    reset();
  }

  /** Leaves only the first station awake. */
  void reset() {
    Arrays.fill(start, EMPTY);
    Arrays.fill(finish, EMPTY);
    awake.clear();
    awake.set(0);
  }

  /** Returns the earliest start of a station that lasts so long. */
  double earliest(int station, double duration) {
    return Math.max(
        flow.station(station).notBefore(), Math.max(start[station], finish[station] - duration));
  }

  void clear(int station) {
    awake.clear(station);
    start[station] = EMPTY;
    finish[station] = EMPTY;
  }

  /** Sends a station's times along an arc. */
  void send(Arc arc, double senderStart, double senderFinish, boolean wakes) {
    int to = arc.to();
    Link link = arc.link();
    if (link != null) {
      double time = (link.isFromStart() ? senderStart : senderFinish) + arc.lag();
      double[] ends = link.isToFinish() ? finish : start;
      ends[to] =
          flow.station(to).takesFirst() && ends[to] != EMPTY
              ? Math.min(ends[to], time)
              : Math.max(ends[to], time);
    }
    if (wakes) {
      awake.set(to);
    }
  }
}
