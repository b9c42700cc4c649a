package org.asn.io.internal.records;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.asn.io.internal.common.Notation;
import org.asn.io.internal.common.Numbers;
import org.asn.io.internal.common.ProgressParts;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.SpanUnit;
import org.asn.io.internal.common.Stage;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Value.Kind;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.levels.TimeScale;
import org.asn.io.internal.levels.WorkTime;
import org.asn.io.internal.sheet.Row;
import org.asn.io.internal.table.Columns;
import org.asn.io.internal.table.DataRows;
import org.asn.io.internal.table.Heading;
import org.asn.model.Network;
import org.jspecify.annotations.Nullable;

/**
 * Turns the rows of a status table into entries. Its main job is to tell actual figures from the
 * planned ones that a tracking sheet shows beside them.
 */
final class StatusRows {
  private static final Set<String> TODAY =
      Set.of(
          "now",
          "today",
          "todaysdate",
          "statusdate",
          "datadate",
          "asof",
          "asat",
          "reportdate",
          "currentdate",
          "timenow");

  private final DataRows rows;
  private final Reading reading;
  private final Network network;
  private final ProgressParts progress;
  private @Nullable Columns columns;
  private @Nullable TimeScale times;
  private @Nullable Value today;
  private @Nullable StageColumns stages;

  StatusRows(DataRows rows, Network network, ProgressParts progress) {
    this.rows = rows;
    this.reading = rows.reading();
    this.network = network;
    this.progress = progress;
  }

  /** Takes today's date from a row above the header, and returns whether the row had it. */
  boolean takeToday(Row row) {
    List<Value> cells = row.cells();
    for (int i = 0; i < cells.size(); i++) {
      String[] sides = cells.get(i).text().split(":", 2);
      String rest = sides.length > 1 ? Words.strip(sides[1]) : "";
      if (TODAY.contains(Heading.of(sides[0]).whole())
          && (!rest.isEmpty() || i + 1 < cells.size())) {
        today =
            (rest.isEmpty() ? cells.get(i + 1) : cells.get(i).with(Kind.TEXT, rest)).as(sides[0]);
        return true;
      }
    }
    return false;
  }

  void requireColumns(Columns found) {
    rows.require(
        List.of("time", "actual start", "actual finish", "finish", "status", "complete").stream()
            .anyMatch(found::has),
        "time");
  }

  /** Settles what holds for the whole table: its stages, its unit of time, and today. */
  void survey(Columns found) throws IOException {
    columns = found;
    stages = new StageColumns(rows, found);
    SpanUnit own =
        SpanUnit.of(network.timeUnit().orElse(network.calendar().isPresent() ? "days" : ""));
    Double week = network.calendar().map(days -> (double) days.workDays().size()).orElse(null);
    times = new TimeScale(reading, found);
    times.settle(
        new WorkTime(
            setting("hoursPerDay"),
            week != null ? week : setting("daysPerWeek"),
            setting("daysPerMonth")),
        own,
        own,
        own);
    if (today != null) {
      progress.now(moment(today, null));
    }
  }

  private @Nullable Double setting(String key) {
    Value value = rows.settings().get(key);
    return value == null ? null : reading.number(value);
  }

  void take(Row row, Map<String, Value> given, @Nullable Value amount) {
    Map<String, Value> cells = new LinkedHashMap<>(given);
    cells.values().removeIf(cell -> Columns.isBlank(cell) && !cell.key().equals("activity"));
    requireNonNull(stages).tidy(row, cells);
    Value share = cells.get("complete");
    Value status = cells.get("status");
    Stage stage = status == null ? null : Stage.of(status.text());
    if (stage == null && share != null) {
      Double done = Columns.isNumber(share) ? reading.share(share) : null;
      stage = done == null ? null : Stage.of(done);
    }
    List<Value> fields = new ArrayList<>();
    add(fields, "activity", cells.get("activity"));
    add(fields, "resource", amount);
    add(fields, "level", cells.getOrDefault("level", cells.get("option")));
    add(fields, "status", status);
    add(fields, "complete", share);
    add(fields, "round", cells.get("round"));
    addTimes(fields, row, cells, stage);
    progress.entry(row.holding(fields), null);
    if (cells.containsKey("remaining") && stage == Stage.RUNNING) {
      reading.warning(
          header().header().whole(),
          "remaining durations are not used: what is left follows from the estimate and the time so far",
          "To state it yourself, give the task a new estimate with --estimates");
    }
  }

