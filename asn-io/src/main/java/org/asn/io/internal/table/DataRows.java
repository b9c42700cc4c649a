package org.asn.io.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.asn.io.internal.common.Limit;
import org.asn.io.internal.common.Notation;
import org.asn.io.internal.common.Notation.Style;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.TypedDate;
import org.asn.io.internal.common.TypedNumber;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Value.Kind;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.sheet.Row;
import org.asn.model.InvalidInputException;
import org.asn.model.Problem;
import org.asn.plugin.Plugins;
import org.jspecify.annotations.Nullable;

/** Goes through a table of any kind: the rows above its header, its columns, and its data. */
public final class DataRows {
  private static final Pattern BETWEEN_NUMBERS = Pattern.compile("[;|\\[\\]=]|, ");

  /** How many rows show what kind of thing a column holds. */
  private static final int SAMPLE = 500;

  /** Stands among the decimal marks for a point that only a currency suggests. */
  private static final char BY_CURRENCY = '$';

  private final Table table;
  private final Vocabulary names;
  private final Plugins plugins;
  private final Reading reading;
  private final SettingRows settings;
  private @Nullable Columns columns;
  private TypedDate.@Nullable Order dateOrder;

  /** Starts on a table. */
  public DataRows(Table table, Vocabulary names, Plugins plugins, String source) {
    this.table = table;
    this.names = names;
    this.plugins = plugins;
    this.settings = new SettingRows(table, names.isOfLevels());
    this.reading = new Reading(source, settings::place, Notation.ofTable(this::survey));
  }

  /** Returns what collects the problems. */
  public Reading reading() {
    return reading;
  }

  /** Returns the settings that were taken so far. */
  public SettingRows settings() {
    return settings;
  }

  /** Hands over the rows above the header. */
  public void above(Consumer<Row> taker) throws IOException {
    table
        .sheet()
        .scan(
            row -> {
              boolean above = row.line() < table.headerRows().get(0).line();
              if (above) {
                taker.accept(row);
              }
              return above;
            });
  }

  /** Gives the columns their roles. */
  public Columns columns(Collection<String> resources) throws IOException {
    return columns(resources, label -> names.meaning(label.text()), sample());
  }

  /** Gives the columns their roles, by what the caller has made of each label. */
  public Columns columns(
      Collection<String> resources,
      Function<Value, Vocabulary.@Nullable Meaning> meanings,
      List<Row> sample) {
    Row first =
        sample.stream()
            .filter(
                row -> row.cells().size() > 1 && row.cells().stream().anyMatch(Columns::isNumber))
            .findFirst()
            .orElse(table.header());
    Columns found = new Columns(reading, meanings, table.header(), first, resources);
    columns = found;
    return found;
  }

  /** Returns the first rows below the header. */
  public List<Row> sample() throws IOException {
    List<Row> sample = new ArrayList<>();
    long[] cells = {0};
    table
        .sheet()
        .scan(
            row -> {
              if (isData(row)) {
                sample.add(row);
                cells[0] += row.cells().size();
              }
              return sample.size() < SAMPLE && cells[0] < Limit.COLUMNS.most();
            });
    return sample;
  }

  private boolean isData(Row row) {
    if (row.line() <= table.header().line()) {
      return false;
    }
    for (Row header : table.headerRows()) {
      if (row.first().text().equals(header.first().text()) && texts(row).equals(texts(header))) {
        return false;
      }
    }
    return true;
  }

