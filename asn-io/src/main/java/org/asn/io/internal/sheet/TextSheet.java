package org.asn.io.internal.sheet;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.asn.io.internal.common.Words;
import org.asn.model.InvalidInputException;
import org.asn.model.Problem;
import org.jspecify.annotations.Nullable;

/** A text file, seen with one delimiter. */
public final class TextSheet implements Sheet {
  private static final int SAMPLE = 16_384;
  private static final Pattern SEP_LINE =
      Pattern.compile("(?i)\"?sep=([\\t\\p{Punct}&&[^\"]])\"?[,;\\t ]*+[\\r\\n]");

  private final byte[] bytes;
  private final ReadOptions options;
  private final char delimiter;
  private @Nullable Boolean padsQuotes;
  private Optional<Problem> guess = Optional.empty();

  private TextSheet(byte[] bytes, ReadOptions options, char delimiter) {
    this.bytes = bytes;
    this.options = options;
    this.delimiter = delimiter;
  }

  /** Returns the ways to see a file, the likeliest first. The one that shows a header is right. */
  public static List<Sheet> candidates(byte[] bytes, ReadOptions options) throws IOException {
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
    return TextInput.guessing(
        new ByteArrayInputStream(bytes), options.sourceName(), options.encoding().orElse(null));
  }

  @Override
  public void scan(Predicate<Row> taker) throws IOException {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(padsQuotes())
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
      guess = text.guess();
    } catch (UncheckedIOException e) {
      throw new InvalidInputException(
          place(line, 0),
          "a cell starts with a quote but does not end with one",
          "Put the whole cell in quotes, and double each quote inside it");
    }
  }

  /** Spaces before a cell can show an outline, so they are kept unless a quote follows some. */
  private boolean padsQuotes() {
    if (padsQuotes == null) {
      boolean found = false;
      boolean atStart = true;
      boolean padded = false;
      for (byte b : bytes) {
        found |= b == '"' && padded;
        if (b != 0) { // Zeros are the other halves of UTF-16.
          boolean parts = b == delimiter || b == '\n' || b == '\r';
          padded = !parts && (atStart || padded) && (b == ' ' || b == '\t');
          atStart = parts || b < 0;
        }
      }
      padsQuotes = found;
    }
    return padsQuotes;
  }

  /** Counts the spaces before a text. A single one is a slip, or follows a comma. */
  static int indent(String text) {
    int count = 0;
    while (count < text.length() && Words.isSpace(text.charAt(count))) {
      count++;
    }
    return count > 1 && count < text.length() ? count : 0;
  }

  @Override
  public Optional<Problem> warning() {
    return guess;
  }

  private static Row row(CSVRecord record, int line) {
    List<Value> cells = new ArrayList<>();
    Map<Integer, Look> looks = new HashMap<>();
    for (int i = 0; i < record.size(); i++) {
      String typed = record.get(i).stripLeading();
      String text = FormulaGuard.restore(typed);
      int indent = indent(record.get(i));
      if (indent > 0) {
        looks.put(i + 1, new Look("", indent, false));
      }
      if (text.length() > 3 && typed.startsWith("=\"") && text.endsWith("\"")) {
        text = text.substring(2, text.length() - 1); // ="007", which keeps zeros in Excel.
      }
      if (!text.isEmpty()) {
        cells.add(new Value(Value.Kind.TEXT, "", text, List.of(), line, i + 1));
      }
    }
    return new Row(line, cells, record.size(), looks, false);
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
