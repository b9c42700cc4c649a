package org.asn.io.internal.table;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipException;
import org.asn.format.ReadOptions;
import org.asn.io.internal.common.Limit;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.sheet.Archive;
import org.asn.io.internal.sheet.Row;
import org.asn.io.internal.sheet.Sheet;
import org.asn.io.internal.sheet.TextSheet;
import org.asn.io.internal.sheet.Workbook;
import org.asn.model.InvalidInputException;

/**
 * The table in a file: the sheet, or the delimiter, that shows a header.
 *
 * @param header the labels, of one row or of two together
 * @param headerRows the header as it stands in the sheet
 * @param rivals the names of other sheets that also have a header
 * @param others the sheets of the workbook that have none
 */
public record Table(
    Sheet sheet, Row header, List<Row> headerRows, List<String> rivals, List<Sheet> others) {
  /** What to do with a table while its file is open. */
  public interface Use<T> {
    /** Reads the table. */
    T apply(Table table) throws IOException;
  }

  /** Finds the table in a file of the format {@code xlsx}, or else of text, and uses it. */
  public static <T> T read(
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
        Header header = Header.find(sheet, names);
        if (header != null) {
          return new Table(sheet, header.row(), header.typed(), List.of(), List.of());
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
    Sheet best = null;
    Header surest = null;
    List<Sheet> headed = new ArrayList<>();
    List<Sheet> others = new ArrayList<>();
    for (Sheet sheet : sheets) {
      Header header = Header.find(sheet, names);
      (header == null ? others : headed).add(sheet);
      if (header != null && (surest == null || header.strength() > surest.strength())) {
        best = sheet;
        surest = header;
      }
    }
    if (best == null || surest == null) {
      throw noHeader(source, names);
    }
    headed.remove(best);
    List<String> rivals = headed.stream().map(sheet -> Words.quote(sheet.name())).toList();
    return new Table(best, surest.row(), surest.typed(), rivals, others);
  }

  private static InvalidInputException noHeader(String source, Vocabulary names) {
    return new InvalidInputException(
        source,
        "it has no header row with the names of the columns",
        "Put one above the data, such as: " + names.example());
  }
}
