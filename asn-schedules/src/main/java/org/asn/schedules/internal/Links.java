package org.asn.schedules.internal;

import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.asn.model.InvalidInputException;
import org.asn.model.Link;
import org.jspecify.annotations.Nullable;
import org.mpxj.ProjectCalendar;
import org.mpxj.ProjectProperties;
import org.mpxj.Relation;
import org.mpxj.RelationType;
import org.mpxj.RelationshipLagCalendar;
import org.mpxj.SchedulingProgressedActivities;
import org.mpxj.Task;

/**
 * Turns a file's relations into links between tasks. Programs and their settings differ on when a
 * link still binds, such as after work has begun out of order. The file's own dates settle that: a
 * doubtful link is kept if they respect it.
 */
final class Links {
  /** Two linked summaries of 1,500 unordered tasks each would pass this. */
  private static final int MOST_LINKS = 2_000_000;

  private static final Length NO_LAG = new Length(0, false);

  private final Outline outline;
  private final Map<StoredTask, ImportedTask> imported;
  private final WorkingDays days;
  private final ProjectProperties settings;
  private final double statusTime;
  private final Departures departures;
  private long count;

  Links(
      Outline outline,
      Map<StoredTask, ImportedTask> imported,
      WorkingDays days,
      ProjectProperties settings,
      double statusTime,
      Departures departures) {
    this.outline = outline;
    this.imported = imported;
    this.days = days;
    this.settings = settings;
    this.statusTime = statusTime;
    this.departures = departures;
  }

  void connect() {
    outline.tasks().forEach(task -> task.task.getPredecessors().forEach(this::relation));
    outline.summaries().forEach(summary -> summary.getPredecessors().forEach(this::relation));
    for (ImportedTask task : imported.values()) {
      if (!task.isFinished()) {
        bridge(task);
      }
    }
  }

  private static Link link(Relation relation) {
    RelationType type = relation.getType();
    return switch (type == null ? RelationType.FINISH_START : type) {
      case FINISH_START -> Link.FS;
      case START_START -> Link.SS;
      case FINISH_FINISH -> Link.FF;
      case START_FINISH -> Link.SF;
    };
  }

  private void relation(Relation relation) {
    Task from = relation.getPredecessorTask();
    Task to = relation.getSuccessorTask();
    Link link = link(relation);
    Length lag = Length.ofLag(from, relation.getLag());
    if (from.getExternalTask() || !from.getParentFile().equals(to.getParentFile())) {
      external(new StoredTask(from, ""), to, link, lag);
      return;
    }
    if (from.equals(to) || Outline.isUnder(from, to) || Outline.isUnder(to, from)) {
      departures.add(Departure.SUMMARY_CIRCLE, Outline.id(to));
      return;
    }
    List<ImportedTask> predecessors = ends(from, link.isFromStart(), link.isFromStart());
    List<ImportedTask> successors = ends(to, !link.isToFinish(), link.isToFinish());
    count += (long) predecessors.size() * successors.size();
    if (count > MOST_LINKS) {
      throw new InvalidInputException(
          "task '" + Outline.id(to) + "'",
          String.format(
              Locale.ROOT, "there are more than %,d links, which is the limit", MOST_LINKS),
          "Link large summaries through a milestone");
    }
    if (lag.minutes() != 0 && !predecessors.isEmpty() && !successors.isEmpty()) {
      if (Length.isPercent(relation.getLag())) {
        departures.add(Departure.PERCENT_LAG, Outline.id(to));
      } else if (lag.elapsed()) {
        departures.add(Departure.ELAPSED, Outline.id(to));
      }
    }
    predecessors.forEach(before -> successors.forEach(after -> tie(before, after, link, lag)));
  }

  /**
   * Returns the tasks at one end of a row. A summary's finish waits for all its tasks, and its
   * start holds back all. The other way round needs "the first of", which links cannot say.
   */
  private List<ImportedTask> ends(Task row, boolean atStart, boolean onlyOne) {
    List<ImportedTask> work = outline.work(row).stream().map(imported::get).toList();
    if (work.size() < 2) {
      return work;
    }
    if (onlyOne) {
      departures.add(Departure.SUMMARY_END, Outline.id(row));
      Comparator<ImportedTask> order =
          Comparator.comparingDouble(task -> atStart ? realStart(task) : -task.finish);
      return work.stream().filter(task -> !isCovered(task, row, atStart)).min(order).stream()
          .toList();
    }
    return work.stream().filter(task -> !isCovered(task, row, atStart)).toList();
  }

  /** Returns whether a plain link inside a summary keeps a task from being its first, or last. */
  private boolean isCovered(ImportedTask task, Task summary, boolean atStart) {
    Task row = task.stored.task;
    for (Relation inner : atStart ? row.getPredecessors() : row.getSuccessors()) {
      StoredTask other =
          outline.task(atStart ? inner.getPredecessorTask() : inner.getSuccessorTask());
      if (other != null
          && other.actualStart == null
          && task.stored.actualStart == null
          && link(inner) == Link.FS
          && (inner.getLag() == null || inner.getLag().getDuration() >= 0)
          && Outline.isUnder(other.task, summary)) {
        return true;
      }
    }
    return false;
  }

  private double realStart(ImportedTask task) {
    return task.stored.actualStart == null ? task.start : days.time(task.stored.actualStart);
  }

