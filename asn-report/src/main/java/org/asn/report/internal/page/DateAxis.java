package org.asn.report.internal.page;

import static java.time.temporal.ChronoUnit.DAYS;
import static java.time.temporal.ChronoUnit.MONTHS;
import static java.time.temporal.ChronoUnit.WEEKS;
import static java.time.temporal.ChronoUnit.YEARS;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.asn.internal.wording.Wording;
import org.asn.model.Network;
import org.asn.model.ProjectCalendar;
import org.asn.report.internal.text.Figures;
import org.asn.report.internal.text.Words;

/**
 * Scales for the time from the project's start. With a calendar the scale still runs in working
 * days, so that equal durations look equal. A month or a year is named where it begins. A day is
 * named where it ends, since that is what finishing by it means.
 */
final class DateAxis {
  /** Labels such as "Mar 2027" have room up to this many on the narrowest chart that shows all. */
  private static final int MOST_TICKS = 8;

  /** The calendar counts no further than this many working days. */
  private static final double LATEST = 1e6;

  private record Step(int count, ChronoUnit unit) {
    boolean namesDays() {
      return unit == DAYS || unit == WEEKS;
    }
  }

  private static final List<Step> STEPS =
      Stream.of(
              IntStream.of(1, 2).mapToObj(count -> new Step(count, DAYS)),
              IntStream.of(1, 2).mapToObj(count -> new Step(count, WEEKS)),
              IntStream.of(1, 2, 3, 6).mapToObj(count -> new Step(count, MONTHS)),
              IntStream.of(1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000)
                  .mapToObj(count -> new Step(count, YEARS)))
          .flatMap(steps -> steps)
          .toList();

  private DateAxis() {}

  static Axis covering(Network network, double least, double most) {
    if (network.calendar().isEmpty() || most > LATEST) {
      return Axis.covering(Words.timeTitle("Time from the start", network), least, most);
    }
    ProjectCalendar calendar = network.calendar().get();
    double min = Math.max(0, Math.floor(least));
    double max = Math.max(min + 2, Math.ceil(most));
    for (Step step : STEPS) {
      NavigableMap<Double, LocalDate> days = days(calendar, step, min, max);
      if (days.size() <= MOST_TICKS) {
        return axis(days, step, min, max);
      }
    }
    throw new AssertionError("The last step is longer than the calendar");
  }

  /** Returns the dates to name by their times, stopping once there are too many. */
  private static NavigableMap<Double, LocalDate> days(
      ProjectCalendar calendar, Step step, double min, double max) {
    LocalDate first = calendar.startDate(min);
    LocalDate day =
        switch (step.unit) {
          case YEARS -> LocalDate.of(first.getYear() - first.getYear() % step.count, 1, 1);
          case MONTHS -> first.withDayOfYear(1);
          case WEEKS -> first.with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY));
          default -> first;
        };
    NavigableMap<Double, LocalDate> days = new TreeMap<>();
    while (calendar.timeAtStartOf(day) <= max && days.size() <= MOST_TICKS) {
      double time = calendar.timeAtStartOf(day);
      if (time >= min && (step.namesDays() ? time > 0 : !day.isBefore(calendar.start()))) {
        days.put(time, step.namesDays() ? calendar.finishDate(time) : day);
      }
      // Days are counted in working days, so that their ticks are evenly spaced.
      day =
          step.unit == DAYS
              ? calendar.startDate(time + step.count)
              : day.plus(step.count, step.unit);
    }
    return days;
  }

  private static Axis axis(
      NavigableMap<Double, LocalDate> days, Step step, double min, double max) {
    List<Axis.Tick> ticks = new ArrayList<>();
    int year = Integer.MIN_VALUE;
    double before = Double.NEGATIVE_INFINITY;
    for (Map.Entry<Double, LocalDate> tick : days.entrySet()) {
      double at = 100 * (tick.getKey() - min) / (max - min);
      // A long holiday brings two ticks together.
      if (at - before < 100.0 / (MOST_TICKS + 2)) {
        continue;
      }
      before = at;
      LocalDate day = tick.getValue();
      boolean minor = days.size() > MOST_TICKS / 2 && ticks.size() % 2 != 0;
      String label = Wording.shortMonth(day);
      if (step.unit == YEARS) {
        label = Integer.toString(day.getYear());
      } else if (step.namesDays()) {
        label = day.getDayOfMonth() + " " + label;
      } else if (day.getYear() != year) {
        label += " " + day.getYear();
      }
      // A phone drops the minor ticks, and must still be told of a new year.
      year = minor ? year : day.getYear();
      ticks.add(new Axis.Tick(at, label, minor));
    }
    String years =
        !step.namesDays()
            ? ""
            : days.values().stream()
                .map(day -> Integer.toString(day.getYear()))
                .distinct()
                .collect(Collectors.joining(" to "));
    return new Axis(years, min, max, ticks);
  }

  /** Returns the line that marks the due date. */
  static Plot.Marker dueDate(Axis axis, Network network) {
    double due = network.dueDate();
    return new Plot.Marker(
        axis.at(due),
        network.calendar().isPresent()
            ? "Due " + Words.finish(due, network)
            : "Due date " + Figures.given(due));
  }
}
