package org.asn.io.internal.levels;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.asn.distribution.Distribution;
import org.asn.io.internal.common.Notation;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.SpanUnit;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.levels.LevelReader.Draft;
import org.asn.io.internal.sheet.Row;
import org.asn.io.internal.table.Columns;
import org.asn.io.internal.table.Heading;
import org.asn.io.internal.table.Wordings;
import org.asn.model.Amount;
import org.jspecify.annotations.Nullable;

/** The second level that a row's crash columns give: a shorter duration at a higher cost. */
final class Crashing {
  private final Reading reading;
  private final Columns columns;
  private final TimeScale times;
  private final Prices prices;
  private final Set<String> notes;

  /** Whether the two levels are the ends of one range. An express delivery is bought whole. */
  final boolean byDegrees;

  Crashing(Reading reading, Columns columns, TimeScale times, Prices prices, Set<String> notes) {
    this.reading = reading;
    this.columns = columns;
    this.times = times;
    this.prices = prices;
    this.notes = notes;
    this.byDegrees =
        columns.has("crash slope")
            || columns.has("crash limit")
            || columns.header().cells().stream()
                .anyMatch(
                    label ->
                        columns.role(label.column()).startsWith("crash")
                            && Words.fold(label.text()).contains("crash"));
  }

  /**
   * Returns a row's normal level, and its crashed one if it can be crashed.
   *
   * @param figures the normal level's estimates
   * @param fast the estimates in the crash columns
   * @param maker what turns estimates into a duration
   */
  List<Draft> levels(
      Row row,
      Map<String, Value> cells,
      Draft normal,
      Map<String, Value> figures,
      Map<String, Value> fast,
      Function<Map<String, Value>, @Nullable Distribution> maker) {
    Value limit = cells.get("crash limit");
    Value price =
        Stream.of("crash cost", "crash extra", "crash slope")
            .map(cells::get)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    Amount amount = normal.amount();
    Amount paid = price == null ? null : prices.amount(row, price);
    Double slow = middle(figures);
    Double quick = middle(fast);
    if (limit != null && slow != null) {
      quick = slow - Objects.requireNonNullElse(reading.number(times.time(row, limit)), 0.0);
    }
    boolean noPrice = paid == null || paid.equals(amount) || paid.equals(Amount.of(0));
    boolean noGain =
        quick == null ? fast.isEmpty() && noPrice : quick.equals(slow) && fast.size() < 2;
    if (normal.duration() == null || amount == null || noGain) {
      return List.of(normal);
    }
    if (slow == null
        || quick == null
        || price == null
        || quick > slow
        || quick < 0
        || !amount.isBare()) {
      reading.error(
          row.whole(),
          "its crash figures do not give a shorter duration and its cost",
          "Give a crash time from 0 to the normal time, and one crash cost; or leave both blank");
      return List.of(normal);
    }
    notes.add(
        byDegrees
            ? "Any amount from the normal to the crash cost may be given, and saves time in proportion."
            : "A row's faster figures are a second level, which is bought whole or not at all.");
    Amount dear =
        paid == null || !paid.isBare() ? null : crashCost(price, paid, amount, slow - quick);
    return List.of(
        new Draft(
            amount,
            normal.duration(),
            normal.name().isEmpty() ? "normal" : normal.name(),
            normal.chance()),
        new Draft(
            dear,
            maker.apply(fast.size() < 2 ? scaled(figures, quick / slow) : fast),
            byDegrees ? "crash" : "faster",
            normal.chance()));
  }

  private @Nullable Double middle(Map<String, Value> figures) {
    Value cell = LevelReader.middle(figures);
    return cell == null ? null : reading.number(cell);
  }

  /** Returns the normal estimates, each shortened as the crash time shortens the middle one. */
  private Map<String, Value> scaled(Map<String, Value> figures, double factor) {
    Map<String, Value> scaled = new LinkedHashMap<>(figures);
    scaled.replaceAll(
        (key, cell) -> {
          Double figure = TimeScale.power(key) == 0 ? null : reading.number(cell);
          return figure == null
              ? cell
              : TimeScale.number(cell, figure * Math.pow(factor, TimeScale.power(key)));
        });
    if (figures.size() > 1) {
      notes.add("Crashing shortens all of a row's estimates in proportion.");
    }
    return scaled;
  }

  private Amount crashCost(Value price, Amount paid, Amount normal, double saved) {
    if (price.key().equals("crash slope")) {
      SpanUnit per = Heading.of(requireNonNull(columns.label("crash slope")).text()).time();
      if (per == null) {
        per =
            SpanUnit.of(
                Wordings.rate(requireNonNull(columns.label("crash slope")).text())
                    .replaceFirst("(?i)^(/|per) *", ""));
      }
      BigDecimal units = Notation.asShown(BigDecimal.valueOf(saved * times.perUnit(price, per)));
      return normal.plus(Amount.of(paid.value().multiply(units)));
    }
    if (price.key().equals("crash cost") && !normal.fitsIn(paid)) {
      reading.error(
          price,
          "its crash cost is below its normal cost",
          "If it comes on top, head the column 'extra crash cost' or 'crash cost per day'");
    }
    return price.key().equals("crash cost") ? paid : normal.plus(paid);
  }
}
