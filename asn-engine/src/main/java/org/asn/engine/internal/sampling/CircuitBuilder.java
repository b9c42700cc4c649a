package org.asn.engine.internal.sampling;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.asn.internal.flow.Arc;
import org.asn.internal.flow.Flow;
import org.asn.internal.flow.FlowWalk;
import org.asn.internal.flow.Station;
import org.asn.model.InvalidInputException;
import org.asn.model.Link;
import org.jspecify.annotations.Nullable;

/**
 * Works through a {@link Flow} for a whole block of runs at once, drawing their branches.
 *
 * <p>Like a graphics processor with threads that diverge, it always takes the earliest station that
 * is awake in any run, under a mask. A loop is so unrolled as often as the unluckiest run needs.
 */
final class CircuitBuilder {
  /** The rounds that one block may add to its flow: their masks then take some 300 MB. */
  private static final int MOST_EXTRA_GATES = 100_000;

  private static final int[] NONE = new int[0];

  private final Flow flow;
  private final Ticks ticks;
  private final Strata strata;
  private final SplittableRandom random;
  private final List<Gate> gates = new ArrayList<>();
  private final List<Circuit.Mark> marks = new ArrayList<>();
  private final BitSet awake = new BitSet();

  /** By station: the runs in which it is awake, if it is in any. */
  private final int[] @Nullable [] runs;

  /** What has been sent to each station's start and finish. */
  private final Sent[] starts;

  private final Sent[] finishes;

  /** By capped station: how often each run has passed it. */
  private final Map<Integer, int[]> times = new HashMap<>();

  /** A list of gates with their lags. */
  private record Sent(int gate, int lag, int count, @Nullable Sent earlier) {
    static final Sent NOTHING = new Sent(0, 0, 0, null);

    Sent and(int other, int otherLag) {
      return new Sent(other, otherLag, count + 1, this);
    }
  }

  private CircuitBuilder(Flow flow, Ticks ticks, Strata strata, SplittableRandom random) {
    this.flow = flow;
    this.ticks = ticks;
    this.strata = strata;
    this.random = random;
    runs = new int[flow.size()][];
    starts = new Sent[flow.size()];
    finishes = new Sent[flow.size()];
    Arrays.fill(starts, Sent.NOTHING);
    Arrays.fill(finishes, Sent.NOTHING);
  }

  static Circuit build(Flow flow, Ticks ticks, Strata strata, SplittableRandom random) {
    CircuitBuilder builder = new CircuitBuilder(flow, ticks, strata, random);
    for (int s = 0; s >= 0; ) {
      s = builder.awake.nextSetBit(builder.take(s));
      if (builder.gates.size() > 3 * flow.size() + MOST_EXTRA_GATES) {
        throw new InvalidInputException(
            "",
            "its loops go round so often that the project cannot be sampled",
            "Check the chances of going back, or limit the rounds with atMost");
      }
    }
    return new Circuit(builder.gates, builder.marks, strata.size);
  }

  /** Works through one station, and returns the earliest that may now be awake. */
  private int take(int s) {
    Station station = flow.station(s);
    int[] here = runs[s];
    awake.clear(s);
    int[][] outcomes =
        station.chance() < 1
            ? pick(s, here, new double[] {station.chance(), 1 - station.chance()})
            : null;
    int[] done = outcomes == null ? here : outcomes[0];
    if (!Double.isNaN(station.worth())) {
      marks.add(new Circuit.Mark(station, done));
    }
    count(s, here);
    int draw = gates.size();
    Sent toStart = starts[s];
    int start;
    if (finishes[s].count() > 0) {
      toStart =
          toStart.and(
              gate(finishes[s], -Ticks.LATEST, false, station.activity(), -1, draw, null, done), 0);
    }
    starts[s] = Sent.NOTHING;
    finishes[s] = Sent.NOTHING;
    int floor = ticks.of(station.notBefore());
    int finish;
    if (station.isActivity() && sendsStart(station)) {
      start = gate(toStart, floor, false, Station.NONE, 1, draw, here, null);
      finish = gate(Sent.NOTHING.and(start, 0), 0, false, station.activity(), 1, draw, here, done);
    } else {
      finish = gate(toStart, floor, station.takesFirst(), station.activity(), 1, draw, here, done);
      start = finish;
    }
    int[][] picked = station.picks() ? pick(s, here, new double[0]) : null;
    int next = s;
    for (int i = 0; i < station.arcs().size(); i++) {
      Arc arc = station.arcs().get(i);
      int[] woken =
          picked != null
              ? picked[i]
              : arc.wakes() == Arc.Wakes.ALWAYS || outcomes == null
                  ? here
                  : outcomes[arc.wakes() == Arc.Wakes.IF_DONE ? 0 : 1];
      if (woken == null || woken == here || Lanes.count(woken) > 0) {
        send(arc, start, finish, woken, here);
        next = Math.min(next, arc.to());
      }
    }
    return next;
  }

