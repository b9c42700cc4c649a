package org.asn.io.internal.levels;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.asn.distribution.Distribution;
import org.asn.io.internal.common.Durations;
import org.asn.io.internal.common.Numbers;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.TypedNumber;
import org.asn.io.internal.common.TypedTime;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Value.Kind;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.sheet.Row;
import org.asn.io.internal.table.Columns;
import org.asn.io.internal.table.DataRows;
import org.asn.io.internal.table.Heading;
import org.asn.io.internal.table.Vocabulary;
import org.asn.model.Amount;
import org.asn.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Reads the level in a row, or the two that its normal and crash columns give. */
public final class LevelReader {
  /**
   * A level as read. Its amount or duration is null if it was unusable, which has been reported.
   */
  public record Draft(
      @Nullable Amount amount, @Nullable Distribution duration, String name, double chance) {}

  /**
   * What a row's blank cells stand for.
   *
   * @param type the distribution that its activity's earlier rows named, or empty
   * @param amount its cost, or null if it must give one
   * @param duration its duration, or null if it must give one
   */
  public record Defaults(String type, @Nullable Amount amount, @Nullable Distribution duration) {}

  private final Reading reading;
  private final Columns columns;
  private final Durations durations;
  private final TimeScale times;
  private final Prices prices;
  private final PercentRanges ranges;
  private final Crashing crashing;
  private final boolean invitesEstimates;
  private final Set<String> notes = new LinkedHashSet<>();
  private String typeAbove = "";

  /** Starts on a table whose units are settled. */
  public LevelReader(
      DataRows rows, Columns columns, Durations durations, TimeScale times, Prices prices) {
    this.reading = rows.reading();
    this.columns = columns;
    this.durations = durations;
    this.times = times;
    this.prices = prices;
    this.crashing = new Crashing(reading, columns, times, prices, notes);
    this.ranges = new PercentRanges(reading, columns);
    this.invitesEstimates = rows.settings().get("format") != null && !columns.has("from");
  }

  /** Returns whether a row gives any figure of a duration. */
  public static boolean hasDuration(Map<String, Value> cells) {
    return cells.keySet().stream()
        .anyMatch(role -> role.startsWith(Vocabulary.PARAMETER) || role.equals("impact"));
  }

  /** Returns whether two levels in a row are the ends of one range, as crashing is in textbooks. */
  public boolean crashesByDegrees() {
    return crashing.byDegrees;
  }

  /** Returns what was made of the estimates so far, where that was not plain. */
  public Set<String> notes() {
    return notes;
  }

  /** Returns the row's level, and its crashed level if it has one. */
  public List<Draft> read(Row row, Map<String, Value> cells, Defaults defaults) {
    times.enter(cells);
    Value resource = Columns.resource(cells, row);
    if (resource == null && defaults.amount() == null) {
      reading.error(row.whole(), "the level has no resource", "Give its cost, which may be 0");
    }
    Amount amount = resource == null ? defaults.amount() : prices.amount(row, resource);
    Value risk = cells.get("risk");
    double chance = risk == null ? 1 : Objects.requireNonNullElse(reading.share(risk), 1.0);
    Value type = cells.get("distribution");
    int before = reading.problems().size();
    Map<String, Value> figures = figures(row, cells, Vocabulary.PARAMETER, defaults.duration());
    Value impact = cells.get("impact");
    if (impact != null && figures.isEmpty()) {
      figures.put("value", advised(times.time(row, impact.as("value"))));
    } else if (impact != null && !impact.text().equals("0")) {
      reading.warning(
          impact, "a delay beside a row's own duration is ignored", "Give a risk a row of its own");
    }
    Distribution duration = null;
    if (reading.problems().size() == before) {
      duration =
          figures.isEmpty() && defaults.duration() != null
              ? defaults.duration()
              : duration(row, type, defaults.type(), figures);
    }
    Draft normal = new Draft(amount, duration, reading.text(cells.get("level name")), chance);
    typeAbove = type == null ? defaults.type() : type.text();
    if (!columns.hasAny("crash")) {
      return List.of(normal);
    }
    Map<String, Value> fast = figures(row, cells, "crash:", null);
    return crashing.levels(
        row, cells, normal, figures, fast, given -> duration(row, type, typeAbove, given));
  }

  /** Returns a row's cost if it is plainly one figure, for a row that is no level; else null. */
  public @Nullable Double plainCost(Row row, Map<String, Value> cells) {
    Value cell = cells.get("resource");
    Amount amount = cell == null || !Columns.isMoney(cell) ? null : prices.amount(row, cell);
    return amount == null ? null : amount.get(Amount.UNNAMED).doubleValue();
  }

  /** As {@link #plainCost}, for its duration or most likely duration. */
  public @Nullable Double plainDuration(Row row, Map<String, Value> cells) {
    times.enter(cells);
    Value cell = cells.getOrDefault("parameter:value", cells.get("parameter:mode"));
    boolean plain =
        cell != null && (Columns.isMoney(cell) || !TypedTime.split(cell.text()).isEmpty());
    return cell != null && plain ? reading.number(times.time(row, cell)) : null;
  }

