package org.asn.io.internal.project;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.asn.format.ReadOptions;
import org.asn.internal.text.Text;
import org.asn.io.internal.common.NetworkParts;
import org.asn.io.internal.common.Notation;
import org.asn.io.internal.common.Numbers;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.SpanUnit;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Value.Kind;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.levels.LevelReader;
import org.asn.io.internal.levels.Prices;
import org.asn.io.internal.levels.TimeScale;
import org.asn.io.internal.sheet.Row;
import org.asn.io.internal.table.Columns;
import org.asn.io.internal.table.DataRows;
import org.asn.io.internal.table.NodeRows;
import org.asn.io.internal.table.Table;
import org.asn.io.internal.table.Vocabulary;
import org.asn.model.Activity;
import org.asn.model.ActivityBuilder;
import org.asn.model.InvalidInputException;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.model.ProjectCalendar;
import org.asn.plugin.Plugins;
import org.jspecify.annotations.Nullable;

/**
 * A table of levels by task id, which replace those tasks' own. It has the columns of any table of
 * levels, and may be the whole project as {@code convert} wrote it, with estimates filled in.
 */
public final class Estimates {
  private static final int MOST_SUGGESTIONS = 50;

  private final Table table;
  private final Network network;
  private final NetworkBuilder changed;
  private final DataRows rows;
  private final Reading reading;
  private final NetworkParts parts;
  private final OtherParts others;
  private final Map<String, List<Activity>> byKey = new HashMap<>();
  private final Map<Activity, ActivityRows> replaced = new LinkedHashMap<>();
  private @Nullable Activity last;
  private boolean lost;
  private boolean hasRiskColumn;

  private Estimates(Table table, Vocabulary names, Network network, ReadOptions options) {
    this.table = table;
    this.network = network;
    this.changed = network.toBuilder();
    this.rows = new DataRows(table, names, options.plugins(), options.sourceName());
    this.reading = rows.reading();
    this.parts = new NetworkParts(reading, changed, options.plugins());
    this.others = new OtherParts(rows, network);
    network
        .activities()
        .forEach(
            activity ->
                byKey
                    .computeIfAbsent(key(activity.name()), name -> new ArrayList<>(1))
                    .add(activity));
    network.activities().forEach(activity -> byKey.put(activity.id(), List.of(activity)));
  }

  /**
   * Returns the network with the levels of a CSV, TSV or XLSX table. A blank cost or duration in a
   * task's first row is that of its own first level. What is ignored joins the network's warnings.
   *
   * @throws InvalidInputException if the table does not fit the network
   */
  public static Network apply(Network network, InputStream in, ReadOptions options)
      throws IOException {
    InputStream marked = in.markSupported() ? in : new BufferedInputStream(in);
    marked.mark(4);
    boolean zip = Arrays.equals(marked.readNBytes(4), new byte[] {'P', 'K', 3, 4});
    marked.reset();
    Vocabulary names = Vocabulary.ofNetworks(options.plugins());
    return Table.read(
            marked,
            zip ? "xlsx" : "csv",
            options,
            names,
            table -> new Estimates(table, names, network, options).read(names, options))
        .build();
  }

  private static String key(String name) {
    return Words.strip(name).toLowerCase(Locale.ROOT);
  }

  private NetworkBuilder read(Vocabulary names, ReadOptions options) throws IOException {
    try {
      rows.above(
          row -> {
            if (!NodeRows.isNode(row)) {
              rows.settings().take(row, reading);
            }
          });
      Columns columns = header(names, options.plugins());
      hasRiskColumn = columns.has("risk");
      TimeScale times = new TimeScale(reading, columns);
      rows.scan(columns, times::survey);
      ProjectCalendar calendar = network.calendar().orElse(null);
      SpanUnit own = SpanUnit.of(network.timeUnit().orElse(calendar == null ? "" : "days"));
      SpanUnit stated = SpanUnit.of(reading.text(rows.settings().get("timeUnit")));
      boolean unnamed = stated == null && times.isUnnamed();
      times.settle(
          new CalendarRows(rows).workTime(calendar),
          own != null ? own : times.natural(stated, null),
          unnamed ? own : stated,
          own);
      if (own == null && !unnamed && network.timeUnit().isEmpty()) {
        reading.warning(
            table.header().whole(),
            "the project names no unit of time, so it is taken to be in "
                + requireNonNull(times.natural(stated, null)).plural()
                + " too",
            "Give the project a time unit");
      }
      Prices prices = new Prices(reading, columns, network.currency().orElse(""), true);
      LevelReader reader = new LevelReader(rows, columns, parts.durations(), times, prices);
      RowKinds kinds = new RowKinds(table, rows, columns, true);
      rows.below(
          columns,
          (row, cells) -> take(kinds.of(row, cells, byKey::containsKey), row, cells, reader));
      replaced.forEach((activity, levels) -> finish(activity, levels, columns));
      others.settings(prices, parts);
      times.finish(changed::note);
      changed.note(
          reading.source()
              + " replaces the levels of "
              + replaced.size()
              + " of "
              + network.activities().size()
              + " activities.");
    } catch (InvalidInputException e) {
      throw reading.endedBy(e);
    }
    if (replaced.isEmpty() && reading.problems().isEmpty()) {
      reading.error(
          table.header().whole(),
          "no row gives a level",
          "Give each a task's id, and its cost or duration");
    }
    rows.reading().problems().forEach(changed::error);
    rows.reading().warnings().forEach(changed::warning);
    return changed;
  }

