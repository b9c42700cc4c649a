package org.asn.io.internal.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.asn.io.internal.common.Fractions;
import org.asn.io.internal.common.Limit;
import org.asn.io.internal.common.MoneyUnit;
import org.asn.io.internal.common.Notation;
import org.asn.io.internal.common.Numbers;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.TypedNumber;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Value.Kind;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.sheet.Row;
import org.asn.io.internal.table.Vocabulary.Meaning;
import org.jspecify.annotations.Nullable;

/** Which column of a table plays which role. */
public final class Columns {
  private record Claim(Value label, int rank) {}

  /** What people and programs put in a cell that has no number. */
  private static final Set<String> NO_NUMBER =
      Set.of("-", "--", "\u2013", "\u2014", "n/a", "N/A", "NA", "null", "NULL", "None");

  private static final Set<String> SHARES = Set.of("probability", "risk", "rework", "weight");
  private static final Set<String> OTHER_FIGURES =
      Set.of("time", "impact", "lag", "step", "at most");

  private final Reading reading;
  private final Row header;
  private final Map<String, Claim> claims = new LinkedHashMap<>();
  private final Map<Integer, String> roles = new HashMap<>();
  private final Map<Integer, String> wanted = new HashMap<>();
  private final Map<String, Value> ties = new LinkedHashMap<>();
  private final Set<String> percentages = new HashSet<>();

  /** Reads a header. The first row of data tells a "Resource" of people from one of amounts. */
  Columns(
      Reading reading,
      Function<Value, @Nullable Meaning> names,
      Row header,
      Row sample,
      Collection<String> resources) {
    this.reading = reading;
    this.header = header;
    for (Value label : header.cells()) {
      Meaning meaning = meaning(label.text(), names.apply(label), resources);
      if (meaning != null) {
        wanted.put(label.column(), meaning.role());
        claim(meaning, label, sample);
      }
    }
    ties.forEach(this::reportTie);
    settleIds();
    settleMinutes();
    claims.forEach((role, claim) -> roles.put(claim.label().column(), role));
    for (String role : SHARES) {
      Value label = label(role);
      if (label != null && (label.text().contains("%") || Heading.of(label.text()).isPercent())) {
        percentages.add(role);
      }
    }
    long named =
        claims.keySet().stream().filter(role -> role.startsWith(Vocabulary.RESOURCE)).count();
    reading.check(Limit.RESOURCES, named, header.whole());
    if (named > 0
        && claims.containsKey("resource")
        && resources.stream().allMatch(name -> has(Vocabulary.RESOURCE + name))) {
      roles.values().remove("resource"); // A total beside its parts.
    }
  }

  private static @Nullable Meaning meaning(
      String label, @Nullable Meaning meaning, Collection<String> resources) {
    Heading heading = Heading.of(label);
    boolean isResource = meaning != null && meaning.role().equals("resource");
    for (String resource : resources) {
      String folded = Words.fold(resource);
      boolean byName =
          (meaning == null || isResource || meaning.rank() >= Wordings.RANK)
              && List.of(folded, "resource" + folded, "cost" + folded, folded + "cost")
                  .contains(heading.whole());
      if (!folded.isEmpty()
          && (byName || (isResource && Words.fold(heading.unit()).equals(folded)))) {
        return new Meaning(Vocabulary.RESOURCE + resource, 0);
      }
    }
    return meaning;
  }

  private void claim(Meaning meaning, Value label, Row sample) {
    boolean words = meaning.role().equals("resource") && holdsWords(sample, label.column());
    Claim claim = new Claim(label, meaning.rank() + (words ? 10 : 0));
    Claim rival = claims.get(meaning.role());
    if (rival == null || claim.rank() < rival.rank()) {
      claims.put(meaning.role(), claim);
      ties.remove(meaning.role());
    } else if (claim.rank() == rival.rank()) {
      ties.putIfAbsent(meaning.role(), label);
    }
  }

  private void reportTie(String role, Value label) {
    reading.error(
        label,
        "the columns "
            + requireNonNull(label(role)).describe()
            + " and "
            + label.describe()
            + " mean the same",
        role.equals("resource")
            ? "If they add up, give their sum in one column; head resources with budgets of their own as resource:money, resource:fuel"
            : "Keep the one that is meant, and rename the other");
  }

  private static boolean holdsWords(Row row, int column) {
    return row.cells().stream()
        .anyMatch(
            cell ->
                cell.column() == column
                    && !isMoney(cell)
                    && !isBlank(cell)
                    && !isAccountingZero(cell)
                    && !cell.text().contains("="));
  }

  /** Returns whether a cell was meant as a figure, even if it cannot be read as one. */
  public static boolean hasDigits(Value cell) {
    return cell.kind() != Kind.TEXT
        || TypedNumber.splitMoney(cell.text()) != null
        || cell.text().chars().limit(3).anyMatch(Character::isDigit);
  }

  /** Returns whether a cell is a dash or the like, which stands for a blank. */
  public static boolean isBlank(Value cell) {
    return NO_NUMBER.contains(cell.text());
  }

  /** Returns whether a cell is a number that is bare or has a unit of money, such as $5k. */
  public static boolean isMoney(Value cell) {
    TypedNumber number = cell.isScalar() ? TypedNumber.splitMoney(cell.text()) : null;
    return number != null && (number.unit().isEmpty() || MoneyUnit.of(number.unit()) != null);
  }

