package org.asn.io.internal.records;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.asn.format.ReadOptions;
import org.asn.io.internal.common.Notation;
import org.asn.io.internal.common.PlanParts;
import org.asn.io.internal.common.ProgressParts;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Value.Kind;
import org.asn.io.internal.levels.Prices;
import org.asn.io.internal.sheet.Row;
import org.asn.io.internal.table.Columns;
import org.asn.io.internal.table.DataRows;
import org.asn.io.internal.table.Table;
import org.asn.io.internal.table.Vocabulary;
import org.asn.model.Amount;
import org.asn.model.InvalidInputException;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.model.Problem;
import org.asn.model.Run;
import org.jspecify.annotations.Nullable;

/** Reads plans and progress from tables with one row for each activity, or for each round. */
public final class RecordTables {
  private interface Body<T> {
    T read(RecordTables records) throws IOException;
  }

  private final Table table;
  private final DataRows rows;
  private final Network network;

  private RecordTables(Table table, Vocabulary names, Network network, ReadOptions options) {
    this.table = table;
    this.rows = new DataRows(table, names, options.plugins(), options.sourceName());
    this.network = network;
  }

  /** Reads a table with activity and resource columns. */
  public static Plan readPlan(
      InputStream in,
      String format,
      Network network,
      ReadOptions options,
      Consumer<Problem> warnings)
      throws IOException {
    return read(in, format, Vocabulary.ofPlans(), network, options, RecordTables::plan)
        .finish(warnings);
  }

  /** Reads a list of finished work, or a status table. {@code now} overrules the table's own. */
  public static Run readProgress(
      InputStream in,
      String format,
      Network network,
      ReadOptions options,
      @Nullable Double now,
      Consumer<Problem> warnings)
      throws IOException {
    return read(in, format, Vocabulary.ofProgress(), network, options, RecordTables::progress)
        .finish(now, warnings);
  }

  private static <T> T read(
      InputStream in,
      String format,
      Vocabulary names,
      Network network,
      ReadOptions options,
      Body<T> body)
      throws IOException {
    return Table.read(
        in,
        format,
        options,
        names,
        table -> {
          RecordTables records = new RecordTables(table, names, network, options);
          try {
            return body.read(records);
          } catch (InvalidInputException e) {
            throw records.rows.reading().endedBy(e);
          }
        });
  }

  private PlanParts plan() throws IOException {
    PlanParts plan = new PlanParts(rows.reading(), network);
    Columns columns = header(row -> false, found -> rows.require(hasAmounts(found), "resource"));
    Prices prices = prices(columns);
    each(
        columns,
        (row, cells) -> {
          Value id = cells.get("activity");
          if (id == null) {
            rows.reading().error(row.whole(), "the row names no activity", "Give its id");
          } else {
            Value position = cells.getOrDefault("level", cells.get("option"));
            plan.choose(id, id.text(), amount(prices, row, cells), position);
          }
        });
    return plan;
  }

  private ProgressParts progress() throws IOException {
    ProgressParts progress = new ProgressParts(rows.reading(), network);
    StatusRows status = new StatusRows(rows, network, progress);
    Columns columns = header(status::takeToday, status::requireColumns);
    Prices prices = prices(columns);
    status.survey(columns);
    each(columns, (row, cells) -> status.take(row, cells, amount(prices, row, cells)));
    status.finish();
    return progress;
  }

  private static boolean hasAmounts(Columns columns) {
    return columns.hasResource() || columns.has("level") || columns.has("option");
  }

  private Prices prices(Columns columns) {
    return new Prices(rows.reading(), columns, network.currency().orElse(""), true);
  }

  /** Returns a row's amount, in the network's own unit if the table names another. */
  private @Nullable Value amount(Prices prices, Row row, Map<String, Value> cells) {
    Value cell = Columns.resource(cells, row);
    if (cell == null || !Columns.isMoney(cell) || network.currency().isEmpty()) {
      return cell;
    }
    Amount amount = prices.amount(row, cell);
    return amount == null
        ? cell
        : cell.with(Kind.NUMBER, Notation.forTable(amount.get(Amount.UNNAMED).toPlainString()));
  }

  private Columns header(Predicate<Row> ownSetting, Consumer<Columns> check) throws IOException {
    if (!table.rivals().isEmpty()) {
      throw new InvalidInputException(
          table.sheet().place(table.header().line(), 0),
          "other sheets have such a table too: " + String.join(", ", table.rivals()),
          "Hide them, or save the right sheet as CSV");
    }
    rows.above(
        row -> {
          if (!ownSetting.test(row)) {
            rows.settings().take(row, rows.reading());
          }
        });
    int before = rows.reading().problems().size();
    List<String> resources = network.budget().isBare() ? List.of() : network.resources();
    Columns columns = rows.columns(resources);
    check.accept(columns);
    for (String resource : resources) {
      String column = Vocabulary.RESOURCE + resource;
      rows.require(
          columns.has(column) || columns.has("resource") || !columns.hasResource(), column);
    }
    rows.stopIfHeaderFailed(before);
    return columns;
  }

  private void each(Columns columns, BiConsumer<Row, Map<String, Value>> taker) throws IOException {
    rows.below(
        columns,
        (row, cells) -> {
          boolean aside =
              DataRows.isTotal(row)
                  || rows.isAverage(row)
                  || (row.cells().size() == 1 && row.first().text().startsWith("#"));
          if (!aside || isActivity(cells.get("activity"))) {
            taker.accept(row, cells);
          }
        });
  }

  private boolean isActivity(@Nullable Value id) {
    return id != null
        && network.activities().stream()
            .anyMatch(a -> a.id().equals(id.text()) || a.name().equalsIgnoreCase(id.text()));
  }
}
