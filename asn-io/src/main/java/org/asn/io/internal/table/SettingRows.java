package org.asn.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.asn.internal.text.Text;
import org.asn.io.internal.common.Limit;
import org.asn.io.internal.common.MoneyUnit;
import org.asn.io.internal.common.Notation.Style;
import org.asn.io.internal.common.NumberLists;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.SpanUnit;
import org.asn.io.internal.common.TypedDate;
import org.asn.io.internal.common.TypedTime;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Value.Kind;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.sheet.Row;
import org.jspecify.annotations.Nullable;

/** The settings around a table: a label, and its value in the next cell. Titles are passed over. */
public final class SettingRows {
  /**
   * One setting as it was typed.
   *
   * @param unit what the value's format or the cell after it adds, or empty
   */
  public record Setting(Value label, Value value, String unit) {}

  private static final List<String> NEEDED = List.of("due date", "deadline", "budget", "node");

  /** The settings that take all the cells after their label, and may have several rows. */
  private static final Set<String> LISTS = Set.of("workDays", "holidays", "correlation");

  private static final Set<String> TEXTS = Set.of("name", "description", "timeUnit", "currency");

  private final OtherSheets others;
  private final boolean strict;
  private final Map<String, Setting> settings = new LinkedHashMap<>();
  private final Map<String, List<List<Value>>> lists = new HashMap<>();
  private final List<Value> budgets = new ArrayList<>();
  private boolean budgetIsNamed;

  /** Starts on a table. If {@code strict}, a figure that no setting takes gets a warning. */
  SettingRows(Table table, boolean strict) {
    this.others = new OtherSheets(table, this);
    this.strict = strict;
  }

  /** Names a place in the table, or on another sheet that a setting was taken from. */
  String place(int line, int column) {
    return others.place(line, column);
  }

  /** Takes the settings that the table's own sheet lacks from the workbook's others. */
  public void takeFromOtherSheets(Reading reading) throws IOException {
    others.take(new HashSet<>(settings.keySet()), reading);
  }

  void addRow(String key, List<Value> cells) {
    lists.computeIfAbsent(key, k -> new ArrayList<>()).add(cells);
  }

  /** Returns whether a row starts with the label of a setting. */
  public static boolean isSetting(Row row) {
    return !SettingLabels.key(row.first().text()).isEmpty();
  }

  /** Takes the settings in a row, and returns whether it had any. */
  public boolean take(Row row, Reading reading) {
    List<Value> cells = row.cells().size() == 1 ? splitAtColon(row.first()) : row.cells();
    boolean any = false;
    int next = row.first().text().startsWith("# ") ? cells.size() : 0;
    while (next + 1 < cells.size()) {
      Value label = cells.get(next++);
      String key = SettingLabels.key(label.text());
      if (key.isEmpty()) {
        doubt(label, cells.get(next), reading);
        continue;
      }
      any = true;
      if (LISTS.contains(key)) {
        int from = next;
        // A group's name may be any text, so it ends no list.
        do {
          next++;
        } while (next < cells.size()
            && (key.equals("correlation")
                || SettingLabels.key(cells.get(next).text()).isEmpty()
                || next + 1 == cells.size()));
        addRow(key, cells.subList(from, next));
        continue;
      }
      Value value = cells.get(next++);
      Value after = next < cells.size() ? cells.get(next) : null;
      boolean numeric = key.endsWith("dueDate") || key.endsWith("budget");
      List<Value> inLabel = label.text().contains(": ") ? splitAtColon(label) : List.of();
      if (numeric && !inLabel.isEmpty()) {
        // "Budget: 14,5" was cut at its comma, or has a remark beside it.
        after = value;
        label = inLabel.get(0);
        value = inLabel.get(1);
      }
      String unit = row.look(value).unit();
      if (numeric && after != null && after.column() == value.column() + 1) {
        unit = beside(label, value, after, reading).orElse(unit);
      }
      if (row.look(value).struck() || row.hidden()) {
        reading.warning(
            value,
            label.describe() + " is " + (row.hidden() ? "hidden" : "struck out") + ", but counts",
            "Delete it if it no longer holds");
      }
      if (TEXTS.contains(key) || !value.text().startsWith("# ")) {
        put(key, new Setting(label, value.as(label.text()), unit), reading);
      }
    }
    return any;
  }

  /** Reads "Budget: 14" in one cell as a label and a value. */
  private static List<Value> splitAtColon(Value cell) {
    int colon = cell.text().lastIndexOf(':');
    Value label = cell.with(Kind.TEXT, cell.text().substring(0, Math.max(0, colon)));
    Value value = cell.with(Kind.TEXT, Words.strip(cell.text().substring(colon + 1)));
    return colon > 0 && isFigure(value) ? List.of(label, value) : List.of();
  }

  static boolean isFigure(Value cell) {
    return Columns.isNumber(cell)
        || Columns.isMoney(cell)
        || DataRows.isDate(cell)
        || !TypedTime.split(cell.text()).isEmpty();
  }

  /** Returns the unit in the cell after a value, if that holds one. */
  private static Optional<String> beside(Value label, Value value, Value after, Reading reading) {
    if (Columns.isNumber(after)) {
      reading.error(
          after,
          label.describe()
              + " is followed by two numbers, "
              + value.describe()
              + " and "
              + after.describe(),
          "Keep one; put quotes around a number or a date with a comma in it");
      return Optional.empty();
    }
    return Optional.of(after.text())
        .filter(text -> SpanUnit.of(text) != null || MoneyUnit.of(text) != null);
  }

