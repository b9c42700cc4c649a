package org.asn.io.internal.project;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.asn.format.ReadOptions;
import org.asn.internal.text.Text;
import org.asn.io.internal.common.Limit;
import org.asn.io.internal.common.MoneyUnit;
import org.asn.io.internal.common.NetworkParts;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.levels.LevelReader;
import org.asn.io.internal.levels.Prices;
import org.asn.io.internal.levels.TimeScale;
import org.asn.io.internal.sheet.Row;
import org.asn.io.internal.table.Columns;
import org.asn.io.internal.table.DataRows;
import org.asn.io.internal.table.Heading;
import org.asn.io.internal.table.NodeRows;
import org.asn.io.internal.table.SettingRows;
import org.asn.io.internal.table.SettingRows.Setting;
import org.asn.io.internal.table.Table;
import org.asn.io.internal.table.Vocabulary;
import org.asn.io.internal.tasks.TaskList;
import org.asn.io.internal.tasks.TaskRow;
import org.asn.model.InvalidInputException;
import org.asn.model.NetworkBuilder;
import org.asn.plugin.Plugins;
import org.jspecify.annotations.Nullable;

/**
 * Reads a network from a table: settings above the header, and a level in each row below. A first
 * pass finds the units and the order of the tasks, which the second needs to read any figure.
 */
final class NetworkTable {
  private static final int MOST_NOTES = 200;

  private final Table table;
  private final Vocabulary names;
  private final Plugins plugins;
  private final NetworkBuilder network;
  private final DataRows rows;
  private final Reading reading;
  private final SettingRows settings;
  private final NetworkParts parts;
  private final List<Row> nodes = new ArrayList<>();
  private final List<String> totals = new ArrayList<>();
  private boolean ofTasks;
  private int notes;

  private NetworkTable(Table table, Vocabulary names, NetworkBuilder network, ReadOptions options) {
    this.table = table;
    this.names = names;
    this.plugins = options.plugins();
    this.network = network;
    this.rows = new DataRows(table, names, plugins, options.sourceName());
    this.reading = rows.reading();
    this.settings = rows.settings();
    this.parts = new NetworkParts(reading, network, plugins);
  }

  static void read(InputStream in, String format, NetworkBuilder network, ReadOptions options)
      throws IOException {
    Vocabulary names = Vocabulary.ofNetworks(options.plugins());
    Table.read(
            in,
            format,
            options,
            names,
            table -> new NetworkTable(table, names, network, options).parts())
        .finish();
  }

  private NetworkParts parts() throws IOException {
    try {
      rows.above(
          row -> {
            if (NodeRows.isNode(row)) {
              reading.check(Limit.NODES, nodes.size() + 1L, row.whole());
              nodes.add(row);
            } else {
              settings.take(row, reading);
            }
          });
      Columns columns = header();
      TimeScale times = new TimeScale(reading, columns);
      Prices prices = new Prices(reading, columns, reading.text(settings.get("currency")), false);
      LevelReader reader = new LevelReader(rows, columns, parts.durations(), times, prices);
      Collection<ActivityRows> activities =
          ofTasks ? tasks(columns, times, reader) : arrows(columns, times, reader);
      Correlations.read(rows, activities, network);
      finish(columns, prices);
      reader.notes().forEach(this::note);
      times.finish(this::note);
      return parts;
    } catch (InvalidInputException e) {
      throw reading.endedBy(e);
    }
  }

  private void note(String note) {
    if (++notes <= MOST_NOTES) {
      network.note(note);
    }
  }

