package org.asn.schedules.internal;

import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mpxj.ConstraintType;
import org.mpxj.Duration;
import org.mpxj.Task;
import org.mpxj.TaskMode;

/**
 * Turns all that fixes a task to a date into its earliest start. Nothing may hold a task back from
 * being late: that would hide the very risk that is being measured.
 */
final class Constraints {
  private final WorkingDays days;
  private final Departures departures;

  Constraints(WorkingDays days, Departures departures) {
    this.days = days;
    this.departures = departures;
  }

  /** Applies a row's constraints to its work: itself, or all under a summary. */
  void apply(Task row, List<ImportedTask> work) {
    List<ImportedTask> waiting =
        work.stream().filter(task -> task.stored.actualStart == null).toList();
    if (waiting.isEmpty()) {
      return;
    }
    apply(row, waiting, row.getConstraintType(), row.getConstraintDate());
    apply(row, waiting, row.getSecondaryConstraintType(), row.getSecondaryConstraintDate());
    if (row.hasChildTasks()
        && row.getTaskMode() == TaskMode.MANUALLY_SCHEDULED
        && row.getStart() != null) {
      departures.add(Departure.MANUAL, Outline.id(row));
      double time = days.time(row.getStart());
      waiting.forEach(task -> task.holdUntil(Math.min(time, task.start)));
    }
    if (row.getExternalEarlyStart() != null) {
      departures.add(Departure.EXTERNAL_LINK, Outline.id(row));
      double time = days.time(row.getExternalEarlyStart());
      // Primavera can be set to ignore these, and then its own start is earlier.
      waiting.forEach(task -> task.holdUntil(Math.min(time, task.start)));
    }
  }

  private void apply(
      Task row,
      List<ImportedTask> work,
      @Nullable ConstraintType type,
      @Nullable LocalDateTime date) {
    String id = Outline.id(row);
    if (type == ConstraintType.AS_LATE_AS_POSSIBLE && !row.hasChildTasks()) {
      departures.add(Departure.AS_LATE_AS_POSSIBLE, id);
    }
    if (type == null || date == null) {
      return;
    }
    switch (type) {
      case START_NO_EARLIER_THAN -> work.forEach(task -> holdStart(task, date));
      case START_ON, MUST_START_ON -> {
        departures.add(Departure.MUST_CONSTRAINT, id);
        work.forEach(task -> holdStart(task, date));
      }
      case FINISH_NO_EARLIER_THAN, FINISH_ON, MUST_FINISH_ON -> {
        boolean soft = type == ConstraintType.FINISH_NO_EARLIER_THAN;
        departures.add(soft ? Departure.FINISH_CONSTRAINT : Departure.MUST_CONSTRAINT, id);
        if (work.size() == 1) {
          ImportedTask task = work.get(0);
          task.holdUntil(time(task, date, task.stored.finish) - task.duration);
        }
      }
      case START_NO_LATER_THAN, FINISH_NO_LATER_THAN ->
          departures.add(Departure.LATEST_CONSTRAINT, id);
      default -> {}
    }
  }

  private void holdStart(ImportedTask task, LocalDateTime date) {
    task.holdUntil(time(task, date, task.stored.start));
  }

  /** Returns a date's time, or that of the task's own end if only its days off lie between. */
  double time(ImportedTask task, LocalDateTime date, @Nullable LocalDateTime placed) {
    return days.time(placed != null && task.stored.isIdleBetween(date, placed) ? placed : date);
  }

  /**
   * Holds a task where a person or the leveller has put it. Call this once it has its links.
   *
   * @param opens the project's start, or its status date if that is later
   */
  void keepPlace(ImportedTask task, LocalDateTime opens) {
    Task row = task.stored.task;
    Duration delay = row.getLevelingDelay();
    if (task.isFinished()) {
      return;
    }
    if (task.isRunning()) {
      if (task.lags.isEmpty() || task.start > task.startByLinks() + WorkingDays.TOLERANCE) {
        task.holdUntil(task.start);
      }
    } else if (task.stored.isManual() && task.hasDates()) {
      departures.add(Departure.MANUAL, task.stored.id);
      task.holdUntil(task.start);
    } else if (delay != null && delay.getDuration() > 0) {
      departures.add(Departure.LEVELLED, task.stored.id);
      task.holdUntil(task.start);
    } else {
      double first = time(task, opens, task.stored.start);
      if (first > task.startByLinks()) {
        // A constraint can put a task before the project's start.
        task.holdUntil(task.hasDates() ? Math.min(first, task.start) : first);
      }
    }
  }
}
