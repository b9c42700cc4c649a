package org.asn.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.asn.internal.text.Text;
import org.asn.io.internal.common.Limit;
import org.asn.io.internal.common.Notation.Style;
import org.asn.io.internal.common.NumberLists;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Value.Kind;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.sheet.Row;
import org.jspecify.annotations.Nullable;

/** The settings around a table: a label, and its value in the next cell. Titles are passed over. */
final class SettingRows {
  private static final String BUDGET = "budget:";
  private static final int MOST_ROWS_ELSEWHERE = 200;
  private static final List<String> NEEDED = List.of("due date", "deadline", "budget", "node");
  private static final Map<String, String> KEYS =
      Map.ofEntries(
          Map.entry("format", "format"),
          Map.entry("name", "name"),
          Map.entry("project", "name"),
          Map.entry("projectname", "name"),
          Map.entry("description", "description"),
          Map.entry("timeunit", "timeUnit"),
          Map.entry("timeunits", "timeUnit"),
          Map.entry("duedate", "dueDate"),
          Map.entry("due", "dueDate"),
          Map.entry("deadline", "dueDate"),
          Map.entry("budget", "budget"),
          Map.entry("totalbudget", "budget"),
          Map.entry("decimalmark", "decimalMark"),
          Map.entry("decimalseparator", "decimalMark"));

  private final Table table;
  private final Map<String, Value> settings = new LinkedHashMap<>();
  private final List<Value> budgets = new ArrayList<>();
  private String dueDateUnit = "";
  private String budgetScale = "";
  private boolean budgetIsNamed;

  SettingRows(Table table) {
    this.table = table;
  }

  /** Names a place. Lines of the workbook's other sheets are numbered on past the table's own. */
  String place(int line, int column) {
    int other = line - Limit.ROWS.most() - 1;
    return other < 0
        ? table.sheet().place(line, column)
        : table
            .others()
            .get(other / MOST_ROWS_ELSEWHERE)
            .place(other % MOST_ROWS_ELSEWHERE, column);
  }

  /** Returns whether a row reads: node, id, name, weight. */
  static boolean isNode(Row row) {
    List<Value> cells = row.cells();
    return Words.fold(row.first().text()).equals("node")
        && cells.size() > 1
        && cells.get(cells.size() - 1).column() - row.first().column() <= 3;
  }

  /** Returns a node's row as an object. */
  static Value node(Row row, Reading reading) {
    Value last = row.cells().get(row.cells().size() - 1);
    if (last.column() == row.first().column() + 2 && Columns.isNumber(last)) {
      reading.error(
          last,
          "the node's name is the number " + last.describe() + ", and it has no weight",
          "Write four cells: node, id, name, weight. The name may be blank");
    }
    List<String> keys = List.of("", "id", "name", "weight");
    return row.holding(
        row.cells().stream()
            .skip(1)
            .map(cell -> cell.as(keys.get(cell.column() - row.first().column())))
            .toList());
  }

  /** Returns whether a row starts with the label of a setting. */
  static boolean isSetting(Row row) {
    return !key(row.first().text()).isEmpty();
  }

  private static String key(String label) {
    Heading heading = Heading.of(label);
    boolean named = label.regionMatches(true, 0, BUDGET, 0, BUDGET.length());
    return named
        ? "budget"
        : KEYS.getOrDefault(heading.whole(), KEYS.getOrDefault(heading.core(), ""));
  }

  /** Takes the settings in a row. */
  void take(Row row, Reading reading) {
    List<Value> cells = row.cells().size() == 1 ? splitAtColon(row.first()) : row.cells();
    int next = 0;
    while (next + 1 < cells.size()) {
      Value label = cells.get(next++);
      String key = key(label.text());
      if (key.isEmpty()) {
        doubt(label, cells.get(next), reading);
        continue;
      }
      Value value = cells.get(next++);
      Value after = next < cells.size() ? cells.get(next) : null;
      boolean numeric = key.equals("dueDate") || key.equals("budget");
      List<Value> inLabel = label.text().contains(": ") ? splitAtColon(label) : List.of();
      if (numeric && !inLabel.isEmpty()) {
        // "Budget: 14,5" was cut at its comma, or has a remark beside it.
        after = value;
        label = inLabel.get(0);
        value = inLabel.get(1);
      }
      if (numeric && after != null && after.column() == value.column() + 1) {
        beside(key, label, value, after, reading);
      }
      put(key, label, value, reading);
    }
  }

  /** Reads "Budget: 14" in one cell as a label and a value. */
  private static List<Value> splitAtColon(Value cell) {
    int colon = cell.text().lastIndexOf(':');
    Value label = cell.with(Kind.TEXT, cell.text().substring(0, Math.max(0, colon)));
    Value value = cell.with(Kind.TEXT, Words.strip(cell.text().substring(colon + 1)));
    return colon > 0 && Columns.isNumber(value) ? List.of(label, value) : List.of();
  }

  private void beside(String key, Value label, Value value, Value after, Reading reading) {
    if (Columns.isNumber(after)) {
      reading.error(
          after,
          label.describe()
              + " is followed by two numbers, "
              + value.describe()
              + " and "
              + after.describe(),
          "Keep one; put quotes around a number with a comma in it");
    } else if (key.equals("dueDate")) {
      dueDateUnit = Heading.timeUnit(after.text());
    } else if (Units.isScale(after.text())) {
      budgetScale = after.text();
    }
  }

