package org.asn.io.internal.common;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.asn.io.internal.common.Value.Kind;
import org.asn.model.Amount;
import org.asn.model.BudgetRule;
import org.asn.model.NetworkBuilder;
import org.asn.model.ProjectCalendar;
import org.jspecify.annotations.Nullable;

/** Gives the settings at the top of a network file their meaning. */
final class ProjectParts {
  private static final List<String> CALENDAR_KEYS = List.of("workDays", "holidays");
  private static final List<String> GROUP_KEYS = List.of("name", "correlation", "activities");

  private final Reading reading;
  private final NetworkBuilder network;
  private final FormatOne formatOne;
  private @Nullable Value start;
  private @Nullable Value calendar;

  ProjectParts(Reading reading, NetworkBuilder network, FormatOne formatOne) {
    this.reading = reading;
    this.network = network;
    this.formatOne = formatOne;
  }

  void take(String key, Value value) {
    if (value.isBlank() && !List.of("name", "description", "timeUnit").contains(key)) {
      return;
    }
    switch (key) {
      case "format" -> reading.version(value);
      case "name" -> network.name(reading.text(value));
      case "description" -> network.description(reading.text(value));
      case "timeUnit" -> network.timeUnit(reading.text(value));
      case "currency" -> network.currency(reading.text(value));
      case "dueDate" -> dueDate(value);
      case "budget" -> budget(value);
      case "budgetRule" -> budgetRule(value);
      case "start" -> start = value;
      case "calendar" -> calendar = value;
      case "correlations" -> Scalars.items(value).forEach(this::correlation);
      default -> {}
    }
  }

  private void dueDate(Value value) {
    if (Scalars.isDate(value)) {
      formatOne.needsTwo("a due date that is a date", value);
      LocalDate day = Scalars.date(reading, value);
      network.dueDate(0);
      if (day != null) {
        network.dueDate(day);
      }
      return;
    }
    Double time = reading.number(value);
    if (time != null && time < 0) {
      reading.wrong(value, "Give a time of 0 or more");
    }
    network.dueDate(time == null ? 0 : Math.max(0, time));
  }

  private void budget(Value value) {
    Amount budget = reading.amount(value);
    if (budget == null) {
      // A stand-in with the same resources, so that each level is not blamed as well.
      Map<String, BigDecimal> names = new LinkedHashMap<>();
      value.items().forEach(item -> names.put(item.key(), BigDecimal.ZERO));
      budget = names.isEmpty() ? Amount.of(0) : Amount.of(names);
    }
    network.budget(budget);
  }

  private void budgetRule(Value value) {
    if (!formatOne.admits("'budgetRule'", value)) {
      return;
    }
    BudgetRule rule = Scalars.word(reading, value, BudgetRule.values());
    if (rule != null) {
      network.budgetRule(rule);
    }
  }

  private void correlation(Value group) {
    if (!formatOne.admits("'correlations'", group)) {
      return;
    }
    Fields fields = Fields.of(reading, group, GROUP_KEYS);
    if (fields == null) {
      return;
    }
    Value given = fields.require("correlation", group, "Give a number from 0 to 1");
    Value members = fields.require("activities", group, "List the ids of the group's activities");
    Double correlation = given == null ? null : reading.share(given);
    if (correlation != null && members != null) {
      List<String> ids = Scalars.items(members).stream().map(reading::id).toList();
      network.correlation(fields.text("name"), correlation, ids);
    }
  }

  /** Sets the calendar, whose two keys may have come in any order. */
  void finish() {
    if (reading.isFormatOne()) {
      ignore(start);
      ignore(calendar);
    } else if (start != null) {
      LocalDate day = Scalars.date(reading, start);
      // A stand-in for a bad start, so that every other date is not blamed as well.
      ProjectCalendar plain = ProjectCalendar.startingOn(day == null ? LocalDate.EPOCH : day);
      network.calendar(calendar == null ? plain : calendar(plain, calendar));
    } else if (calendar != null) {
      reading.error(calendar, "there is a calendar, but no start date", "Set start");
    }
  }

  /** Stored format-1 files may have these keys as remarks, and no chance depends on them. */
  private void ignore(@Nullable Value value) {
    if (value != null) {
      reading.warning(
          value,
          "the key " + Words.quote(value.key()) + " is ignored in format 1",
          "Set format to 2 to get dates");
    }
  }

  private ProjectCalendar calendar(ProjectCalendar plain, Value given) {
    Fields fields = Fields.of(reading, given, CALENDAR_KEYS);
    Value week = fields == null ? null : fields.get("workDays");
    Value holidays = fields == null ? null : fields.get("holidays");
    Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
    words(week).forEach(word -> addDays(word, days));
    if (week != null && words(week).isEmpty()) {
      reading.error(week, "the calendar has no working day", "Name at least one, such as Mon");
    }
    List<LocalDate> dates = new ArrayList<>();
    for (Value word : words(holidays)) {
      LocalDate date = Scalars.date(reading, word);
      if (date != null) {
        dates.add(date);
      }
    }
    return (days.isEmpty() ? plain : plain.withWorkDays(days)).withHolidays(dates);
  }

  /** Returns a list's items, or the words of a text such as {@code Mon Tue Wed}. */
  private static List<Value> words(@Nullable Value list) {
    if (list == null || list.kind() != Kind.TEXT) {
      return list == null ? List.of() : Scalars.items(list);
    }
    List<Value> words = new ArrayList<>();
    for (String word : list.text().split("[\\s,;]+", -1)) {
      if (!word.isEmpty()) {
        words.add(list.with(Kind.TEXT, word));
      }
    }
    return words;
  }

  /** Takes a day, or a range such as {@code Sun-Thu}. */
  private void addDays(Value word, Set<DayOfWeek> days) {
    String[] ends = word.text().split("-", 2);
    DayOfWeek first = day(ends[0]);
    DayOfWeek last = day(ends[ends.length - 1]);
    if (first == null || last == null) {
      reading.wrong(word, "Name a day of the week: Mon, Tue, Wed, Thu, Fri, Sat or Sun");
      return;
    }
    for (DayOfWeek day = first; day != last; day = day.plus(1)) {
      days.add(day);
    }
    days.add(last);
  }

  private static @Nullable DayOfWeek day(String text) {
    String begins = Words.strip(text).toUpperCase(Locale.ROOT);
    for (DayOfWeek day : DayOfWeek.values()) {
      if (begins.length() > 1 && day.name().startsWith(begins)) {
        return day;
      }
    }
    return null;
  }
}
