package org.asn.io.internal.project;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.asn.io.internal.common.MoneyUnit;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.sheet.Row;
import org.asn.io.internal.table.Columns;
import org.asn.io.internal.table.Harmless;
import org.asn.io.internal.table.Heading;
import org.asn.io.internal.table.Vocabulary;

/** Refuses a table in which a column that was not understood would plainly change the answer. */
final class MissedColumns {
  private final Reading reading;
  private final Columns columns;
  private final Sample sample;
  private final List<Value> unused;

  MissedColumns(Reading reading, Columns columns, Sample sample) {
    this.reading = reading;
    this.columns = columns;
    this.sample = sample;
    this.unused =
        columns.header().cells().stream()
            .filter(
                label ->
                    columns.role(label.column()).isEmpty()
                        && !Harmless.is(label.text())
                        && !sample.under(label).isEmpty())
            .toList();
  }

  /** With a budget and no column of costs, one of money must not count as 0. */
  void costs() {
    for (Value label : unused) {
      boolean money =
          label.text().matches("(?is).*(cost|price|rate|fee).*")
              || !Heading.of(label.text()).money().equals(MoneyUnit.NONE)
              || sample.any(
                  label,
                  cell -> Columns.isMoney(cell) && cell.text().matches(".*[\\p{Sc}\\p{L}].*"));
      if (money && sample.any(label, Columns::hasDigits)) {
        reading.error(
            label,
            "the column 'cost' is missing, and it is not clear what part of it "
                + label.describe()
                + " is",
            "Add a column 'cost' with each row's whole cost");
        return;
      }
    }
    reading.warning(
        columns.header().whole(),
        "there is a budget but no column of costs, so all is read as free",
        "Head the costs 'cost'");
  }

  /** With no column of links, one that lists tasks is most likely it. */
  void predecessors() {
    Value key = columns.label("activity");
    if (key == null || columns.hasAny("after") || columns.has("successors")) {
      return;
    }
    Set<String> ids = sample.under(key).stream().map(Value::text).collect(Collectors.toSet());
    for (Value label : unused) {
      boolean lists =
          sample.all(
              label,
              cell ->
                  ids.contains(cell.text())
                      || ids.containsAll(List.of(cell.text().split("[,; ]+", -1))));
      // Small numbers in every row are more likely a score or a head count.
      if (lists
          && (sample.under(label).size() < sample.under(key).size()
              || !sample.all(label, Columns::isNumber))) {
        reading.error(
            label,
            "the column " + label.describe() + " is not known, but lists tasks",
            "Head it 'predecessors' or 'successors'; if it is neither, start its heading with #");
      }
    }
  }

  /** Beside a task's own duration and a delay, a chance is the delay's, and not the task's. */
  void impacts() {
    Value chance =
        columns.has("risk")
            ? columns.label("risk")
            : columns.has("from") ? null : columns.label("probability");
    for (Value label : columns.header().cells()) {
      boolean own = columns.role(label.column()).matches("|impact");
      if (chance == null
          || !own
          || !label
              .text()
              .matches(
                  "(?is)(?!#)(?!.*(cost|score|rating|\\p{Sc})).*(impact|delay|overrun|slip).*")) {
        continue;
      }
      for (Row row : sample.rows()) {
        Value delay = row.at(label.column());
        boolean timed =
            row.cells().stream()
                .anyMatch(
                    cell ->
                        columns.role(cell.column()).startsWith(Vocabulary.PARAMETER)
                            && Columns.hasDigits(cell));
        if (timed
            && delay != null
            && Columns.hasDigits(delay)
            && !delay.text().equals("0")
            && row.at(chance.column()) != null) {
          reading.error(
              delay,
              "the row has a duration, a chance and a figure under "
                  + label.describe()
                  + ", so it is not clear what the chance is of",
              "Give a risk a row of its own, between the task and its successors, with the delay as its duration; if the figure is only a score, start its heading with #");
          return;
        }
      }
    }
  }
}
