package org.asn.optimizer;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.asn.distribution.PointMass;
import org.asn.model.Activity;
import org.asn.model.Join;
import org.asn.model.Network;
import org.asn.model.Node;
import org.asn.model.Plan;
import org.asn.model.Predecessor;
import org.asn.model.Split;

/**
 * The figures of a plan with discrete durations and no loop, by listing every outcome. It follows
 * the file format's definitions word for word, and shares no code with the engines.
 */
final class EveryOutcome {
  double probability;
  double objective;
  double mean;
  double meanSpend;
  double worstSpend;
  final Map<Activity, Double> criticality = new HashMap<>();

  private final Plan plan;
  private final Network network;
  private final Map<Object, Integer> picks = new HashMap<>();
  private final Map<Activity, Double> durations = new HashMap<>();
  private final Map<Object, double[]> draws = new LinkedHashMap<>();

  EveryOutcome(Plan plan) {
    this.plan = plan;
    network = plan.network();
    for (Activity activity : network.activities()) {
      draws.put(
          activity,
          plan.level(activity).duration().pointMasses().stream()
              .mapToDouble(PointMass::probability)
              .toArray());
      if (network.isTaskList()) {
        draws.put(
            key(activity),
            activity.choice().isPresent()
                ? chances(alternatives(activity))
                : new double[] {activity.probability(), 1 - activity.probability()});
      } else if (activity.from().split() == Split.ONE) {
        draws.put(activity.from(), chances(activity.from().leaving()));
      }
    }
    list(List.copyOf(draws.keySet()), 0, 1);
  }

  private static String key(Activity task) {
    return task.choice().map(label -> "choice " + label).orElse("task " + task);
  }

  private List<Activity> alternatives(Activity task) {
    return network.activities().stream()
        .filter(other -> other.choice().equals(task.choice()))
        .toList();
  }

  private static double[] chances(List<Activity> options) {
    return options.stream().mapToDouble(Activity::probability).toArray();
  }

  private void list(List<Object> keys, int next, double chance) {
    if (next == keys.size()) {
      count(chance);
      return;
    }
    double[] chances = draws.get(keys.get(next));
    for (int i = 0; i < chances.length; i++) {
      if (chances[i] > 0) {
        picks.put(keys.get(next), i);
        list(keys, next + 1, chance * chances[i]);
      }
    }
  }

  private void count(double chance) {
    durations.clear();
    for (Activity activity : network.activities()) {
      if (happens(activity)) {
        durations.put(
            activity,
            plan.level(activity).duration().pointMasses().get(picks.get(activity)).value());
      }
    }
    double end = end();
    double spend =
        durations.keySet().stream()
            .mapToDouble(
                activity ->
                    plan.level(activity).amount().get(network.resources().get(0)).doubleValue())
            .sum();
    DoubleStream weights =
        network.isTaskList()
            ? durations.keySet().stream().flatMapToDouble(task -> task.weight().stream())
            : network.sinks().stream().filter(this::isReached).mapToDouble(Node::weight);
    probability += end <= network.dueDate() ? chance : 0;
    objective += end <= network.dueDate() ? chance * weights.min().orElse(1) : 0;
    mean += chance * end;
    meanSpend += chance * spend;
    worstSpend = Math.max(worstSpend, spend);
    for (Activity activity : List.copyOf(durations.keySet())) {
      // On a longest path, a little longer is a little later.
      durations.merge(activity, 0.125, Double::sum);
      criticality.merge(activity, end() > end ? chance : 0, Double::sum);
      durations.merge(activity, -0.125, Double::sum);
    }
  }

  private double end() {
    return network.isTaskList()
        ? network.activities().stream()
            .filter(this::hasTurn)
            .mapToDouble(this::finish)
            .max()
            .orElseThrow()
        : network.sinks().stream()
            .filter(this::isReached)
            .mapToDouble(this::time)
            .max()
            .orElseThrow();
  }

  private boolean happens(Activity activity) {
    if (network.isTaskList()) {
      return hasTurn(activity) && (activity.choice().isPresent() || picks.get(key(activity)) == 0);
    }
    Node from = activity.from();
    return isReached(from)
        && (from.split() == Split.ALL || from.leaving().get(picks.get(from)).equals(activity));
  }

  private boolean isReached(Node node) {
    return node.entering().isEmpty() || node.entering().stream().anyMatch(this::happens);
  }

  private double time(Node node) {
    DoubleStream ends =
        node.entering().stream()
            .filter(durations::containsKey)
            .mapToDouble(activity -> time(activity.from()) + durations.get(activity));
    return (node.join() == Join.FIRST ? ends.min() : ends.max()).orElse(0);
  }

  /** An optional task that is left out still has its turn, in no time. */
  private boolean hasTurn(Activity task) {
    return (task.choice().isEmpty() || alternatives(task).get(picks.get(key(task))).equals(task))
        && (task.predecessors().isEmpty()
            || task.predecessors().stream().anyMatch(before -> hasTurn(before.activity())));
  }

  private double finish(Activity task) {
    double duration = durations.getOrDefault(task, 0.0);
    double start = task.notBefore();
    for (Predecessor before : task.predecessors()) {
      if (hasTurn(before.activity())) {
        double from =
            finish(before.activity())
                - (before.link().isFromStart()
                    ? durations.getOrDefault(before.activity(), 0.0)
                    : 0);
        start = Math.max(start, from + before.lag() - (before.link().isToFinish() ? duration : 0));
      }
    }
    return start + duration;
  }
}
