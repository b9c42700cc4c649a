package org.asn.internal.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The schedule that a plan has on paper: every activity takes its planned duration, the likeliest
 * branch is taken, and nothing is done twice. Branches to a failure are taken last.
 */
public final class PlannedRun {
  private PlannedRun() {}

  /** Returns when that schedule ends. */
  public static double finish(Flow flow, IntToDoubleFunction duration) {
    List<Station> stations = new ArrayList<>();
    int[] harm = harm(flow);
    for (int s = 0; s < flow.size(); s++) {
      Station station = flow.station(s);
      stations.add(
          station.picks()
              ? station.withArcs(List.of(Arc.plain(preferred(station, harm).to())))
              : station);
    }
    return new FlowWalk(new Flow(stations, flow.activities))
        .play(
            new FlowWalk.Director() {
              @Override
              public int pick(double[] chances) {
                return chances[0] >= 0.5 ? 0 : 1;
              }

              @Override
              public double duration(int activity, double ready) {
                return duration.applyAsDouble(activity);
              }
            });
  }

  /**
   * Returns how bad it is to reach each station: twice the ways back that must then be taken, and
   * one more for a failure. Choosing the least makes the walk end.
   */
  private static int[] harm(Flow flow) {
    int[] harm = new int[flow.size()];
    Arrays.fill(harm, Integer.MAX_VALUE / 2);
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int s = flow.end(); s >= 0; s--) {
        Station station = flow.station(s);
        boolean done = station.chance() >= 0.5;
        int value = station.picks() ? harm[preferred(station, harm).to()] : 0;
        for (Arc arc : station.picks() ? List.<Arc>of() : station.arcs()) {
          if (arc.wakes().after(done)) {
            value = Math.max(value, harm[arc.to()] + (arc.to() <= s ? 2 : 0));
          }
        }
        value |= done && station.worth() == 0 ? 1 : 0;
        changed |= value < harm[s];
        harm[s] = Math.min(harm[s], value);
      }
    }
    return harm;
  }

  private static Arc preferred(Station station, int[] harm) {
    return Collections.min(
        station.arcs(),
        Comparator.<Arc>comparingInt(arc -> harm[arc.to()])
            .thenComparingDouble(arc -> -arc.probability()));
  }
}
