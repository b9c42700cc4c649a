package org.asn.io.internal.project;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.asn.distribution.Distribution;
import org.asn.internal.text.Text;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Value.Kind;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.levels.TimeScale;
import org.asn.io.internal.table.Columns;
import org.asn.io.internal.table.DataRows;
import org.asn.io.internal.tasks.TaskRow;
import org.asn.io.internal.tasks.TaskRow.Tie;
import org.asn.model.ActivityBuilder;
import org.asn.model.ProjectCalendar;
import org.jspecify.annotations.Nullable;

/** Gives a task what holds it back: its links with their lags, and its earliest start. */
final class TaskStarts {
  private final DataRows rows;
  private final Reading reading;
  private final TimeScale times;
  private final PlannedDates planned;
  private final @Nullable ProjectCalendar calendar;
  private final Map<TaskRow, ActivityRows> tasks;
  private final Map<TaskRow, Distribution> durations;

  /** Takes all tasks, and the duration of each one's first level. */
  TaskStarts(
      DataRows rows,
      TimeScale times,
      PlannedDates planned,
      @Nullable ProjectCalendar calendar,
      Map<TaskRow, ActivityRows> tasks,
      Map<TaskRow, Distribution> durations) {
    this.rows = rows;
    this.reading = rows.reading();
    this.times = times;
    this.planned = planned;
    this.calendar = calendar;
    this.tasks = tasks;
    this.durations = durations;
  }

  void link(TaskRow task, ActivityBuilder builder) {
    List<Double> lags = new ArrayList<>(task.ties().size());
    for (Tie tie : task.ties()) {
      Value cell = tie.lag();
      Double lag =
          cell == null
              ? null
              : cell.kind() == Kind.PERCENTAGE || cell.text().endsWith("%")
                  ? share(cell, tie.before())
                  : times.lag(cell);
      lags.add(lag == null ? 0 : lag);
      builder.after(tie.before().id(), tie.link(), lag == null ? 0 : lag);
    }
    Value idle = task.ties().isEmpty() ? task.cell("lag") : null;
    if (idle != null && !idle.text().matches("0\\D*")) {
      reading.warning(
          idle,
          "a lag with no predecessor is ignored",
          "Give an earliest start in a column 'not before'");
    }
    planned.checkGap(task, lags, calendar);
  }

  private @Nullable Double share(Value lag, TaskRow before) {
    Double share = reading.share(lag);
    Distribution duration = durations.get(before);
    if (share == null || duration == null) {
      return null;
    }
    double time = share * duration.quantile(0.5);
    ActivityRows other = tasks.get(before);
    if (duration.min() < duration.max() || (other != null && other.levels() > 1)) {
      reading.warning(
          lag,
          "the lag "
              + lag.describe()
              + " is fixed at "
              + Text.number(time, 4)
              + ", that share of the median duration of "
              + Words.quote(before.id())
              + " at its first level",
          "To choose it yourself, give it as a time");
    }
    return time;
  }

  /** Sets the earliest start: the latest that the task's own cells and its summaries give. */
  void holdBack(TaskRow task, ActivityRows activity) {
    List<Value> limits = new ArrayList<>();
    for (TaskRow owner = task; owner != null; owner = owner.parent()) {
      Optional.ofNullable(owner.cell("not before"))
          .filter(cell -> !Columns.isBlank(cell))
          .ifPresent(limits::add);
    }
    Value kind = activity.detail("constraint");
    Value date = activity.detail("constraint date");
    String words = kind == null ? "" : Words.fold(kind.text());
    if (date != null
        && words.matches("startnoearlierthan|snet|startonorafter|muststarton|starton|mso")) {
      limits.add(date);
    } else if (kind != null
        && !Columns.isBlank(kind)
        && !words.matches("assoonaspossible|asap|none")) {
      reading.warning(
          kind,
          "the constraint " + kind.describe() + " is ignored: a task starts as soon as it can",
          "Give an earliest start under 'not before', and the project's deadline above the header");
    }
    LocalDate start = task.ties().isEmpty() ? planned.start(task) : null;
    double earliest = start == null || calendar == null ? 0 : calendar.timeAtStartOf(start);
    for (Value cell : limits) {
      LocalDate day = DataRows.isDate(cell) ? rows.date(cell) : null;
      Double time = DataRows.isDate(cell) ? null : times.lag(cell);
      if (day != null && calendar == null) {
        reading.error(
            cell,
            "its earliest start is a date, but the project has no start date",
            "Put a row above the header with 'start' and its date");
      } else if (time != null && time < 0) {
        reading.wrong(cell, "Give a date, or a time of 0 or more");
      }
      earliest =
          Math.max(
              earliest,
              day != null && calendar != null
                  ? calendar.timeAtStartOf(day)
                  : time == null ? 0 : time);
    }
    activity.builder.notBefore(earliest);
  }
}