  private static void doubt(Value label, Value value, Reading reading) {
    Optional<String> meant = Text.closest(label.text(), NEEDED);
    boolean isNode = meant.filter("node"::equals).isPresent();
    boolean likely =
        isNode
            ? label.column() == 1 && Words.fold(label.text()).matches("n[ode]{2,4}s?")
            : Columns.isNumber(value);
    if (meant.isPresent() && likely) {
      reading.error(
          label,
          isNode
              ? "the row " + label.describe() + " is not a node's row"
              : "the setting " + label.describe() + " is not known",
          isNode
              ? "Write four cells: node, id, name, weight"
              : "Did you mean '" + meant.get() + "'?");
    } else if (Words.fold(label.text()).contains("budget") && Columns.isNumber(value)) {
      reading.warning(
          label,
          "the setting " + label.describe() + " is not known, and is ignored",
          "Label the budgets of several resources as budget:money, budget:staff");
    }
  }

  private void put(String key, Value label, Value value, Reading reading) {
    String unit = Heading.of(label.text()).unit();
    if (key.equals("budget")) {
      boolean named = label.text().regionMatches(true, 0, BUDGET, 0, BUDGET.length());
      String resource = named ? Words.strip(label.text().substring(BUDGET.length())) : "";
      budgetIsNamed |= !resource.isEmpty();
      String name = resource.isEmpty() ? unit : resource;
      if (budgets.stream().anyMatch(other -> other.key().equals(name))) {
        reading.error(label, label.describe() + " is given twice", "Keep one");
        return;
      }
      budgets.add(value.as(name));
      reading.check(Limit.RESOURCES, budgets.size(), value);
      return;
    }
    if (key.equals("format") && !Columns.isNumber(value)) {
      return;
    }
    if (key.equals("format")) {
      reading.version(value.as(key));
    } else if (key.equals("dueDate") && !Heading.timeUnit(unit).isEmpty()) {
      dueDateUnit = Heading.timeUnit(unit);
    }
    Value earlier = settings.put(key, value.as(label.text()));
    if (earlier != null && !earlier.text().equals(value.text()) && !key.equals("name")) {
      reading.error(label, label.describe() + " is given twice", "Keep one");
    }
    if (key.equals("decimalMark") && statedStyle() == Style.UNKNOWN) {
      reading.wrong(value.as(label.text()), "Write point or comma");
    }
  }

  /**
   * Looks on the workbook's other sheets for a due date or budget that the table's own lacks, and
   * warns of nodes' rows there.
   */
  void takeFromOtherSheets(Reading reading) throws IOException {
    List<String> wanted = new ArrayList<>();
    for (String key : List.of("dueDate", "budget")) {
      if (get(key) == null) {
        wanted.add(key);
      }
    }
    if (wanted.size() == 2) {
      KEYS.values().stream().filter(key -> get(key) == null).forEach(wanted::add);
    }
    for (int i = 0; i < table.others().size(); i++) {
      int offset = Limit.ROWS.most() + 1 + i * MOST_ROWS_ELSEWHERE;
      table
          .others()
          .get(i)
          .scan(
              row -> {
                boolean near = row.line() < MOST_ROWS_ELSEWHERE;
                if (near && isNode(row)) {
                  warnOfNode(moved(row, offset), reading);
                } else if (near && wanted.contains(key(row.first().text()))) {
                  take(moved(row, offset), reading);
                }
                return near;
              });
    }
  }

  private void warnOfNode(Row row, Reading reading) {
    if (table.rivals().isEmpty() && row.cells().stream().anyMatch(Columns::isNumber)) {
      reading.warning(
          row.first(),
          "a node's row on another sheet is ignored",
          "Move it above the table's header");
    }
  }

  /** Returns another sheet's row under the line number that {@link #place} knows it by. */
  private static Row moved(Row row, int offset) {
    int line = offset + row.line();
    return new Row(
        line,
        row.cells().stream()
            .map(c -> new Value(c.kind(), "", c.text(), List.of(), line, c.column()))
            .toList(),
        0);
  }

  /** Returns a setting by its key in JSON, or null. */
  @Nullable Value get(String key) {
    if (!key.equals("budget") || budgets.isEmpty()) {
      return settings.get(key);
    }
    Value first = budgets.get(0);
    if (budgets.size() > 1 || budgetIsNamed) {
      return Value.of(Kind.OBJECT, key, budgets, first.line());
    }
    return first.text().indexOf('=') > 0 ? NumberLists.namedAmounts(first.as(key)) : first.as(key);
  }

  /** Returns the names of the budget's resources; none for a bare budget. */
  List<String> resources() {
    Value budget = get("budget");
    return budget == null ? List.of() : budget.items().stream().map(Value::key).toList();
  }

  /** Returns the unit in the label of a bare budget or beside it, or empty. */
  String budgetUnit() {
    boolean bare = budgets.size() == 1 && !budgetIsNamed;
    return bare && budgetScale.isEmpty() ? budgets.get(0).key() : budgetScale;
  }

  /** Returns the unit of time that stands beside the due date, or empty. */
  String dueDateUnit() {
    return dueDateUnit;
  }

  /** Returns the cells that hold numbers. */
  List<Value> numbers() {
    List<Value> numbers = new ArrayList<>(budgets);
    Optional.ofNullable(settings.get("dueDate")).ifPresent(numbers::add);
    return numbers;
  }

  Style statedStyle() {
    Value mark = settings.get("decimalMark");
    String text = mark == null ? "" : mark.text();
    return switch (text.length() == 1 ? text : Words.fold(text)) {
      case ".", "point", "dot", "period" -> Style.POINT;
      case ",", "comma" -> Style.COMMA;
      default -> Style.UNKNOWN;
    };
  }
}
