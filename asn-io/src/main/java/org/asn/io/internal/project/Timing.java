package org.asn.io.internal.project;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.asn.io.internal.common.NetworkParts;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.SpanUnit;
import org.asn.io.internal.common.TypedNumber;
import org.asn.io.internal.common.TypedTime;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Value.Kind;
import org.asn.io.internal.levels.TimeScale;
import org.asn.io.internal.table.DataRows;
import org.asn.io.internal.table.Heading;
import org.asn.io.internal.table.SettingRows.Setting;
import org.asn.model.InvalidInputException;
import org.asn.model.NetworkBuilder;
import org.asn.model.Problem;
import org.asn.model.ProjectCalendar;
import org.jspecify.annotations.Nullable;

/** Settles a table's unit of time, its calendar and its due date, which depend on each other. */
final class Timing {
  /** A spreadsheet's serial numbers for the years 2009 to 2064. No project has so many days. */
  private static final int FIRST_SERIAL = 40_000;

  private static final int LAST_SERIAL = 60_000;

  private final DataRows rows;
  private final Reading reading;
  private final TimeScale times;
  private final @Nullable Setting due;
  private final @Nullable SpanUnit dueUnit;
  private final String label;
  private @Nullable ProjectCalendar calendar;

  /**
   * Ends the survey of the units.
   *
   * @param planned a task list's own dates; null for arrows
   */
  Timing(DataRows rows, TimeScale times, @Nullable PlannedDates planned) {
    this.rows = rows;
    this.reading = rows.reading();
    this.times = times;
    due = rows.settings().find("dueDate");
    dueUnit = unitOf(due);
    Value named = rows.settings().get("timeUnit");
    String own = reading.text(named);
    SpanUnit stated = SpanUnit.of(own);
    SpanUnit natural = times.natural(stated, dueUnit);
    boolean inDays = natural == null ? own.isEmpty() : natural.isDay();
    boolean free =
        planned != null || (rows.settings().get("format") != null && !reading.isFormatOne());
    boolean needed =
        (due != null && DataRows.isDate(due.value())) || (planned != null && planned.isNeeded());
    CalendarRows week = new CalendarRows(rows);
    LocalDate start =
        start(
            planned,
            needed,
            inDays || (free && (natural == null || natural.compareTo(SpanUnit.MONTH) < 0)));
    SpanUnit unit = natural;
    if (start == null) {
      week.warnOfHolidays();
    } else {
      boolean everyDay = times.countsEveryDay(stated);
      calendar = week.from(start, everyDay);
      unit =
          everyDay
              ? SpanUnit.CALENDAR_DAY
              : natural == SpanUnit.WORKING_DAY ? natural : SpanUnit.DAY;
    }
    times.settle(week.workTime(null), unit, stated, dueUnit);
    label =
        natural == null
                || unit == null
                || (!own.isEmpty()
                    && (stated == null || stated == unit || (stated.isDay() && unit.isDay())))
            ? own
            : unit.plural();
    if (named != null && stated == null && natural != null) {
      reading.warning(
          named,
          "the time unit "
              + named.describe()
              + " is not known, so it is taken to mean "
              + natural.plural(),
          "If it does not, give all times in one unit");
    }
    if (due != null
        && dueUnit != null
        && !dueUnit.isDay()
        && stated == null
        && times.isUnnamed()
        && !TypedTime.split(due.value().text()).isEmpty()) {
      reading.warning(
          due.value(),
          "the durations have no unit, so they are read as "
              + dueUnit.plural()
              + ", like the due date",
          "Put a row above the header with 'time unit' and their unit");
    }
  }

  private static @Nullable SpanUnit unitOf(@Nullable Setting due) {
    if (due == null || DataRows.isDate(due.value())) {
      return null;
    }
    List<TypedTime> terms = TypedTime.split(due.value().text());
    Heading heading = Heading.of(due.label().text());
    if (!terms.isEmpty()) {
      return terms.get(terms.size() - 1).unit();
    }
    return SpanUnit.of(due.unit()) != null
        ? SpanUnit.of(due.unit())
        : heading.asides().contains("min") ? SpanUnit.MINUTE : heading.time();
  }

