package org.asn.schedules.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.asn.model.InvalidInputException;
import org.jspecify.annotations.Nullable;
import org.mpxj.ActivityType;
import org.mpxj.ProjectFile;
import org.mpxj.Task;

/** Sorts a file's rows into the tasks that are work, the summaries above them, and the rest. */
final class Outline {
  /** The same as for ASN's own files. */
  private static final int MOST_TASKS = 200_000;

  private final List<StoredTask> tasks = new ArrayList<>();
  private final List<Task> summaries = new ArrayList<>();
  private final Map<Task, StoredTask> byRow = new HashMap<>();
  private final Map<Task, List<StoredTask>> under = new HashMap<>();
  private final Set<String> ids = new HashSet<>();

  Outline(ProjectFile file, Departures departures) {
    if (file.getTasks().size() > MOST_TASKS) {
      throw new InvalidInputException(
          "",
          String.format(Locale.ROOT, "it has more than %,d tasks, which is the limit", MOST_TASKS),
          "Export a part of it");
    }
    Deque<Task> rows = new ArrayDeque<>(file.getChildTasks());
    while (!rows.isEmpty()) {
      Task row = rows.pop();
      List<Task> children = row.getChildTasks();
      for (int i = children.size() - 1; i >= 0; i--) {
        rows.push(children.get(i));
      }
      take(row, departures);
    }
    if (tasks.isEmpty()) {
      throw new InvalidInputException("", "it has no tasks", "Check that it is the right file");
    }
  }

  private void take(Task row, Departures departures) {
    if (isBlank(row) || row.getExternalTask()) {
      return;
    }
    if (!row.getActive()) {
      if (!row.hasChildTasks()) {
        departures.add(Departure.INACTIVE, id(row));
      }
    } else if (isSupport(row)) {
      departures.add(Departure.LEVEL_OF_EFFORT, id(row));
      if (cost(row) > 0) {
        departures.add(Departure.UNCARRIED_COST, id(row));
      }
    } else if (isSummary(row)) {
      summaries.add(row);
      double own = cost(row) - row.getChildTasks().stream().mapToDouble(Outline::cost).sum();
      if (own >= 1) { // Less is the rounding of its tasks' costs.
        departures.add(Departure.UNCARRIED_COST, id(row));
      }
    } else {
      String id = id(row);
      StoredTask task = new StoredTask(row, ids.add(id) ? id : id + "#" + row.getUniqueID());
      tasks.add(task);
      byRow.put(row, task);
      for (Task above = row.getParentTask(); above != null; above = above.getParentTask()) {
        under.computeIfAbsent(above, unused -> new ArrayList<>()).add(task);
      }
    }
  }

  private static boolean isBlank(Task row) {
    return row.getNull()
        || (row.getName() == null
            && row.getActivityID() == null
            && row.getDuration() == null
            && row.getStart() == null);
  }

  /** Such a task lasts as long as the work around it, and drives nothing. */
  static boolean isSupport(Task row) {
    return row.getActivityType() == ActivityType.LEVEL_OF_EFFORT
        || row.getActivityType() == ActivityType.HAMMOCK
        || row.getActivityType() == ActivityType.WBS_SUMMARY;
  }

  private static boolean isSummary(Task row) {
    boolean projectRow =
        Integer.valueOf(0).equals(row.getUniqueID()) && !StoredTask.isPrimavera(row);
    return row.hasChildTasks() || ((row.getSummary() || projectRow) && !row.getExternalProject());
  }

  /** Returns a row's Activity ID, or else its ID in Project. */
  static String id(Task row) {
    String code = row.getActivityID();
    return code != null && !code.isBlank()
        ? code.strip()
        : String.valueOf(StoredTask.first(row.getID(), row.getUniqueID()));
  }

  static double cost(Task row) {
    return StoredTask.number(StoredTask.first(row.getPlannedCost(), row.getCost()));
  }

  /** Returns the work, in the file's order. */
  List<StoredTask> tasks() {
    return tasks;
  }

  List<Task> summaries() {
    return summaries;
  }

  /** Returns a row's task, or null if the row is not work. */
  @Nullable StoredTask task(Task row) {
    return byRow.get(row);
  }

  /** Returns the work that a row stands for: itself, all that is under it, or none. */
  List<StoredTask> work(Task row) {
    StoredTask own = byRow.get(row);
    return own != null ? List.of(own) : under.getOrDefault(row, List.of());
  }

  /** Returns whether a row lies under a summary, at any depth. */
  static boolean isUnder(Task row, Task summary) {
    Task above = row.getParentTask();
    while (above != null && !above.equals(summary)) {
      above = above.getParentTask();
    }
    return above != null;
  }
}
