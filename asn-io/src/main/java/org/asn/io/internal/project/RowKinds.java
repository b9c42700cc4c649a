package org.asn.io.internal.project;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.levels.LevelReader;
import org.asn.io.internal.sheet.Row;
import org.asn.io.internal.table.Columns;
import org.asn.io.internal.table.DataRows;
import org.asn.io.internal.table.Heading;
import org.asn.io.internal.table.NodeRows;
import org.asn.io.internal.table.SettingRows;
import org.asn.io.internal.table.Table;

/** Tells the rows of levels from the others below a header: totals, remarks, settings and nodes. */
final class RowKinds {
  enum Kind {
    LEVEL,
    NODE,
    SETTING,
    /** Words with no figure, such as a section's heading. */
    TEXT,
    /** An average directly below the levels, which could be one of them. */
    DOUBTED_SUMMARY,
    TOTAL,
    REMARK
  }

  private static final Pattern TOTAL =
      Pattern.compile(
          "((project|grand|overall|phase|stage)\\w{0,2})?(sub)?totals?(project|costs?|duration|time|days|weeks|estimate|budget|(for)?(phase|stage)\\w{1,2})*|subtotal.*|.*totals?|carried(to|forward).*|sum|overall|wholeproject|summe|gesamt");

  private final Table table;
  private final DataRows rows;
  private final boolean tasks;
  private final boolean formatStated;
  private final boolean hasCosts;
  private int lineAbove;

  RowKinds(Table table, DataRows rows, Columns columns, boolean tasks) {
    this.hasCosts = columns.hasResource();
    this.table = table;
    this.rows = rows;
    this.tasks = tasks;
    this.formatStated = rows.settings().get("format") != null;
  }

  /**
   * Returns the kind of the next row.
   *
   * @param known whether an activity so far has an id
   */
  Kind of(Row row, Map<String, Value> cells, Predicate<String> known) {
    boolean adjacent = row.line() == lineAbove + 1 || lineAbove == 0;
    lineAbove = row.line();
    Value id = cells.get("activity");
    // A later level can be called "Budget" or "Total" too.
    boolean named =
        id == null
            && cells.containsKey("level name")
            && row.first().column() > table.header().first().column()
            && !isText(cells);
    boolean node = !tasks && NodeRows.isNode(row);
    if ((isPlaced(cells) && !node && (!tasks || formatStated || !isSetting(row, cells, adjacent)))
        || named
        || (id != null && known.test(id.text()))) {
      return Kind.LEVEL;
    } else if (node) {
      return Kind.NODE;
    } else if (isSetting(row, cells, adjacent)) {
      return Kind.SETTING;
    } else if (isTotal(row, cells)) {
      return isText(cells) ? Kind.REMARK : Kind.TOTAL;
    } else if (isText(cells)) {
      return row.first().text().startsWith("#") ? Kind.REMARK : Kind.TEXT;
    } else if (rows.isAverage(row) && (id != null || !cells.containsKey("level name"))) {
      return id == null && adjacent ? Kind.DOUBTED_SUMMARY : Kind.TOTAL;
    }
    return row.first().text().startsWith("# ") ? Kind.REMARK : Kind.LEVEL;
  }

  /** Returns whether a row has its place in the network, whatever it is called. */
  private boolean isPlaced(Map<String, Value> cells) {
    if (!tasks) {
      return cells.containsKey("from") && cells.containsKey("to");
    }
    Value after = cells.get("after");
    return after != null && cells.size() > 1 && (formatStated || !Columns.isBlank(after));
  }

  /** "Start" is also a usual name for a task, so in a task list a setting must stand apart. */
  private boolean isSetting(Row row, Map<String, Value> cells, boolean adjacent) {
    if (row.cells().size() > 3 || !SettingRows.isSetting(row)) {
      return false;
    }
    String word = Heading.of(row.first().text()).core();
    boolean pair = row.cells().size() == 2;
    Value value = row.cells().get(row.cells().size() - 1);
    boolean needed = word.matches("duedate|deadline|budget|totalbudget");
    // A task called Deadline is a milestone, and one called Budget has a cost beside its duration.
    boolean unlikeTask =
        pair && !value.text().matches("0\\D*") && (!word.endsWith("budget") || hasCosts);
    return !tasks
        || (pair && DataRows.isDate(value))
        || (needed
            && row.cells().size() > 1
            && (unlikeTask || !adjacent || !LevelReader.hasDuration(cells)));
  }

  private boolean isTotal(Row row, Map<String, Value> cells) {
    if (!tasks) {
      return DataRows.isTotal(row);
    }
    Value name = cells.get("name");
    if (name != null
        && !cells.containsKey("activity")
        && Words.fold(name.text()).startsWith("total")) {
      return true;
    }
    return Stream.of(row.first(), cells.get("name"), cells.get("activity"))
        .anyMatch(cell -> cell != null && TOTAL.matcher(Words.fold(cell.text())).matches());
  }

  /** Returns whether a task with this id or name needs a predecessor to be read as a task. */
  static boolean couldMislead(String text) {
    Row alone = new Row(1, List.of(Value.of(Value.Kind.TEXT, "", text, 1)), 1);
    return text.startsWith("#")
        || Words.fold(text).matches("average|avg|mean|median")
        || TOTAL.matcher(Words.fold(text)).matches()
        || SettingRows.isSetting(alone);
  }

  /** A heading, a footnote or a row of units has no numbers, and at most a word for a node. */
  private static boolean isText(Map<String, Value> cells) {
    boolean hasNode = cells.containsKey("from") || cells.containsKey("to");
    return (cells.size() == 1 || !hasNode)
        && cells.entrySet().stream()
            .noneMatch(
                cell ->
                    (Columns.holdsNumbers(cell.getKey()) || cell.getKey().equals("finish date"))
                        && Columns.hasDigits(cell.getValue()));
  }
}