  private Columns header() throws IOException {
    settings.takeFromOtherSheets(reading);
    if (!table.rivals().isEmpty()) {
      reading.warning(
          table.header().whole(),
          "only this sheet is read, and not " + Text.abridge(table.rivals(), ", ", 6),
          "To read another, make it the first; to add its rows, copy them into this one");
    }
    int before = reading.problems().size();
    List<Row> first = rows.sample();
    Sample sample = new Sample(first);
    ColumnMeanings meanings = new ColumnMeanings(table.header(), sample, names, plugins, settings);
    ofTasks = meanings.isOfTasks();
    Value guessed = meanings.guessedLinks();
    if (guessed != null) {
      reading.warning(
          guessed,
          "the column "
              + guessed.describe()
              + " lists earlier tasks, so it is read as predecessors",
          "If it is, head it so; if not, start its heading with #");
    }
    Columns columns = rows.columns(settings.resources(), meanings::of, first);
    rows.require(columns.has("activity"), ofTasks ? "task" : "activity");
    rows.require(ofTasks || columns.has("from"), "from");
    rows.require(ofTasks || columns.has("to"), "to");
    rows.require(
        columns.hasAny(Vocabulary.PARAMETER)
            || columns.has("distribution")
            || columns.has("impact")
            || (columns.has("start date") && columns.has("finish date")),
        "duration");
    for (String resource : settings.resources()) {
      String column = Vocabulary.RESOURCE + resource;
      rows.require(columns.has(column) || columns.has("resource") || resource.isEmpty(), column);
    }
    MissedColumns missed = new MissedColumns(reading, columns, sample);
    if (!columns.hasResource() && (settings.get("budget") != null || network.hasBudget())) {
      missed.costs();
    }
    if (ofTasks) {
      missed.predecessors();
    }
    missed.impacts();
    HeadingChecks.check(columns, reading, ownUnits()).forEach(this::note);
    rows.stopIfHeaderFailed(before);
    return columns;
  }

  private Set<String> ownUnits() {
    Set<String> units = new HashSet<>();
    Stream.of("timeUnit", "currency")
        .map(settings::get)
        .filter(Objects::nonNull)
        .forEach(value -> units.add(Words.fold(value.text())));
    Stream.of("dueDate", "budget")
        .map(settings::find)
        .filter(Objects::nonNull)
        .forEach(
            setting ->
                Heading.of(setting.label().text())
                    .asides()
                    .forEach(aside -> units.add(Words.fold(aside))));
    return units;
  }

  private Collection<ActivityRows> arrows(Columns columns, TimeScale times, LevelReader reader)
      throws IOException {
    Set<String> ids = new HashSet<>();
    survey(
        columns,
        times,
        ids::contains,
        (row, cells) ->
            Optional.ofNullable(cells.get("activity")).ifPresent(id -> ids.add(id.text())));
    ids.clear();
    Timing timing = new Timing(rows, times, null);
    ArrowRows arrows = new ArrowRows(reading, columns, parts, reader);
    nodes.forEach(arrows::node);
    RowKinds kinds = new RowKinds(table, rows, columns, false);
    rows.below(
        columns,
        (row, cells) -> {
          switch (kinds.of(row, cells, arrows::has)) {
            case LEVEL -> arrows.take(row, cells);
            case TEXT -> warnOfText(row);
            default -> {}
          }
        });
    arrows.finish(settings.get("split"), this::note);
    timing.apply(network, parts, null);
    return arrows.activities();
  }

  private Collection<ActivityRows> tasks(Columns columns, TimeScale times, LevelReader reader)
      throws IOException {
    TaskList list = new TaskList(reading, columns);
    survey(columns, times, list::has, list::add);
    list.finish(settings.get("format") == null, this::note);
    for (TaskRow task : list.rows()) {
      task.ties().stream()
          .map(TaskRow.Tie::lag)
          .filter(Objects::nonNull)
          .forEach(lag -> times.surveyLag(lag.text()));
    }
    PlannedDates planned = new PlannedDates(rows, columns, list);
    Timing timing = new Timing(rows, times, planned);
    TaskRows tasks =
        new TaskRows(rows, columns, list, parts, reader, times, planned, timing.calendar());
    nodes.forEach(row -> parts.node(NodeRows.node(row, reading)));
    rows.below(
        columns,
        (row, cells) -> {
          TaskRow task = list.at(row.line());
          boolean words = row.cells().size() == 1 && task != null && task.line() != row.line();
          if (task != null && (task.isRemark() || words)) {
            warnOfText(row);
          } else if (task != null) {
            tasks.take(task, row, cells);
            doubtSpill(row, cells.get("after"), columns, list);
          }
        });
    tasks.finish(this::note);
    timing.apply(network, parts, planned);
    return tasks.activities();
  }