  private Columns header(Vocabulary names, Plugins plugins) throws IOException {
    if (!table.rivals().isEmpty()) {
      reading.warning(
          table.header().whole(),
          "only this sheet is read, and not " + Text.abridge(table.rivals(), ", ", 6),
          "To read another, make it the first");
    }
    int before = reading.problems().size();
    List<Row> first = rows.sample();
    ColumnMeanings meanings =
        new ColumnMeanings(table.header(), new Sample(first), names, plugins, rows.settings());
    Columns columns =
        rows.columns(
            network.budget().isBare() ? List.of() : network.resources(), meanings::of, first);
    rows.require(columns.has("activity"), "task");
    Set<String> units =
        Set.copyOf(
            List.of(
                Words.fold(network.timeUnit().orElse("")),
                Words.fold(network.currency().orElse(""))));
    HeadingChecks.check(columns, reading, units)
        .forEach(note -> changed.note(reading.source() + ", c" + note.substring(1)));
    rows.stopIfHeaderFailed(before);
    return columns;
  }

  private void take(RowKinds.Kind kind, Row row, Map<String, Value> given, LevelReader reader) {
    boolean figures =
        LevelReader.hasDuration(given)
            || Columns.resource(given, row) != null
            || given.containsKey("risk")
            || given.containsKey("probability")
            || given.keySet().stream().anyMatch(role -> role.startsWith("crash"));
    if (kind == RowKinds.Kind.SETTING) {
      rows.settings().take(row, reading);
    }
    if (kind != RowKinds.Kind.LEVEL) {
      return;
    }
    Activity activity = find(row, given);
    if (activity == null || !figures) {
      return;
    }
    reading.about("task", activity.id());
    others.compare(activity, given);
    Map<String, Value> cells = new LinkedHashMap<>(given);
    cells.keySet().removeAll(OtherParts.OF_THE_NETWORK);
    cells.remove("name");
    Value chance = cells.remove("probability");
    Double share = chance == null ? null : reading.share(chance);
    if (chance != null && share != null && Math.abs(share - activity.probability()) > 1e-9) {
      reading.warning(
          chance,
          "the probability " + chance.describe() + " is not used, as estimates replace only levels",
          "If it is the chance of a delay, head the column 'risk chance'");
    }
    ActivityRows levels = replaced.computeIfAbsent(activity, key -> open(activity, row));
    Level own = activity.levels().get(0);
    boolean first = levels.isNew();
    if (first && own.chance() < 1 && !cells.containsKey("risk") && !hasRiskColumn) {
      cells.put(
          "risk",
          row.whole().with(Kind.NUMBER, Notation.forTable(Numbers.write(own.chance()))).as("risk"));
    }
    levels.describe(cells);
    levels.level(
        row, cells, reader, parts, first ? own.amount() : null, first ? own.impact() : null);
  }

  private ActivityRows open(Activity activity, Row row) {
    List<ActivityBuilder> found = new ArrayList<>(1);
    changed.edit(activity.id(), found::add);
    return new ActivityRows(
        found.get(0).clearLevels().place(reading.place(row.line())),
        activity.id(),
        row.line(),
        reading);
  }

  private @Nullable Activity find(Row row, Map<String, Value> cells) {
    Value id =
        cells.getOrDefault("activity", cells.containsKey("level name") ? null : cells.get("name"));
    if (id == null) {
      if (last == null && !lost) {
        reading.error(row.whole(), "the row names no task", "Give its id");
      }
      return last;
    }
    List<Activity> found =
        byKey.getOrDefault(id.text(), byKey.getOrDefault(key(id.text()), List.of()));
    if (found.size() > 1) {
      reading.error(
          id,
          found.size() + " tasks are called " + id.describe(),
          "Give the id: " + Text.abridge(found.stream().map(Activity::id).toList(), " or ", 12));
    } else if (found.isEmpty()) {
      String fix =
          reading.problems().size() < MOST_SUGGESTIONS
              ? Text.suggest(id.text(), network.activities().stream().map(Activity::id).toList())
              : "Check its spelling";
      reading.error(id, "the project has no task " + id.describe(), fix);
    }
    lost = found.size() != 1;
    last = lost ? null : found.get(0);
    return last;
  }

  private void finish(Activity activity, ActivityRows levels, Columns columns) {
    reading.about("task", activity.id());
    levels.finish();
    if (activity.isContinuous() && !columns.has("continuous") && !columns.hasAny("crash")) {
      reading.warning(
          Value.of(Kind.OBJECT, "", List.of(), levels.line),
          "its own levels were continuous, and these are not",
          "To keep that, say yes in a column 'continuous'");
    }
    reading.about("", "");
  }
}
