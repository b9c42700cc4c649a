package org.asn.io.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.asn.io.internal.sheet.DelimitedOutput;

/** Writes CSV in which a spreadsheet finds no formulas. */
public final class CsvOutput {
  private CsvOutput() {}

  /**
   * Writes rows as UTF-8 and flushes the stream. Text that a spreadsheet would take for a formula
   * gets an apostrophe in front; plain numbers, negative ones too, stay as they are. Rows with
   * letters beyond ASCII get a byte-order mark, without which Excel garbles them.
   */
  public static void write(OutputStream out, List<List<String>> rows) throws IOException {
    DelimitedOutput.write(out, ',', rows::stream);
  }
}