  /** Without its quotes, the list "A,B" leaves B in the next cell, where remarks would hide it. */
  private void doubtSpill(Row row, @Nullable Value after, Columns columns, TaskList list) {
    Value next =
        after == null || table.sheet().delimiter() == 0 ? null : row.at(after.column() + 1);
    Value label = next == null ? null : table.header().at(next.column());
    if (next != null
        && label != null
        && columns.role(next.column()).isEmpty()
        && list.has(next.text())
        && label.text().matches("(?i).*(note|comment|remark|description).*")) {
      reading.warning(
          next,
          next.describe()
              + " is a task, but stands under "
              + label.describe()
              + ", so it is no predecessor",
          "Put quotes around a list of predecessors");
    }
  }

  /** Makes the first pass, which takes the settings and nodes below the header too. */
  private void survey(
      Columns columns,
      TimeScale times,
      Predicate<String> known,
      BiConsumer<Row, Map<String, Value>> taker)
      throws IOException {
    RowKinds kinds = new RowKinds(table, rows, columns, ofTasks);
    rows.scan(
        columns,
        (row, cells) -> {
          RowKinds.Kind kind = kinds.of(row, cells, known);
          if (kind == RowKinds.Kind.LEVEL
              || (kind == RowKinds.Kind.TEXT && ofTasks && !cells.isEmpty())) {
            times.survey(row, cells);
            taker.accept(row, cells);
          } else if (kind == RowKinds.Kind.NODE) {
            reading.check(Limit.NODES, nodes.size() + 1L, row.whole());
            nodes.add(row);
          } else if (kind == RowKinds.Kind.SETTING) {
            settings.take(row, reading);
            note("Row " + row.line() + ", " + row.first().describe() + ", is read as a setting.");
          } else if (kind == RowKinds.Kind.TOTAL) {
            totals.add(String.valueOf(row.line()));
          } else if (kind == RowKinds.Kind.DOUBTED_SUMMARY) {
            reading.warning(
                row.whole(),
                "the row " + row.first().describe() + " is taken for a summary, and is ignored",
                "If it is a level, give its activity's id");
          }
        });
  }

  private void warnOfText(Row row) {
    reading.about("", "");
    reading.warning(
        row.whole(),
        "the row " + row.first().describe() + " has no figures, and is ignored",
        "If it is work, give its duration; if it is a remark, start it with #");
  }

  private void finish(Columns columns, Prices prices) {
    for (String key : List.of("name", "description", "budgetRule")) {
      Optional.ofNullable(settings.get(key)).ifPresent(value -> parts.setting(key, value));
    }
    Setting budget = settings.find("budget");
    if (budget != null) {
      parts.setting("budget", prices.budget(budget, requireNonNull(settings.get("budget"))));
    }
    String stated = reading.text(settings.get("currency"));
    MoneyUnit known = MoneyUnit.of(stated);
    MoneyUnit found = MoneyUnit.of(prices.unit());
    boolean kept =
        !stated.isEmpty() && (known == null || found == null || known.power() == found.power());
    network.currency(kept ? stated : found != null ? prices.unit() : ownUnit(columns, budget));
    for (String key : List.of("dueDate", "budget")) {
      Setting other = settings.outranked(key);
      if (other != null && !other.value().text().equals(requireNonNull(settings.get(key)).text())) {
        reading.warning(
            other.label(),
            other.label().describe()
                + " is ignored, as "
                + requireNonNull(settings.find(key)).label().describe()
                + " is given",
            "");
      }
    }
    if (!totals.isEmpty()) {
      note("Totals are passed over, in row " + Text.abridge(totals, ", ", 8) + ".");
    }
  }

  /** Returns a unit such as "staff days" that both the costs and the budget name; else empty. */
  private static String ownUnit(Columns columns, @Nullable Setting budget) {
    Value label = columns.label("resource");
    String unit = label == null ? "" : Heading.of(label.text()).unit();
    return budget != null && unit.equalsIgnoreCase(Heading.of(budget.label().text()).unit())
        ? unit
        : "";
  }
}
