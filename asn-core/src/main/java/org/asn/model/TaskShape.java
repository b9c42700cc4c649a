package org.asn.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.asn.internal.text.Text;

/**
 * Checks the links of a draft task list, and gives each task a node at either end. In a plain chain
 * neighbours share theirs, which makes it one route.
 */
final class TaskShape implements Shape {
  private final NetworkBuilder draft;
  private final List<ActivityBuilder> tasks;
  private final Findings findings;
  private final TaskOrder order;
  private final Map<String, Double> rescaled = new HashMap<>();
  private final List<Node> nodes = new ArrayList<>();
  private final Node[] starts;
  private final Node[] finishes;
  private final boolean chain;

  /** Checks the draft, and throws if anything is wrong with it. */
  TaskShape(NetworkBuilder draft, Findings findings) {
    this.draft = draft;
    this.tasks = draft.activities;
    this.findings = findings;
    for (NodeBuilder node : draft.nodes) {
      findings.error(node.where(), "a task list has no nodes", "Put its name or weight on a task");
    }
    tasks.forEach(this::checkFigures);
    order = new TaskOrder(tasks, findings);
    checkChoices();
    findings.throwAny();
    doubtOptionalSiblings();
    starts = new Node[tasks.size()];
    finishes = new Node[tasks.size()];
    chain = isChain();
    Node last = node("start", false);
    for (int i = 0; i < tasks.size(); i++) {
      int task = order.sorted[i];
      starts[task] = chain ? last : node("start of " + tasks.get(task).id, false);
      boolean ends = chain && i == tasks.size() - 1;
      last = node(ends ? "end" : "finish of " + tasks.get(task).id, ends);
      finishes[task] = last;
    }
    if (!chain) {
      node("end", true);
    }
  }

  private Node node(String id, boolean isSink) {
    Node node = new Node(new NodeBuilder(id), nodes.size(), isSink);
    nodes.add(node);
    return node;
  }

  private void checkFigures(ActivityBuilder task) {
    if (task.probability != null) {
      findings.isChance(task.where(), "its probability", task.probability);
    }
    if (!(task.weight.orElse(0) >= 0) || Double.isInfinite(task.weight.orElse(0))) {
      findings.error(
          task.where(),
          "its weight is " + Text.number(task.weight.getAsDouble()),
          "Give 0 or more");
    }
    if (!(task.notBefore >= 0) || Double.isInfinite(task.notBefore)) {
      findings.error(
          task.where(),
          "its earliest start is " + Text.number(task.notBefore),
          "Give a time of 0 or more");
    }
    if (task.notBeforeDate != null && draft.calendar == null) {
      findings.error(
          task.where(),
          "its earliest start is a date, but the project has no start date",
          "Set start");
    }
    if (task.atMost.isPresent()) {
      findings.error(
          task.where(), "a task has no atMost of its own", "Put it in the task's rework");
    }
    if (task.rework != null) {
      findings.isChance(task.where(), "its chance of rework", task.rework.probability());
      if (task.rework.atMost().orElse(0) < 0) {
        findings.error(
            task.where(), "its rework has a negative atMost", "Give 0 or more, or leave it out");
      }
    }
    if (task.actual != null) {
      double finish = task.actual.finish().orElse(task.actual.start());
      if (!(task.actual.start() <= finish) || !Double.isFinite(finish - task.actual.start())) {
        findings.error(task.where(), "it finished before it started", "Correct its actual dates");
      }
    }
    for (ActivityBuilder.After link : task.after) {
      if (!Double.isFinite(link.lag())) {
        findings.error(
            task.where(),
            "its lag after '" + link.id() + "' is " + link.lag(),
            "Give a finite number");
      }
    }
  }

  private void checkChoices() {
    Map<String, List<ActivityBuilder>> choices = new LinkedHashMap<>();
    for (ActivityBuilder task : tasks) {
      if (!task.choice.isEmpty()) {
        choices.computeIfAbsent(task.choice, label -> new ArrayList<>()).add(task);
      }
    }
    choices.forEach(
        (label, alternatives) -> {
          boolean usable = true;
          for (ActivityBuilder task : alternatives) {
            usable &= task.probability != null && task.probability >= 0 && task.probability <= 1;
            if (task.probability == null && !task.incomplete) {
              findings.error(
                  task.where(),
                  "it is an alternative of the choice '" + label + "', but has no probability",
                  "Give each alternative the chance that it is the one that happens");
            }
          }
          if (usable) {
            String place =
                Problem.of("choice '" + label + "'", "", "").at(alternatives.get(0).place).place();
            rescaled.put(
                label,
                findings.divisor(
                    place,
                    "its alternatives",
                    alternatives,
                    "Make them add up to 1; an outcome with no work is a task of duration 0"));
          }
        });
  }

