package org.asn.io.internal.levels;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.asn.io.internal.common.Fractions;
import org.asn.io.internal.common.Notation;
import org.asn.io.internal.common.NumberLists;
import org.asn.io.internal.common.Numbers;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.SpanUnit;
import org.asn.io.internal.common.TypedTime;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Value.Kind;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.common.Writing;
import org.asn.io.internal.sheet.Row;
import org.asn.io.internal.table.Columns;
import org.asn.io.internal.table.Heading;
import org.asn.io.internal.table.Vocabulary;
import org.asn.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Brings a table's times to one unit. A figure's unit is the first that is named in its cell, its
 * cell's format, its heading, its row's unit column or the table's settings. The table is surveyed
 * first, because a bare 3 beside "2 wks" need not be in weeks.
 */
public final class TimeScale {
  private static final Pattern TIMES =
      Pattern.compile(
          "min|mode|max|mean|sd|value|shift|scale|spread|p\\d+|values|samples|crash limit|impact|lag|not before");

  private final Reading reading;
  private final Columns columns;
  private final Map<Integer, SpanUnit> byHeading = new HashMap<>();
  private final Map<Integer, Integer> powers = new HashMap<>();
  private final NamedUnits units = new NamedUnits();
  private final Set<SpanUnit> converted = EnumSet.noneOf(SpanUnit.class);
  private WorkTime work = new WorkTime(null, null, null);
  private @Nullable SpanUnit target;
  private @Nullable SpanUnit bare;
  private boolean bareIsSure;
  private boolean bareIsForDurations;
  private boolean failed;
  private @Nullable SpanUnit ofRow;
  private String keyAbove = "";

  /** Starts with the units in the headings. */
  public TimeScale(Reading reading, Columns columns) {
    this.reading = reading;
    this.columns = columns;
    for (Value label : columns.header().cells()) {
      String role = columns.role(label.column());
      String key = role.substring(role.indexOf(':') + 1);
      int power = role.startsWith("resource") ? 0 : power(key);
      Heading heading = Heading.of(label.text());
      boolean minutes = heading.asides().contains("min") && !key.equals("min");
      SpanUnit unit = minutes ? SpanUnit.MINUTE : heading.time();
      if (power != 0) {
        powers.put(label.column(), power);
      }
      if (unit != null
          && !label.text().startsWith(Vocabulary.PARAMETER)
          && (power != 0 || role.startsWith(Vocabulary.PARAMETER))) {
        byHeading.put(label.column(), unit);
        (key.equals("lag") ? units.inLags : units.inHeadings).add(unit);
      }
    }
  }

  /** Returns the power of time that a parameter has: 0 for a pure number, or if it is unknown. */
  static int power(String key) {
    return TIMES.matcher(key).matches()
        ? 1
        : key.equals("variance") ? 2 : key.equals("rate") ? -1 : 0;
  }

  /** Notes the units that a row of data names. */
  public void survey(Row row, Map<String, Value> cells) {
    for (Value cell : cells.values()) {
      if (powers.containsKey(cell.column()) || cell.key().equals("unit")) {
        Set<SpanUnit> seen = cell.key().equals("lag") ? units.inLags : units.inCells;
        TypedTime.split(cell.text()).forEach(term -> seen.add(term.unit()));
        String word = cell.key().equals("unit") ? cell.text() : row.look(cell).unit();
        SpanUnit unit = word.isEmpty() ? null : SpanUnit.of(word);
        if (unit != null) {
          seen.add(unit);
        }
      }
    }
  }

  /** Notes the units of a lag that stands beside a predecessor. */
  public void surveyLag(String lag) {
    TypedTime.split(lag).forEach(term -> units.inLags.add(term.unit()));
  }

  /** Returns the unit that the table is mainly in, or null if it names none. */
  public @Nullable SpanUnit natural(@Nullable SpanUnit stated, @Nullable SpanUnit ofDue) {
    return units.natural(stated, ofDue);
  }

  /** Returns whether the durations themselves are said to be in calendar days. */
  public boolean countsEveryDay(@Nullable SpanUnit stated) {
    return natural(stated, null) == SpanUnit.CALENDAR_DAY;
  }

