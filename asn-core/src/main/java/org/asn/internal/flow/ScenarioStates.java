package org.asn.internal.flow;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Lists the states that a flow can be in, leaving times aside, with the moves between them: a
 * Markov chain. A state is the stations that are awake, and how often each capped one has been.
 *
 * <p>It sweeps the flow once, as in frontier-based search, so scenarios that differ only in their
 * past share a state. A station that every scenario wakes exactly once stays out of the states,
 * which keeps the chain small where only a few tasks are in doubt.
 */
final class ScenarioStates {
  /** The numbers that all states may hold, beyond a few for each station: about 0.3 s of work. */
  private static final int MOST_WORK = 3_000_000;

  private static final int WORK_PER_STATION = 64;

  /** What a state costs besides its numbers. */
  private static final int OVERHEAD = 12;

  /** One move, and the station that is done on it, if any. */
  record Move(int from, int to, double probability, int station) {}

  /** The awake stations in rising order, and a sorted list with each capped one once per use. */
  private record State(List<Integer> awake, List<Integer> used) {}

  final List<Move> moves = new ArrayList<>();

  /** The stations that every scenario wakes once, and that are on no move. */
  final BitSet certain = new BitSet();

  /** Whether all states were listed. */
  final boolean isComplete;

  int count = 1;

  private final Flow flow;
  private final BitSet sure = new BitSet();

  /** The states that have not moved on yet, by their first awake station. */
  private final TreeMap<Integer, Map<State, Integer>> open = new TreeMap<>();

  private long workLeft;

  ScenarioStates(Flow flow) {
    this.flow = flow;
    workLeft = MOST_WORK + (long) WORK_PER_STATION * flow.size();
    sure.set(0);
    open.put(flow.size(), new LinkedHashMap<>(Map.of(new State(List.of(), List.of()), 0)));
    for (int s = 0; s < flow.size() && workLeft > 0; s = flow.loopEnd(s) + 1) {
      if (!flow.isInLoop(s) && open.size() == 1 && open.containsKey(s)) {
        sure.set(s);
      }
      if (sure.get(s)
          && !flow.isInLoop(s)
          && !flow.station(s).picks()
          && flow.station(s).arcs().stream().allMatch(arc -> arc.wakes() != Arc.Wakes.IF_DONE)) {
        passCertain(s);
      } else {
        wakeSure(s, flow.loopEnd(s));
        expand(flow.loopEnd(s));
      }
    }
    isComplete = workLeft > 0;
  }

  private void passCertain(int s) {
    certain.set(s);
    for (Arc arc : flow.station(s).arcs()) {
      if (arc.wakes() == Arc.Wakes.ALWAYS) {
        sure.set(arc.to());
      }
    }
    Map<State, Integer> waiting = open.remove(s);
    if (waiting != null) {
      waiting.forEach(
          (state, id) ->
              step(id, new State(state.awake().subList(1, state.awake().size()), List.of())));
    }
  }

  /** Puts the sure stations of a stretch into every state, which then has to work through them. */
  private void wakeSure(int first, int last) {
    List<Integer> woken = sure.get(first, last + 1).stream().mapToObj(s -> s + first).toList();
    if (woken.isEmpty()) {
      return;
    }
    List<Map<State, Integer>> all = new ArrayList<>(open.values());
    open.clear();
    for (Map<State, Integer> states : all) {
      states.forEach(
          (state, id) -> {
            TreeSet<Integer> awake = new TreeSet<>(state.awake());
            awake.addAll(woken);
            step(id, new State(List.copyOf(awake), List.of()));
          });
    }
  }

  private void step(int from, State next) {
    moves.add(new Move(from, find(next, new HashMap<>()), 1, Station.NONE));
  }

  /** Moves every state on until none has a station up to {@code last} awake. */
  private void expand(int last) {
    Map<State, Integer> expanded = new HashMap<>();
    while (workLeft > 0 && open.firstKey() <= last) {
      Map<State, Integer> states = open.pollFirstEntry().getValue();
      expanded.putAll(states);
      states.forEach(
          (state, id) -> {
            int s = state.awake().get(0);
            Station station = flow.station(s);
            if (station.picks()) {
              double[] chances =
                  flow.chances(s, guard -> Collections.frequency(state.used(), guard));
              for (int i = 0; i < chances.length; i++) {
                if (chances[i] > 0) {
                  moves.add(
                      new Move(
                          id,
                          find(after(state, station.arcs().subList(i, i + 1), true), expanded),
                          chances[i],
                          s));
                }
              }
              return;
            }
            for (boolean done : new boolean[] {true, false}) {
              double chance = done ? station.chance() : 1 - station.chance();
              if (chance > 0) {
                moves.add(
                    new Move(
                        id,
                        find(after(state, station.arcs(), done), expanded),
                        chance,
                        done ? s : Station.NONE));
              }
            }
          });
    }
  }

  private State after(State state, List<Arc> arcs, boolean done) {
    int s = state.awake().get(0);
    int last = flow.loopEnd(s);
    TreeSet<Integer> awake = new TreeSet<>(state.awake().subList(1, state.awake().size()));
    for (Arc arc : arcs) {
      if (arc.wakes().after(done) && !(arc.to() > last && sure.get(arc.to()))) {
        awake.add(arc.to());
      }
    }
    List<Integer> used = new ArrayList<>(state.used());
    if (flow.station(s).atMost() != Station.NO_LIMIT
        && Collections.frequency(used, s) < flow.station(s).atMost()) {
      used.add(s);
      Collections.sort(used);
    }
    return new State(
        List.copyOf(awake), awake.isEmpty() || awake.first() > last ? List.of() : used);
  }

  private int find(State state, Map<State, Integer> expanded) {
    workLeft -= OVERHEAD + state.awake().size() + state.used().size();
    Integer known = expanded.get(state);
    if (known != null) {
      return known;
    }
    int first = state.awake().isEmpty() ? flow.size() : state.awake().get(0);
    return open.computeIfAbsent(first, key -> new LinkedHashMap<>())
        .computeIfAbsent(state, key -> count++);
  }
}
