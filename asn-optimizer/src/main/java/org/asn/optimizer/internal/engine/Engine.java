package org.asn.optimizer.internal.engine;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.asn.engine.internal.blocks.BlockTree;
import org.asn.engine.internal.blocks.Part;
import org.asn.evaluation.Evaluator;
import org.asn.method.Proposal;
import org.asn.method.Search;
import org.asn.model.Feature;
import org.asn.model.Network;
import org.asn.model.Node;
import org.asn.model.Plan;
import org.asn.optimizer.LevelChange;
import org.asn.optimizer.internal.envelope.EnvelopeSearch;
import org.asn.optimizer.internal.tradeoff.TimeCostTradeOff;
import org.asn.settings.Settings;

/**
 * One way to solve networks of a certain shape. {@link #of} is the only place that tells shapes
 * apart.
 */
public interface Engine {
  /** Returns the engine for a network. */
  static Engine of(Network network) {
    if (TimeCostTradeOff.takes(network)
        && (!network.isPlainRoute() || network.uses(Feature.CONTINUOUS) || network.isTaskList())) {
      return new FixedDurationEngine();
    }
    if (network.uses(Feature.CONTINUOUS)) {
      return new ContinuousEngine();
    }
    if (network.isPlainRoute()) {
      return new RouteEngine();
    }
    boolean choices =
        network.activities().stream().anyMatch(activity -> activity.levels().size() > 1);
    return (choices && !network.uses(Feature.JOINT_BUDGET)
            ? BlockTree.of(network)
            : Optional.<Part>empty())
        .filter(whole -> EnvelopeSearch.takes(network, whole))
        .<Engine>map(BlockEngine::new)
        .orElseGet(SamplingEngine::new);
  }

  /** Searches for the best fixed plan, until it has a proof or the search should stop. */
  Proposal bestPlan(Network network, Search search);

  /**
   * As {@link #bestPlan}, for one of many searches: with nothing to compare it with, and no notes.
   */
  default Proposal barePlan(Network network, Search search) {
    return bestPlan(network, search);
  }

  /** Returns an objective that no fixed plan exceeds, found in about so many seconds. */
  double bound(Network network, Search search, double seconds);

  /** Returns the effect of moving each activity one level down or up, largest first. */
  default List<LevelChange> sensitivity(Plan plan, Evaluator evaluator, Settings settings) {
    return new NeighbourPlans(plan, evaluator, settings).changes();
  }

  /** Returns the objective of a project that is never late, or else a value above it. */
  static double ceiling(Network network) {
    if (network.uses(Feature.PARALLEL)) {
      double most = Math.max(network.isTaskList() ? 1 : 0, Collections.max(network.weights()));
      DoubleStream sure =
          network.isTaskList()
              ? network.activities().stream()
                  .filter(task -> task.weight().isPresent() && network.chanceOfReaching(task) == 1)
                  .mapToDouble(task -> task.weight().getAsDouble())
              : network.sinks().stream()
                  .filter(sink -> network.chanceOfReaching(sink) == 1)
                  .mapToDouble(Node::weight);
      return sure.min().orElse(most);
    }
    double sum =
        network.sinks().stream()
            .mapToDouble(sink -> sink.weight() * network.chanceOfReaching(sink))
            .sum();
    return network.isWeighted() ? sum : 1;
  }
}
