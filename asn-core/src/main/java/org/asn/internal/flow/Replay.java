package org.asn.internal.flow;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.asn.internal.math.Times;
import org.asn.model.Link;
import org.asn.model.Run;

/**
 * Plays what is recorded of a running project through its flow, and gives the flow that is left.
 *
 * <p>It follows the records as far as they go. A branch counts as taken if a record lies on it and
 * on no other. Work that was recorded ahead of its predecessors is not done again, but what follows
 * it still waits for them, as under the "retained logic" of scheduling tools.
 */
public final class Replay {
  /**
   * One round of an activity that has started.
   *
   * @param start when it started, or NaN for as early as possible
   * @param time how long it took, or has taken so far
   */
  private record Entry(int activity, double start, double time, boolean isRunning) {}

  private static final int NO_RECORD = Integer.MAX_VALUE;

  /** The time since the start. */
  public final double now;

  /** The earliest time that fits the records. */
  public final double earliestNow;

  /** When the project ended, if it has. The losers of a race may still be running then. */
  public final OptionalDouble finish;

  /** Whether the records go round a loop more often than it allows. */
  public boolean isOverLimit;

  /** The entries, by position, that started before a predecessor had finished. */
  public final List<Integer> outOfOrder = new ArrayList<>();

  /** The activities that can start now, if chance picks them. */
  public final List<Integer> next = new ArrayList<>();

  /**
   * What is left. Running entries are further activities, numbered on from the flow's own in the
   * entries' order, whose durations count from their starts.
   */
  public final Flow rest;

  private final Flow flow;
  private final List<Entry> entries;
  private final double latest;
  private final Inbox inbox;
  private final Station[] stations;
  private final Map<Integer, Deque<Integer>> unread = new HashMap<>();

  /**
   * The stations that something unfinished comes before; and of those, where it must finish first.
   */
  private final BitSet held = new BitSet();

  private final BitSet premature = new BitSet();

  /** The station of each running entry. */
  private final Map<Integer, Integer> running = new TreeMap<>();

  /** The joins whose first arrival came while other work toward them was open. */
  private final BitSet won = new BitSet();

  /** By a loop's last station: whether the project has left it. */
  private final Map<Integer, Boolean> left = new HashMap<>();

  private double worth = Double.NaN;
  private double reached;

  /** Replays a run through its network's flow. Its entries are its steps, then what is running. */
  public static Replay of(Flow flow, Run run) {
    List<Entry> entries = new ArrayList<>();
    run.steps()
        .forEach(
            step ->
                entries.add(
                    new Entry(
                        step.activity().index(),
                        step.start().orElse(Double.NaN),
                        step.time(),
                        false)));
    run.running()
        .forEach(
            step -> entries.add(new Entry(step.activity().index(), Double.NaN, step.time(), true)));
    return new Replay(flow, entries, run.statedNow().orElse(Double.NaN));
  }

