package org.asn.schedules.internal;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mpxj.ActivityStatus;
import org.mpxj.ActivityType;
import org.mpxj.Duration;
import org.mpxj.ProjectCalendar;
import org.mpxj.Resource;
import org.mpxj.ResourceAssignment;
import org.mpxj.ResourceType;
import org.mpxj.Task;
import org.mpxj.TaskMode;

/**
 * A task as its file has it, with the differences between Project and Primavera evened out. Its
 * start and length are those of the work that remains, unless it is finished.
 */
final class StoredTask {
  /** How far a task has got. */
  enum State {
    PLANNED,
    RUNNING,
    FINISHED
  }

  final Task task;
  final String id;
  final State state;
  final ProjectCalendar calendar;
  final Length length;
  final @Nullable LocalDateTime actualStart;

  /** Both are null in a file that was never scheduled. */
  final @Nullable LocalDateTime start;

  final @Nullable LocalDateTime finish;

  StoredTask(Task task, String id) {
    this.task = task;
    this.id = id;
    calendar = task.getEffectiveCalendar();
    boolean primavera = isPrimavera(task);
    // Primavera's percentages are derived from durations, and say nothing of an actual start.
    double done = primavera ? 0 : number(task.getPercentageComplete()) / 100;
    actualStart =
        first(task.getActualStart(), task.getActualFinish(), done > 0 ? task.getStart() : null);
    Length whole = Length.of(task, first(task.getDuration(), task.getPlannedDuration()));
    if (actualStart == null) {
      state = State.PLANNED;
      Length left = Length.of(task, task.getRemainingDuration());
      length = primavera && left.minutes() > 0 ? left : whole;
      start = first(early(task.getEarlyStart()), task.getStart(), task.getFinish());
      finish = first(early(task.getEarlyFinish()), task.getFinish(), after(start, length));
    } else if (task.getActualFinish() != null
        || done >= 1
        || task.getActivityStatus() == ActivityStatus.COMPLETED
        || task.getActivityType() == ActivityType.START_MILESTONE) {
      state = State.FINISHED;
      length = whole;
      start = actualStart;
      finish = latest(start, first(task.getActualFinish(), task.getFinish(), after(start, whole)));
    } else {
      state = State.RUNNING;
      Duration left = task.getRemainingDuration();
      length = left == null ? whole.times(1 - done) : Length.of(task, left);
      start = first(resumes(actualStart), after(actualStart, whole.minus(length)));
      finish =
          latest(
              start, first(early(task.getEarlyFinish()), task.getFinish(), after(start, length)));
    }
  }

  static boolean isPrimavera(Task task) {
    return "Primavera".equals(task.getParentFile().getProjectProperties().getFileApplication());
  }

  /** Returns where the file has the remaining work begin, if it says. */
  private @Nullable LocalDateTime resumes(LocalDateTime begun) {
    if (isPrimavera(task)) {
      return first(task.getEarlyStart(), task.getRemainingEarlyStart());
    }
    LocalDateTime resume = task.getResume();
    LocalDateTime end = task.getFinish();
    return resume != null && resume.isAfter(begun) && (end == null || !resume.isAfter(end))
        ? resume
        : null;
  }

  /** Primavera schedules by its early dates, and keeps levelled ones beside them. */
  private @Nullable LocalDateTime early(@Nullable LocalDateTime date) {
    return isPrimavera(task) ? date : null;
  }

  private @Nullable LocalDateTime after(@Nullable LocalDateTime from, Length work) {
    return from == null ? null : work.after(from, calendar);
  }

  boolean isManual() {
    return task.getTaskMode() == TaskMode.MANUALLY_SCHEDULED;
  }

  /** Returns the people and machines on it. */
  List<Resource> crew() {
    return task.getResourceAssignments().stream()
        .map(ResourceAssignment::getResource)
        .filter(resource -> resource != null && resource.getType() != ResourceType.MATERIAL)
        .filter(resource -> resource.getType() != ResourceType.COST)
        .toList();
  }

  /** Returns the calendars that say when it is worked on: its crew's, if those count. */
  List<ProjectCalendar> workCalendars() {
    boolean byCrew =
        isPrimavera(task)
            ? task.getActivityType() == ActivityType.RESOURCE_DEPENDENT
            : !task.getIgnoreResourceCalendar();
    List<ProjectCalendar> theirs =
        byCrew
            ? crew().stream().map(Resource::getCalendar).filter(Objects::nonNull).toList()
            : List.of();
    return theirs.isEmpty() ? List.of(calendar) : theirs;
  }

  /** Returns whether the task could not be worked on between two moments, in either order. */
  boolean isIdleBetween(LocalDateTime one, LocalDateTime other) {
    LocalDateTime from = one.isBefore(other) ? one : other;
    LocalDateTime to = one.isBefore(other) ? other : one;
    return from.equals(to)
        || isIdle(calendar, from, to)
        || workCalendars().stream().allMatch(hours -> isIdle(hours, from, to));
  }

  private static boolean isIdle(ProjectCalendar hours, LocalDateTime from, LocalDateTime to) {
    return !hours.getNextWorkStart(from).isBefore(to);
  }

  static double number(@Nullable Number value) {
    return value == null || !Double.isFinite(value.doubleValue()) ? 0 : value.doubleValue();
  }

  /** Returns the first of two values that is there. */
  static <T> @Nullable T first(@Nullable T one, @Nullable T other) {
    return one != null ? one : other;
  }

  static <T> @Nullable T first(@Nullable T one, @Nullable T second, @Nullable T third) {
    return first(one, first(second, third));
  }

  static @Nullable LocalDateTime latest(
      @Nullable LocalDateTime one, @Nullable LocalDateTime other) {
    return Stream.of(one, other)
        .filter(Objects::nonNull)
        .max(LocalDateTime::compareTo)
        .orElse(null);
  }
}
