package org.asn.io.internal.project;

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