  /**
   * Ends the survey.
   *
   * @param unit the unit to convert to, or null if none is named
   * @param stated the unit that the table gives for all its figures, or null
   * @param ofDue the due date's unit, or null
   */
  public void settle(
      WorkTime times,
      @Nullable SpanUnit unit,
      @Nullable SpanUnit stated,
      @Nullable SpanUnit ofDue) {
    work = times;
    target = unit;
    if (unit == SpanUnit.CALENDAR_DAY) {
      work.countEveryDay();
    }
    NamedUnits.Bare found = units.bare(unit, stated, ofDue);
    bare = found.unit();
    bareIsSure = found.sure();
    bareIsForDurations = found.forDurations();
  }

  /** Returns whether the table's rows name no unit at all. */
  public boolean isUnnamed() {
    return units.named(null).isEmpty();
  }

  /** Moves on to a row. A further level keeps the unit in its activity's unit column. */
  public void enter(Map<String, Value> cells) {
    Value unit = cells.get("unit");
    Value key = cells.get("activity");
    boolean same = key == null || key.text().equals(keyAbove);
    keyAbove = key == null ? keyAbove : key.text();
    ofRow = unit == null || Columns.isBlank(unit) ? same ? ofRow : null : SpanUnit.of(unit.text());
    if (unit != null && ofRow == null && !Columns.isBlank(unit)) {
      reading.wrong(unit, "Name a unit of time, such as hours, days or weeks");
    }
  }

  /** Returns a cell of the current row as a plain figure in the table's unit, if it is a time. */
  public Value time(Row row, Value cell) {
    int power = powers.getOrDefault(cell.column(), 0);
    SpanUnit heading = byHeading.get(cell.column());
    if (power == 0) {
      SpanUnit unit = heading != null ? heading : ofRow != null ? ofRow : bare;
      if (!Writing.isBuiltIn(cell.key()) && !cell.key().equals("lambda") && differs(unit)) {
        reading.error(
            cell,
            "it is not known whether " + Words.quote(cell.key()) + " is a time to convert",
            "Give this row in " + requireNonNull(target).plural());
      }
      return cell;
    }
    String shown = row.look(cell).unit();
    SpanUnit unit = shown.isEmpty() ? null : SpanUnit.of(shown);
    if (unit == null
        && heading != null
        && ofRow != null
        && heading != ofRow
        && !(heading.isDay() && ofRow.isDay())) {
      reading.error(
          cell,
          "the units differ: its heading says "
              + heading.plural()
              + ", and its row "
              + ofRow.plural(),
          "Correct the one that is wrong");
    }
    return convert(cell, unit != null ? unit : heading != null ? heading : ofRow, power);
  }

  /** Returns a time that stands outside the columns of times, such as a lag or the due date. */
  public @Nullable Double time(Value cell, @Nullable SpanUnit unit) {
    return reading.number(convert(cell, unit, 1));
  }

  /** Returns a cell of the column of lags in the table's unit. */
  public @Nullable Double lag(Value cell) {
    return time(cell, byHeading.get(cell.column()));
  }

  /** Returns how many of a unit, or of a bare figure's if it is null, make one of the table's. */
  double perUnit(Value where, @Nullable SpanUnit unit) {
    return 1 / inTarget(where, 1, unit != null ? unit : ofRow != null ? ofRow : bare);
  }

