package org.asn.io.internal.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.asn.io.internal.common.Limit;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.xml.XmlInput;

/** Repeats a cell that is merged downwards in each row that it spans, during one scan. */
final class MergedCells {
  record Range(int column, int firstRow, int lastRow) {}

  private record Open(Value cell, Look look, int lastRow) {}

  private final List<Range> ranges;
  private final Map<Integer, Open> open = new TreeMap<>();
  private int next;

  MergedCells(List<Range> ranges) {
    this.ranges = ranges;
  }

  /** Returns a sheet's ranges of several rows, from the top. They are listed after its cells. */
  static List<Range> find(Archive archive, String part) throws IOException {
    List<Range> ranges = new ArrayList<>();
    XmlInput xml = archive.mentions(part, "mergeCell") ? archive.xml(part) : null;
    while (xml != null && xml.nextChild()) {
      while (xml.nextChild()) {
        String range = xml.name().equals("mergeCell") ? xml.attribute("ref") : "";
        int colon = range.indexOf(':');
        if (colon > 0 && row(range.substring(colon + 1)) > row(range.substring(0, colon))) {
          ranges.add(
              new Range(
                  column(range), row(range.substring(0, colon)), row(range.substring(colon + 1))));
          Limit.MERGED_RANGES.check(ranges.size(), archive.source());
        }
        xml.finish();
      }
    }
    ranges.sort(Comparator.comparingInt(Range::firstRow));
    return ranges;
  }

  /** Returns the column of a reference such as {@code B7}, counted from 1; 0 if it has none. */
  static int column(String reference) {
    int column = 0;
    for (int i = 0; i < letters(reference); i++) {
      column = 26 * column + reference.charAt(i) - 'A' + 1;
    }
    return column;
  }

  private static int row(String reference) {
    return Workbook.count(reference.substring(letters(reference)));
  }

  private static int letters(String reference) {
    int count = 0;
    while (count < Math.min(4, reference.length())
        && reference.charAt(count) >= 'A'
        && reference.charAt(count) <= 'Z') {
      count++;
    }
    return count;
  }

  /** Returns a row's cells with those that reach into it from above, and adds their looks. */
  List<Value> fill(int line, List<Value> cells, Map<Integer, Look> looks) {
    open.values().removeIf(range -> range.lastRow() < line);
    if (open.isEmpty() && (next == ranges.size() || ranges.get(next).firstRow() > line)) {
      return cells;
    }
    Map<Integer, Value> row = new TreeMap<>();
    cells.forEach(cell -> row.put(cell.column(), cell));
    open.forEach((column, range) -> row.put(column, range.cell()));
    open.forEach((column, range) -> looks.put(column, range.look()));
    for (; next < ranges.size() && ranges.get(next).firstRow() <= line; next++) {
      Range range = ranges.get(next);
      Value top = row.get(range.column());
      if (top != null && range.firstRow() == line) {
        Look look = looks.getOrDefault(range.column(), Look.PLAIN);
        open.put(range.column(), new Open(top, look, range.lastRow()));
      }
    }
    return List.copyOf(row.values());
  }
}