  /** Returns the row's parameters by name, as plain figures in the table's unit. */
  private Map<String, Value> figures(
      Row row, Map<String, Value> cells, String prefix, @Nullable Distribution own) {
    Map<String, Value> figures = new LinkedHashMap<>();
    Map<String, Value> percents = new LinkedHashMap<>();
    for (Value cell : Columns.withPrefix(cells, prefix)) {
      Value plain =
          cell.key().equals("spread")
              ? cell.with(cell.kind(), cell.text().replaceFirst("^(\u00B1|\\+/-) ?", ""))
              : cell;
      if (ranges.isPercent(plain)) {
        percents.put(cell.key(), plain);
      } else {
        figures.put(cell.key(), advised(times.time(row, plain)));
      }
    }
    boolean range =
        figures.containsKey("min") || figures.containsKey("spread") || !percents.isEmpty();
    if (range
        && own != null
        && middle(figures) == null
        && own.min() == own.max()
        && !cells.containsKey("distribution")) {
      figures.put("value", TimeScale.number(row.whole().as("value"), own.min()));
    }
    if (!percents.isEmpty()) {
      Value base = middle(figures);
      ranges.resolve(percents, base == null ? null : reading.number(base), figures);
    }
    return figures;
  }

  /** Reports the cells for which "give a number" would be the wrong advice. */
  private Value advised(Value cell) {
    String fix = "";
    if (cell.kind() == Kind.DATE) {
      fix =
          "A spreadsheet turns 1/2, 1-2 or 1.5 into a date: set the cell's format to Number, and type the figure again";
    } else if (cell.kind() == Kind.UNUSABLE && cell.text().startsWith("a time of day")) {
      fix = "Type it with its unit, as in 3.5 h, or give the cell the format [h]:mm";
    } else if (cell.kind() == Kind.TEXT
        && TimeScale.power(cell.key()) == 1
        && !cell.key().endsWith("s")
        && !Numbers.isPlain(cell.text())) {
      TypedNumber typed = TypedNumber.split(cell.text());
      if (cell.text().matches("\\d[\\d.,]* ?\\p{L}* ?([-\u2013/]|to) ?\\d.*")) {
        fix = "Give each estimate a column of its own: optimistic, most likely, pessimistic";
      } else if (typed != null && !typed.unit().isEmpty()) {
        fix = "Give a time, with no unit or one of: min, hours, days, weeks, months";
      }
    }
    if (fix.isEmpty()) {
      return cell;
    }
    reading.wrong(cell, fix);
    return cell.with(Kind.NUMBER, "0");
  }

  static @Nullable Value middle(Map<String, Value> figures) {
    return Stream.of("mode", "value", "mean", "p50")
        .map(figures::get)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private @Nullable Distribution duration(
      Row row, @Nullable Value named, String inherited, Map<String, Value> given) {
    Value type = named;
    Map<String, Value> figures = new LinkedHashMap<>(given);
    if (type == null && !inherited.isEmpty() && fits(inherited, figures)) {
      type = row.whole().with(Kind.TEXT, inherited);
    } else if (type == null && figures.size() > 2 && Words.fold(typeAbove).startsWith("triang")) {
      reading.warning(
          row.whole(),
          "it names no distribution, so it is a PERT and not triangular like the row above",
          "Name the distribution in each activity's first row");
    }

    String usual = type == null ? "" : Durations.usualType(type.text());
    if (usual.equals("lognormal")) {
      refuseGreek(figures);
    }
    int before = reading.problems().size();
    try {
      String settled =
          new RowDuration(reading, row.whole(), usual, figures, notes::add)
              .expectingBoth(invitesEstimates)
              .settle();
      type = settled.equals(usual) ? type : row.whole().with(Kind.TEXT, settled);
    } catch (InvalidInputException e) {
      reading.error(row.whole(), e);
    }
    if (reading.problems().size() > before) {
      return null;
    }
    return durations.create(row.whole(), type, List.copyOf(figures.values()));
  }

  /** A later level takes its activity's distribution only if its figures are for that one. */
  private boolean fits(String type, Map<String, Value> figures) {
    List<Value> own =
        figures.values().stream()
            .filter(cell -> !cell.key().matches("value|variance|spread|lambda|p\\d+"))
            .toList();
    return durations.takes(type, List.copyOf(figures.values()))
        || (figures.size() > 1 && durations.takes(type, own));
  }

  private void refuseGreek(Map<String, Value> figures) {
    for (String key : List.of("mean", "sd")) {
      Value label = columns.label(Vocabulary.PARAMETER + key);
      Value cell = figures.get(key);
      if (label != null
          && cell != null
          && Heading.of(label.text()).core().matches("mu|sigma|\u03BC|\u03C3")) {
        reading.error(
            cell,
            label.describe() + " of a lognormal could be that of the duration or of its logarithm",
            "Give the duration's own mean and sd, under those headings");
      }
    }
  }
}
