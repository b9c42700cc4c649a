package org.asn.io.internal.sheet;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Writes rows of typed cells in any of the formats of tables. */
public final class SheetOutput {
  private SheetOutput() {}

  /**
   * Writes the rows, which it may ask for twice. The stream is flushed and left open.
   *
   * @param format {@code csv}, {@code tsv} or {@code xlsx}
   * @param sheetName what a workbook calls its one sheet
   */
  public static void write(
      OutputStream out, String format, String sheetName, Supplier<Stream<List<Cell>>> rows)
      throws IOException {
    if (format.equals("xlsx")) {
      XlsxOutput.write(out, sheetName, rows);
    } else {
      DelimitedOutput.write(
          out,
          format.equals("tsv") ? '\t' : ',',
          () -> rows.get().map(row -> row.stream().map(Cell::delimited).toList()));
    }
  }
}
