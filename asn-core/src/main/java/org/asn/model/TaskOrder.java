package org.asn.model;

import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.asn.internal.graph.StrongComponents;
import org.asn.internal.text.Text;

/** Sorts a draft's tasks after their predecessors, and explains unknown ones and circles. */
final class TaskOrder {
  /** Each suggestion reads every id, so only the first few are made. */
  private static final int MOST_SUGGESTIONS = 50;

  private final List<ActivityBuilder> tasks;
  private final Findings findings;
  private final Map<String, Integer> indices = new LinkedHashMap<>();
  private final int[][] before;
  private int suggestions;

  /** The tasks' positions, each after its predecessors unless there is a circle. */
  final int[] sorted;

  TaskOrder(List<ActivityBuilder> tasks, Findings findings) {
    this.tasks = tasks;
    this.findings = findings;
    for (int i = 0; i < tasks.size(); i++) {
      indices.putIfAbsent(tasks.get(i).id, i);
    }
    before = new int[tasks.size()][];
    for (int i = 0; i < before.length; i++) {
      ActivityBuilder task = tasks.get(i);
      int[] known = new int[task.after.size()];
      int count = 0;
      for (ActivityBuilder.After link : task.after) {
        known[count] = find(task, "its predecessor", link.id());
        count += known[count] >= 0 ? 1 : 0;
      }
      before[i] = Arrays.copyOf(known, count);
    }
    StrongComponents components = new StrongComponents(before);
    sorted = new int[tasks.size()];
    int place = sorted.length;
    for (int[] members : components.members()) {
      if (members.length > 1 || Ints.contains(before[members[0]], members[0])) {
        explainCircle(members[0], components.of);
      }
      for (int task : members) {
        sorted[--place] = task;
      }
    }
    for (int task = 0; task < before.length; task++) {
      checkRework(task, components.of);
    }
  }

  int indexOf(String id) {
    return indices.getOrDefault(id, -1);
  }

  private int find(ActivityBuilder task, String what, String id) {
    int index = indexOf(id);
    if (index < 0) {
      findings.error(
          task.where(),
          what + " '" + id + "' is not a task",
          ++suggestions > MOST_SUGGESTIONS
              ? "Check its spelling"
              : Text.suggest(id, indices.keySet()));
    }
    return index;
  }

  /** Every task of a strong component waits for another of it, so walking back meets a circle. */
  private void explainCircle(int first, int[] component) {
    Map<Integer, Integer> met = new HashMap<>();
    List<String> walk = new ArrayList<>();
    int task = first;
    while (met.putIfAbsent(task, walk.size()) == null) {
      walk.add(tasks.get(task).id);
      task =
          Arrays.stream(before[task])
              .filter(other -> component[other] == component[first])
              .findFirst()
              .orElseThrow();
    }
    List<String> circle =
        new ArrayList<>(walk.subList(walk.indexOf(tasks.get(task).id), walk.size()));
    circle.add(tasks.get(task).id);
    findings.error(
        tasks.get(task).where(),
        "it waits for itself, in a circle of predecessors: " + Text.abridge(circle, " after ", 24),
        "Remove one of these links. Work that may have to be done again is rework");
  }

  /** Searches back from the task, but not past where the target is in the order. */
  private void checkRework(int task, int[] component) {
    ActivityBuilder.Again rework = tasks.get(task).rework;
    int target =
        rework == null ? -1 : find(tasks.get(task), "the start of its rework", rework.backTo());
    if (target < 0) {
      return;
    }
    Set<Integer> seen = new HashSet<>(List.of(task));
    Deque<Integer> open = new ArrayDeque<>(seen);
    while (!open.isEmpty() && !seen.contains(target)) {
      for (int other : before[open.pop()]) {
        if (component[other] <= component[target] && seen.add(other)) {
          open.push(other);
        }
      }
    }
    if (!seen.contains(target)) {
      findings.error(
          tasks.get(task).where(),
          "its rework goes back to '" + tasks.get(target).id + "', which does not come before it",
          "Name this task itself, or one that it waits for, directly or through others");
    }
  }
}