  private Value convert(Value cell, @Nullable SpanUnit named, int power) {
    boolean typed = cell.kind() == Kind.TEXT && !Numbers.isPlain(cell.text());
    List<TypedTime> terms = typed ? TypedTime.split(cell.text()) : List.of();
    if (!terms.isEmpty()) {
      double sum = 0;
      for (TypedTime term : terms) {
        Double figure = figure(cell.with(Kind.TEXT, term.figure()));
        sum += figure == null ? 0 : figure * Math.pow(inTarget(cell, 1, term.unit()), power);
      }
      return number(cell, sum);
    }
    if (!cell.isScalar() || cell.text().equals("0")) {
      return cell;
    }
    SpanUnit unit = named != null ? named : bareUnit(cell);
    if (!differs(unit)) {
      Double fraction = typed ? Fractions.quantity(cell.text()) : null;
      return fraction == null || isList(cell) ? cell : number(cell, fraction);
    }
    double factor = Math.pow(inTarget(cell, 1, unit), power);
    List<String> list = isList(cell) ? NumberLists.split(cell, reading) : List.of(cell.text());
    if (list == null) {
      return cell;
    }
    List<Value> items = new ArrayList<>();
    for (String text : list) {
      Double figure = figure(isList(cell) ? cell.with(Kind.TEXT, text) : cell);
      items.add(number(cell, figure == null ? 0 : figure * factor));
    }
    return isList(cell)
        ? new Value(Kind.LIST, cell.key(), "", items, cell.line(), cell.column())
        : items.get(0);
  }

  private static boolean isList(Value cell) {
    return cell.key().equals("values") || cell.key().equals("samples");
  }

  private @Nullable Double figure(Value cell) {
    Double fraction = Fractions.quantity(cell.text());
    return fraction != null ? fraction : reading.number(cell);
  }

  /** Returns a worked-out figure as a cell, without the binary noise of the working. */
  static Value number(Value cell, double value) {
    return Double.isFinite(value)
        ? cell.with(Kind.NUMBER, Numbers.write(Notation.asShown(BigDecimal.valueOf(value))))
        : cell.with(Kind.UNUSABLE, "too large");
  }

  private @Nullable SpanUnit bareUnit(Value cell) {
    if (!bareIsSure && Columns.isNumber(cell)) {
      String cause =
          cell.describe() + " has no unit, while other times are in " + names(units.named(null));
      String fix =
          "Give its unit, or put a row above the header with 'time unit' and the unit of bare figures";

      if (bare == null
          || (!bareIsForDurations && power(cell.key()) != 0 && !cell.key().equals("lag"))) {
        reading.error(cell, cause, fix);
      } else {
        reading.warning(
            cell, cause + ", so it and other bare figures are read as " + bare.plural(), fix);
      }
      bareIsSure = true;
    }
    return bare;
  }

  private static String names(Set<SpanUnit> units) {
    return listed(units.stream().map(SpanUnit::plural).toList());
  }

  private static String listed(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** Plain days are of whichever kind the table's are. */
  private boolean differs(@Nullable SpanUnit unit) {
    return unit != null
        && target != null
        && unit != target
        && !(unit == SpanUnit.DAY && target.isDay())
        && !(unit == SpanUnit.WORKING_DAY && target == SpanUnit.DAY);
  }

  private double inTarget(Value where, double length, @Nullable SpanUnit unit) {
    if (unit == null || target == null || !differs(unit)) {
      return length;
    }
    try {
      converted.add(unit);
      if (unit == SpanUnit.WORKING_DAY && target == SpanUnit.CALENDAR_DAY) {
        throw new InvalidInputException(
            "",
            "it is in working days, but the table's unit is calendar days",
            "Set the time unit to working days, and mark the times that are calendar days");
      }
      return work.convert(length, unit, target);
    } catch (InvalidInputException e) {
      if (!failed) {
        reading.error(where, e);
      }
      failed = true;
      return length;
    }
  }

  /** Says how times were converted: as a note, and as a warning where a ratio was assumed. */
  public void finish(Consumer<String> notes) {
    if (converted.isEmpty() || target == null) {
      return;
    }
    String how = work.used().isEmpty() ? "" : ", taking " + listed(work.used());
    String what = names(converted) + " are converted to " + target.plural() + how;
    notes.accept("Times in " + what + ".");
    if (!work.assumed().isEmpty()) {
      String rows =
          work.assumed().values().stream()
              .filter(row -> !row.isEmpty())
              .collect(Collectors.joining(", and one with "));
      reading.warning(
          columns.header().whole(),
          "times in " + what,
          rows.isEmpty()
              ? ""
              : "To confirm or change that, put a row above the header with " + rows);
    }
  }
}