  private Replay(Flow flow, List<Entry> entries, double now) {
    this.flow = flow;
    this.entries = entries;
    latest = Double.isNaN(now) ? Double.POSITIVE_INFINITY : now;
    inbox = new Inbox(flow);
    stations = new Station[flow.size()];
    Arrays.setAll(stations, flow::station);
    for (int i = 0; i < entries.size(); i++) {
      unread.computeIfAbsent(entries.get(i).activity(), key -> new ArrayDeque<>()).add(i);
    }
    for (int s = 0; s < flow.end(); ) {
      s = visit(s);
    }
    for (int s = 0; s < flow.end(); s++) {
      while (record(s) != NO_RECORD) {
        outOfOrder.add(record(s));
        read(s);
      }
    }
    earliestNow = reached;
    this.now = Double.isNaN(now) ? reached : now;
    rest = rest();
    boolean ended = inbox.awake.get(flow.end()) && !held.get(flow.end());
    finish =
        ended
            ? OptionalDouble.of(inbox.earliest(flow.end(), 0))
            : rest.hasWork()
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.min(reached, latest));
  }

  private int record(int s) {
    Deque<Integer> records = unread.get(flow.station(s).activity());
    return records == null || records.isEmpty() ? NO_RECORD : records.element();
  }

  /** Works through a station as far as is known, and returns the next one to look at. */
  private int visit(int s) {
    Station station = stations[s];
    boolean recorded = record(s) != NO_RECORD;
    boolean free = inbox.awake.get(s) && (!held.get(s) || station.takesFirst());
    boolean once = !flow.isInLoop(s) || isLeft(s);
    if (recorded && (free || once || (inbox.awake.get(s) && !premature.get(s)))) {
      return start(s, free || !once);
    }
    if (!inbox.awake.get(s) && !held.get(s)) {
      return s + 1;
    }
    int picked = station.picks() ? evidence(s) : Station.NONE;
    boolean skipped =
        station.chance() < 1
            && station.arcs().stream()
                .anyMatch(arc -> arc.link() == Link.FS && record(arc.to()) != NO_RECORD);
    List<Arc> arcs = picked == Station.NONE ? station.arcs() : List.of(station.arcs().get(picked));
    if (free && (skipped || picked != Station.NONE || !(station.isActivity() || station.picks()))) {
      double time = inbox.earliest(s, 0);
      worth = skipped ? worth : station.worthAfter(worth);
      use(s);
      if (held.get(s)) {
        win(s);
      }
      return send(s, arcs, time, time, !skipped);
    }
    if (skipped && once) {
      stations[s] = Station.moment(false).withArcs(arcs);
    } else if (picked != Station.NONE && once) {
      stations[s] = station.withArcs(List.of(Arc.plain(arcs.get(0).to())));
    }
    if (free && held.get(s)) {
      won.set(s);
    }
    if (!station.isActivity()
        && (!station.picks() || picked != Station.NONE)
        && inbox.start[s] != Inbox.EMPTY) {
      // A moment that still waits is no earlier than what has reached it, and nor is any record
      // after it.
      arcs.stream()
          .filter(arc -> arc.to() > s && !stations[arc.to()].takesFirst())
          .forEach(arc -> inbox.send(arc, inbox.start[s], inbox.start[s], false));
    }
    hold(
        s,
        stations[s].arcs(),
        skipped ? premature.get(s) : station.isActivity() || premature.get(s));
    return s + 1;
  }

  /** A race was won while others still run. They must not reach its end a second time. */
  private void win(int s) {
    won.set(s);
    held.clear(s);
    if (!flow.isInLoop(s)) {
      stations[s] = Station.moment(false);
    }
  }

  /**
   * Returns whether something that waits for a station's loop has started, so that no round is to
   * come.
   */
  private boolean isLeft(int station) {
    return left.computeIfAbsent(
        flow.loopEnd(station),
        end -> {
          BitSet after = new BitSet();
          after.set(station, end + 1);
          for (int s = station; s >= 0; s = after.nextSetBit(s + 1)) {
            if (s > end && record(s) != NO_RECORD) {
              return true;
            }
            flow.station(s).arcs().forEach(arc -> after.set(arc.to()));
          }
          return false;
        });
  }

  /** Reads a station's next record. Unless it is {@code inTurn}, the station stays as a moment. */
  private int start(int s, boolean inTurn) {
    int position = record(s);
    Entry entry = entries.get(position);
    if (premature.get(s) || !(inbox.awake.get(s) || held.get(s))) {
      outOfOrder.add(position);
    }
    List<Arc> arcs = stations[s].arcs();
    double end = read(s);
    use(s);
    if (!inTurn) {
      stations[s] =
          Station.moment(false)
              .withArcs(
                  arcs.stream()
                      .filter(arc -> arc.wakes().after(true))
                      .map(
                          arc ->
                              Arc.of(
                                  arc.to(),
                                  Arc.Wakes.ALWAYS,
                                  arc.link() == Link.FS ? Link.FS : null,
                                  0))
                      .toList());
      inbox.awake.set(s);
    }
    if (entry.isRunning() || !inTurn) {
      hold(s, arcs, entry.isRunning());
    }
    return entry.isRunning() ? s + 1 : send(s, arcs, end - entry.time(), end, true);
  }

  /**
   * Takes a station's next record, and returns when it ended, or the least that it has lasted to.
   */
  private double read(int s) {
    int position = requireNonNull(unread.get(flow.station(s).activity())).remove();
    Entry entry = entries.get(position);
    double finish =
        entry.time()
            + (Double.isNaN(entry.start())
                ? inbox.earliest(s, entry.isRunning() ? latest : entry.time())
                : entry.start());
    reached = Math.max(reached, finish);
    worth = flow.station(s).worthAfter(worth);
    if (entry.isRunning()) {
      running.put(position, s);
    }
    return Math.min(finish, latest);
  }

  private void use(int s) {
    inbox.clear(s);
    if (stations[s].atMost() != Station.NO_LIMIT) {
      isOverLimit |= stations[s].atMost() == 0;
      stations[s] = stations[s].withAtMost(Math.max(0, stations[s].atMost() - 1));
    }
  }

  private int send(int s, List<Arc> arcs, double start, double finish, boolean done) {
    int first = s + 1;
    for (Arc arc : arcs) {
      inbox.send(arc, start, finish, arc.wakes().after(done));
      first = Math.min(first, arc.to());
    }
    return first;
  }

  private void hold(int s, List<Arc> arcs, boolean unfinished) {
    for (Arc arc : arcs) {
      if (arc.to() <= s) {
        held.set(flow.end());
      } else {
        held.set(arc.to());
        if (unfinished
            && arc.link() == Link.FS
            && arc.lag() >= 0
            && !stations[arc.to()].takesFirst()) {
          premature.set(arc.to());
        }
      }
    }
  }

  /** Returns the arc of a branching station with the earliest record that only it leads to. */
  private int evidence(int s) {
    List<Arc> arcs = stations[s].arcs();
    int shared = arcs.size();
    int[] via = new int[flow.size()];
    Arrays.fill(via, Station.NONE);
    int best = Station.NONE;
    int earliest = NO_RECORD;
    for (int i = 0; i < arcs.size(); i++) {
      via[arcs.get(i).to()] = i;
    }
    for (int at = s + 1; at < flow.end(); at++) {
      if (via[at] == Station.NONE) {
        continue;
      }
      int found = record(at);
      for (Arc arc : stations[at].arcs()) {
        if (arc.to() > at) {
          via[arc.to()] =
              via[arc.to()] == Station.NONE || via[arc.to()] == via[at] ? via[at] : shared;
        } else {
          found = Math.min(found, record(arc.to()));
        }
      }
      if (via[at] != shared && found < earliest) {
        earliest = found;
        best = via[at];
      }
    }
    return best;
  }

  private Flow rest() {
    int shift = 1 + running.size();
    List<Arc> opening = new ArrayList<>();
    List<Station> rest =
        new ArrayList<>(
            List.of(
                new Station(
                    Station.NONE,
                    Station.NONE,
                    false,
                    false,
                    0,
                    1,
                    worth,
                    Station.NO_LIMIT,
                    opening)));
    running.forEach(
        (position, s) -> {
          Entry entry = entries.get(position);
          opening.add(Arc.plain(rest.size()));
          double start = Math.max(0, now - entry.time());
          rest.add(
              new Station(
                  flow.activities + rest.size() - 1,
                  Station.NONE,
                  false,
                  false,
                  start,
                  1,
                  Double.NaN,
                  Station.NO_LIMIT,
                  shifted(
                      flow.station(s).arcs().stream().filter(arc -> !won.get(arc.to())).toList(),
                      shift)));
        });
    for (int s = 0; s < flow.size(); s++) {
      Station old = stations[s];
      if (inbox.awake.get(s) || inbox.start[s] != Inbox.EMPTY) {
        boolean timed = inbox.start[s] != Inbox.EMPTY;
        opening.add(
            Arc.of(
                s + shift,
                inbox.awake.get(s) ? Arc.Wakes.ALWAYS : Arc.Wakes.NEVER,
                timed ? Link.FS : null,
                timed ? inbox.start[s] : 0));
      }
      if (inbox.finish[s] != Inbox.EMPTY) {
        opening.add(Arc.of(s + shift, Arc.Wakes.NEVER, Link.FF, inbox.finish[s]));
      }
      double notBefore = old.isActivity() ? Math.max(now, old.notBefore()) : 0;
      rest.add(
          new Station(
              old.activity(),
              old.node(),
              old.picks(),
              old.takesFirst(),
              notBefore,
              old.chance(),
              old.worth(),
              old.atMost(),
              shifted(old.arcs(), shift)));
    }
    Flow remainder = new Flow(rest, flow.activities + running.size());
    findNext(remainder, shift);
    return remainder;
  }

  private static List<Arc> shifted(List<Arc> arcs, int shift) {
    return arcs.stream().map(arc -> arc.moved(s -> s + shift)).toList();
  }

  /** Finds the activities that nothing unfinished holds back beyond now, by a forward pass. */
  private void findNext(Flow remainder, int firstOwn) {
    Inbox soonest = new Inbox(remainder);
    for (int s = 0; s < remainder.size(); s++) {
      Station station = remainder.station(s);
      if (!soonest.awake.get(s)) {
        continue;
      }
      double start = soonest.earliest(s, Double.MAX_VALUE);
      if (s >= firstOwn && station.isActivity() && Times.isWithin(start, now)) {
        next.add(station.activity());
      }
      double[] chances = station.picks() ? remainder.chances(s, guard -> 0) : null;
      for (int i = 0; i < station.arcs().size(); i++) {
        Arc arc = station.arcs().get(i);
        if (chances == null || chances[i] > 0) {
          // A task that must finish after another waits until that one is under way.
          Arc onStart =
              arc.link() != null && arc.link().isToFinish()
                  ? Arc.of(arc.to(), arc.wakes(), s < firstOwn ? null : Link.FS, 0)
                  : arc;
          soonest.send(
              onStart,
              start,
              station.isActivity() ? Double.MAX_VALUE : start,
              arc.wakes().after(true));
        }
      }
    }
  }
}
