package org.asn.io.internal.table;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.asn.format.ReadOptions;
import org.asn.io.internal.common.Limit;
import org.asn.io.internal.common.TextInput;
import org.asn.io.internal.common.Value;
import org.asn.model.InvalidInputException;

/** A text file, seen with one delimiter. */
final class TextSheet implements Sheet {
  private static final int SAMPLE = 16_384;
  private static final Pattern SEP_LINE =
      Pattern.compile("(?i)\"?sep=([\\t\\p{Punct}&&[^\"]])\"?[,;\\t ]*+[\\r\\n]");

  private final byte[] bytes;
  private final ReadOptions options;
  private final char delimiter;

  private TextSheet(byte[] bytes, ReadOptions options, char delimiter) {
    this.bytes = bytes;
    this.options = options;
    this.delimiter = delimiter;
  }

  /** Returns the ways to see a file, the likeliest first. The one that shows a header is right. */
  static List<Sheet> candidates(byte[] bytes, ReadOptions options) throws IOException {
    char[] buffer = new char[SAMPLE];
    int length = new BufferedReader(open(bytes, options)).read(buffer);
    String sample = new String(buffer, 0, Math.max(0, length));
    Matcher declared = SEP_LINE.matcher(sample);
    String delimiters = declared.lookingAt() ? declared.group(1) : ",;\t|";
    return delimiters
        .chars()
        .boxed()
        .sorted(Comparator.comparingLong(d -> -sample.chars().filter(c -> c == d).count()))
        .<Sheet>map(d -> new TextSheet(bytes, options, (char) d.intValue()))
        .toList();
  }

  private static TextInput open(byte[] bytes, ReadOptions options) throws IOException {
    return new TextInput(
        new ByteArrayInputStream(bytes), options.sourceName(), options.encoding().orElse(null));
  }

  @Override
  public void scan(Predicate<Row> taker) throws IOException {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .get();
    TextInput text = open(bytes, options);
    int line = 1;
    try (CSVParser parser = format.parse(text)) {
      for (CSVRecord record : parser) {
        text.endPart();
        if (record.size() > Limit.COLUMNS.most() || line > Limit.ROWS.most()) {
          throw (line > Limit.ROWS.most() ? Limit.ROWS : Limit.COLUMNS).exceeded(place(line, 0));
        }
        Row row = row(record, line);
        if (!row.cells().isEmpty() && !taker.test(row)) {
          return;
        }
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (UncheckedIOException e) {
      throw new InvalidInputException(
          place(line, 0),
          "a cell starts with a quote but does not end with one",
          "Put the whole cell in quotes, and double each quote inside it");
    }
  }

  private static Row row(CSVRecord record, int line) {
    List<Value> cells = new ArrayList<>();
    for (int i = 0; i < record.size(); i++) {
      String text = FormulaGuard.restore(record.get(i));
      if (text.length() > 3 && record.get(i).startsWith("=\"") && text.endsWith("\"")) {
        text = text.substring(2, text.length() - 1); // ="007", which keeps zeros in Excel.
      }
      if (!text.isEmpty()) {
        cells.add(new Value(Value.Kind.TEXT, "", text, List.of(), line, i + 1));
      }
    }
    return new Row(line, cells, record.size());
  }

  @Override
  public String place(int line, int column) {
    String cell = column == 0 ? "" : ", column " + Sheet.letters(column);
    return options.sourceName() + ", line " + line + cell;
  }

  @Override
  public String name() {
    return "";
  }

  @Override
  public char delimiter() {
    return delimiter;
  }
}
