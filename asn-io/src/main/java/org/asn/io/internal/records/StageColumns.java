package org.asn.io.internal.records;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.asn.io.internal.common.Numbers;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Value.Kind;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.sheet.Row;
import org.asn.io.internal.table.Columns;
import org.asn.io.internal.table.DataRows;

/** The columns of a status table that say how far each row has got, in words or in percent. */
final class StageColumns {
  /** Under any heading, these show that not every row is finished. */
  private static final Set<String> TELLING =
      Set.of("notstarted", "inprogress", "todo", "pending", "ongoing");

  private final Reading reading;
  private final Columns columns;
  private int strayStatus;
  private double greatestShare;
  private boolean hasFraction;

  /** Looks at the whole table, for the scale of its percentages and a status by another name. */
  StageColumns(DataRows rows, Columns found) throws IOException {
    this.reading = rows.reading();
    this.columns = found;
    rows.scan(
        found,
        (row, cells) -> {
          Value share = cells.get("complete");
          String text =
              share == null || share.kind() == Kind.PERCENTAGE
                  ? ""
                  : share.text().replace(',', '.');
          if (Numbers.isPlain(text)) {
            double value = Double.parseDouble(text);
            greatestShare = Math.max(greatestShare, value);
            hasFraction |= value > 0 && value < 1;
          }
          for (Value cell : found.has("status") ? List.<Value>of() : row.cells()) {
            if (found.role(cell.column()).isEmpty()) {
              stray(cell, found);
            }
          }
        });
  }

  private void stray(Value cell, Columns found) {
    if (TELLING.contains(Words.fold(cell.text()))) {
      strayStatus = cell.column();
    } else if (!found.has("complete")
        && (cell.kind() == Kind.PERCENTAGE || cell.text().matches("[\\d.,]+ ?%"))) {
      for (Value label : found.header().cells()) {
        if (label.column() == cell.column()) {
          reading.warning(
              label,
              "the percentages under " + label.describe() + " are not used",
              "If they say how far the work has got, head them '% complete'");
        }
      }
    }
  }

  boolean exist() {
    return columns.has("status") || columns.has("complete") || strayStatus > 0;
  }

  /** Leaves a row's word under {@code status}, and its share from 0 to 1 under {@code complete}. */
  void tidy(Row row, Map<String, Value> cells) {
    row.cells().stream()
        .filter(cell -> cell.column() == strayStatus)
        .forEach(cell -> cells.put("status", cell));
    sortStatus(cells);
    cells.computeIfPresent("complete", (role, cell) -> share(cell));
  }

  /** Either column can hold what belongs in the other, as "Status: 40%" and "Complete: yes" do. */
  private static void sortStatus(Map<String, Value> cells) {
    Value status = cells.get("status");
    Value share = cells.get("complete");
    if (status != null && share == null && Columns.isNumber(status)) {
      cells.put("complete", cells.remove("status"));
    } else if (share != null && status == null && !Columns.hasDigits(share)) {
      cells.put("status", cells.remove("complete"));
    } else if (share != null && DataRows.isDate(share)) {
      cells.putIfAbsent("actual finish", cells.remove("complete"));
    }
  }

  /** A bare figure is in percent, unless the whole column lies between 0 and 1. */
  private Value share(Value cell) {
    if (cell.kind() == Kind.PERCENTAGE || cell.text().contains("%") || !Columns.isNumber(cell)) {
      return cell;
    }
    Double figure = reading.number(cell);
    Value label = columns.label("complete");
    if (figure != null
        && figure == 1
        && greatestShare == 1
        && !hasFraction
        && label != null
        && label.text().contains("%")) {
      reading.warning(
          label,
          "no figure under " + label.describe() + " is above 1, so 1 is read as 100%",
          "Write 1% if that is meant");
    }
    return figure == null || Math.max(figure, greatestShare) <= 1
        ? cell
        : StatusRows.number(cell, figure / 100);
  }
}
