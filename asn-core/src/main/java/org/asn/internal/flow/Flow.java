package org.asn.internal.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.asn.model.Activity;
import org.asn.model.Network;
import org.asn.model.Node;

/**
 * A network as stations in the order in which they are worked through. The first is the project's
 * start and the last its end.
 *
 * <p>One rule gives every network its meaning: <em>take the earliest station that is awake</em>. It
 * starts when the times sent to it allow, does its activity, sends its own times along its arcs,
 * and wakes their receivers. Each loop's stations stand together, so a join, or a task outside a
 * loop, is taken only after all that could still reach it.
 */
public final class Flow {
  private final Station[] stations;

  /** By station: the last station of the outermost loop that spans it, or {@link Station#NONE}. */
  private final int[] loopEnd;

  private final int[] positions;

  /** The number that the activities' indices stay below. */
  public final int activities;

  Flow(List<Station> stations, int activities) {
    this.stations = stations.toArray(new Station[0]);
    this.activities = activities;
    positions = new int[activities];

    loopEnd = new int[stations.size()];
    int first = loopEnd.length;
    int last = Station.NONE;
    for (int s = loopEnd.length - 1; s >= 0; s--) {
      if (this.stations[s].isActivity()) {
        positions[this.stations[s].activity()] = s;
      }
      for (Arc arc : this.stations[s].arcs()) {
        if (arc.to() <= s) {
          last = s < first ? s : last;
          first = Math.min(first, arc.to());
        }
      }
      loopEnd[s] = s >= first ? last : Station.NONE;
    }
  }

  /** Translates a network. */
  public static Flow of(Network network) {
    return of(network.nodes(), network.activities(), network.isTaskList());
  }

  /** Translates a network's parts. */
  public static Flow of(List<Node> nodes, List<Activity> activities, boolean isTaskList) {
    List<Station> stations =
        isTaskList
            ? new TaskStations(nodes, activities).sorted()
            : ArrowStations.of(nodes, activities);
    return new Flow(stations, activities.size()).guarded();
  }

  /** Marks, for each capped station in a loop, the nearest branches that are sure to lead to it. */
  private Flow guarded() {
    if (!hasLoops()) {
      return this;
    }
    List<List<Integer>> senders = senders();
    for (int capped = 0; capped < size(); capped++) {
      if (stations[capped].atMost() == Station.NO_LIMIT || !isInLoop(capped)) {
        continue;
      }
      Set<Integer> sure = new HashSet<>(List.of(capped));
      for (Deque<Integer> open = new ArrayDeque<>(sure); !open.isEmpty(); ) {
        int receiver = open.pop();
        int guard = capped;
        for (int sender : senders.get(receiver)) {
          if (loopEnd[sender] == loopEnd[capped] && stations[sender].picks()) {
            stations[sender]
                .arcs()
                .replaceAll(arc -> arc.to() == receiver ? arc.guardedBy(guard) : arc);
          } else if (loopEnd[sender] == loopEnd[capped] && sure.add(sender)) {
            open.push(sender);
          }
        }
      }
    }
    return this;
  }

  /** Returns, for each station, the senders of the arcs that can wake it. */
  List<List<Integer>> senders() {
    List<List<Integer>> senders = new ArrayList<>();
    Arrays.stream(stations).forEach(station -> senders.add(new ArrayList<>(2)));
    for (int s = 0; s < size(); s++) {
      for (Arc arc : stations[s].arcs()) {
        if (arc.wakes() != Arc.Wakes.NEVER) {
          senders.get(arc.to()).add(s);
        }
      }
    }
    return senders;
  }

  /** Returns the number of stations. */
  public int size() {
    return stations.length;
  }

  /** Returns the position of the project's end. */
  public int end() {
    return stations.length - 1;
  }

  /** Returns the station at a position. */
  public Station station(int position) {
    return stations[position];
  }

  /** Returns the position of an activity's station. */
  public int positionOf(int activity) {
    return positions[activity];
  }

  /** Returns the position of an arrow network's node, which is just before its first activity's. */
  public int positionOf(Node node) {
    if (!node.leaving().isEmpty()) {
      return positions[node.leaving().get(0).index()] - 1;
    }
    return node.entering().isEmpty()
        ? end()
        : stations[positions[node.entering().get(0).index()]].arcs().get(0).to();
  }

  /** Returns whether any activity can still be woken. */
  public boolean hasWork() {
    BitSet seen = new BitSet();
    for (Deque<Integer> open = new ArrayDeque<>(List.of(0)); !open.isEmpty(); ) {
      int s = open.pop();
      if (stations[s].isActivity()) {
        return true;
      }
      double[] chances = stations[s].picks() ? chances(s, guard -> 0) : null;
      for (int i = 0; i < stations[s].arcs().size(); i++) {
        Arc arc = stations[s].arcs().get(i);
        if (arc.wakes().after(true) && (chances == null || chances[i] > 0) && !seen.get(arc.to())) {
          seen.set(arc.to());
          open.push(arc.to());
        }
      }
    }
    return false;
  }

  /** Returns whether a station stands between the two ends of a way back. */
  public boolean isInLoop(int station) {
    return loopEnd[station] != Station.NONE;
  }

  /** Returns the last station of the outermost loop that spans a station, or the station itself. */
  public int loopEnd(int station) {
    return Math.max(station, loopEnd[station]);
  }

  /** Returns whether chance decides what happens, and not only how long it takes. */
  public boolean isLeftToChance() {
    return Arrays.stream(stations).anyMatch(station -> station.picks() || station.chance() < 1);
  }

  /**
   * Returns whether no shorter duration can make the project end later, as it can where a link
   * holds back a task's finish and another counts from its start.
   */
  public boolean isMonotone() {
    BitSet heldAtFinish = new BitSet();
    BitSet sendsStart = new BitSet();
    for (int s = 0; s < size(); s++) {
      for (Arc arc : stations[s].arcs()) {
        if (arc.link() != null && arc.link().isToFinish()) {
          heldAtFinish.set(arc.to());
        }
        if (arc.link() != null && arc.link().isFromStart()) {
          sendsStart.set(s);
        }
      }
    }
    return !heldAtFinish.intersects(sendsStart);
  }

  /** Returns a worth that no run exceeds: the greatest weight, or 1. */
  public double greatestWorth() {
    return Arrays.stream(stations)
        .mapToDouble(Station::worth)
        .filter(worth -> worth > 1)
        .max()
        .orElse(1);
  }

  /** Returns whether any arc leads back. */
  public boolean hasLoops() {
    return IntStream.range(0, size()).anyMatch(this::isInLoop);
  }

  /**
   * Returns the chance of each arc of a station that picks. Open arcs share the chances of closed
   * ones in proportion, or equally if they have none of their own.
   *
   * @param times how often each station has been woken
   */
  public double[] chances(int station, IntUnaryOperator times) {
    List<Arc> arcs = stations[station].arcs();
    double[] chances = new double[arcs.size()];
    double sum = 0;
    for (int i = 0; i < chances.length; i++) {
      boolean open = true;
      for (int guard : arcs.get(i).guards()) {
        open &= times.applyAsInt(guard) < stations[guard].atMost();
      }
      chances[i] = open ? arcs.get(i).probability() : 0;
      sum += chances[i];
    }
    if (sum == 0) {
      Arrays.setAll(chances, i -> arcs.get(i).guards().isEmpty() ? 1 : 0);
      sum = Arrays.stream(chances).sum();
    }
    for (int i = 0; i < chances.length; i++) {
      chances[i] /= sum;
    }
    return chances;
  }
}