  private void addTimes(
      List<Value> fields, Row row, Map<String, Value> cells, @Nullable Stage stage) {
    Value took = cells.get("time");
    Value start = cells.get("actual start");
    Value finish = cells.get("actual finish");
    // Plain "Start" and "Finish" are actual only as far as the work has got. With a time and no
    // stage beside them, they are remarks.
    boolean mayUsePlain = network.calendar().isPresent() || took == null;
    if (mayUsePlain
        && !header().has("actual start")
        && (stage == Stage.DONE || stage == Stage.RUNNING)) {
      start = cells.get("start");
    }
    if (mayUsePlain && !header().has("actual finish") && stage == Stage.DONE) {
      finish = cells.get("finish");
    }
    if (!hasStages()
        && !header().has("time")
        && !header().has("actual start")
        && !header().has("actual finish")) {
      start = cells.get("start");
      finish = cells.get("finish");
      reading.warning(
          header().header().whole(),
          "with no status beside them, starts and finishes are read as actual ones",
          "Head them 'actual start' and 'actual finish', and leave out dates that are only planned");
    }
    if (took != null && mayBePlanned()) {
      boolean unfinished =
          stage == Stage.RUNNING
              || (stage == null && finish == null && header().has("actual finish"));
      if ((unfinished && (start != null || stage == null)) || (start != null && finish != null)) {
        took = null;
      } else if (unfinished) {
        reading.warning(
            took,
            "the duration of work under way is read as the time so far",
            "If it is the planned duration, add a column 'actual start' or 'actual duration'");
      }
    }
    if (stage == null
        && hasStages()
        && cells.get("status") == null
        && start == null
        && finish == null
        && (took == null || mayBePlanned())) {
      if (took != null) {
        reading.warning(
            took,
            "a row with a duration but no status is read as not started",
            "If it has started, give its status");
      }
      fields.add(row.whole().with(Kind.TEXT, "not started").as("status"));
      return;
    }
    SpanUnit unit = cells.containsKey("unit") ? SpanUnit.of(cells.get("unit").text()) : null;
    add(fields, "time", took == null || stage == Stage.WAITING ? null : length(row, took, unit));
    add(fields, "start", start == null ? null : moment(start, unit));
    add(fields, "finish", finish == null ? null : moment(finish, unit));
  }

  private boolean hasStages() {
    return requireNonNull(stages).exist();
  }

  /** Beside a status or actual dates, a plain "Duration" is often the plan's. */
  private boolean mayBePlanned() {
    Value label = header().label("time");
    return label != null
        && Set.of("duration", "hours", "days", "weeks", "months")
            .contains(Heading.of(label.text()).whole());
  }

  private Value length(Row row, Value cell, @Nullable SpanUnit ofRow) {
    Value label = header().label("time");
    SpanUnit unit = label == null ? null : Heading.of(label.text()).time();
    String shown = row.look(cell).unit();
    return converted(cell, !shown.isEmpty() ? SpanUnit.of(shown) : ofRow != null ? ofRow : unit);
  }

  private Value moment(Value cell, @Nullable SpanUnit unit) {
    if (!DataRows.isDate(cell)) {
      return converted(cell, unit);
    }
    LocalDate date = rows.date(cell);
    return cell.with(date == null ? Kind.NOTHING : Kind.TEXT, String.valueOf(date));
  }

  private Value converted(Value cell, @Nullable SpanUnit unit) {
    Double time = requireNonNull(times).time(cell, unit);
    return number(cell, time == null ? 0 : time);
  }

  static Value number(Value cell, double value) {
    return cell.with(Kind.NUMBER, Notation.forTable(Numbers.write(value)));
  }

  private static void add(List<Value> fields, String key, @Nullable Value value) {
    if (value != null) {
      fields.add(value.as(key));
    }
  }

  private Columns header() {
    return requireNonNull(columns);
  }

  /** Says how times were converted, if that rests on an assumption. */
  void finish() {
    requireNonNull(times).finish(note -> {});
  }
}
