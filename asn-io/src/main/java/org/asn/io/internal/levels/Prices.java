package org.asn.io.internal.levels;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.asn.io.internal.common.MoneyUnit;
import org.asn.io.internal.common.Notation;
import org.asn.io.internal.common.Numbers;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.TypedNumber;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Value.Kind;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.sheet.Row;
import org.asn.io.internal.table.Columns;
import org.asn.io.internal.table.Heading;
import org.asn.io.internal.table.SettingRows;
import org.asn.io.internal.table.Wordings;
import org.asn.model.Amount;
import org.jspecify.annotations.Nullable;

/**
 * Brings a table's amounts to one unit: that of the cost column's heading. A multiple in a cell, as
 * in {@code $45k}, or in the budget's label is converted to it.
 */
public final class Prices {
  /** A budget this many times all costs together suggests that only it has its thousands. */
  private static final BigDecimal SUSPECT_RATIO = BigDecimal.valueOf(100);

  private final Reading reading;
  private MoneyUnit unit;
  private boolean settled;
  private final Map<Integer, MoneyUnit> byHeading = new HashMap<>();
  private String currency;
  private int powerOfBudget;
  private boolean cellsHaveUnits;
  private BigDecimal sum = BigDecimal.ZERO;

  /**
   * Starts on a table.
   *
   * @param stated the unit that is given for all amounts, or empty
   * @param fixed whether amounts must come out in that unit, whatever the heading's multiple
   */
  public Prices(Reading reading, Columns columns, String stated, boolean fixed) {
    this.reading = reading;
    MoneyUnit given = MoneyUnit.of(stated);
    MoneyUnit headed = ofHeading(columns.label("resource"));
    this.unit =
        given == null || (given.power() == 0 && headed.power() > 0 && !fixed)
            ? new MoneyUnit(given == null ? headed.currency() : given.currency(), headed.power())
            : given;
    this.settled = fixed || unit.power() > 0;
    this.currency = unit.currency();
    for (Value heading : columns.header().cells()) {
      String role = columns.role(heading.column());
      if (role.equals("resource") || role.matches("crash (cost|extra|slope)")) {
        see(heading, ofHeading(heading));
        byHeading.put(heading.column(), ofHeading(heading));
      }
    }
  }

  private static MoneyUnit ofHeading(@Nullable Value label) {
    return label == null ? MoneyUnit.NONE : Heading.of(label.text()).money();
  }

  private void see(Value where, MoneyUnit named) {
    if (!named.agreesWith(new MoneyUnit(currency, 0))) {
      reading.error(
          where,
          where.describe()
              + " is in "
              + named.currency()
              + ", but other amounts are in "
              + currency,
          "Convert them to one currency");
    } else if (currency.isEmpty()) {
      currency = named.currency();
    }
  }

  /** Returns a row's cost, or null if it is unusable; see {@link Columns#resource}. */
  public @Nullable Amount amount(Row row, Value cell) {
    if (cell.kind() == Kind.OBJECT) {
      List<Value> parts = cell.items().stream().map(this::ofResource).toList();
      return reading.amount(row.holding(parts).as(cell.key()));
    }
    MoneyUnit heading = byHeading.getOrDefault(cell.column(), MoneyUnit.NONE);
    String shown = row.look(cell).unit();
    refuseRate(cell, shown);
    MoneyUnit format = shown.isEmpty() ? null : MoneyUnit.of(shown);
    if (!settled && format != null && format.power() > 0) {
      unit = format; // A column that is shown in thousands is as good as headed so.
    }
    settled = true;
    MoneyUnit own = inCell(cell);
    for (MoneyUnit named : Arrays.asList(format, own)) {
      if (named != null) {
        see(cell, named);
        cellsHaveUnits = true;
      }
    }
    int power = heading.equals(MoneyUnit.NONE) ? unit.power() : heading.power();
    power =
        own != null && own.power() > 0
            ? own.power()
            : format != null && format.power() > 0 ? format.power() : power;
    Amount amount = scaled(cell, own, power - unit.power());
    sum = amount == null ? sum : sum.add(amount.get(Amount.UNNAMED));
    return amount;
  }

