package org.asn.io.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.asn.format.ReadOptions;
import org.asn.internal.text.Text;
import org.asn.io.internal.common.NetworkParts;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.sheet.Row;
import org.asn.model.InvalidInputException;
import org.asn.model.NetworkBuilder;

/** Reads a network from a table: settings and nodes above the header, a level in each row below. */
final class NetworkTable {
  private final Table table;
  private final DataRows rows;
  private final Reading reading;
  private final SettingRows settings;
  private final NetworkParts parts;
  private int lineAbove;

  private NetworkTable(Table table, Vocabulary names, NetworkBuilder network, ReadOptions options) {
    this.table = table;
    this.rows = new DataRows(table, names, options.plugins(), options.sourceName());
    this.reading = rows.reading();
    this.settings = rows.settings();
    this.parts = new NetworkParts(reading, network, options.plugins());
  }

  static void read(InputStream in, String format, NetworkBuilder network, ReadOptions options)
      throws IOException {
    Vocabulary names = Vocabulary.ofNetworks(options.plugins());
    Table.read(
            in,
            format,
            options,
            names,
            table -> new NetworkTable(table, names, network, options).parts())
        .finish();
  }

  private NetworkParts parts() throws IOException {
    try {
      rows.above(
          row -> {
            if (!SettingRows.isNode(row)) {
              settings.take(row, reading);
            }
          });
      Columns columns = header();
      // Numbers are read only now, since the columns may be needed to tell the decimal mark.
      rows.above(
          row -> {
            if (SettingRows.isNode(row)) {
              parts.node(SettingRows.node(row, reading));
            }
          });
      LevelRows levels = new LevelRows(reading, parts);
      rows.below(columns, (row, cells) -> row(row, cells, levels));
      levels.finish();
      for (String key : NetworkParts.KEYS) {
        Value value = settings.get(key);
        if (value != null) {
          parts.setting(key, value);
        }
      }
      Value stated = settings.get("timeUnit");
      rows.units().time(stated == null ? "" : stated.text(), "the time unit");
      rows.units().time(settings.dueDateUnit(), "the due date");
      rows.units().checkTimes(columns);
      rows.units().checkMoney(columns, settings.budgetUnit());
      return parts;
    } catch (InvalidInputException e) {
      throw reading.endedBy(e);
    }
  }

  private Columns header() throws IOException {
    settings.takeFromOtherSheets(reading);
    if (!table.rivals().isEmpty()) {
      reading.warning(
          table.header().whole(),
          "only this sheet is read, and not " + Text.abridge(table.rivals(), ", ", 6),
          "To read another, make it the first");
    }
    int before = reading.problems().size();
    Columns columns = rows.columns(settings.resources());
    rows.require(columns.has("activity"), "activity");
    rows.require(columns.has("from"), "from");
    rows.require(columns.has("to"), "to");
    rows.require(columns.hasResource(), "resource");
    rows.require(columns.hasAny(Vocabulary.PARAMETER) || columns.has("distribution"), "duration");
    for (String resource : settings.resources()) {
      String column = Vocabulary.RESOURCE + resource;
      rows.require(columns.has(column) || columns.has("resource") || resource.isEmpty(), column);
    }
    rows.stopIfHeaderFailed(before);
    return columns;
  }

  private void row(Row row, Map<String, Value> cells, LevelRows levels) {
    boolean placed = cells.containsKey("from") && cells.containsKey("to");
    Value id = cells.get("activity");
    // A later level can be called "Budget" or "Total" too.
    boolean named =
        id == null
            && cells.containsKey("level name")
            && row.first().column() > table.header().first().column()
            && !isRemark(cells);
    if ((placed && !SettingRows.isNode(row)) || named || (id != null && levels.has(id.text()))) {
      levels.take(row, cells);
    } else if (SettingRows.isNode(row)) {
      parts.node(SettingRows.node(row, reading));
    } else if (row.cells().size() <= 3 && SettingRows.isSetting(row)) {
      settings.take(row, reading);
    } else if (isRemark(cells)) {
      if (!row.first().text().startsWith("#") && !DataRows.isTotal(row)) {
        reading.warning(
            row.whole(),
            "the row " + row.first().describe() + " has no figures, and is ignored",
            "If it is a level, fill in its other cells");
      }
    } else if (rows.isAverage(row) && (id != null || !cells.containsKey("level name"))) {
      if (id == null && row.line() == lineAbove + 1) {
        reading.warning(
            row.whole(),
            "the row " + row.first().describe() + " is taken for a summary, and is ignored",
            "If it is a level, give its activity's id");
      }
    } else if (!DataRows.isTotal(row) && !row.first().text().startsWith("# ")) {
      levels.take(row, cells);
    }
    lineAbove = row.line();
  }

  /** A heading, a footnote or a row of units has no numbers, and at most a word for a node. */
  private static boolean isRemark(Map<String, Value> cells) {
    boolean hasNode = cells.containsKey("from") || cells.containsKey("to");
    return (cells.size() == 1 || !hasNode)
        && cells.entrySet().stream()
            .noneMatch(
                cell -> Columns.holdsNumbers(cell.getKey()) && Columns.hasDigits(cell.getValue()));
  }
}
