package org.asn.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.asn.io.internal.common.Limit;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.sheet.Row;
import org.asn.io.internal.sheet.Sheet;

/**
 * Looks through the first rows of a workbook's other sheets, for settings and for unread figures.
 */
final class OtherSheets {
  private static final int MOST_ROWS_ELSEWHERE = 200;

  private final Table table;
  private final SettingRows settings;

  OtherSheets(Table table, SettingRows settings) {
    this.table = table;
    this.settings = settings;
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

  /**
   * Looks on the workbook's other sheets for settings that the table's own lacks, and warns of the
   * figures there that stay unread.
   */
  void take(Set<String> present, Reading reading) throws IOException {
    if (present.contains("dueDate") || present.contains("budget")) {
      present.addAll(List.of("format", "name", "description", "decimalMark"));
    }
    for (int i = 0; i < table.others().size(); i++) {
      int offset = Limit.ROWS.most() + 1 + i * MOST_ROWS_ELSEWHERE;
      Sheet sheet = table.others().get(i);
      List<Row> unread = new ArrayList<>();
      sheet.scan(
          row -> {
            boolean near = row.line() < MOST_ROWS_ELSEWHERE;
            if (near
                && !takeElsewhere(sheet, moved(row, offset), present, reading)
                && row.cells().stream().anyMatch(SettingRows::isFigure)
                && !Harmless.is(row.first().text())) {
              unread.add(moved(row, offset));
            }
            return near;
          });
      if (!unread.isEmpty()) {
        reading.warning(
            unread.get(0).whole(),
            "the figures on the sheet " + Words.quote(sheet.name()) + " are ignored",
            NodeRows.isNode(unread.get(0))
                ? "Move a node's row above the table's header"
                : "If they are part of the project, move them into the table");
      }
    }
  }

  private boolean takeElsewhere(Sheet sheet, Row row, Set<String> present, Reading reading) {
    if (SettingLabels.key(sheet.name()).equals("holidays")) {
      List<Value> dates = row.cells().stream().filter(DataRows::isDate).toList();
      if (dates.size() == 1) {
        settings.addRow("holidays", dates);
      }
      return dates.size() == 1;
    }
    String key = SettingLabels.key(row.first().text());
    return !key.isEmpty() && !present.contains(key) && settings.take(row, reading);
  }

  /** Returns another sheet's row under the line number that {@link #place} knows it by. */
  private static Row moved(Row row, int offset) {
    int line = offset + row.line();
    List<Value> cells =
        row.cells().stream()
            .map(c -> new Value(c.kind(), "", c.text(), List.of(), line, c.column()))
            .toList();
    return new Row(line, cells, 0, row.looks(), row.hidden());
  }
}