  /** Notes that a column is missing, unless {@code present}. */
  public void require(boolean present, String column) {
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
  public void below(Columns used, BiConsumer<Row, Map<String, Value>> taker) throws IOException {
    UnusedCells unused = new UnusedCells(reading, names, used, plugins, table.sheet().delimiter());
    Markings markings = new Markings(reading);
    scan(
        used,
        (row, cells) -> {
          if (!cells.isEmpty() || (names.isOfLevels() && !row.first().text().startsWith("#"))) {
            unused.check(row);
          }
          if (!cells.isEmpty()) {
            markings.check(row, cells.values());
            taker.accept(row, cells);
          }
        });
    markings.finish();
    unused.finish();
    table.sheet().warning().ifPresent(reading::warning);
  }

  /** Hands over each row below the header with its used cells, and checks nothing. */
  public void scan(Columns used, BiConsumer<Row, Map<String, Value>> taker) throws IOException {
    table
        .sheet()
        .scan(
            row -> {
              reading.about("", "");
              if (isData(row)) {
                taker.accept(row, used.cells(row));
              }
              return true;
            });
    reading.about("", "");
  }

  /** Returns whether a cell is a date, or has the shape of one. */
  public static boolean isDate(Value cell) {
    return cell.kind() == Kind.DATE
        || (cell.kind() == Kind.TEXT && TypedDate.looksLike(cell.text()));
  }

  /**
   * Returns a cell's date, or reports why it is none. The table's other dates settle 04/01/2027.
   */
  public @Nullable LocalDate date(Value cell) {
    try {
      return parseDate(cell);
    } catch (InvalidInputException e) {
      Problem problem = e.problems().get(0);
      boolean twofold = problem.cause().contains(" could be ");
      reading.error(
          cell,
          problem.cause(),
          problem.fix()
              + (twofold
                  ? ", or put a row above the header with 'date order' and 'day first' or 'month first'"
                  : ""));
      return null;
    }
  }

  /**
   * As {@link #date}, for a caller that can do without.
   *
   * @throws InvalidInputException with no place, if the cell is no date or could be two
   */
  public LocalDate parseDate(Value cell) {
    TypedDate.Order stated = settings.statedOrder();
    try {
      return TypedDate.parse(cell.text(), stated);
    } catch (InvalidInputException e) {
      if (dateOrder == null) {
        dateOrder = surveyDates();
      }
      return TypedDate.parse(cell.text(), dateOrder);
    }
  }

  private TypedDate.Order surveyDates() {
    Set<TypedDate.Order> orders = EnumSet.noneOf(TypedDate.Order.class);
    Consumer<Value> witness =
        cell -> {
          // An outline number such as 1.13.10 is no witness.
          if (cell.kind() == Kind.TEXT
              && (cell.text().contains("/") || cell.text().contains("-"))) {
            orders.add(TypedDate.provenOrder(cell.text()));
          }
        };
    settings.values().forEach(witness);
    try {
      table
          .sheet()
          .scan(
              row -> {
                row.cells().forEach(witness);
                return true;
              });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    orders.remove(TypedDate.Order.UNKNOWN);
    return orders.size() == 1 ? orders.iterator().next() : TypedDate.Order.UNKNOWN;
  }

  private static List<String> texts(Row row) {
    return row.cells().stream().map(Value::text).toList();
  }

  /** Returns whether a row is labelled as the sum of the others. */
  public static boolean isTotal(Row row) {
    return row.cells().stream()
        .limit(3)
        .anyMatch(
            cell ->
                Set.of("total", "totals", "subtotal", "grandtotal", "sum")
                    .contains(Words.fold(cell.text())));
  }

  /** Returns whether a row starts as an average does. Elsewhere, such a word can name a level. */
  public boolean isAverage(Row row) {
    return row.first().column() == table.header().first().column()
        && Set.of("average", "avg", "mean", "median").contains(Words.fold(row.first().text()));
  }

  /** Ends the reading if the header has problems, since every row would repeat them. */
  public void stopIfHeaderFailed(int problemsBefore) {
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
    // Semicolons are the sign of a decimal comma, which outweighs that of a currency.
    if (marks.remove(BY_CURRENCY) && marks.isEmpty() && table.sheet().delimiter() != ';') {
      return Style.POINT;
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
          .map(TypedNumber::splitMoney)
          .filter(number -> number != null && (number.provenMark() != 0 || number.suggestsPoint()))
          .forEach(number -> marks.add(number.suggestsPoint() ? BY_CURRENCY : number.provenMark()));
    }
  }
}
