package org.asn.internal.flow;

import java.util.Arrays;

/** Plays a flow once, station by station, in plain arithmetic. One thread may reuse it. */
public final class FlowWalk {
  /** Decides all that is uncertain in one run, and hears what happens. */
  public interface Director {
    /** Returns which of some outcomes comes true, given their chances. */
    int pick(double[] chances);

    /** Returns how long an activity takes that can start at about the given time. */
    double duration(int activity, double ready);

    /** Hears that a station was done. */
    default void done(int position, double start, double finish) {}
  }

  private final Flow flow;
  private final Inbox inbox;
  private final int[] times;
  private double worth;

  /** Prepares to play a flow. */
  public FlowWalk(Flow flow) {
    this.flow = flow;
    inbox = new Inbox(flow);
    times = new int[flow.size()];
  }

  /** Returns the outcome that a uniform draw from 0 to 1 picks. */
  public static int outcome(double[] chances, double draw) {
    int picked = 0;
    double left = draw;
    for (int i = 0; i < chances.length && left >= 0; i++) {
      picked = chances[i] > 0 ? i : picked;
      left -= chances[i];
    }
    return picked;
  }

  /** Plays one run, and returns when it ends. */
  public double play(Director director) {
    inbox.reset();
    Arrays.fill(times, 0);
    worth = Double.NaN;
    for (int s = 0; s < flow.end(); ) {
      s = inbox.awake.nextSetBit(take(s, director));
    }
    double end = inbox.earliest(flow.end(), 0);
    director.done(flow.end(), end, end);
    return end;
  }

  /** Works through one station, and returns the earliest that may now be awake. */
  private int take(int s, Director director) {
    Station station = flow.station(s);
    times[s]++;
    boolean done =
        station.chance() == 1
            || director.pick(new double[] {station.chance(), 1 - station.chance()}) == 0;
    double duration =
        done && station.isActivity()
            ? director.duration(station.activity(), inbox.earliest(s, 0))
            : 0;
    double start = inbox.earliest(s, duration);
    inbox.clear(s);
    if (done) {
      worth = station.worthAfter(worth);
      director.done(s, start, start + duration);
    }
    int next = s;
    int picked =
        station.picks() ? director.pick(flow.chances(s, guard -> times[guard])) : Station.NONE;
    for (int i = 0; i < station.arcs().size(); i++) {
      Arc arc = station.arcs().get(i);
      if (picked == Station.NONE || picked == i) {
        inbox.send(arc, start, start + duration, arc.wakes().after(done));
        next = Math.min(next, arc.to());
      }
    }
    return next;
  }

  /** Returns the worth of the last run: the least weight that it met, or 1. */
  public double worth() {
    return Double.isNaN(worth) ? 1 : worth;
  }
}
