package org.asn.io.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.asn.io.internal.common.Notation;
import org.asn.io.internal.common.Notation.Style;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.TypedNumber;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.sheet.Row;
import org.asn.model.InvalidInputException;
import org.asn.plugin.Plugins;
import org.jspecify.annotations.Nullable;

/** Goes through a table of any kind: the rows above its header, its columns, and its data. */
final class DataRows {
  private static final Pattern BETWEEN_NUMBERS = Pattern.compile("[;|\\[\\]=]|, ");

  private final Table table;
  private final Vocabulary names;
  private final Plugins plugins;
  private final Reading reading;
  private final SettingRows settings;
  private final Units units;
  private @Nullable Columns columns;

  DataRows(Table table, Vocabulary names, Plugins plugins, String source) {
    this.table = table;
    this.names = names;
    this.plugins = plugins;
    this.settings = new SettingRows(table);
    this.reading = new Reading(source, settings::place, Notation.ofTable(this::survey));
    this.units = new Units(reading);
  }

  Reading reading() {
    return reading;
  }

  SettingRows settings() {
    return settings;
  }

  Units units() {
    return units;
  }

  /** Hands over the rows above the header. */
  void above(Consumer<Row> taker) throws IOException {
    table
        .sheet()
        .scan(
            row -> {
              boolean above = row.line() < table.header().line();
              if (above) {
                taker.accept(row);
              }
              return above;
            });
  }

  /** Gives the columns their roles. */
  Columns columns(Collection<String> resources) throws IOException {
    Row[] sample = {table.header()};
    table
        .sheet()
        .scan(
            row -> {
              sample[0] = row;
              return row.line() <= table.header().line()
                  || row.cells().size() < 2
                  || row.cells().stream().noneMatch(Columns::isNumber);
            });
    Columns found = new Columns(reading, names, table.header(), sample[0], resources);
    columns = found;
    return found;
  }

  /** Notes that a column is missing, unless {@code present}. */
  void require(boolean present, String column) {
    if (present) {
      return;
    }
    String fix = "Add it, as in: " + names.example();
    for (Value label : table.header().cells()) {
      Vocabulary.Meaning near = names.closest(label.text()).map(names::meaning).orElse(null);
      if (names.meaning(label.text()) == null && near != null && near.role().equals(column)) {
        fix = "Did you mean '" + column + "' for " + label.describe() + "?";
      }
    }
    reading.error(table.header().whole(), "the column '" + column + "' is missing", fix);
  }

  /** Hands over each row below the header that has a cell in a used column, with those cells. */
  void below(Columns used, BiConsumer<Row, Map<String, Value>> taker) throws IOException {
    UnusedCells unused =
        new UnusedCells(reading, names, used, units, plugins, table.sheet().delimiter());
    List<String> header = texts(table.header());
    table
        .sheet()
        .scan(
            row -> {
              reading.about("", "");
              boolean repeat =
                  row.first().text().equals(header.get(0)) && texts(row).equals(header);
              if (row.line() > table.header().line() && !repeat) {
                Map<String, Value> cells = used.cells(row);
                if (!cells.isEmpty()) {
                  unused.check(row);
                  taker.accept(row, cells);
                }
              }
              return true;
            });
    reading.about("", "");
    unused.finish();
    table.sheet().warning().ifPresent(reading::warning);
  }

  private static List<String> texts(Row row) {
    return row.cells().stream().map(Value::text).toList();
  }

  /** Returns whether a row is labelled as the sum of the others. */
  static boolean isTotal(Row row) {
    return row.cells().stream()
        .limit(3)
        .anyMatch(
            cell ->
                Set.of("total", "totals", "subtotal", "grandtotal", "sum")
                    .contains(Words.fold(cell.text())));
  }

  /** Returns whether a row starts as an average does. Elsewhere, such a word can name a level. */
  boolean isAverage(Row row) {
    return row.first().column() == table.header().first().column()
        && Set.of("average", "avg", "mean", "median").contains(Words.fold(row.first().text()));
  }

  /** Ends the reading if the header has problems, since every row would repeat them. */
  void stopIfHeaderFailed(int problemsBefore) {
    if (reading.problems().size() > problemsBefore) {
      throw new InvalidInputException(List.of());
    }
  }

  /** Finds the decimal mark from the numbers that can only be read in one way. */
  private Style survey() {
    Style stated = settings.statedStyle();
    if (stated != Style.UNKNOWN) {
      return stated;
    }
    Set<Character> marks = new HashSet<>();
    settings.numbers().forEach(cell -> note(cell, marks));
    try {
      table
          .sheet()
          .scan(
              row -> {
                for (Value cell : row.cells()) {
                  if (columns != null
                      && row.line() > table.header().line()
                      && Columns.holdsNumbers(columns.role(cell.column()))) {
                    note(cell, marks);
                  }
                }
                return true;
              });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (marks.size() == 1) {
      return marks.contains('.') ? Style.POINT : Style.COMMA;
    }
    return marks.isEmpty() && table.sheet().delimiter() == ','
        ? Style.POINT_BY_FORMAT
        : Style.UNKNOWN;
  }

  private void note(Value cell, Set<Character> marks) {
    String text = cell.text();
    // A lone "1,5" in a list column may be two numbers, so it proves nothing.
    boolean list =
        columns != null && Columns.holdsLists(columns.role(cell.column())) && !text.contains(";");
    if (cell.kind() == Value.Kind.TEXT && (text.contains(".") || (text.contains(",") && !list))) {
      BETWEEN_NUMBERS
          .splitAsStream(text)
          .map(TypedNumber::split)
          .filter(number -> number != null && number.provenMark() != 0)
          .forEach(number -> marks.add(number.provenMark()));
    }
  }
}
