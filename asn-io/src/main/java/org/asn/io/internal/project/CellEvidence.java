package org.asn.io.internal.project;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.asn.io.internal.common.MoneyUnit;
import org.asn.io.internal.common.Numbers;
import org.asn.io.internal.common.SpanUnit;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Value.Kind;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.sheet.Row;
import org.asn.io.internal.table.Columns;
import org.asn.io.internal.table.Harmless;
import org.asn.io.internal.table.Heading;
import org.asn.io.internal.table.SettingRows;
import org.asn.io.internal.table.Wordings;
import org.asn.io.internal.tasks.LinkText;
import org.asn.io.internal.tasks.TaskList;

/** Judges whether a column's cells bear out what its heading only suggests. */
final class CellEvidence {
  private final Proposals columns;
  private final Sample sample;
  private final SettingRows settings;

  CellEvidence(Proposals columns, Sample sample, SettingRows settings) {
    this.columns = columns;
    this.sample = sample;
    this.settings = settings;
  }

  boolean isBorneOut(Value label, String role) {
    return switch (role) {
      case "start date", "finish date", "constraint date" -> sample.holdsDates(label);
      case "not before" ->
          sample.holdsDates(label)
              || (sample.holdsFigures(label) && !Words.fold(label.text()).startsWith("earliest"));
      case "unit" -> sample.mostly(label, cell -> SpanUnit.of(cell.text()) != null);
      case "link" ->
          sample.mostly(label, cell -> LinkText.link(cell.text().split("[,;]", -1)[0]) != null);
      case "outline" -> sample.mostly(label, Columns::isNumber);
      case "name" ->
          !sample.all(label, cell -> Columns.hasDigits(cell) || cell.text().matches("(?i)yes|no"));
      case "parameter:variance" ->
          // Against a baseline, a variance is how late a task is.
          sample.all(
                  label,
                  cell ->
                      Columns.isNumber(cell) && !isPercent(cell) && !cell.text().startsWith("-"))
              && !columns.anyLabel(".*(baseline|actual).*");
      case "step" -> true;
      case "group" ->
          settings.rows("correlation").stream()
                  .anyMatch(row -> row.stream().anyMatch(Columns::hasDigits))
              || Words.fold(label.text()).endsWith("group");
      case "continuous" ->
          sample.mostly(
              label, cell -> TaskList.isYes(cell) || cell.text().matches("(?i)n|no|false|0"));
      case "risk" ->
          sample.holdsFigures(label)
              && !sample.holdsDates(label)
              && (Heading.of(label.text()).isPercent()
                  || !sample.any(label, cell -> cell.text().matches("[2-9]")));
      case "parameter:mode" ->
          sample.holdsFigures(label)
              && !sample.holdsDates(label)
              && (columns.has("parameter:value") || !sample.any(label, CellEvidence::isPercent));
      case "parameter:value", "parameter:lambda", "at most" ->
          sample.holdsFigures(label)
              && !sample.holdsDates(label)
              && !sample.any(label, CellEvidence::isPercent);
      // "Uncertainty" may be a score, unless its figures have a unit.
      case "parameter:spread" ->
          sample.holdsFigures(label)
              && !sample.holdsDates(label)
              && (!label.text().matches("\\p{L}+")
                  || !sample.any(
                      label,
                      cell -> cell.kind() != Kind.PERCENTAGE && Numbers.isPlain(cell.text())));
      // A loose wording, such as "Waiting for", may as well be answered in prose.
      case "after" ->
          columns.rank(label) < Wordings.RANK + 2 || sample.mostly(label, this::namesARow);
      case "impact" ->
          sample.holdsFigures(label)
              && Heading.of(label.text()).money().equals(MoneyUnit.NONE)
              && !sample.any(label, cell -> cell.text().matches(".*\\p{Sc}.*"));
      default ->
          !Columns.holdsNumbers(role) || (sample.holdsFigures(label) && !sample.holdsDates(label));
    };
  }

  /** Levels of an outline are small numbers, beside ids that never repeat from row to row. */
  boolean isOutline(Value label) {
    Value key =
        Stream.of("id", "activity", "name")
            .map(columns::best)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    if (key == null
        || sample.under(label).isEmpty()
        || !sample.all(label, cell -> cell.text().matches("\\d"))) {
      return false;
    }
    List<Value> keys = sample.under(key);
    return keys.size() >= sample.under(label).size()
        && IntStream.range(1, keys.size())
            .noneMatch(i -> keys.get(i).text().equals(keys.get(i - 1).text()));
  }

  private static boolean isPercent(Value cell) {
    return cell.kind() == Kind.PERCENTAGE || cell.text().endsWith("%");
  }

  /**
   * Returns whether a column lists only tasks of earlier rows, as one of predecessors mostly does.
   */
  boolean listsEarlierTasks(Value label) {
    List<Value> keys =
        Stream.of("id", "row", "activity", "name")
            .map(columns::best)
            .filter(Objects::nonNull)
            .toList();
    if (sample.under(label).isEmpty()
        || Harmless.is(label.text())
        || label
            .text()
            .matches(
                "(?is).*(part of|belongs|under|parent|within|same|with|parallel|simul|concurr|instead|alternat|relat).*")) {
      return false;
    }
    Set<String> earlier = new HashSet<>();
    for (Row row : sample.rows()) {
      Value cell = row.at(label.column());
      if (cell != null
          && !Columns.isBlank(cell)
          && !cell.text().equalsIgnoreCase("none")
          && !earlier.contains(cell.text())
          && !earlier.containsAll(List.of(cell.text().split(" *[,;] *", -1)))) {
        return false;
      }
      keys.stream()
          .map(key -> row.at(key.column()))
          .filter(Objects::nonNull)
          .forEach(key -> earlier.add(key.text()));
    }
    // Single small numbers may be a count that is blank in the first row.
    return !sample.all(label, cell -> Numbers.isPlain(cell.text()));
  }

  private boolean namesARow(Value cell) {
    String first = cell.text().split("[,;]", -1)[0].strip();
    return Columns.hasDigits(cell)
        || sample.rows().stream()
            .flatMap(row -> row.cells().stream())
            .anyMatch(
                other -> other.column() != cell.column() && other.text().equalsIgnoreCase(first));
  }
}