  /** Optional tasks with the same predecessors, whose chances add up to 1, look like a choice. */
  private void doubtOptionalSiblings() {
    Map<Set<ActivityBuilder.After>, List<ActivityBuilder>> siblings = new LinkedHashMap<>();
    for (ActivityBuilder task : tasks) {
      if (task.choice.isEmpty() && task.probability != null && task.probability < 1) {
        siblings.computeIfAbsent(Set.copyOf(task.after), key -> new ArrayList<>()).add(task);
      }
    }
    for (List<ActivityBuilder> group : siblings.values()) {
      double sum = group.stream().mapToDouble(task -> requireNonNull(task.probability)).sum();
      if (group.size() > 1 && Findings.isAboutOne(sum)) {
        List<String> ids = group.stream().map(task -> task.id).toList();
        findings.warn(
            group.get(0).where(),
            "the chances of the optional tasks "
                + Text.abridge(ids, ", ", 8)
                + " add up to 1, but they are independent: none or several may happen",
            "If exactly one happens, give them the same choice label");
      }
    }
  }

  private boolean isChain() {
    for (int i = 0; i < tasks.size(); i++) {
      ActivityBuilder task = tasks.get(order.sorted[i]);
      List<ActivityBuilder.After> plain =
          i == 0
              ? List.of()
              : List.of(new ActivityBuilder.After(tasks.get(order.sorted[i - 1]).id, Link.FS, 0));
      if (!task.after.equals(plain)
          || probability(order.sorted[i]) < 1
          || task.weight.isPresent()
          || task.rework != null
          || task.actual != null
          || earliest(task) > 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns a task's earliest start, or for one that has started, where its rest is pinned. */
  private double earliest(ActivityBuilder task) {
    if (task.actual != null) {
      return Math.max(
          0, task.actual.finish().orElse(Math.max(task.actual.start(), draft.statusTime)));
    }
    double own =
        task.notBeforeDate != null && draft.calendar != null
            ? draft.calendar.timeAtStartOf(task.notBeforeDate)
            : task.notBefore;
    return Math.max(own, draft.statusTime);
  }

  @Override
  public void link(List<Activity> activities) {
    for (Activity activity : activities) {
      ActivityBuilder task = tasks.get(activity.index());
      List<Predecessor> predecessors = new ArrayList<>();
      for (ActivityBuilder.After link :
          task.actual == null ? task.after : List.<ActivityBuilder.After>of()) {
        int before = order.indexOf(link.id());
        ActivityBuilder.Actual actual = tasks.get(before).actual;
        double moved =
            actual != null && link.link().isFromStart()
                ? earliest(tasks.get(before)) - actual.start()
                : 0;
        predecessors.add(new Predecessor(activities.get(before), link.link(), link.lag() - moved));
      }
      ActivityBuilder.Again again = task.rework;
      Rework rework =
          again == null
              ? null
              : new Rework(
                  again.probability(),
                  activities.get(order.indexOf(again.backTo())),
                  again.atMost());
      activity.task =
          new Activity.Task(
              List.copyOf(predecessors),
              earliest(task),
              task.choice,
              task.weight,
              rework,
              task.hasStarted || task.actual != null);
    }
  }

  @Override
  public List<Node> nodes() {
    return nodes;
  }

  @Override
  public Node from(int activity) {
    return starts[activity];
  }

  @Override
  public Node to(int activity) {
    return finishes[activity];
  }

  @Override
  public double probability(int activity) {
    ActivityBuilder task = tasks.get(activity);
    return (task.probability == null ? 1 : task.probability)
        / rescaled.getOrDefault(task.choice, 1.0);
  }

  @Override
  public boolean isParallel() {
    return !chain;
  }

  @Override
  public boolean hasLoops() {
    return tasks.stream().anyMatch(task -> task.rework != null);
  }
}
