package org.asn.io.internal.table;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipException;
import org.asn.format.ReadOptions;
import org.asn.io.internal.common.Limit;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.sheet.Archive;
import org.asn.io.internal.sheet.Row;
import org.asn.io.internal.sheet.Sheet;
import org.asn.io.internal.sheet.TextSheet;
import org.asn.io.internal.sheet.Workbook;
import org.asn.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * The table in a file: the sheet, or the delimiter, that shows a header.
 *
 * @param rivals the names of later sheets that also have a header
 * @param others the sheets of the workbook that have none
 */
record Table(Sheet sheet, Row header, List<String> rivals, List<Sheet> others) {
  /** What to do with a table while its file is open. */
  interface Use<T> {
    T apply(Table table) throws IOException;
  }

  /** How many rows that are not node rows may stand above the header. */
  private static final int MOST_ROWS_ABOVE = 1000;

  static <T> T read(
      InputStream in, String format, ReadOptions options, Vocabulary names, Use<T> use)
      throws IOException {
    String source = options.sourceName();
    byte[] bytes = in.readNBytes(Limit.TABLE_BYTES.most() + 1);
    Limit.TABLE_BYTES.check(bytes.length, source);
    if (!format.equals("xlsx")) {
      return use.apply(inText(TextSheet.candidates(bytes, options), names, source));
    }
    try (Archive archive = Archive.open(bytes, source)) {
      return use.apply(inWorkbook(Workbook.sheets(archive), names, source));
    } catch (ZipException | EOFException | UncheckedIOException e) {
      throw Archive.damaged(source, "its zip file is damaged or cut short");
    }
  }

  private static Table inText(List<Sheet> candidates, Vocabulary names, String source)
      throws IOException {
    InvalidInputException failure = noHeader(source, names);
    for (Sheet sheet : candidates) {
      try {
        Row header = header(sheet, names);
        if (header != null) {
          return new Table(sheet, header, List.of(), List.of());
        }
      } catch (InvalidInputException e) {
        // With the wrong delimiter, sound quotes look broken.
        failure = sheet.equals(candidates.get(0)) ? e : failure;
      }
    }
    throw failure;
  }

  private static Table inWorkbook(List<Sheet> sheets, Vocabulary names, String source)
      throws IOException {
    Table table = null;
    List<String> rivals = new ArrayList<>();
    List<Sheet> others = new ArrayList<>();
    for (Sheet sheet : sheets) {
      Row header = header(sheet, names);
      if (header == null) {
        others.add(sheet);
      } else if (table == null) {
        table = new Table(sheet, header, rivals, others);
      } else {
        rivals.add(Words.quote(sheet.name()));
      }
    }
    if (table == null) {
      throw noHeader(source, names);
    }
    return table;
  }

  private static @Nullable Row header(Sheet sheet, Vocabulary names) throws IOException {
    List<Row> found = new ArrayList<>();
    int[] passed = {0};
    sheet.scan(
        row -> {
          if (SettingRows.isNode(row)) {
            return true;
          }
          Set<String> roles = new HashSet<>();
          for (Value cell : row.cells()) {
            Vocabulary.Meaning meaning = names.meaning(cell.text());
            if (meaning != null) {
              roles.add(meaning.role());
            }
          }
          if (names.isHeader(roles)) {
            found.add(row);
          }
          return found.isEmpty() && ++passed[0] < MOST_ROWS_ABOVE;
        });
    return found.isEmpty() ? null : found.get(0);
  }

  private static InvalidInputException noHeader(String source, Vocabulary names) {
    return new InvalidInputException(
        source,
        "it has no header row with the names of the columns",
        "Put one above the data, such as: " + names.example());
  }
}
