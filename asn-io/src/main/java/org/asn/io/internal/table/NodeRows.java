package org.asn.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Value.Kind;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.sheet.Row;

/** The rows that describe nodes: node, id, name, weight, and then "split all" or "join first". */
public final class NodeRows {
  private static final List<String> KEYS = List.of("", "id", "name", "weight");
  private static final Pattern RULE = Pattern.compile("(split|join)(all|one|first)");

  private NodeRows() {}

  /** Returns whether a row describes a node. */
  public static boolean isNode(Row row) {
    int first = row.first().column();
    return row.cells().size() > 1
        && row.first().text().length() < "node".length() * 2
        && Words.fold(row.first().text()).equals("node")
        && row.cells().stream()
            .allMatch(
                cell ->
                    cell.column() - first < KEYS.size()
                        || Words.fold(cell.text()).matches("(split|join).{2,6}"));
  }

  /** Returns a node's row as an object. */
  public static Value node(Row row, Reading reading) {
    Value last = row.cells().get(row.cells().size() - 1);
    if (last.column() == row.first().column() + 2 && Columns.isNumber(last)) {
      reading.error(
          last,
          "the node's name is the number " + last.describe() + ", and it has no weight",
          "Write four cells: node, id, name, weight. The name may be blank");
    }
    List<Value> fields = new ArrayList<>();
    for (Value cell : row.cells().subList(1, row.cells().size())) {
      int position = cell.column() - row.first().column();
      String folded = Words.fold(cell.text());
      // A rule may follow the id at once, unless a weight shows that it is the node's name.
      boolean rule =
          position > 1
              && RULE.matcher(folded).matches()
              && (position > 2 || row.at(cell.column() + 1) == null);
      if (rule || position >= KEYS.size()) {
        String key = folded.startsWith("split") ? "split" : "join";
        fields.add(cell.with(Kind.TEXT, folded.substring(key.length())).as(key));
      } else {
        fields.add(cell.as(KEYS.get(position)));
      }
    }
    return row.holding(fields);
  }
}