  private void refuseRate(Value cell, String shown) {
    if (cell.kind() == Kind.PERCENTAGE
        || (!shown.isEmpty()
            && !Wordings.rate(shown).isEmpty()
            && !cell.key().equals("crash slope"))) {
      reading.error(
          cell,
          "the cell shows " + (shown.isEmpty() ? "a percentage" : "a rate, " + Words.quote(shown)),
          "Give the level's whole cost");
    }
  }

  /** A named resource has no unit to convert to, so a multiple in its cell is simply worked out. */
  private Value ofResource(Value cell) {
    MoneyUnit own = inCell(cell);
    Amount amount = own == null || own.power() == 0 ? null : scaled(cell, own, own.power());
    return amount == null
        ? cell
        : cell.with(Kind.NUMBER, Notation.forTable(amount.value().toPlainString()));
  }

  private static @Nullable MoneyUnit inCell(Value cell) {
    boolean plain = cell.kind() != Kind.TEXT || Numbers.isPlain(cell.text());
    TypedNumber typed = plain ? null : TypedNumber.splitMoney(cell.text());
    return typed == null ? null : MoneyUnit.of(typed.unit());
  }

  private @Nullable Amount scaled(Value cell, @Nullable MoneyUnit own, int power) {
    Value figure = cell;
    // Another name for the table's currency, such as USD for $, must not count as a second one.
    if (own != null
        && (own.power() > 0
            || !own.currency().equals(currency)
            || !cell.text().contains(currency))) {
      String sign =
          new TypedNumber(false, "", "", currency).hasCurrency() && !own.currency().isEmpty()
              ? " " + currency
              : "";
      figure =
          cell.with(Kind.TEXT, requireNonNull(TypedNumber.splitMoney(cell.text())).figure() + sign);
    }
    Amount amount = reading.amount(figure);
    return amount == null || power == 0 || !amount.isBare()
        ? amount
        : Amount.of(amount.value().scaleByPowerOfTen(power));
  }

  /** Returns the budget in the costs' unit, once the costs are read. */
  public Value budget(SettingRows.Setting given, Value value) {
    if (value.kind() == Kind.OBJECT) {
      return new Value(
          Kind.OBJECT,
          value.key(),
          "",
          value.items().stream().map(this::ofResource).toList(),
          value.line(),
          value.column());
    }
    MoneyUnit own = inCell(value);
    List<MoneyUnit> named =
        Stream.of(own, MoneyUnit.of(given.unit()), ofHeading(given.label()))
            .filter(Objects::nonNull)
            .filter(some -> !some.equals(MoneyUnit.NONE))
            .toList();
    boolean costsStated = cellsHaveUnits || !unit.equals(MoneyUnit.NONE);
    named.forEach(some -> see(value, some));
    int power = named.stream().mapToInt(MoneyUnit::power).filter(p -> p > 0).findFirst().orElse(0);
    boolean inCell = own != null && own.power() > 0;
    boolean comparable = inCell || (costsStated && !named.isEmpty());
    Amount amount = scaled(value, own, comparable ? power - unit.power() : 0);
    String units =
        "the costs are in "
            + describe(unit.power(), costsStated)
            + " and the budget in "
            + describe(power, !named.isEmpty());
    if (power != unit.power() && !comparable) {
      reading.warning(
          value,
          units + ", but nothing is converted",
          "If they differ, name the unit of each, as in 'Cost (k$)' and 'Budget ($)'");
      powerOfBudget = power;
    } else if (amount != null
        && power != unit.power()
        && (!inCell
            || (!costsStated
                && amount.get(Amount.UNNAMED).compareTo(sum.multiply(SUSPECT_RATIO)) > 0))) {
      reading.warning(value, units + ", so the budget is read as " + amount, "");
    }
    return value.with(
        Kind.NUMBER,
        amount == null ? "0" : Notation.forTable(amount.get(Amount.UNNAMED).toPlainString()));
  }

  private String describe(int power, boolean stated) {
    return stated ? Words.quote(new MoneyUnit(currency, power).toString()) : "no stated unit";
  }

  /** Returns the unit of all amounts, such as {@code $} or {@code k$}; or empty. */
  public String unit() {
    return new MoneyUnit(currency, Math.max(unit.power(), powerOfBudget)).toString();
  }
}