  private void tie(ImportedTask before, ImportedTask after, Link link, Length length) {
    boolean begun = after.isFinished() || (after.isRunning() && !link.isToFinish());
    boolean met = before.isFinished() || (before.isRunning() && link.isFromStart());
    if ((begun && met) || (after.isRunning() && before.isFinished())) {
      return;
    }
    double lag = measure(before.stored, after.stored, link, length);
    if (before.isRunning() && link.isFromStart()) {
      lag = remainingLag(before, after, link, lag);
    }
    if (after.isFinished()
        || (after.isRunning()
            && ((begun && overridesLogic()) || !respects(before, after, link, lag)))) {
      departures.add(Departure.OUT_OF_SEQUENCE, after.stored.id);
    } else {
      after.follow(before, link, lag);
    }
  }

  /** Makes a lag from an actual start count from where the remaining work begins. */
  private double remainingLag(ImportedTask before, ImportedTask after, Link link, double lag) {
    double resumes = Math.max(before.start, statusTime);
    double left = Math.max(0, realStart(before) + lag - statusTime);
    if (!StoredTask.isPrimavera(before.stored.task)) {
      return resumes == statusTime ? left : realStart(before) + lag - resumes;
    }
    // A setting lets what is left of the lag wait along with the remaining work, or run out.
    double whole =
        resumes == statusTime || settings.getComputeStartToStartLagFromEarlyStart()
            ? left
            : realStart(before) + lag - resumes;
    double shown = (link.isToFinish() ? after.finish : after.start) - resumes;
    return after.isRunning() ? whole : Math.min(whole, shown);
  }

  private static boolean respects(ImportedTask before, ImportedTask after, Link link, double lag) {
    double from = link.isFromStart() ? before.start : before.finish;
    return (link.isToFinish() ? after.finish : after.start) >= from + lag - WorkingDays.TOLERANCE;
  }

  private boolean overridesLogic() {
    return settings.getSchedulingProgressedActivities()
        == SchedulingProgressedActivities.PROGRESS_OVERRIDE;
  }

  /**
   * Returns a lag on the axis. Where it places the successor, it includes the wait for that task's
   * next working hour, which another calendar can put days later.
   */
  private double measure(StoredTask before, StoredTask after, Link link, Length lag) {
    LocalDateTime from = anchor(before, link);
    LocalDateTime placed = link.isToFinish() ? after.finish : after.start;
    if (from == null || placed == null) {
      return lag.nominal(days);
    }
    LocalDateTime to = passed(from, lag, before, after);
    if (days.isBeforeStart(to)) {
      return lag.nominal(days);
    }
    return days.between(from, after.isIdleBetween(to, placed) ? placed : to);
  }

  private static @Nullable LocalDateTime anchor(StoredTask before, Link link) {
    return link.isFromStart() ? StoredTask.first(before.actualStart, before.start) : before.finish;
  }

  private LocalDateTime passed(
      LocalDateTime from, Length lag, StoredTask before, StoredTask after) {
    RelationshipLagCalendar rule =
        StoredTask.isPrimavera(after.task)
            ? settings.getRelationshipLagCalendar()
            : RelationshipLagCalendar.SUCCESSOR;
    ProjectCalendar calendar =
        switch (rule) {
          case PREDECESSOR -> before.calendar;
          case PROJECT_DEFAULT -> after.task.getParentFile().getDefaultCalendar();
          default -> after.calendar;
        };
    boolean byTheClock = lag.elapsed() || rule == RelationshipLagCalendar.TWENTY_FOUR_HOUR;
    return new Length(lag.minutes(), byTheClock).after(from, calendar);
  }

  /** Work in another project is not simulated, so its date stands. */
  private void external(StoredTask before, Task row, Link link, Length lag) {
    LocalDateTime from = anchor(before, link);
    for (ImportedTask after : ends(row, !link.isToFinish(), link.isToFinish())) {
      if (from != null && !after.isFinished()) {
        double bound = days.time(passed(from, lag, before, after.stored));
        double start = link.isToFinish() ? bound - after.duration : bound;
        after.holdUntil(after.hasDates() ? Math.min(start, after.start) : start);
        departures.add(Departure.EXTERNAL_LINK, after.stored.id);
      }
    }
  }

  /**
   * Keeps the order through tasks that pass it on: inactive ones in newer releases of Project, and
   * those finished out of order under Primavera's retained logic.
   */
  private void bridge(ImportedTask before) {
    Deque<Relation> open = new ArrayDeque<>();
    for (Relation relation : before.stored.task.getSuccessors()) {
      if (!link(relation).isFromStart() && passesOn(relation.getSuccessorTask())) {
        open.add(relation);
      }
    }
    Set<Task> seen = new HashSet<>();
    while (!open.isEmpty()) {
      Relation relation = open.remove();
      Task row = relation.getSuccessorTask();
      StoredTask reached = outline.task(row);
      ImportedTask after = reached == null ? null : imported.get(reached);
      if (passesOn(row)) {
        if (seen.add(row)) {
          open.addAll(row.getSuccessors());
        }
      } else if (after != null && !after.isFinished() && !after.equals(before)) {
        Link link = link(relation).isToFinish() ? Link.FF : Link.FS;
        double lag = measure(before.stored, after.stored, link, NO_LAG);
        if (after.hasDates() && respects(before, after, link, lag)) {
          after.follow(before, link, lag);
        }
      }
    }
  }

  private boolean passesOn(Task row) {
    StoredTask task = outline.task(row);
    return task == null
        ? !row.getActive()
        : task.state == StoredTask.State.FINISHED
            && StoredTask.isPrimavera(row)
            && !overridesLogic();
  }
}
