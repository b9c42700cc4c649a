package org.asn.optimizer.internal.rounds;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.asn.internal.flow.Flow;
import org.asn.internal.graph.StrongComponents;
import org.asn.model.Activity;
import org.asn.model.Feature;
import org.asn.model.Network;
import org.asn.model.Node;
import org.jspecify.annotations.Nullable;

/**
 * What a project on one route must remember besides time and money: its node, and how often each
 * capped activity of that node's loop has happened. With those counts, the chance of each branch
 * depends on nothing else in the past. A count is forgotten once its loop has been left for good.
 */
final class RoundStates {
  /** A node, and the counts of its {@link #counters}. */
  record State(Node node, List<Integer> counts) {}

  private final Network network;
  private final @Nullable Flow flow;

  /** By node: the capped activities that can both lead to it and follow it. */
  private final List<List<Activity>> counters = new ArrayList<>();

  RoundStates(Network network) {
    this.network = network;
    flow = network.uses(Feature.LOOPS) ? Flow.of(network) : null;
    int[][] successors = new int[network.nodes().size()][];
    for (Node node : network.nodes()) {
      successors[node.index()] = node.leaving().stream().mapToInt(a -> a.to().index()).toArray();
    }
    int[] loop = new StrongComponents(successors).of;
    Map<Integer, List<Activity>> capped = new HashMap<>();
    for (Activity activity : network.activities()) {
      int own = loop[activity.from().index()];
      if (activity.atMost().isPresent() && own == loop[activity.to().index()]) {
        capped.computeIfAbsent(own, key -> new ArrayList<>()).add(activity);
      }
    }
    for (int own : loop) {
      counters.add(capped.getOrDefault(own, List.of()));
    }
  }

  List<Activity> counters(Node node) {
    return counters.get(node.index());
  }

  /** Returns the state at a node, given how often each activity has happened. */
  State at(Node node, ToIntFunction<Activity> times) {
    List<Integer> counts = new ArrayList<>(counters(node).size());
    for (Activity capped : counters(node)) {
      counts.add(Math.min(capped.atMost().orElseThrow(), times.applyAsInt(capped)));
    }
    return new State(node, counts);
  }

  State after(State state, Activity done) {
    return at(done.to(), capped -> times(state, capped) + (capped.equals(done) ? 1 : 0));
  }

  private int times(State state, Activity capped) {
    int position = counters(state.node()).indexOf(capped);
    return position < 0 ? 0 : state.counts().get(position);
  }

  /** Returns the chance of each activity that leaves a state's node. */
  double[] chances(State state) {
    Flow loops = flow;
    if (loops == null || state.node().isSink()) {
      return state.node().leaving().stream().mapToDouble(Activity::probability).toArray();
    }
    return loops.chances(
        loops.positionOf(state.node()),
        guard -> times(state, network.activities().get(loops.station(guard).activity())));
  }
}
