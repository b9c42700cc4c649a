package org.asn.model;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.asn.internal.math.Logs;

/** The part of a network that does not depend on its due date or budget. */
final class Structure {
  /** The network's optional texts; empty where not given. */
  record Labels(String name, String description, String timeUnit) {}

  final Labels labels;
  final List<Node> nodes;
  final List<Activity> activities;
  final List<Node> sinks;
  final List<Problem> warnings;

  /** Where each activity was given, for warnings. */
  final List<String> places;

  final Map<String, Node> nodeById = new LinkedHashMap<>();
  final Map<String, Activity> activityById = new LinkedHashMap<>();

  /** The logarithm of the chance of reaching each node; the chance itself can underflow. */
  final double[] logReach;

  Structure(
      Labels labels,
      List<Node> nodes,
      List<Activity> activities,
      List<String> places,
      List<Problem> warnings) {
    this.labels = labels;
    this.nodes = List.copyOf(nodes);
    this.activities = List.copyOf(activities);
    this.places = List.copyOf(places);
    this.warnings = List.copyOf(warnings);
    Set<Node> ends = new LinkedHashSet<>();
    for (Activity activity : activities) {
      activityById.put(activity.id(), activity);
      if (activity.to().isSink()) {
        ends.add(activity.to());
      }
    }
    sinks = List.copyOf(ends);
    logReach = new double[nodes.size()];
    for (Node node : nodes) {
      nodeById.put(node.id(), node);
      double sum = node.index() == 0 ? 0 : Double.NEGATIVE_INFINITY;
      for (Activity activity : node.entering()) {
        sum = Logs.sum(sum, logReach[activity.from().index()] + Math.log(activity.probability()));
      }
      logReach[node.index()] = Math.min(0, sum);
    }
  }

  Node own(Node node) {
    if (node.index() >= nodes.size() || !nodes.get(node.index()).equals(node)) {
      throw new IllegalArgumentException("Node '" + node + "' belongs to another network");
    }
    return node;
  }

  Activity own(Activity activity) {
    own(activity.from());
    return activity;
  }
}