  private void doubt(Value label, Value value, Reading reading) {
    Optional<String> meant = Text.closest(label.text(), NEEDED);
    boolean isNode = meant.filter("node"::equals).isPresent();
    boolean likely =
        isNode
            ? label.column() == 1 && Words.fold(label.text()).matches("n[ode]{2,4}s?")
            : Columns.isNumber(value);
    String ignored = "the setting " + label.describe() + " is not known, and is ignored";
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
          label, ignored, "Label the budgets of several resources as budget:money, budget:staff");
    } else if (strict
        && isFigure(value)
        && !isFigure(label)
        && !Harmless.is(label.text())
        && !Words.fold(label.text()).equals("date")) {
      reading.warning(
          label,
          ignored,
          "If it matters, work it into the figures; if not, start its label with #");
    }
  }

  private void put(String key, Setting given, Reading reading) {
    Value label = given.label();
    Value value = given.value();
    if (key.equals("budget")) {
      String resource =
          SettingLabels.isNamedBudget(label.text())
              ? Words.strip(label.text().substring(SettingLabels.BUDGET.length()))
              : "";
      budgetIsNamed |= !resource.isEmpty();
      String name = resource.isEmpty() ? Heading.of(label.text()).unit() : resource;
      if (budgets.stream().anyMatch(other -> other.key().equals(name))) {
        reading.error(label, label.describe() + " is given twice", "Keep one");
        return;
      }
      budgets.add(value.as(name));
      settings.put(key, given);
      reading.check(Limit.RESOURCES, budgets.size(), value);
      return;
    }
    boolean needsFigure = key.equals("format") || key.equals("start") || key.startsWith("or ");
    if (needsFigure
        && !(key.equals("format")
            ? Columns.isNumber(value)
            : value.text().chars().anyMatch(Character::isDigit))) {
      return;
    }
    if (key.equals("format")) {
      reading.version(value.as(key));
    }
    Setting earlier = settings.put(key, given);
    if (earlier != null && !earlier.value().text().equals(value.text()) && !key.equals("name")) {
      if (key.startsWith("or ")) {
        reading.warning(
            earlier.label(),
            earlier.label().describe() + " is ignored, as " + label.describe() + " follows it",
            "Label the one that is meant 'due date' or 'budget'");
      } else {
        reading.error(label, label.describe() + " is given twice", "Keep one");
      }
    }
    if (key.equals("decimalMark") && statedStyle() == Style.UNKNOWN) {
      reading.wrong(value, "Write point or comma");
    }
  }

  /** Returns a setting by its key, or null. For a budget of several resources, it is the last. */
  public @Nullable Setting find(String key) {
    return settings.getOrDefault(key, settings.get("or " + key));
  }

  /** Returns a setting that yielded to one with a surer label, or null. */
  public @Nullable Setting outranked(String key) {
    return settings.containsKey(key) ? settings.get("or " + key) : null;
  }

  /** Returns a setting's value by its key in JSON, or null. */
  public @Nullable Value get(String key) {
    if (!key.equals("budget") || budgets.isEmpty()) {
      Setting setting = find(key);
      return setting == null ? null : setting.value();
    }
    Value first = budgets.get(0);
    if (budgets.size() > 1 || budgetIsNamed) {
      return Value.of(Kind.OBJECT, key, budgets, first.line());
    }
    return first.text().indexOf('=') > 0 ? NumberLists.namedAmounts(first.as(key)) : first.as(key);
  }

  /** Returns the cells after the label, row by row, of work days, holidays or correlations. */
  public List<List<Value>> rows(String key) {
    return lists.getOrDefault(key, List.of());
  }

  /** Returns the names of the budget's resources; none for a bare budget. */
  public List<String> resources() {
    Value budget = get("budget");
    return budget == null ? List.of() : budget.items().stream().map(Value::key).toList();
  }

  /** Returns the cells that hold numbers. */
  List<Value> numbers() {
    List<Value> numbers = new ArrayList<>(budgets);
    Stream.of("dueDate", "or dueDate", "or budget", "hoursPerDay", "daysPerMonth")
        .map(settings::get)
        .filter(Objects::nonNull)
        .forEach(setting -> numbers.add(setting.value()));
    return numbers;
  }

  /** Returns the values of all settings that take one cell. */
  List<Value> values() {
    return settings.values().stream().map(Setting::value).toList();
  }

  Style statedStyle() {
    Value mark = get("decimalMark");
    String text = mark == null ? "" : mark.text();
    return switch (text.length() == 1 ? text : Words.fold(text)) {
      case ".", "point", "dot", "period" -> Style.POINT;
      case ",", "comma" -> Style.COMMA;
      default -> Style.UNKNOWN;
    };
  }

  /** Reads "day first", "dd/mm/yyyy" and the like by their first letter. */
  TypedDate.Order statedOrder() {
    Value order = get("dateOrder");
    String text = order == null ? "" : Words.fold(order.text());
    return text.startsWith("d")
        ? TypedDate.Order.DAY_FIRST
        : text.startsWith("m") ? TypedDate.Order.MONTH_FIRST : TypedDate.Order.UNKNOWN;
  }
}
