package org.asn.optimizer.internal.rounds;

import static java.util.Objects.requireNonNull;

import com.google.common.graph.Traverser;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.asn.internal.graph.StrongComponents;
import org.asn.internal.math.Times;
import org.asn.model.Activity;
import org.asn.model.InvalidInputException;
import org.asn.model.Node;
import org.asn.optimizer.internal.rounds.RoundStates.State;

/**
 * Unrolls the Markov chain of {@link RoundStates} into an acyclic graph of copies.
 *
 * <p>A capped loop unrolls by itself, since each round has other counts. What still forms a cycle
 * is an uncapped loop. Its states are copied in layers: a depth-first search tells the arcs that go
 * back, and those lead to the next layer, so the first layer holds every state. Backward induction
 * over the layers is then value iteration from 0, which rises to the best value (Puterman, "Markov
 * Decision Processes", 1994, section 7.2). The last layer's ways back lead to {@link #CUT}, which
 * is worth nothing. No decision changes a branch's chance, so that loses at most {@link #tail}.
 *
 * <p>It costs time in proportion to the copies.
 */
final class LoopUnroller {
  /** The place where runs end that go round more often than is unrolled. */
  static final int CUT = 0;

  /** A network of this many activities takes about a quarter of a gigabyte before it is solved. */
  private static final int MOST_COPIES = 200_000;

  /**
   * One activity between two places.
   *
   * @param first the position of the copy in the first layer that has the same state and activity
   */
  record Copy(State state, Activity activity, double chance, int from, int to, int first) {}

  private record Move(Activity activity, double chance, int to) {}

  /** One state in one layer, with the chance and the earliest time of arriving there. */
  private final class Place {
    final int number = ++places;
    double mass;
    double earliest = Double.POSITIVE_INFINITY;
  }

  final List<Copy> copies = new ArrayList<>();

  /** The places at sinks. */
  final Map<Integer, Node> sinks = new LinkedHashMap<>();

  /** The activities that can repeat without limit. */
  final Set<Activity> unlimited = new HashSet<>();

  /** The place of the first state. */
  final int start;

  /** The chance of reaching the cut, less that of runs which are sure to be late there. */
  double tail;

  private final List<State> states = new ArrayList<>();
  private final List<List<Move>> moves = new ArrayList<>();
  private final ToDoubleFunction<Activity> shortest;
  private final double dueDate;
  private final boolean keepsReserves;
  private final int[] component;
  private final int[] rank;
  private final int[] firstCopy;
  private final Place[] firstPlace;

  /** The places that become the cut. */
  private final BitSet beyond = new BitSet();

  private int places = CUT;

  /**
   * Unrolls all that can follow a state.
   *
   * @param shortest each activity's least duration
   * @param keepsReserves whether the budget must hold even in runs that are late or unlikely
   * @param mostTail the chance that may be cut off; from 1 on, only uncapped loops are cut
   */
  LoopUnroller(
      RoundStates rounds,
      State from,
      ToDoubleFunction<Activity> shortest,
      double dueDate,
      boolean keepsReserves,
      double mostTail) {
    this.shortest = shortest;
    this.dueDate = dueDate;
    this.keepsReserves = keepsReserves;
    list(rounds, from);
    int[][] successors = new int[states.size()][];
    Arrays.setAll(successors, s -> moves.get(s).stream().mapToInt(Move::to).toArray());
    StrongComponents strong = new StrongComponents(successors);
    component = strong.of;
    rank = new int[states.size()];
    int next = rank.length;
    for (int s :
        Traverser.<Integer>forGraph(s -> Ints.asList(successors[s])).depthFirstPostOrder(0)) {
      rank[s] = --next;
    }
    firstCopy = new int[rank.length];
    firstPlace = new Place[rank.length];
    Arrays.setAll(firstPlace, s -> new Place());
    start = firstPlace[0].number;
    firstPlace[0].mass = 1;
    firstPlace[0].earliest = 0;
    int[][] members = strong.members();
    long loops = Arrays.stream(members).filter(group -> heads(group) > 0).count();
    boolean prunes = loops == 0 && !keepsReserves && mostTail < 1;
    for (int[] group : members) {
      if (!prunes || !prune(group[0], mostTail / members.length)) {
        unroll(group, mostTail / (double) Math.max(1, loops));
      }
    }
    copies.replaceAll(
        c ->
            beyond.get(c.to())
                ? new Copy(c.state(), c.activity(), c.chance(), c.from(), CUT, c.first())
                : c);
  }

