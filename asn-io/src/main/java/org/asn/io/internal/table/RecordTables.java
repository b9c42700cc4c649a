package org.asn.io.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.asn.format.ReadOptions;
import org.asn.io.internal.common.PlanParts;
import org.asn.io.internal.common.ProgressParts;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.sheet.Row;
import org.asn.model.InvalidInputException;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.model.Problem;
import org.asn.model.Run;

/** Reads plans and progress from tables with one row for each activity. */
public final class RecordTables {
  private static final Set<String> UNFINISHED =
      Set.of("notstarted", "inprogress", "todo", "pending", "ongoing");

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
    Vocabulary names = Vocabulary.ofPlans();
    return Table.read(
            in, format, options, names, t -> new RecordTables(t, names, network, options).plan())
        .finish(warnings);
  }

  /** Reads a table with activity, resource and time columns, in the order of the work. */
  public static Run readProgress(
      InputStream in,
      String format,
      Network network,
      ReadOptions options,
      Consumer<Problem> warnings)
      throws IOException {
    Vocabulary names = Vocabulary.ofProgress();
    return Table.read(
            in,
            format,
            options,
            names,
            t -> new RecordTables(t, names, network, options).progress())
        .finish(warnings);
  }

  private PlanParts plan() throws IOException {
    PlanParts plan = new PlanParts(rows.reading(), network);
    each(
        false,
        (row, cells) -> {
          Value id = cells.get("activity");
          if (id == null) {
            rows.reading().error(row.whole(), "the row names no activity", "Give its id");
          } else {
            plan.choose(id, id.text(), Columns.resource(cells, row), cells.get("level"));
          }
        });
    return plan;
  }

  private ProgressParts progress() throws IOException {
    ProgressParts progress = new ProgressParts(rows.reading(), network);
    each(
        true,
        (row, cells) -> {
          requireFinished(row, cells);
          progress.step(step(row, cells));
        });
    return progress;
  }

  /** A tracking sheet often lists the work still to do, with its planned figures. */
  private void requireFinished(Row row, Map<String, Value> cells) {
    for (Value cell : row.cells()) {
      if (UNFINISHED.contains(Words.fold(cell.text()))
          && cells.values().stream().noneMatch(used -> used.column() == cell.column())) {
        rows.reading()
            .error(
                cell,
                "the row is marked " + cell.describe() + ", but every row counts as finished",
                "List only the finished activities");
      }
    }
  }

  private static Value step(Row row, Map<String, Value> cells) {
    List<Value> fields = new ArrayList<>();
    Stream.of(
            cells.get("activity"),
            Columns.resource(cells, row),
            cells.get("level"),
            cells.get("time"))
        .filter(Objects::nonNull)
        .forEach(fields::add);
    return row.holding(fields);
  }

  private void each(boolean timed, BiConsumer<Row, Map<String, Value>> taker) throws IOException {
    try {
      if (!table.rivals().isEmpty()) {
        throw new InvalidInputException(
            table.sheet().place(table.header().line(), 0),
            "other sheets have such a table too: " + String.join(", ", table.rivals()),
            "Hide them, or save the right sheet as CSV");
      }
      rows.above(row -> rows.settings().take(row, rows.reading()));
      int before = rows.reading().problems().size();
      List<String> resources = network.budget().isBare() ? List.of() : network.resources();
      Columns columns = rows.columns(resources);
      rows.require(columns.hasResource() || columns.has("level"), "resource");
      rows.require(!timed || columns.has("time"), "time");
      for (String resource : resources) {
        String column = Vocabulary.RESOURCE + resource;
        rows.require(
            columns.has(column) || columns.has("resource") || !columns.hasResource(), column);
      }
      rows.stopIfHeaderFailed(before);
      rows.below(
          columns,
          (row, cells) -> {
            Value id = cells.get("activity");
            boolean aside =
                DataRows.isTotal(row)
                    || rows.isAverage(row)
                    || (row.cells().size() == 1 && row.first().text().startsWith("#"));
            if (!aside
                || (id != null
                    && network.activities().stream()
                        .anyMatch(
                            a ->
                                a.id().equals(id.text())
                                    || a.name().equalsIgnoreCase(id.text())))) {
              taker.accept(row, cells);
            }
          });
      if (timed) {
        rows.units().time(network.timeUnit().orElse(""), "the network");
        rows.units().checkTimes(columns);
      }
    } catch (InvalidInputException e) {
      throw rows.reading().endedBy(e);
    }
  }
}