  /** Returns whether a cell is a number that is bare, a percentage or in a currency. */
  public static boolean isNumber(Value cell) {
    TypedNumber number = cell.isScalar() ? TypedNumber.split(cell.text()) : null;
    return number != null
        && (number.unit().isEmpty() || number.unit().equals("%") || number.hasCurrency());
  }

  /** Beside "ID", "Activity" holds names, unless "Name" does. Alone, any of them holds the ids. */
  private void settleIds() {
    Claim id = claims.remove("id");
    Claim activity = claims.get("activity");
    boolean holdsNames =
        activity != null && !has("name") && !Words.fold(activity.label().text()).endsWith("id");
    if (id != null && (activity == null || holdsNames)) {
      claims.put("activity", id);
      if (activity != null) {
        claims.put("name", activity);
      }
    } else if (activity == null && has("name")) {
      claims.put("activity", claims.remove("name"));
    }
  }

  /** With no maximum beside it, "Duration (min)" is in minutes. */
  private void settleMinutes() {
    Claim min = claims.get("parameter:min");
    if (min != null
        && !has("parameter:max")
        && Heading.of(min.label().text()).whole().equals("duration")) {
      claims.putIfAbsent("parameter:value", claims.remove("parameter:min"));
    }
  }

  /** Returns the label of the column with a role, or null. */
  public @Nullable Value label(String role) {
    Claim claim = claims.get(role);
    return claim == null ? null : claim.label();
  }

  /** Returns the role that a column's label names, even if another column has it; else empty. */
  String wanted(int column) {
    return wanted.getOrDefault(column, "");
  }

  /** Returns whether some column has a role. */
  public boolean has(String role) {
    return claims.containsKey(role);
  }

  /** Returns whether some column gives amounts. */
  public boolean hasResource() {
    return hasAny("resource");
  }

  /** Returns whether the role of some column starts so. */
  public boolean hasAny(String prefix) {
    return claims.keySet().stream().anyMatch(role -> role.startsWith(prefix));
  }

  /** Returns a column's role; empty if it is not used. */
  public String role(int column) {
    return roles.getOrDefault(column, "");
  }

  /** Returns the labels. */
  public Row header() {
    return header;
  }

  /** Returns whether a role is that of a column of figures. */
  public static boolean holdsNumbers(String role) {
    return role.startsWith("resource")
        || role.startsWith(Vocabulary.PARAMETER)
        || role.startsWith("crash")
        || SHARES.contains(role)
        || OTHER_FIGURES.contains(role);
  }

  static boolean holdsLists(String role) {
    return List.of("parameter:values", "parameter:probabilities", "parameter:samples")
        .contains(role);
  }

  /** Returns a row's cells by role, from left to right, each under the key that messages show. */
  Map<String, Value> cells(Row row) {
    Map<String, Value> cells = new LinkedHashMap<>();
    for (Value cell : row.cells()) {
      String role = role(cell.column());
      if (role.isEmpty() || (NO_NUMBER.contains(cell.text()) && holdsNumbers(role))) {
        continue;
      }
      Value value = cell.as(role.substring(role.indexOf(':') + 1));
      if (role.startsWith("resource") && isAccountingZero(cell)) {
        value = value.with(Kind.TEXT, "0");
      }
      cells.put(role, SHARES.contains(role) ? share(value, percentages.contains(role)) : value);
    }
    return cells;
  }

  /** A spreadsheet's accounting format shows 0 as a dash with a currency sign. */
  private static boolean isAccountingZero(Value cell) {
    String text = cell.text();
    return (text.startsWith("-") || text.endsWith("-"))
        && new TypedNumber(false, "", "", Words.strip(text.replace("-", ""))).hasCurrency();
  }

  private static Value share(Value cell, boolean percent) {
    Double fraction =
        cell.kind() == Kind.TEXT && !Numbers.isPlain(cell.text())
            ? Fractions.chance(cell.text())
            : null;
    if (fraction != null) {
      return cell.with(Kind.NUMBER, Notation.forTable(Numbers.write(fraction)));
    }
    return percent ? asPercentage(cell) : cell;
  }

  private static Value asPercentage(Value cell) {
    if (cell.kind() == Kind.NUMBER && !cell.text().contains("E")) {
      return cell.with(Kind.PERCENTAGE, cell.text() + "E-2");
    }
    boolean bare = cell.isScalar() && cell.kind() != Kind.PERCENTAGE && !cell.text().contains("%");
    return bare ? cell.with(Kind.TEXT, cell.text() + "%") : cell;
  }

  /** Returns a row's amount, from its one resource column or from several. */
  public static @Nullable Value resource(Map<String, Value> cells, Row row) {
    List<Value> named = withPrefix(cells, Vocabulary.RESOURCE);
    Value bare = cells.get("resource");
    if (bare != null && !named.isEmpty()) {
      named.add(bare.as("")); // The model says that this amount names no resource.
    }
    return named.isEmpty() ? bare : row.holding(named).as("resource");
  }

  /** Returns the cells whose roles start so. */
  public static List<Value> withPrefix(Map<String, Value> cells, String prefix) {
    List<Value> found = new ArrayList<>();
    for (Map.Entry<String, Value> cell : cells.entrySet()) {
      if (cell.getKey().startsWith(prefix)) {
        found.add(cell.getValue());
      }
    }
    return found;
  }
}
