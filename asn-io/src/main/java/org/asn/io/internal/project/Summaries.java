package org.asn.io.internal.project;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.asn.distribution.Distribution;
import org.asn.internal.text.Text;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.levels.LevelReader;
import org.asn.io.internal.sheet.Row;
import org.asn.io.internal.table.Columns;
import org.asn.io.internal.table.Roles;
import org.asn.io.internal.tasks.TaskList;
import org.asn.io.internal.tasks.TaskRow;
import org.asn.model.Amount;

/** Checks the figures in summary rows, which are not read, against the tasks under them. */
final class Summaries {
  /** A summary's figure is often shown rounded. */
  private static final double ROUNDING = 0.02;

  private static final List<String> ONLY_FOR_TASKS =
      List.of("probability", "risk", "choice", "weight", "rework", "group");

  private final Reading reading;
  private final TaskList list;
  private final Map<TaskRow, Double> ownCosts = new HashMap<>();
  private final Map<TaskRow, Double> ownDurations = new HashMap<>();
  private final Map<TaskRow, Double> costs = new HashMap<>();
  private final Map<TaskRow, Double> longest = new HashMap<>();

  Summaries(Reading reading, TaskList list) {
    this.reading = reading;
    this.list = list;
  }

  /** Takes a summary's row. */
  void summary(TaskRow summary, Row row, Map<String, Value> cells, LevelReader reader) {
    for (String role : ONLY_FOR_TASKS) {
      Value cell = cells.get(role);
      if (cell != null && !Columns.isBlank(cell) && !cell.text().matches("1|100 ?%")) {
        reading.error(
            cell, "a summary row has no " + Roles.noun(role), "Give it on the tasks under the row");
      }
    }
    Double cost = reader.plainCost(row, cells);
    Double duration = reader.plainDuration(row, cells);
    if (cost != null) {
      ownCosts.put(summary, cost);
    }
    if (duration != null) {
      ownDurations.put(summary, duration);
    }
  }

  /** Takes a task's first level. */
  void task(TaskRow task, LevelReader.Draft level) {
    Amount amount = level.amount();
    Distribution duration = level.duration();
    for (TaskRow above = task.parent(); above != null; above = above.parent()) {
      costs.merge(
          above, amount == null ? 0 : amount.get(Amount.UNNAMED).doubleValue(), Double::sum);
      longest.merge(above, duration == null ? 0 : duration.min(), Math::max);
    }
  }

  void finish(Consumer<String> notes) {
    List<TaskRow> all = list.rows().stream().filter(task -> !task.children().isEmpty()).toList();
    if (all.isEmpty()) {
      return;
    }
    String said =
        "by their "
            + list.outlineSource()
            + ", these rows sum up the tasks under them and are no work of their own: "
            + Text.abridge(all.stream().map(task -> Words.quote(task.name())).toList(), ", ", 8);
    notes.accept("B" + said.substring(1) + ".");
    String fix = "If it has work or costs of its own, give them a task under it";
    for (TaskRow summary : all) {
      double cost = ownCosts.getOrDefault(summary, 0.0);
      double below = costs.getOrDefault(summary, 0.0);
      String row = "the summary row " + Words.quote(summary.name());
      if (cost > 0 && Math.abs(cost - below) > ROUNDING * below) {
        reading.warning(
            summary.whole(),
            row
                + " costs "
                + Text.number(cost)
                + ", but only its tasks count, which cost "
                + Text.number(below),
            fix);
      } else if (ownDurations.getOrDefault(summary, Double.MAX_VALUE)
          < (1 - ROUNDING) * longest.getOrDefault(summary, 0.0)) {
        reading.warning(
            summary.whole(),
            row + " is shorter than a task under it, and only its tasks count",
            fix);
      } else if (list.isOutlineInferred() && ownDurations.containsKey(summary)) {
        reading.warning(
            all.get(0).whole(), said, "To confirm or change that, add a column 'outline level'");
      }
    }
  }
}
