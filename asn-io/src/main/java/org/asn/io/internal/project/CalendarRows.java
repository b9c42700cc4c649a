package org.asn.io.internal.project;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.TypedDate;
import org.asn.io.internal.common.TypedTime;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Value.Kind;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.levels.WorkTime;
import org.asn.io.internal.table.Columns;
import org.asn.io.internal.table.DataRows;
import org.asn.model.ProjectCalendar;
import org.jspecify.annotations.Nullable;

/** The settings that make a calendar: work days, holidays, and the lengths of a day and a month. */
final class CalendarRows {
  private static final Pattern LIST = Pattern.compile("[;|\\r\\n]|,(?! ?\\d{4}(?![-/.\\d]))| and ");
  private static final Pattern SPAN =
      Pattern.compile(" +(?:to|through|until|-) +| *(?:\u2013|\\.\\.) *");
  private static final int LONGEST_BREAK = 366;

  private final DataRows rows;
  private final Reading reading;
  private final Set<DayOfWeek> workDays = EnumSet.noneOf(DayOfWeek.class);
  private final @Nullable Double hoursPerDay;
  private final @Nullable Double daysPerMonth;
  private @Nullable Double daysPerWeek;

  CalendarRows(DataRows rows) {
    this.rows = rows;
    this.reading = rows.reading();
    hoursPerDay = figure(rows.settings().get("hoursPerDay"), 24);
    daysPerMonth = figure(rows.settings().get("daysPerMonth"), 31);
    daysPerWeek = figure(rows.settings().get("daysPerWeek"), 7);
    rows.settings().rows("workDays").forEach(cells -> cells.forEach(this::workDays));
    if (!workDays.isEmpty()) {
      daysPerWeek = (double) workDays.size();
    } else if (daysPerWeek != null && daysPerWeek % 1 == 0) {
      workDays.addAll(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.of(daysPerWeek.intValue())));
    }
  }

  private @Nullable Double figure(@Nullable Value cell, int most) {
    if (cell != null && !Columns.hasDigits(cell)) {
      reading.warning(
          cell,
          Words.quote(cell.key()) + " is ignored, as it is " + cell.describe(),
          "Give a number");
      return null;
    }
    List<TypedTime> terms = cell == null ? List.of() : TypedTime.split(cell.text());
    Double figure =
        cell == null
            ? null
            : reading.number(
                terms.size() == 1 ? cell.with(Kind.TEXT, terms.get(0).figure()) : cell);
    if (cell != null && figure != null && !(figure > 0 && figure <= most)) {
      reading.wrong(cell, "Give a number above 0, and up to " + most);
      return null;
    }
    return figure;
  }

  private void workDays(Value cell) {
    if (cell.text().startsWith("# ")) {
      return;
    }
    if (cell.text().matches("[1-7]( days?)?")) {
      daysPerWeek = figure(cell, 7);
      return;
    }
    Set<DayOfWeek> named = EnumSet.noneOf(DayOfWeek.class);
    for (String word :
        cell.text().replaceAll(" *(-|\u2013| to ) *", "-").split("([\\s,;/&]|\\band\\b)+", -1)) {
      String[] ends = word.split("-", 2);
      DayOfWeek first = TypedDate.weekday(ends[0]);
      DayOfWeek last = TypedDate.weekday(ends[ends.length - 1]);
      if (first != null && last != null) {
        Stream.iterate(first, day -> day != last, day -> day.plus(1)).forEach(named::add);
        named.add(last);
      } else if (!word.isEmpty()) {
        reading.warning(
            cell,
            "the work days are ignored, as " + Words.quote(word) + " is not a day of the week",
            "Name them as in Mon-Fri, or Mon, Tue, Thu");
        return;
      }
    }
    workDays.addAll(named);
  }

  /** Returns the lengths of the units, with another calendar's week if the table gives none. */
  WorkTime workTime(@Nullable ProjectCalendar other) {
    Double week =
        daysPerWeek == null && other != null
            ? Double.valueOf(other.workDays().size())
            : daysPerWeek;
    return new WorkTime(hoursPerDay, week, daysPerMonth);
  }

  /**
   * Returns the calendar from a start.
   *
   * @param everyDay whether all days count, unless the table names its work days
   */
  ProjectCalendar from(LocalDate start, boolean everyDay) {
    ProjectCalendar calendar = ProjectCalendar.startingOn(start);
    if (!workDays.isEmpty() || everyDay) {
      calendar =
          calendar.withWorkDays(workDays.isEmpty() ? EnumSet.allOf(DayOfWeek.class) : workDays);
    } else if (daysPerWeek != null) {
      reading.error(
          requireNonNull(rows.settings().get("daysPerWeek")),
          "a calendar has only whole work days",
          "Name them in a row 'work days', as in Mon-Sat");
    }
    Set<LocalDate> holidays = new TreeSet<>();
    for (List<Value> cells : rows.settings().rows("holidays")) {
      for (Value cell : cells) {
        // Words alone name the holiday beside them.
        if (cell.text().chars().anyMatch(Character::isDigit) && !cell.text().startsWith("# ")) {
          (DataRows.isDate(cell) ? Stream.of(cell.text()) : LIST.splitAsStream(cell.text()))
              .filter(text -> !text.isBlank())
              .forEach(text -> holiday(cell, text, holidays));
        }
      }
    }
    return calendar.withHolidays(holidays);
  }

  private void holiday(Value cell, String text, Set<LocalDate> holidays) {
    String[] ends = SPAN.split(text.replaceAll("\\([^)]{0,80}\\)", "").strip(), 2);
    LocalDate first = rows.date(cell.with(Kind.TEXT, ends[0]));
    LocalDate last =
        ends.length == 1 || first == null ? first : rows.date(cell.with(Kind.TEXT, ends[1]));
    if (first != null
        && last != null
        && (last.isBefore(first) || last.isAfter(first.plusDays(LONGEST_BREAK)))) {
      reading.error(
          cell,
          "the days off " + Words.quote(text) + " end before they begin, or last over a year",
          "Correct the dates");
    } else if (first != null && last != null) {
      first.datesUntil(last.plusDays(1)).forEach(holidays::add);
    }
  }

  /** Says that the holidays have no effect, in a project without dates. */
  void warnOfHolidays() {
    rows.settings().rows("holidays").stream()
        .findFirst()
        .ifPresent(
            cells ->
                reading.warning(
                    cells.get(0),
                    "the holidays are ignored, as the project has no dates",
                    "Put a row above the header with 'start' and its date"));
  }
}
