package org.asn.engine.internal.blocks;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.asn.internal.flow.Arc;
import org.asn.internal.flow.Flow;
import org.asn.internal.flow.Station;
import org.asn.internal.graph.TransitiveReduction;
import org.asn.model.Link;
import org.asn.model.Network;

/**
 * Writes a task list as arcs to reduce.
 *
 * <p>Lags and earliest starts become waits of their own, and implied links are dropped. In a
 * series-parallel order, tasks that then share one predecessor share them all, so each such set of
 * tasks starts at one point. Links from a start or to a finish, and leads, make no block.
 */
final class TaskArcs {
  private final Flow flow;

  /** By vertex, a station or a wait: the vertices that it wakes, ways back aside. */
  private final List<List<Integer>> next = new ArrayList<>();

  private final List<Double> waits = new ArrayList<>();
  private final Reduction graph = new Reduction();

  private TaskArcs(Flow flow) {
    this.flow = flow;
  }

  static Optional<Part> reduce(Network network) {
    TaskArcs arcs = new TaskArcs(Flow.of(network));
    return arcs.order() && arcs.connect() ? arcs.graph.reduce() : Optional.empty();
  }

  private boolean order() {
    IntStream.range(0, flow.size()).forEach(s -> next.add(new ArrayList<>(2)));
    for (int s = 0; s < flow.size(); s++) {
      Station station = flow.station(s);
      for (Arc arc : station.arcs()) {
        if (arc.link() != Link.FS || arc.lag() < 0 || arc.wakes() != Arc.Wakes.ALWAYS) {
          return false;
        }
        if (!station.picks() && arc.to() > s) {
          next.get(s).add(arc.lag() > 0 ? waitFor(arc.lag(), arc.to()) : arc.to());
        }
      }
    }
    // An earliest start holds a task back without waking it, so only a task that is sure can have
    // one.
    BitSet sure = new BitSet();
    sure.set(0);
    for (int s = 0; s < flow.size(); s++) {
      Station station = flow.station(s);
      if (station.notBefore() > 0) {
        if (!sure.get(s) || flow.isInLoop(s)) {
          return false;
        }
        next.get(0).add(waitFor(station.notBefore(), s));
      }
      if (sure.get(s) && !station.picks()) {
        station.arcs().forEach(arc -> sure.set(arc.to()));
      }
    }
    return true;
  }

  private int waitFor(double time, int receiver) {
    waits.add(time);
    next.add(List.of(receiver));
    return next.size() - 1;
  }

  private boolean connect() {
    int size = next.size();
    int[][] successors =
        TransitiveReduction.of(
            next.stream()
                .map(list -> list.stream().mapToInt(Integer::intValue).distinct().toArray())
                .toArray(int[][]::new));
    Reduction.Point[] in = new Reduction.Point[size];
    Reduction.Point[] out = new Reduction.Point[size];
    Arrays.setAll(in, v -> v == 0 ? graph.start : new Reduction.Point());
    Arrays.setAll(out, v -> v == flow.end() ? graph.end : new Reduction.Point());
    Map<Set<Integer>, Reduction.Point> meetings = new HashMap<>();
    BitSet met = new BitSet();
    for (int v = 0; v < size; v++) {
      if (successors[v].length == 0) {
        continue;
      }
      Set<Integer> followers = Set.copyOf(Ints.asList(successors[v]));
      Reduction.Point meeting = meetings.get(followers);
      if (meeting == null) {
        meeting = new Reduction.Point();
        meetings.put(followers, meeting);
        for (int follower : successors[v]) {
          if (met.get(follower)) {
            return false;
          }
          met.set(follower);
          graph.connect(meeting, in[follower]);
        }
      }
      graph.connect(out[v], meeting);
    }
    for (int v = 0; v < size; v++) {
      if (v >= flow.size()) {
        graph.connect(in[v], out[v], new Part.Wait(waits.get(v - flow.size())));
      } else if (!addStation(v, in, out)) {
        return false;
      }
    }
    return true;
  }

  private boolean addStation(int s, Reduction.Point[] in, Reduction.Point[] out) {
    Station station = flow.station(s);
    List<Part> parts = new ArrayList<>(2);
    if (station.isActivity()) {
      parts.add(new Part.Work(station.activity()));
    }
    if (!Double.isNaN(station.worth())) {
      parts.add(new Part.Ending(station.worth(), Station.NONE));
    }
    if (station.chance() < 1) {
      Reduction.Point maybe = new Reduction.Point();
      maybe.picks = true;
      graph.connect(in[s], maybe);
      graph.connect(maybe, out[s], 1 - station.chance(), Station.NO_LIMIT);
      if (station.chance() > 0) {
        graph.connect(
            maybe, out[s], station.chance(), Station.NO_LIMIT, parts.toArray(new Part[0]));
      }
    } else {
      graph.connect(in[s], out[s], 1, station.atMost(), parts.toArray(new Part[0]));
    }
    out[s].picks = station.picks();
    for (Arc arc : station.arcs()) {
      if (station.picks() && arc.probability() == 0) {
        return false;
      }
      if (station.picks() || arc.to() <= s) {
        graph.connect(out[s], in[arc.to()], arc.probability(), Station.NO_LIMIT);
      }
    }
    return true;
  }
}
