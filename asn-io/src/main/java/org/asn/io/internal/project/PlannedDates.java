package org.asn.io.internal.project;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.asn.distribution.Distribution;
import org.asn.internal.text.Text;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.table.Columns;
import org.asn.io.internal.table.DataRows;
import org.asn.io.internal.table.Vocabulary;
import org.asn.io.internal.tasks.TaskList;
import org.asn.io.internal.tasks.TaskRow;
import org.asn.io.internal.tasks.TaskRow.Tie;
import org.asn.model.InvalidInputException;
import org.asn.model.Problem;
import org.asn.model.ProjectCalendar;
import org.jspecify.annotations.Nullable;

/**
 * The Start and Finish columns of a task list. They are a result of its links, not a part of them,
 * so they only supply what is missing: the project's start and due date, the earliest start of a
 * task with no predecessor, and a duration. Where they contradict the rest, there is a warning.
 */
final class PlannedDates {
  /** Dates are whole days, so a figure may be this far from them and still agree. */
  private static final double SLACK = 1.5;

  private final Reading reading;
  private final Map<TaskRow, LocalDate> starts = new HashMap<>();
  private final Map<TaskRow, LocalDate> finishes = new HashMap<>();
  private final boolean needed;
  private boolean warnedOfLength;
  private boolean warnedOfGap;

  PlannedDates(DataRows rows, Columns columns, TaskList list) {
    this.reading = rows.reading();
    List<TaskRow> tasks =
        list.rows().stream().filter(task -> task.children().isEmpty() && !task.isRemark()).toList();
    long firstDays =
        tasks.stream()
            .filter(task -> task.ties().isEmpty())
            .map(task -> task.cell("start date"))
            .filter(Objects::nonNull)
            .map(Value::text)
            .distinct()
            .count();
    Value due = rows.settings().get("dueDate");
    boolean used =
        firstDays > 1
            || (!columns.hasAny(Vocabulary.PARAMETER) && columns.has("finish date"))
            || (due != null && DataRows.isDate(due) && rows.settings().get("start") == null);
    needed =
        used
            || list.rows().stream()
                .map(task -> task.cell("not before"))
                .anyMatch(cell -> cell != null && DataRows.isDate(cell));
    for (TaskRow task : tasks) {
      if (!read(rows, task, "start date", starts, used)
          || !read(rows, task, "finish date", finishes, used)) {
        starts.clear();
        finishes.clear();
        break;
      }
    }
  }

  private boolean read(
      DataRows rows, TaskRow task, String role, Map<TaskRow, LocalDate> dates, boolean used) {
    Value cell = task.cell(role);
    try {
      if (cell != null
          && !Columns.isBlank(cell)
          && cell.text().chars().anyMatch(Character::isDigit)) {
        dates.put(task, rows.parseDate(cell));
      }
      return true;
    } catch (InvalidInputException e) {
      Problem problem = e.problems().get(0);
      if (used) {
        rows.date(requireNonNull(cell));
        rows.stopIfHeaderFailed(0);
      }
      reading.warning(
          requireNonNull(cell),
          "the planned dates are ignored, as " + problem.cause(),
          problem.fix());
      return false;
    }
  }

  /** Returns whether the project's meaning depends on dates in its rows. */
  boolean isNeeded() {
    return needed;
  }

  @Nullable LocalDate first() {
    return starts.values().stream().min(Comparator.naturalOrder()).orElse(null);
  }

  @Nullable LocalDate last() {
    return finishes.values().stream().max(Comparator.naturalOrder()).orElse(null);
  }

  @Nullable LocalDate start(TaskRow task) {
    return starts.get(task);
  }

  /** Returns the work days from a task's start to its finish, both counted; or null. */
  @Nullable Double span(TaskRow task, @Nullable ProjectCalendar calendar) {
    LocalDate start = starts.get(task);
    LocalDate finish = finishes.get(task);
    if (start == null || finish == null || calendar == null || finish.isBefore(start)) {
      return null;
    }
    return ProjectCalendar.startingOn(start)
        .withWorkDays(calendar.workDays())
        .withHolidays(calendar.holidays())
        .timeAtEndOf(finish);
  }

  /** Warns of the first task whose dates have another length than its duration. */
  void checkLength(TaskRow task, Distribution duration, @Nullable ProjectCalendar calendar) {
    Double span = warnedOfLength ? null : span(task, calendar);
    if (span != null && (span < duration.min() - SLACK || span > duration.max() + SLACK)) {
      warnedOfLength = true;
      reading.warning(
          task.whole(),
          "its dates span "
              + Text.number(span)
              + " work days, but its duration, which is what counts, is "
              + Text.number(duration.mean(), 3),
          "If the durations are in calendar days or weeks, say so in their heading; give other work days and holidays above the header");
    }
  }

  /** Warns of the first task that is planned later than its predecessors require. */
  void checkGap(TaskRow task, List<Double> lags, @Nullable ProjectCalendar calendar) {
    LocalDate start = starts.get(task);
    if (warnedOfGap
        || start == null
        || calendar == null
        || task.ties().isEmpty()
        || task.cell("not before") != null) {
      return;
    }
    double ready = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < lags.size(); i++) {
      Tie tie = task.ties().get(i);
      LocalDate day = (tie.link().isFromStart() ? starts : finishes).get(tie.before());
      if (day == null || tie.link().isToFinish()) {
        return;
      }
      ready =
          Math.max(
              ready,
              lags.get(i)
                  + (tie.link().isFromStart()
                      ? calendar.timeAtStartOf(day)
                      : calendar.timeAtEndOf(day)));
    }
    double gap = calendar.timeAtStartOf(start) - ready;
    if (gap > SLACK) {
      warnedOfGap = true;
      reading.warning(
          requireNonNull(task.cell("start date")),
          "it is planned "
              + Text.number(gap)
              + " work days later than its predecessors require, but is taken to start as soon as they allow",
          "If it cannot start earlier, give that date in a column 'not before'");
    }
  }
}
