package org.asn.io.internal.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.asn.io.internal.common.Limit;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.TypedNumber;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Value.Kind;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.sheet.Row;
import org.asn.io.internal.table.Vocabulary.Meaning;
import org.jspecify.annotations.Nullable;

/** Which column of a table plays which role. */
final class Columns {
  private record Claim(Value label, int rank) {}

  /** What people and programs put in a cell that has no number. */
  private static final Set<String> NO_NUMBER =
      Set.of("-", "--", "\u2013", "\u2014", "n/a", "N/A", "NA", "null", "NULL", "None");

  private final Reading reading;
  private final Row header;
  private final Map<String, Claim> claims = new LinkedHashMap<>();
  private final Map<Integer, String> roles = new HashMap<>();
  private final boolean percentages;

  /** Reads a header. The first row of data tells a "Resource" of people from one of amounts. */
  Columns(Reading reading, Vocabulary names, Row header, Row sample, Collection<String> resources) {
    this.reading = reading;
    this.header = header;
    for (Value label : header.cells()) {
      Meaning meaning = meaning(label.text(), names, resources);
      if (meaning != null) {
        claim(meaning, label, sample);
      }
    }
    settleIds();
    settleMinutes();
    claims.forEach((role, claim) -> roles.put(claim.label().column(), role));
    Claim probability = claims.get("probability");
    percentages = probability != null && probability.label().text().contains("%");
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
      String label, Vocabulary names, Collection<String> resources) {
    Meaning meaning = names.meaning(label);
    Heading heading = Heading.of(label);
    boolean isResource = meaning != null && meaning.role().equals("resource");
    for (String resource : resources) {
      String folded = Words.fold(resource);
      boolean byName =
          (meaning == null || isResource)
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
    } else if (claim.rank() == rival.rank()) {
      reading.error(
          label,
          "the columns " + rival.label().describe() + " and " + label.describe() + " mean the same",
          "Remove or rename one"
              + (meaning.role().equals("resource")
                  ? "; head several resources as resource:money, resource:fuel"
                  : ""));
    }
  }

  private static boolean holdsWords(Row row, int column) {
    return row.cells().stream()
        .anyMatch(
            cell ->
                cell.column() == column
                    && !isNumber(cell)
                    && !isAccountingZero(cell)
                    && !cell.text().contains("="));
  }

  /** Returns whether a cell was meant as a figure, even if it cannot be read as one. */
  static boolean hasDigits(Value cell) {
    return cell.kind() != Kind.TEXT
        || TypedNumber.split(cell.text()) != null
        || cell.text().chars().limit(3).anyMatch(Character::isDigit);
  }

  static boolean isNumber(Value cell) {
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

  boolean has(String role) {
    return claims.containsKey(role);
  }

  /** Returns whether some column gives amounts. */
  boolean hasResource() {
    return hasAny("resource");
  }

  boolean hasAny(String prefix) {
    return claims.keySet().stream().anyMatch(role -> role.startsWith(prefix));
  }

  /** Returns a column's role; empty if it is not used. */
  String role(int column) {
    return roles.getOrDefault(column, "");
  }

  Row header() {
    return header;
  }

  static boolean holdsNumbers(String role) {
    return role.startsWith("resource")
        || role.startsWith(Vocabulary.PARAMETER)
        || role.equals("probability")
        || role.equals("time");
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
      cells.put(role, percentages && role.equals("probability") ? asPercentage(value) : value);
    }
    return cells;
  }

  /** A spreadsheet's accounting format shows 0 as a dash with a currency sign. */
  private static boolean isAccountingZero(Value cell) {
    String text = cell.text();
    return (text.startsWith("-") || text.endsWith("-"))
        && new TypedNumber(false, "", "", Words.strip(text.replace("-", ""))).hasCurrency();
  }

  private static Value asPercentage(Value cell) {
    if (cell.kind() == Kind.NUMBER && !cell.text().contains("E")) {
      return cell.with(Kind.PERCENTAGE, cell.text() + "E-2");
    }
    boolean bare = cell.isScalar() && cell.kind() != Kind.PERCENTAGE && !cell.text().contains("%");
    return bare ? cell.with(Kind.TEXT, cell.text() + "%") : cell;
  }

  /** Returns a row's amount, from its one resource column or from several. */
  static @Nullable Value resource(Map<String, Value> cells, Row row) {
    List<Value> named = withPrefix(cells, Vocabulary.RESOURCE);
    Value bare = cells.get("resource");
    if (bare != null && !named.isEmpty()) {
      named.add(bare.as("")); // The model says that this amount names no resource.
    }
    return named.isEmpty() ? bare : row.holding(named).as("resource");
  }

  static List<Value> withPrefix(Map<String, Value> cells, String prefix) {
    List<Value> found = new ArrayList<>();
    for (Map.Entry<String, Value> cell : cells.entrySet()) {
      if (cell.getKey().startsWith(prefix)) {
        found.add(cell.getValue());
      }
    }
    return found;
  }
}
