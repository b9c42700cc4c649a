package org.asn.io.internal.sheet;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.common.Writing;
import org.asn.model.InvalidInputException;

/** Writes rows as CSV or TSV, with the formula guard on every cell. */
public final class DelimitedOutput {
  private DelimitedOutput() {}

  /** Writes the rows, which it asks for twice, and flushes the stream. */
  public static void write(OutputStream out, char delimiter, Supplier<Stream<List<String>>> rows)
      throws IOException {
    CSVFormat format =
        CSVFormat.DEFAULT.builder().setDelimiter(delimiter).setRecordSeparator('\n').get();
    Writer writer = Writing.utf8(out);
    if (rows.get().flatMap(List::stream).anyMatch(cell -> cell.chars().anyMatch(c -> c > 127))) {
      writer.write('\uFEFF'); // Without it, Excel reads UTF-8 as the local code page.
    }
    try {
      rows.get().forEachOrdered(row -> print(format, row, writer));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    writer.flush();
  }

  private static void print(CSVFormat format, List<String> row, Writer writer) {
    try {
      for (int i = 0; i < row.size(); i++) {
        if (row.get(i).indexOf(0) >= 0) {
          throw new InvalidInputException(
              "",
              Words.quote(row.get(i)) + " has a zero character, which a table cannot hold",
              "Remove it, or write JSON");
        }
        format.print(FormulaGuard.protect(row.get(i)), writer, i == 0);
      }
      format.println(writer);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
