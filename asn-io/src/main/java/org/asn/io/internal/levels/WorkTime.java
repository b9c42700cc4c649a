package org.asn.io.internal.levels;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.asn.internal.text.Text;
import org.asn.io.internal.common.SpanUnit;
import org.asn.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** How long the units of time are against each other, by a table's settings or else by custom. */
public final class WorkTime {
  private static final int SECONDS_AN_HOUR = 3600;
  private static final int WEEK = 7;

  /** The working day and week of most offices, and of Microsoft Project and Primavera. */
  private static final int USUAL_HOURS = 8;

  private static final int USUAL_DAYS = 5;

  private final @Nullable Double hoursPerDay;
  private final @Nullable Double daysPerWeek;
  private final @Nullable Double daysPerMonth;
  private final Set<String> stated = new LinkedHashSet<>();
  private final Map<String, String> assumed = new LinkedHashMap<>();
  private boolean roundTheClock;

  /** Takes what the table states, each null if it does not. */
  public WorkTime(
      @Nullable Double hoursPerDay, @Nullable Double daysPerWeek, @Nullable Double daysPerMonth) {
    this.hoursPerDay = hoursPerDay;
    this.daysPerWeek = daysPerWeek;
    this.daysPerMonth = daysPerMonth;
  }

  /** Says that the table's days are calendar days. */
  void countEveryDay() {
    roundTheClock = true;
  }

  /**
   * Returns a length of time in another unit.
   *
   * @throws InvalidInputException with no place, if that takes the unstated length of a month
   */
  double convert(double length, SpanUnit from, SpanUnit to) {
    SpanUnit source = step(from);
    SpanUnit target = step(to);
    double times = 1;
    double over = 1;
    if ((from == SpanUnit.CALENDAR_DAY) != (to == SpanUnit.CALENDAR_DAY) && !roundTheClock) {
      // A calendar day is a seventh of a week, whichever days are worked.
      source = from == SpanUnit.CALENDAR_DAY ? SpanUnit.WEEK : source;
      target = to == SpanUnit.CALENDAR_DAY ? SpanUnit.WEEK : target;
      times = to == SpanUnit.CALENDAR_DAY ? WEEK : 1;
      over = from == SpanUnit.CALENDAR_DAY ? WEEK : 1;
      if (daysPerWeek == null || daysPerWeek != WEEK) {
        assumed.put("a calendar day as a seventh of a week, which holds only on average", "");
      }
    }
    if (source != target) {
      boolean viaDays = group(source) != group(target);
      times *= size(source, viaDays && group(source) > 0, viaDays && group(target) == 0);
      over *= size(target, viaDays && group(target) > 0, viaDays && group(source) == 0);
    }
    return length * times / over;
  }

  private static SpanUnit step(SpanUnit unit) {
    return unit.isDay() ? SpanUnit.DAY : unit;
  }

  /** Units in one group have fixed ratios: those of the clock, days, weeks, and months and up. */
  private static int group(SpanUnit unit) {
    return switch (unit) {
      case SECOND, MINUTE, HOUR -> 0;
      case DAY, WORKING_DAY, CALENDAR_DAY -> 1;
      case WEEK -> 2;
      case MONTH, QUARTER, YEAR -> 3;
    };
  }

  /** Returns a unit's size in the least of its group, or else in days, or else in seconds. */
  private double size(SpanUnit unit, boolean inDays, boolean inSeconds) {
    double size =
        switch (unit) {
          case MINUTE -> 60;
          case HOUR -> SECONDS_AN_HOUR;
          case QUARTER -> 3;
          case YEAR -> 12;
          default -> 1;
        };
    if (inDays && unit == SpanUnit.WEEK) {
      size *=
          figure(
              roundTheClock ? Double.valueOf(WEEK) : daysPerWeek,
              USUAL_DAYS,
              "a week as %s days",
              "'work days' and Mon-Fri");
    } else if (inDays && group(unit) == group(SpanUnit.MONTH)) {
      if (daysPerMonth == null) {
        throw new InvalidInputException(
            "",
            "the table has both "
                + unit.plural()
                + " and shorter units, and a month has no fixed length",
            "Put a row above the header with 'days per month' and their number: 20 in Microsoft Project, 21.75 weekdays on average");
      }
      size *= figure(daysPerMonth, 0, "a month as %s days", "");
    }
    if (inSeconds) {
      size *=
          SECONDS_AN_HOUR
              * figure(
                  hoursPerDay,
                  roundTheClock ? 24 : USUAL_HOURS,
                  "a day as %s hours",
                  "'hours per day' and their number");
    }
    return size;
  }

  private double figure(@Nullable Double given, int usual, String phrase, String row) {
    double figure = given == null ? usual : given;
    String said = phrase.replace("%s", Text.number(figure));
    if (given == null) {
      assumed.put(said, row);
    } else {
      stated.add(said);
    }
    return figure;
  }

  /** Returns the ratios that conversions have used, such as {@code a week as 5 days}. */
  List<String> used() {
    return Stream.concat(stated.stream(), assumed.keySet().stream()).toList();
  }

  /** Returns the ratios that the table did not state, each with the row that would; or empty. */
  Map<String, String> assumed() {
    return assumed;
  }
}
