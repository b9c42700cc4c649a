package org.asn.io.internal.project;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.sheet.Row;
import org.asn.io.internal.table.Columns;
import org.asn.io.internal.table.DataRows;
import org.asn.io.internal.table.NodeRows;

/** The first rows of a table, which show what kind of thing each column holds. */
final class Sample {
  private final List<Row> rows;
  private final Map<Integer, List<Value>> columns = new HashMap<>();

  Sample(List<Row> all) {
    rows = all.stream().filter(row -> row.cells().size() > 1 && !NodeRows.isNode(row)).toList();
    for (Row row : rows) {
      for (Value cell : row.cells()) {
        if (!Columns.isBlank(cell)) {
          columns.computeIfAbsent(cell.column(), column -> new ArrayList<>()).add(cell);
        }
      }
    }
  }

  List<Row> rows() {
    return rows;
  }

  /** Returns the cells under a label, without blanks and dashes. */
  List<Value> under(Value label) {
    return columns.getOrDefault(label.column(), List.of());
  }

  /** Returns whether at least half the cells under a label pass a test, as none at all do. */
  boolean mostly(Value label, Predicate<Value> test) {
    return 2 * under(label).stream().filter(test).count() >= under(label).size();
  }

  boolean all(Value label, Predicate<Value> test) {
    return under(label).stream().allMatch(test);
  }

  boolean any(Value label, Predicate<Value> test) {
    return under(label).stream().anyMatch(test);
  }

  boolean holdsFigures(Value label) {
    return mostly(label, Columns::hasDigits);
  }

  boolean holdsDates(Value label) {
    return !under(label).isEmpty() && mostly(label, DataRows::isDate);
  }

  /**
   * Returns whether two columns could be the ends of arrows along one route: one source, and no
   * node that several activities leave, unless there are probabilities to choose by.
   */
  boolean formsRoute(Value from, Value to, boolean hasProbabilities) {
    Map<String, Set<String>> leaving = new HashMap<>();
    Set<String> entered = new HashSet<>();
    boolean loops = false;
    for (Row row : rows) {
      Value start = row.at(from.column());
      Value end = row.at(to.column());
      if (start != null && end != null) {
        leaving
            .computeIfAbsent(start.text(), node -> new HashSet<>())
            .add(row.first().text() + ">" + end.text());
        entered.add(end.text());
        loops |= start.text().equals(end.text());
      }
    }
    return leaving.keySet().stream().filter(node -> !entered.contains(node)).count() == 1
        && !loops
        && (hasProbabilities || leaving.values().stream().allMatch(ends -> ends.size() == 1));
  }
}
