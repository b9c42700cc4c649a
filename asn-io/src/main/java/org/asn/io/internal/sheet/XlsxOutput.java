package org.asn.io.internal.sheet;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.CharacterCodingException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.asn.io.internal.common.Words;
import org.asn.model.InvalidInputException;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes rows of cells as a workbook of one sheet, in which no text can become a formula. */
public final class XlsxOutput {
  static final String APPLICATION = "ASN";

  /** Excel's limit on the characters in a cell. */
  private static final int LONGEST_TEXT = 32_767;

  /** The bounds of a column's width, in characters. The least has room for a date. */
  private static final int NARROWEST = 11;

  private static final int WIDEST = 45;

  /** A header further down is not frozen, as it would leave no room to scroll in. */
  private static final int MOST_FROZEN_ROWS = 8;

  private static final int ROWS_IN_MEMORY = 1000;

  /** Before this year, the serial numbers of spreadsheets name other days or none. */
  private static final int FIRST_YEAR = 1901;

  /** What XML cannot hold or would change, and text that looks like the escape for it. */
  private static final Pattern UNSAFE =
      Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4})");

  private XlsxOutput() {}

  /** Writes the rows, which it asks for twice. The stream is flushed and left open. */
  public static void write(OutputStream out, String sheetName, Supplier<Stream<List<Cell>>> rows)
      throws IOException {
    Workbook book = new Workbook(out, APPLICATION, null);
    Worksheet sheet = book.newWorksheet(sheetName);
    layOut(sheet, rows.get().iterator());
    int line = 0;
    for (Iterator<List<Cell>> each = rows.get().iterator(); each.hasNext(); line++) {
      List<Cell> row = each.next();
      for (int column = 0; column < row.size(); column++) {
        put(sheet, line, column, row.get(column));
      }
      if ((line + 1) % ROWS_IN_MEMORY == 0) {
        sheet.flush();
      }
    }
    book.finish();
    out.flush();
  }

  /** Sets the widths and the frozen rows, and refuses what a workbook cannot hold. */
  private static void layOut(Worksheet sheet, Iterator<List<Cell>> rows) throws IOException {
    Map<Integer, Integer> widths = new HashMap<>();
    int header = 0;
    for (int line = 1; rows.hasNext(); line++) {
      List<Cell> row = rows.next();
      if (line > Worksheet.MAX_ROWS || row.size() > Worksheet.MAX_COLS) {
        throw new InvalidInputException("", "it is larger than a worksheet", "Write CSV or JSON");
      }
      for (int column = 0; column < row.size(); column++) {
        Cell cell = row.get(column);
        check(cell.text());
        header = header == 0 && cell.type() == Cell.Type.HEADING ? line : header;
        // Text runs on over empty cells, so a row's last needs no room, unless it heads a column.
        boolean runsOn =
            cell.type() == Cell.Type.REMARK
                || (header == 0 && column == row.size() - 1 && cell.type() == Cell.Type.TEXT);
        widths.merge(column, runsOn ? 0 : cell.text().length() + 2, Math::max);
      }
    }
    widths.forEach(
        (column, width) -> sheet.width(column, Math.max(NARROWEST, Math.min(WIDEST, width))));
    if (header > 0 && header <= MOST_FROZEN_ROWS) {
      sheet.freezePane(0, header);
    }
  }

  private static void check(String text) throws IOException {
    if (text.length() > LONGEST_TEXT) {
      throw new InvalidInputException(
          "", Words.quote(text) + " is longer than a workbook's cell can be", "Write CSV or JSON");
    }
    if (text.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE)) {
      throw new CharacterCodingException();
    }
  }

  private static void put(Worksheet sheet, int line, int column, Cell cell) {
    if (cell.text().isEmpty()) {
      return;
    }
    switch (cell.type()) {
      case NUMBER -> sheet.value(line, column, new BigDecimal(cell.text()));
      case SHARE -> {
        BigDecimal share = new BigDecimal(cell.text());
        sheet.value(line, column, share);
        sheet.style(line, column).format(share.scale() > 2 ? "0.00%" : "0%").set();
      }
      case DATE -> {
        LocalDate date = LocalDate.parse(cell.text());
        if (date.getYear() < FIRST_YEAR) {
          sheet.inlineString(line, column, cell.text());
        } else {
          sheet.value(line, column, date);
          sheet.style(line, column).format("yyyy-mm-dd").set();
        }
      }
      case TEXT -> {
        sheet.value(line, column, stored(cell.text()));
        // In a cell of the text format, 1-2 or =A1 stays text when it is edited too.
        sheet.style(line, column).format("@").set();
      }
      case HEADING -> {
        sheet.value(line, column, stored(cell.text()));
        sheet.style(line, column).bold().fillColor("DDE6F0").set();
      }
      case REMARK -> {
        sheet.value(line, column, stored(cell.text()));
        sheet.style(line, column).italic().fontColor("595959").set();
      }
    }
  }

  /** Returns text in the form that reads back as it is. */
  private static String stored(String text) {
    String guarded = FormulaGuard.restore(text).equals(text) ? text : FormulaGuard.protect(text);
    return UNSAFE
        .matcher(guarded)
        .replaceAll(c -> String.format(Locale.ROOT, "_x%04X_", (int) c.group().charAt(0)));
  }
}