  private static boolean sendsStart(Station station) {
    for (Arc arc : station.arcs()) {
      if (arc.link() != null && arc.link().isFromStart()) {
        return true;
      }
    }
    return false;
  }

  private int gate(
      Sent sent,
      int floor,
      boolean first,
      int activity,
      int sign,
      int draw,
      int @Nullable [] awakeIn,
      int @Nullable [] done) {
    int[] inputs = sent.count() == 0 ? NONE : new int[sent.count()];
    int[] lags = sent.count() == 0 ? NONE : new int[sent.count()];
    for (Sent link = sent; link.count() > 0; link = requireNonNull(link.earlier())) {
      inputs[link.count() - 1] = link.gate();
      lags[link.count() - 1] = link.lag();
    }
    boolean plain = floor == 0 && !first && inputs.length > 0;
    for (int i = 0; i < inputs.length; i++) {
      plain &=
          lags[i] == 0 && gates.get(inputs[i]).sign() > 0 && gates.get(inputs[i]).awake() == null;
    }
    gates.add(
        new Gate(
            inputs,
            lags,
            floor,
            first && inputs.length > 1,
            activity,
            sign,
            draw,
            awakeIn,
            done,
            plain));
    return gates.size() - 1;
  }

  private void send(Arc arc, int start, int finish, int @Nullable [] woken, int @Nullable [] here) {
    int to = arc.to();
    Link link = arc.link();
    if (link != null) {
      int from = link.isFromStart() ? start : finish;
      if (woken != here && !flow.station(to).isActivity()) {
        // A moment can have other senders, so the runs that went elsewhere must not reach it.
        from = gate(Sent.NOTHING.and(from, 0), 0, false, Station.NONE, 1, 0, woken, null);
      }
      Sent[] ends = link.isToFinish() ? finishes : starts;
      ends[to] = ends[to].and(from, ticks.of(arc.lag()));
    }
    if (arc.wakes() != Arc.Wakes.NEVER) {
      runs[to] = !awake.get(to) || runs[to] == woken ? woken : Lanes.either(runs[to], woken);
      awake.set(to);
    }
  }

  private void count(int s, int @Nullable [] here) {
    if (flow.station(s).atMost() != Station.NO_LIMIT) {
      int[] passed = times.computeIfAbsent(s, key -> new int[strata.size]);
      for (int i = 0; i < passed.length; i++) {
        passed[i] -= here == null ? -1 : here[i];
      }
    }
  }

  /**
   * Splits some runs among outcomes with the given chances, or with none among a station's arcs.
   */
  private int[][] pick(int s, int @Nullable [] among, double[] given) {
    List<Integer> guards =
        given.length > 0
            ? List.of()
            : flow.station(s).arcs().stream()
                .flatMap(arc -> arc.guards().stream())
                .distinct()
                .filter(times::containsKey)
                .toList();
    int[][] passed = guards.stream().map(times::get).toArray(int[][]::new);
    int[] limits = guards.stream().mapToInt(guard -> flow.station(guard).atMost()).toArray();
    double[] open = given.length > 0 ? given : flow.chances(s, guard -> 0);
    Map<BitSet, double[]> byClosed = new HashMap<>();
    BitSet closed = new BitSet();
    int[][] masks = new int[open.length][strata.size];
    long luck = random.nextLong();
    int[] places = strata.places(s);
    for (int stratum = 0; stratum < strata.size; stratum++) {
      int run = (places[stratum] + strata.turn(luck)) & (strata.size - 1);
      if (among == null || among[run] != 0) {
        for (int g = 0; g < limits.length; g++) {
          closed.set(g, passed[g][run] >= limits[g]);
        }
        double[] chances = closed.isEmpty() ? open : byClosed.get(closed);
        if (chances == null) {
          chances =
              flow.chances(
                  s, guard -> guards.contains(guard) ? passed[guards.indexOf(guard)][run] : 0);
          byClosed.put((BitSet) closed.clone(), chances);
        }
        masks[FlowWalk.outcome(chances, (stratum + Strata.jitter(luck)) / strata.size)][run] = -1;
      }
    }
    return masks;
  }
}
