package org.asn.engine.internal.blocks;

import java.util.List;
import java.util.Optional;
import org.asn.internal.flow.Flow;
import org.asn.internal.flow.Station;
import org.asn.model.Activity;
import org.asn.model.Feature;
import org.asn.model.Join;
import org.asn.model.Network;
import org.asn.model.Node;
import org.asn.model.Split;

/** Writes an arrow network as arcs to reduce. Each way into a sink gets an ending of its own. */
final class ArrowArcs {
  private ArrowArcs() {}

  static Optional<Part> reduce(Network network) {
    Reduction graph = new Reduction();
    Flow flow = Flow.of(network);
    Reduction.Point[] points = new Reduction.Point[network.nodes().size()];
    for (Node node : network.nodes()) {
      Reduction.Point point = new Reduction.Point();
      point.picks = node.split() == Split.ONE;
      point.takesFirst = node.join() == Join.FIRST;
      points[node.index()] = point;
    }
    graph.connect(graph.start, points[0]);
    for (Activity activity : network.activities()) {
      if (!network.canHappen(activity)) {
        continue;
      }
      boolean capped =
          activity.atMost().isPresent() && flow.isInLoop(flow.positionOf(activity.index()));
      if (capped && activity.from().leaving().size() == 1 && !isOnWayBack(activity)) {
        return Optional.empty();
      }
      Node to = activity.to();
      Part work = new Part.Work(activity.index());
      int atMost = capped ? activity.atMost().getAsInt() : Station.NO_LIMIT;
      if (to.isSink() && !network.uses(Feature.PARALLEL)) {
        graph.connect(
            points[activity.from().index()],
            graph.end,
            activity.probability(),
            Station.NO_LIMIT,
            work,
            new Part.Ending(to.weight(), to.index()));
      } else {
        graph.connect(
            points[activity.from().index()],
            points[to.index()],
            activity.probability(),
            atMost,
            work);
      }
    }
    for (Node sink : network.uses(Feature.PARALLEL) ? network.sinks() : List.<Node>of()) {
      if (network.chanceOfReaching(sink) > 0) {
        graph.connect(
            points[sink.index()], graph.end, new Part.Ending(sink.weight(), sink.index()));
      }
    }
    return graph.reduce();
  }

  /**
   * Returns whether an activity is reached from one branch alone, so that its cap is that branch's.
   */
  private static boolean isOnWayBack(Activity activity) {
    Node node = activity.from();
    while (node.leaving().size() == 1 && node.entering().size() == 1 && node.index() > 0) {
      node = node.entering().get(0).from();
    }
    return node.leaving().size() > 1 && node.split() == Split.ONE;
  }
}
