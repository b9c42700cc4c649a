package org.asn.io.internal.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.asn.internal.text.Text;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.sheet.Row;

/** Warns of rows that are hidden or struck out. They are read, but may have been meant to go. */
final class Markings {
  private static final int MOST_NAMED = 8;

  private final Reading reading;
  private final List<Value> hidden = new ArrayList<>();
  private final List<Value> struck = new ArrayList<>();

  Markings(Reading reading) {
    this.reading = reading;
  }

  void check(Row row, Collection<Value> used) {
    if (row.hidden()) {
      hidden.add(row.whole());
    }
    if (!row.looks().isEmpty() && used.stream().anyMatch(cell -> row.look(cell).struck())) {
      struck.add(row.whole());
    }
  }

  void finish() {
    warn(hidden, "hidden");
    warn(struck, "struck out");
  }

  private void warn(List<Value> rows, String how) {
    if (!rows.isEmpty()) {
      List<String> lines = rows.stream().map(row -> String.valueOf(row.line())).toList();
      String which =
          rows.size() == 1
              ? "the row is "
              : "the rows " + Text.abridge(lines, ", ", MOST_NAMED) + " are ";
      reading.warning(
          rows.get(0),
          which + how + ", but read like any other",
          "Delete what no longer belongs to the project");
    }
  }
}
