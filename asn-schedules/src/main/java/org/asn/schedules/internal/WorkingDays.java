package org.asn.schedules.internal;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.asn.model.InvalidInputException;
import org.mpxj.LocalTimeRange;
import org.mpxj.ProjectCalendar;

/**
 * ASN's time axis for a schedule: working days of one calendar, from the morning of the first day.
 * A moment inside a day counts the share of that day's own hours that has passed, so every working
 * day is 1 long, a short Friday too. It keeps one running count for each date.
 */
final class WorkingDays {
  /** Times closer than this are the same: files round to the minute, 0.002 of an 8-hour day. */
  static final double TOLERANCE = 0.003;

  /** Holidays are carried this far past the planned finish, or the project's length if more. */
  private static final int SPARE_DAYS = 3 * 366;

  /** A longer schedule has a mistyped year in it. */
  private static final int MOST_YEARS = 200;

  private static final int SECONDS_PER_DAY = 24 * 3600;

  private final ProjectCalendar calendar;
  private final LocalDate first;
  private final LocalDate last;
  private final Set<DayOfWeek> week = EnumSet.noneOf(DayOfWeek.class);
  private final int[] daysBefore;
  private final double usualMinutes;
  private final Map<ProjectCalendar, Boolean> alike = new HashMap<>();

  /** Lays the axis for a schedule that runs from the first date to the last. */
  WorkingDays(ProjectCalendar calendar, LocalDate first, LocalDate last) {
    if (first.plusYears(MOST_YEARS).isBefore(last)) {
      throw new InvalidInputException(
          "",
          "it runs from " + first + " to " + last + ", past the limit of " + MOST_YEARS + " years",
          "Look for a mistyped year");
    }
    this.calendar = calendar;
    this.first = first;
    this.last = last;
    int length = (int) ChronoUnit.DAYS.between(first, last) + 1;
    daysBefore = new int[length + Math.max(length, SPARE_DAYS) + 1];
    Map<Integer, Integer> daysByLength = new HashMap<>();
    for (int i = 0; i + 1 < daysBefore.length; i++) {
      LocalDate date = first.plusDays(i);
      int seconds = worked(calendar, date, SECONDS_PER_DAY);
      daysBefore[i + 1] = daysBefore[i] + (seconds > 0 ? 1 : 0);
      if (seconds > 0) {
        daysByLength.merge(seconds, 1, Integer::sum);
        if (i < length || week.isEmpty() || calendar.isWorkingDay(date.getDayOfWeek())) {
          week.add(date.getDayOfWeek());
        }
      }
    }
    usualMinutes =
        daysByLength.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .orElseThrow(
                    () ->
                        new InvalidInputException(
                            "calendar '" + calendar.getName() + "'",
                            "it has no working time from " + first + " on",
                            "Give it working hours"))
                .getKey()
            / 60.0;
  }

  /** Returns the seconds of work that a date has before the given second. */
  private static int worked(ProjectCalendar calendar, LocalDate date, int until) {
    int seconds = 0;
    for (LocalTimeRange range : calendar.getHours(date)) {
      if (range.getStart() != null && range.getEnd() != null) {
        int start = range.getStart().toSecondOfDay();
        int end = range.getEnd().toSecondOfDay();
        // Hours that end at midnight are stored as ending at 0:00.
        seconds += Math.max(0, Math.min(until, end <= start ? SECONDS_PER_DAY : end) - start);
      }
    }
    return seconds;
  }

  /** Returns a moment's time. All before the first day is 0. */
  double time(LocalDateTime moment) {
    LocalDate date = moment.toLocalDate();
    long day = ChronoUnit.DAYS.between(first, date);
    if (day < 0) {
      return 0;
    }
    int known = daysBefore.length - 1;
    if (day >= known) {
      return daysBefore[known] + (day - known) * week.size() / 7.0;
    }
    int whole = worked(calendar, date, SECONDS_PER_DAY);
    int part = worked(calendar, date, moment.toLocalTime().toSecondOfDay());
    return daysBefore[(int) day] + (whole == 0 ? 0 : (double) part / whole);
  }

  /** Returns whether a moment lies before the axis begins. */
  boolean isBeforeStart(LocalDateTime moment) {
    return moment.toLocalDate().isBefore(first);
  }

  /** Returns the time between two moments. */
  double between(LocalDateTime from, LocalDateTime to) {
    double span = time(to) - time(from);
    // A subtraction leaves noise, which would show in a converted sheet as 0.2999999999999.
    double clean = days(Math.rint(span * usualMinutes));
    return Math.abs(span - clean) < 1e-9 ? clean + 0.0 : span;
  }

  /** Returns minutes of work as days of the usual length. */
  double days(double minutes) {
    return minutes / usualMinutes;
  }

  /** Returns whether another calendar has the same hours throughout the schedule. */
  boolean isLike(ProjectCalendar other) {
    return alike.computeIfAbsent(
        other,
        unused ->
            first
                .datesUntil(last.plusDays(1))
                .allMatch(
                    date ->
                        List.copyOf(calendar.getHours(date))
                            .equals(List.copyOf(other.getHours(date)))));
  }

  /** Returns the schedule's working days that are longer or shorter than usual. */
  List<LocalDate> unusualDays() {
    return first
        .datesUntil(last.plusDays(1))
        .filter(
            date -> {
              int seconds = worked(calendar, date, SECONDS_PER_DAY);
              return seconds > 0 && seconds / 60.0 != usualMinutes;
            })
        .toList();
  }

  /** Returns the days of the week that are worked, if only once. */
  Set<DayOfWeek> week() {
    return week;
  }

  /** Returns the dates on such days that are not worked. */
  List<LocalDate> holidays() {
    List<LocalDate> holidays = new ArrayList<>();
    for (int i = 0; i + 1 < daysBefore.length; i++) {
      LocalDate date = first.plusDays(i);
      if (daysBefore[i + 1] == daysBefore[i] && week.contains(date.getDayOfWeek())) {
        holidays.add(date);
      }
    }
    return holidays;
  }

  ProjectCalendar calendar() {
    return calendar;
  }

  LocalDate first() {
    return first;
  }

  double hoursPerDay() {
    return usualMinutes / 60;
  }
}