  /** High limits allow many rounds that come too late, or hardly ever. Those are cut off too. */
  private boolean prune(int state, double negligible) {
    Place place = firstPlace[state];
    boolean late = !Times.isWithin(place.earliest, dueDate);
    boolean counted = !states.get(state).counts().isEmpty();
    if (Double.isInfinite(place.earliest) || (counted && (late || place.mass <= negligible))) {
      tail += late ? 0 : place.mass;
      beyond.set(place.number);
    }
    return beyond.get(place.number);
  }

  private void list(RoundStates rounds, State from) {
    Map<State, Integer> numbers = new HashMap<>(Map.of(from, 0));
    states.add(from);
    for (int s = 0, count = 0; s < states.size(); s++) {
      State state = states.get(s);
      double[] chances = rounds.chances(state);
      List<Move> own = new ArrayList<>();
      for (int i = 0; i < chances.length; i++) {
        if (chances[i] > 0) {
          Activity activity = state.node().leaving().get(i);
          State next = rounds.after(state, activity);
          if (numbers.putIfAbsent(next, states.size()) == null) {
            states.add(next);
          }
          own.add(new Move(activity, chances[i], requireNonNull(numbers.get(next))));
        }
      }
      moves.add(own);
      count += state.counts().isEmpty() ? 0 : own.size();
      if (count > MOST_COPIES) {
        throw new InvalidInputException(
            "node '" + state.node() + "'",
            "the limits of its loops allow too many combinations of rounds to solve a policy for",
            "Leave out each atMost that is hardly ever reached, or use 'solve' for a fixed plan");
      }
    }
  }

  private boolean goesBack(int state, Move move) {
    return component[move.to()] == component[state] && rank[move.to()] <= rank[state];
  }

  /** Returns how many of a component's states a way back leads to. */
  private int heads(int[] group) {
    Set<Integer> heads = new HashSet<>();
    for (int state : group) {
      moves.get(state).stream().filter(m -> goesBack(state, m)).forEach(m -> heads.add(m.to()));
    }
    return heads.size();
  }

  private void unroll(int[] group, double mostTail) {
    Comparator<Integer> order = Comparator.comparingInt(state -> rank[state]);
    TreeMap<Integer, Place> layer = new TreeMap<>(order);
    double entered = 0;
    for (int state : group) {
      layer.put(state, firstPlace[state]);
      entered += firstPlace[state].mass;
    }
    // Every way out is found within one way back to each head, and must be seen from the second
    // layer on, where the first layer's decisions look up what can still be paid for.
    int leastLayers = keepsReserves ? heads(group) + 2 : 1;
    for (int layers = 1; !layer.isEmpty(); layers++) {
      TreeMap<Integer, Place> next = new TreeMap<>(order);
      for (Integer state = layer.firstKey(); state != null; state = layer.higherKey(state)) {
        copy(state, layers == 1, layer, next);
      }
      double mass = next.values().stream().mapToDouble(place -> place.mass).sum();
      boolean late = next.values().stream().noneMatch(p -> Times.isWithin(p.earliest, dueDate));
      if (layers >= leastLayers
          && (late || mass <= mostTail * entered || copies.size() > MOST_COPIES)) {
        tail += late ? 0 : mass;
        next.values().forEach(place -> beyond.set(place.number));
        return;
      }
      layer = next;
    }
  }

  private void copy(int state, boolean first, Map<Integer, Place> layer, Map<Integer, Place> next) {
    Place from = requireNonNull(layer.get(state));
    if (first) {
      firstCopy[state] = copies.size();
    }
    if (moves.get(state).isEmpty()) {
      sinks.put(from.number, states.get(state).node());
    }
    int twin = firstCopy[state];
    for (Move move : moves.get(state)) {
      Place to = firstPlace[move.to()];
      if (component[move.to()] == component[state]) {
        unlimited.add(move.activity());
        to = (goesBack(state, move) ? next : layer).computeIfAbsent(move.to(), key -> new Place());
      }
      to.mass += from.mass * move.chance();
      to.earliest = Math.min(to.earliest, from.earliest + shortest.applyAsDouble(move.activity()));
      copies.add(
          new Copy(
              states.get(state), move.activity(), move.chance(), from.number, to.number, twin++));
    }
  }
}