  /** A start that nothing needs is left out, rather than change the unit or stop the reading. */
  private @Nullable LocalDate start(
      @Nullable PlannedDates planned, boolean needed, boolean usable) {
    Value cell = rows.settings().get("start");
    if (cell == null) {
      return planned == null || !(needed || usable) ? null : planned.first();
    }
    if (needed && !reading.isFormatOne()) {
      // A stand-in for a bad start, so that every other date is not blamed as well.
      return Objects.requireNonNullElse(rows.date(cell), LocalDate.EPOCH);
    }
    if (reading.isFormatOne() || !usable) {
      String why = reading.isFormatOne() ? "the file says format 1" : "dates need times in days";
      reading.warning(
          cell,
          "the start is ignored, as " + why,
          reading.isFormatOne()
              ? "Set format to 2 to get dates"
              : "To have the times converted, give the due date as a date");
      return null;
    }
    try {
      return rows.parseDate(cell);
    } catch (InvalidInputException e) {
      Problem problem = e.problems().get(0);
      if (planned != null) {
        return Objects.requireNonNullElse(rows.date(cell), LocalDate.EPOCH);
      }
      reading.warning(cell, "the start is ignored, as " + problem.cause(), problem.fix());
      return null;
    }
  }

  @Nullable ProjectCalendar calendar() {
    return calendar;
  }

  /** Gives the network its unit, calendar and due date. */
  void apply(NetworkBuilder network, NetworkParts parts, @Nullable PlannedDates planned) {
    network.timeUnit(label);
    ProjectCalendar days = calendar;
    if (days != null) {
      network.calendar(days);
      String week =
          days.workDays().stream().map(SettingCells::shortName).collect(Collectors.joining(", "));
      network.note(
          "Time counts work days from "
              + days.start()
              + ": "
              + week
              + (days.holidays().isEmpty() ? "." : ", less " + days.holidays().size() + " off."));
    }
    LocalDate finish = planned == null ? null : planned.last();
    if (due == null) {
      if (finish != null && days != null) {
        network
            .dueDate(finish)
            .note(
                "The table has no due date, so by default it is the planned finish, "
                    + finish
                    + ".");
      }
      return;
    }
    Value cell = due.value();
    if (DataRows.isDate(cell)
        || (cell.text()
                .matches(".*\\d[-/]\\d+[-/]\\d.*|\\d+\\W*\\p{L}{3,}\\W*\\d*|\\p{L}{3,}\\W*\\d+")
            && TypedTime.split(cell.text()).isEmpty()
            && TypedNumber.split(cell.text()) == null)) {
      LocalDate day = rows.date(cell);
      parts.setting("dueDate", cell.with(Kind.TEXT, day == null ? "0" : day.toString()));
      return;
    }
    LocalDate end = days == null ? null : byTheCalendar(days.start(), cell);
    Double time =
        end != null && days != null
            ? Double.valueOf(days.timeAtEndOf(end))
            : times.time(cell, dueUnit);
    if (time != null
        && days != null
        && dueUnit == null
        && time > FIRST_SERIAL
        && time < LAST_SERIAL
        && rows.settings().get("format") == null) {
      reading.wrong(
          cell,
          "If it is a date that has lost its format, show it as a date again; if not, add its unit");
    }
    if (time != null && time < 0) {
      reading.wrong(cell, "Give a time of 0 or more");
    }
    network.dueDate(time == null ? 0 : Math.max(0, time));
  }

  /** Weeks, months and calendar days pass on holidays too, so from a start they give a date. */
  private @Nullable LocalDate byTheCalendar(LocalDate start, Value cell) {
    List<TypedTime> terms = TypedTime.split(cell.text());
    String figure = terms.size() == 1 ? terms.get(0).figure() : cell.text();
    if (dueUnit == null || !figure.matches("[1-9]\\d{0,3}")) {
      return null;
    }
    int count = Integer.parseInt(figure);
    LocalDate next =
        switch (dueUnit) {
          case CALENDAR_DAY -> start.plusDays(count);
          case WEEK -> start.plusWeeks(count);
          case MONTH -> start.plusMonths(count);
          case QUARTER -> start.plusMonths(3L * count);
          case YEAR -> start.plusYears(count);
          default -> null;
        };
    return next == null ? null : next.minusDays(1);
  }
}
