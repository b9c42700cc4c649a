package org.asn.io.internal.table;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.asn.io.internal.common.Writing;

/** Writes rows as CSV or TSV, with the formula guard on every cell. */
public final class DelimitedOutput {
  private DelimitedOutput() {}

  /** Writes the rows, which it goes through twice, and flushes the stream. */
  public static void write(OutputStream out, char delimiter, Iterable<List<String>> rows)
      throws IOException {
    CSVFormat format =
        CSVFormat.DEFAULT.builder().setDelimiter(delimiter).setRecordSeparator('\n').get();
    Writer writer = Writing.utf8(out);
    if (!isAscii(rows)) {
      writer.write('\uFEFF');
    }
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        format.print(FormulaGuard.protect(row.get(i)), writer, i == 0);
      }
      format.println(writer);
    }
    writer.flush();
  }

  private static boolean isAscii(Iterable<List<String>> rows) {
    for (List<String> row : rows) {
      for (String cell : row) {
        if (cell.chars().anyMatch(c -> c > 127)) {
          return false;
        }
      }
    }
    return true;
  }
}
