package org.asn.model;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.asn.internal.math.Sorted;
import org.jspecify.annotations.Nullable;

/**
 * Turns times, in working days from the project's start, into dates and back. A time of 3, or of
 * 2.5, falls on the third working day. Immutable.
 */
public final class ProjectCalendar {
  private static final int WEEK = 7;

  /** Later times, such as a heavy tail's, are given this many working days: 4,000 years or more. */
  private static final long LATEST = 1_000_000;

  /** A time this little past the end of a day is still on it: percentiles have ten digits. */
  private static final double ROUNDING = 1e-9;

  private final LocalDate start;
  private final Set<DayOfWeek> workDays;
  private final List<LocalDate> holidays;

  /** The holidays that take a working day away, in days from the start. */
  private final double[] lost;

  private ProjectCalendar(
      LocalDate start, Set<DayOfWeek> workDays, Collection<LocalDate> holidays) {
    this.start = start;
    this.workDays = Collections.unmodifiableSet(EnumSet.copyOf(workDays));
    this.holidays = List.copyOf(new TreeSet<>(holidays));
    lost =
        this.holidays.stream()
            .filter(day -> !day.isBefore(start) && workDays.contains(day.getDayOfWeek()))
            .mapToDouble(day -> (double) ChronoUnit.DAYS.between(start, day))
            .toArray();
  }

  /** Returns the calendar that starts on a date and works from Monday to Friday. */
  public static ProjectCalendar startingOn(LocalDate start) {
    return new ProjectCalendar(
        requireNonNull(start), EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY), List.of());
  }

  /**
   * Returns this calendar with other days of the week as its working days.
   *
   * @throws InvalidInputException if there are none
   */
  public ProjectCalendar withWorkDays(Set<DayOfWeek> workDays) {
    if (workDays.isEmpty()) {
      throw new InvalidInputException("", "the calendar has no working day", "Name at least one");
    }
    return new ProjectCalendar(start, workDays, holidays);
  }

  /** Returns this calendar with the given holidays in place of its own. */
  public ProjectCalendar withHolidays(Collection<LocalDate> holidays) {
    return new ProjectCalendar(start, workDays, holidays);
  }

  /** Returns the date on whose morning time is 0. */
  public LocalDate start() {
    return start;
  }

  /** Returns the days of the week on which work is done. */
  public Set<DayOfWeek> workDays() {
    return workDays;
  }

  /** Returns the dates on which no work is done, in order. */
  public List<LocalDate> holidays() {
    return holidays;
  }

  /**
   * Returns the working days up to the end of a date: its time as a due date. 0 before the start.
   */
  public double timeAtEndOf(LocalDate date) {
    return (double) workedIn(ChronoUnit.DAYS.between(start, date) + 1);
  }

  /** Returns the working days before a date: its time as a start. 0 before the project's start. */
  public double timeAtStartOf(LocalDate date) {
    return (double) workedIn(ChronoUnit.DAYS.between(start, date));
  }

  /** Returns the date on which work that ends at a time is finished. */
  public LocalDate finishDate(double time) {
    return workingDay(Math.ceil(time * (1 - ROUNDING)));
  }

  /** Returns the date on which work that begins at a time is started. */
  public LocalDate startDate(double time) {
    return workingDay(Math.floor(time * (1 + ROUNDING)) + 1);
  }

  /** Returns the working day with a number, counted from 1, by bisection. */
  private LocalDate workingDay(double number) {
    long wanted = Math.max(1, Math.min(LATEST, (long) number));
    long tooFew = 0;
    long enough = WEEK * (wanted + lost.length);
    while (enough - tooFew > 1) {
      long days = (tooFew + enough) / 2;
      if (workedIn(days) >= wanted) {
        enough = days;
      } else {
        tooFew = days;
      }
    }
    return start.plusDays(enough - 1);
  }

  private long workedIn(long days) {
    if (days <= 0) {
      return 0;
    }
    long worked = days / WEEK * workDays.size();
    for (int day = 0; day < days % WEEK; day++) {
      worked += workDays.contains(start.getDayOfWeek().plus(day)) ? 1 : 0;
    }
    return worked - Sorted.countUpTo(lost, (double) (days - 1));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ProjectCalendar that
        && start.equals(that.start)
        && workDays.equals(that.workDays)
        && holidays.equals(that.holidays);
  }

  @Override
  public int hashCode() {
    return Objects.hash(start, workDays, holidays);
  }

  @Override
  public String toString() {
    return "from " + start + " on " + workDays + (holidays.isEmpty() ? "" : " but for " + holidays);
  }
}
