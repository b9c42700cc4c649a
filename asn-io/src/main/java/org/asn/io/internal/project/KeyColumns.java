package org.asn.io.internal.project;

import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.table.Columns;
import org.asn.io.internal.table.Vocabulary.Meaning;
import org.asn.io.internal.table.Wordings;

/** Chooses the columns of ids, names and numbers, among all that could be those. */
final class KeyColumns {
  private final Proposals columns;

  private KeyColumns(Proposals columns) {
    this.columns = columns;
  }

  static void settle(Proposals columns, Sample sample, boolean tasks) {
    KeyColumns keys = new KeyColumns(columns);
    // In a table of arrows, a likely id or name must not displace what a plain heading gives.
    if (!tasks
        && Stream.of("activity", "id", "name")
            .map(columns::best)
            .anyMatch(label -> label != null && columns.rank(label) < Wordings.RANK)) {
      columns.revise(
          (label, meaning) ->
              meaning.role().matches("activity|id|name") && meaning.rank() >= Wordings.RANK
                  ? null
                  : meaning);
    }
    columns.revise(
        (label, meaning) ->
            meaning.rank() >= Wordings.RANK
                    && meaning.role().matches("id|name|row")
                    && !label.equals(columns.best(meaning.role()))
                ? null
                : meaning);
    Value activity = columns.best("activity");
    if (tasks && activity != null) {
      keys.shareOut(activity);
    }
    if (tasks && !columns.has("id|row")) {
      keys.findReferred(sample);
    }
    if (!columns.has("activity|id|name")) {
      keys.improvise(sample, tasks);
    }
  }

  /** Of "ID", "Task" and "Description", the first two are the id and the name. */
  private void shareOut(Value activity) {
    Value id = columns.best("id");
    Value name = columns.best("name");
    boolean unnamed = name == null || columns.rank(name) > 0;
    if (id != null && (Words.fold(activity.text()).endsWith("id") || !unnamed)) {
      columns.set(id, Proposals.likely("row"));
    } else if (id != null && name != null) {
      columns.set(name, null);
    }
    // Beside "Activity ID", "Task" holds the names.
    int rank = columns.rank(activity);
    columns.revise(
        (label, meaning) ->
            meaning.role().equals("activity") && unnamed && meaning.rank() > rank
                ? new Meaning("name", 0)
                : meaning);
  }

  /** A column at the left whose cells the predecessors name holds ids, whatever its heading. */
  private void findReferred(Sample sample) {
    Value after = columns.best("after");
    for (Value label : columns.labels().subList(0, Math.min(2, columns.labels().size()))) {
      Set<String> ids = sample.under(label).stream().map(Value::text).collect(Collectors.toSet());
      boolean free =
          columns.of(label) == null
              && !label.text().startsWith("# ")
              && ids.size() > 1
              && !sample.all(
                  label,
                  cell -> cell.text().matches("\\d") && ids.size() < sample.under(label).size());
      if (after != null
          && free
          && !sample.under(after).isEmpty()
          && sample.all(
              after,
              cell ->
                  ids.contains(cell.text())
                      || ids.contains(cell.text().split("[,; ]|(?<=\\d)(?=[A-Z]{2})", -1)[0]))
          && !namesRows(sample, after)) {
        columns.set(
            label, Proposals.likely(columns.has("activity") && columns.has("name") ? "row" : "id"));
        return;
      }
    }
  }

  private boolean namesRows(Sample sample, Value after) {
    return Stream.of("activity", "name", "wbs")
        .map(columns::best)
        .filter(Objects::nonNull)
        .flatMap(label -> sample.under(label).stream())
        .anyMatch(key -> sample.under(after).get(0).text().startsWith(key.text()));
  }

  /** Takes a column of words at the left, whatever its heading, or else one of numbers. */
  private void improvise(Sample sample, boolean tasks) {
    Value words =
        columns.labels().stream()
            .limit(2)
            .filter(
                label ->
                    columns.of(label) == null
                        && !sample.under(label).isEmpty()
                        && !sample.any(label, Columns::isNumber))
            .findFirst()
            .orElse(null);
    Value number = columns.best(columns.has("row") ? "row" : "wbs");
    if (words != null && tasks) {
      columns.set(words, Proposals.likely("activity"));
    } else if (number != null) {
      columns.set(number, Proposals.likely("id"));
    }
  }
}
