package org.asn.model;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.asn.internal.flow.Flow;
import org.asn.internal.flow.ScenarioGraph;
import org.asn.internal.math.Logs;
import org.jspecify.annotations.Nullable;

/** The part of a network that does not depend on its due date or budget. */
final class Structure {
  /** What is only shown. Texts are empty where they were not given. */
  record Labels(
      String name,
      String description,
      String timeUnit,
      String currency,
      List<String> notes,
      List<Problem> readerWarnings) {}

  final Labels labels;
  final List<Node> nodes;
  final List<Activity> activities;
  final List<Node> sinks;
  final List<Problem> warnings;
  final List<Correlation> correlations;
  final List<Double> weights;
  final @Nullable ProjectCalendar calendar;
  final @Nullable BudgetRule statedRule;

  /** The features but for {@link Feature#JOINT_BUDGET}, which can follow from the others. */
  final Set<Feature> features = EnumSet.noneOf(Feature.class);

  /** Where each activity was given, for warnings. */
  final List<String> places;

  final Map<String, Node> nodeById = new LinkedHashMap<>();
  final Map<String, Activity> activityById = new LinkedHashMap<>();

  /**
   * On one acyclic route, the logarithm of the chance of reaching each node, which can underflow.
   */
  final double[] logReach;

  private final Supplier<Flow> flow;
  private final Supplier<ScenarioGraph> scenarios;
  private final Supplier<BudgetRule> rule = Suppliers.memoize(this::findRule);

  Structure(NetworkBuilder draft, Shape shape, List<Activity> activities, List<Problem> warnings) {
    labels =
        new Labels(
            draft.name,
            draft.description,
            draft.timeUnit,
            draft.currency,
            List.copyOf(draft.notes),
            List.copyOf(draft.warnings));
    this.nodes = List.copyOf(shape.nodes());
    this.activities = List.copyOf(activities);
    this.warnings = List.copyOf(warnings);
    places = draft.activities.stream().map(activity -> activity.place).toList();
    calendar = draft.calendar;
    statedRule = draft.budgetRule;
    Set<Node> ends = new LinkedHashSet<>();
    for (Activity activity : activities) {
      activityById.put(activity.id(), activity);
      if (activity.to().isSink()) {
        ends.add(activity.to());
      }
      note(Feature.CONTINUOUS, activity.isContinuous());
      for (Level level : activity.levels()) {
        note(Feature.RISKS, level.chance() < 1);
      }
    }
    sinks =
        ends.isEmpty() && draft.activities.get(0).isTask
            ? List.of(nodes.get(nodes.size() - 1))
            : List.copyOf(ends);
    TreeSet<Double> worths = new TreeSet<>();
    sinks.forEach(sink -> worths.add(sink.weight() + 0.0));
    activities.forEach(activity -> activity.weight().ifPresent(weight -> worths.add(weight + 0.0)));
    weights = List.copyOf(worths);
    nodes.forEach(node -> nodeById.put(node.id(), node));
    correlations =
        draft.groups().stream()
            .map(
                group ->
                    new Correlation(
                        group.name(),
                        group.correlation(),
                        group.ids().stream()
                            .map(id -> requireNonNull(activityById.get(id)))
                            .toList()))
            .toList();
    note(Feature.TASK_LIST, draft.activities.get(0).isTask);
    note(Feature.PARALLEL, shape.isParallel());
    note(Feature.LOOPS, shape.hasLoops());
    note(Feature.CALENDAR, calendar != null);
    note(Feature.CORRELATION, correlations.stream().anyMatch(group -> group.correlation() > 0));
    logReach = hasPaths() ? logReach() : new double[0];
    flow =
        Suppliers.memoize(
            () -> Flow.of(this.nodes, this.activities, features.contains(Feature.TASK_LIST)));
    scenarios = Suppliers.memoize(() -> new ScenarioGraph(flow()));
  }

  private void note(Feature feature, boolean isUsed) {
    if (isUsed) {
      features.add(feature);
    }
  }

  private double[] logReach() {
    double[] logs = new double[nodes.size()];
    for (Node node : nodes) {
      double sum = node.index() == 0 ? 0 : Double.NEGATIVE_INFINITY;
      for (Activity activity : node.entering()) {
        sum = Logs.sum(sum, logs[activity.from().index()] + Math.log(activity.probability()));
      }
      logs[node.index()] = Math.min(0, sum);
    }
    return logs;
  }

  private BudgetRule findRule() {
    if (statedRule != null) {
      return statedRule;
    }
    boolean endless =
        features.contains(Feature.LOOPS)
            && activities.stream()
                .anyMatch(
                    activity ->
                        scenarios().isUnlimited(activity.index())
                            && !activity.levels().stream().allMatch(Level::isFree));
    return endless ? BudgetRule.JOINT : BudgetRule.ALWAYS;
  }

  boolean hasPaths() {
    return !features.contains(Feature.PARALLEL) && !features.contains(Feature.LOOPS);
  }

  BudgetRule rule() {
    return rule.get();
  }

  Flow flow() {
    return flow.get();
  }

  ScenarioGraph scenarios() {
    return scenarios.get();
  }

  /** Returns an activity's place, for a message. */
  String where(Activity activity) {
    String kind = features.contains(Feature.TASK_LIST) ? "task" : "activity";
    return Problem.of(kind + " '" + activity.id() + "'", "", "")
        .at(places.get(activity.index()))
        .place();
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
