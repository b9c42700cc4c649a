package org.asn.internal.flow;

import java.util.ArrayList;
import java.util.List;
import org.asn.model.Activity;
import org.asn.model.Join;
import org.asn.model.Node;
import org.asn.model.Split;

/**
 * Translates an arrow network: a station for each node, followed by one for each leaving activity.
 */
final class ArrowStations {
  private ArrowStations() {}

  static List<Station> of(List<Node> nodes, List<Activity> activities) {
    int[] position = new int[nodes.size() + 1];
    position[0] = 1;
    for (Node node : nodes) {
      position[node.index() + 1] = position[node.index()] + 1 + node.leaving().size();
    }
    List<Station> stations = new ArrayList<>(nodes.size() + activities.size() + 2);
    stations.add(Station.moment(false).withArcs(List.of(Arc.plain(1))));
    for (Node node : nodes) {
      List<Arc> arcs = new ArrayList<>(node.leaving().size());
      for (Activity activity : node.leaving()) {
        arcs.add(Arc.branch(position[node.index()] + 1 + arcs.size(), activity.probability()));
      }
      boolean picks = node.split() == Split.ONE && arcs.size() > 1;
      stations.add(
          new Station(
              Station.NONE,
              node.index(),
              picks,
              node.join() == Join.FIRST,
              0,
              1,
              node.isSink() ? node.weight() : Double.NaN,
              Station.NO_LIMIT,
              node.isSink() ? List.of(Arc.plain(position[nodes.size()])) : arcs));
      for (Activity activity : node.leaving()) {
        stations.add(
            new Station(
                activity.index(),
                Station.NONE,
                false,
                false,
                0,
                1,
                Double.NaN,
                activity.atMost().orElse(Station.NO_LIMIT),
                List.of(Arc.plain(position[activity.to().index()]))));
      }
    }
    stations.add(Station.moment(false));
    return stations;
  }
}
