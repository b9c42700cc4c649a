package org.asn.io.internal.project;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.asn.distribution.Distribution;
import org.asn.internal.text.Text;
import org.asn.io.internal.common.NetworkParts;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Value.Kind;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.levels.LevelReader;
import org.asn.io.internal.levels.LevelReader.Defaults;
import org.asn.io.internal.levels.LevelReader.Draft;
import org.asn.io.internal.sheet.Row;
import org.asn.io.internal.table.Columns;
import org.asn.io.internal.tasks.TaskList;
import org.asn.model.ActivityBuilder;
import org.asn.model.Amount;
import org.jspecify.annotations.Nullable;

/** One activity or task while its rows are read. Later rows may leave repeated cells blank. */
final class ActivityRows {
  /** The roles whose cell describes the activity, so that all its rows must agree. */
  private static final List<String> SHARED =
      List.of(
          "from",
          "to",
          "choice",
          "weight",
          "rework",
          "back to",
          "at most",
          "group",
          "continuous",
          "step",
          "constraint",
          "constraint date");

  final ActivityBuilder builder;
  final String id;
  final int line;
  private final Reading reading;
  private @Nullable Map<String, Value> details;
  String from = "";
  String to = "";
  private String name = "";
  private String type = "";
  private double probability = Double.NaN;
  private int levels;
  private boolean crashes;
  private boolean risky;
  private boolean unusableChance;

  ActivityRows(ActivityBuilder builder, String id, int line, Reading reading) {
    this.builder = builder;
    this.id = id;
    this.line = line;
    this.reading = reading;
  }

  /** Takes the cells of a row that describe the activity as a whole. */
  void describe(Map<String, Value> cells) {
    name(cells.get("name"));
    probability(cells.get("probability"));
    for (String role : SHARED) {
      Value cell = cells.get(role);
      if (cell == null) {
        continue;
      }
      String first = role.equals("from") ? from : role.equals("to") ? to : keep(role, cell).text();
      if (!first.isEmpty() && !cell.text().equals(first)) {
        differs(cell, Words.quote(first));
      }
    }
  }

  private Value keep(String role, Value cell) {
    if (details == null) {
      details = new HashMap<>();
    }
    return details.computeIfAbsent(role, key -> cell);
  }

  /** Returns the activity's cell in a column that describes it as a whole, or null. */
  @Nullable Value detail(String role) {
    return details == null ? null : details.get(role);
  }

  private void differs(Value cell, String first) {
    reading.error(
        cell,
        "'"
            + cell.key()
            + "' is "
            + cell.describe()
            + " here, but "
            + first
            + " in the activity's earlier rows, from row "
            + line,
        cell.key().equals("probability")
            ? "Make them agree, or give this row an activity id of its own; if a level changes the chance of a delay, head the column 'risk chance'"
            : "Make them agree, or give this row an activity id of its own");
  }

  private void name(@Nullable Value cell) {
    if (cell != null && name.isEmpty()) {
      name = reading.text(cell);
      builder.name(name);
    } else if (cell != null && !cell.text().equals(name)) {
      reading.warning(
          cell,
          "the row is named "
              + cell.describe()
              + ", but is read as a level of "
              + Words.quote(name),
          "Give it its own id if it is another activity; name levels in a 'level name' column");
    }
  }

  private void probability(@Nullable Value cell) {
    if (cell == null) {
      return;
    }
    if (cell.kind() == Kind.DATE) {
      reading.wrong(
          cell,
          "A spreadsheet turns 1/3 into a date: set the cell's format to Number, and type =1/3");
    }
    Double given = cell.kind() == Kind.DATE ? null : reading.share(cell);
    if (given == null) {
      builder.incomplete();
      unusableChance = true;
    } else if (Double.isNaN(probability)) {
      probability = given;
      builder.probability(given);
    } else if (given != probability) {
      differs(cell, Text.number(probability));
    }
  }

  /** Returns the activity as one of several outcomes, or null if its chance was unusable. */
  Outcomes.@Nullable Outcome outcome() {
    return unusableChance ? null : new Outcomes.Outcome(builder, id, line, probability);
  }

  /** Returns whether it may take no time at all, by a chance of its own. */
  boolean isOptional() {
    return (probability < 1 && detail("choice") == null) || risky;
  }

  boolean isNew() {
    return levels == 0;
  }

  int levels() {
    return levels;
  }

  String name() {
    return name.isEmpty() ? id : name;
  }

  /**
   * Adds the level in a row, and returns it.
   *
   * @param amount what a blank cost stands for, or null if that is an error
   * @param duration what blank estimates stand for, or null if that is an error
   */
  Draft level(
      Row row,
      Map<String, Value> cells,
      LevelReader reader,
      NetworkParts parts,
      @Nullable Amount amount,
      @Nullable Distribution duration) {
    List<Draft> drafts = reader.read(row, cells, new Defaults(type, amount, duration));
    Value named = cells.get("distribution");
    type = named == null ? type : named.text().intern();
    for (Draft draft : drafts) {
      parts.add(
          builder,
          ++levels,
          row.whole(),
          draft.amount(),
          draft.duration(),
          draft.name(),
          draft.chance());
    }
    risky |= drafts.get(0).chance() < 1;
    crashes |=
        reader.crashesByDegrees()
            && drafts.size() > 1
            && !Objects.equals(drafts.get(0).amount(), drafts.get(1).amount());
    return drafts.get(0);
  }

  /** Makes the activity continuous, if a column says so or it has a normal and a crashed level. */
  void finish() {
    Value mark = detail("continuous");
    Value step = detail("step");
    boolean yes = mark != null && TaskList.isYes(mark);
    if (mark != null
        && !yes
        && !Columns.isBlank(mark)
        && !mark.text().matches("(?i)n|no|false|0")) {
      reading.wrong(mark, "Give yes or no");
    }
    Amount size = step == null ? null : reading.amount(step);
    if (!(yes || (mark == null && (crashes || size != null)))) {
      return;
    }
    if (size != null && size.isBare()) {
      builder.continuous(size.value());
    } else if (size != null) {
      reading.wrong(requireNonNull(step), "Give one number");
    } else {
      builder.continuous();
    }
  }

  /** Returns the limit on repeats, or null if there is none or it is unusable. */
  @Nullable Integer atMost() {
    Value cell = detail("at most");
    Double number = cell == null ? null : reading.number(cell);
    if (cell != null
        && number != null
        && (number < 0 || number % 1 != 0 || number > Integer.MAX_VALUE)) {
      reading.wrong(cell, "Give a whole number of times");
      return null;
    }
    return number == null ? null : number.intValue();
  }
}
