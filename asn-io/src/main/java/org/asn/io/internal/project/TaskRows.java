package org.asn.io.internal.project;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.asn.distribution.Distribution;
import org.asn.distribution.Distributions;
import org.asn.internal.text.Text;
import org.asn.io.internal.common.NetworkParts;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Value.Kind;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.levels.LevelReader;
import org.asn.io.internal.levels.LevelReader.Draft;
import org.asn.io.internal.levels.TimeScale;
import org.asn.io.internal.sheet.Row;
import org.asn.io.internal.table.Columns;
import org.asn.io.internal.table.DataRows;
import org.asn.io.internal.tasks.TaskList;
import org.asn.io.internal.tasks.TaskRow;
import org.asn.model.Amount;
import org.asn.model.ProjectCalendar;
import org.jspecify.annotations.Nullable;

/** Gives the tasks of a list their levels and links, once the order of its rows is known. */
final class TaskRows {
  /** In a shorter list, the longest task often stands alone. */
  private static final int LEAST_TO_DOUBT = 4;

  /** Shorter words are too often a letter apart by chance. */
  private static final int LEAST_MISSPELT = 5;

  private final DataRows rows;
  private final Reading reading;
  private final Columns columns;
  private final TaskList list;
  private final NetworkParts parts;
  private final LevelReader reader;
  private final TaskStarts starts;
  private final PlannedDates planned;
  private final @Nullable ProjectCalendar calendar;
  private final Summaries summaries;
  private final Map<TaskRow, ActivityRows> tasks = new LinkedHashMap<>();
  private final Map<TaskRow, Distribution> durations = new HashMap<>();
  private final List<TaskRow> free = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();

  TaskRows(
      DataRows rows,
      Columns columns,
      TaskList list,
      NetworkParts parts,
      LevelReader reader,
      TimeScale times,
      PlannedDates planned,
      @Nullable ProjectCalendar calendar) {
    this.rows = rows;
    this.reading = rows.reading();
    this.columns = columns;
    this.list = list;
    this.parts = parts;
    this.reader = reader;
    this.starts = new TaskStarts(rows, times, planned, calendar, tasks, durations);
    this.planned = planned;
    this.calendar = calendar;
    this.summaries = new Summaries(reading, list);
  }

  Collection<ActivityRows> activities() {
    return tasks.values();
  }

  void take(TaskRow task, Row row, Map<String, Value> given) {
    reading.about("task", task.id());
    if (!task.children().isEmpty()) {
      summaries.summary(task, row, given, reader);
      return;
    }
    ActivityRows activity = tasks.computeIfAbsent(task, key -> open(task, row));
    Map<String, Value> cells =
        task.chanceVaries() && !columns.has("risk") ? asRisk(task, given) : given;
    activity.describe(cells);
    boolean first = activity.isNew();
    boolean timed = LevelReader.hasDuration(cells);
    Amount blank = first || !columns.hasResource() ? Amount.of(0) : null;
    Draft level =
        activity.level(
            row, cells, reader, parts, blank, timed ? null : blankDuration(task, cells, first));
    Distribution duration = level.duration();
    if (first && duration != null) {
      durations.put(task, duration);
      summaries.task(task, level);
      planned.checkLength(task, duration, calendar);
      if (columns.hasResource()
          && duration.max() > 0
          && row.at(costColumn()) == null
          && Columns.resource(cells, row) == null) {
        free.add(task);
      }
    }
  }

  private int costColumn() {
    Value label = columns.label("resource");
    return label == null ? 0 : label.column();
  }

  private ActivityRows open(TaskRow task, Row row) {
    Value id = row.whole().with(Kind.TEXT, task.id()).as("id");
    return new ActivityRows(parts.open(row.holding(List.of(id))), task.id(), row.line(), reading);
  }

  /** A task cannot happen with two chances, so levels that differ in theirs are a risk's. */
  private Map<String, Value> asRisk(TaskRow task, Map<String, Value> given) {
    Map<String, Value> cells = new LinkedHashMap<>(given);
    Value chance = cells.remove("probability");
    Value first = requireNonNull(task.cell("probability"));
    cells.put("risk", (chance == null ? first : chance).as("risk"));
    notes.add(
        "Where a task's levels give different chances, it is a risk: the delay comes with that chance, and the cost is paid either way.");
    return cells;
  }

  private @Nullable Distribution blankDuration(
      TaskRow task, Map<String, Value> cells, boolean first) {
    Value milestone = cells.get("milestone");
    if (milestone != null && TaskList.isYes(milestone)) {
      return Distributions.constant(0);
    }
    if (!first) {
      // A mitigation may change only the chance.
      return cells.containsKey("risk") ? durations.get(task) : null;
    }
    Double span = planned.span(task, calendar);
    if (span != null) {
      notes.add(
          "A task with no duration takes the work days from its start to its finish, both counted.");
    }
    return span == null ? null : Distributions.constant(span);
  }

  void finish(Consumer<String> noted) {
    Map<String, List<ActivityRows>> choices = new LinkedHashMap<>();
    boolean formatStated = rows.settings().get("format") != null;
    tasks.forEach(
        (task, activity) -> {
          reading.about("task", task.id());
          starts.link(task, activity.builder);
          starts.holdBack(task, activity);
          rework(task, activity);
          activity.finish();
          Value choice = activity.detail("choice");
          if (choice != null && (formatStated || !Columns.isBlank(choice))) {
            activity.builder.choice(reading.text(choice));
            choices.computeIfAbsent(choice.text(), label -> new ArrayList<>()).add(activity);
          }
          weigh(task, activity, choice != null || task.cell("probability") != null);
        });
    reading.about("", "");
    for (List<ActivityRows> options : choices.values()) {
      if (options.stream().allMatch(option -> option.outcome() != null)) {
        Outcomes.complete(
            options.stream().map(option -> requireNonNull(option.outcome())).toList(),
            reading,
            noted);
      }
    }
    summaries.finish(noted);
    notes.forEach(noted);
    if (!free.isEmpty()) {
      reading.warning(
          free.get(0).whole(),
          "a blank cost is read as 0, for "
              + Text.abridge(free.stream().map(task -> Words.quote(task.name())).toList(), ", ", 6),
          "Give the cost, if only 0");
    }
    doubtStrayLevels();
    if (!formatStated) {
      doubtOrder();
    }
  }

  private void rework(TaskRow task, ActivityRows activity) {
    Value chance = activity.detail("rework");
    Value back = activity.detail("back to");
    Integer atMost = activity.atMost();
    TaskRow target =
        back == null || (Columns.isBlank(back) && !list.has(back.text()))
            ? task
            : list.find(back, back.text());
    if (chance == null && (atMost != null || !task.equals(target))) {
      reading.error(
          task.whole(),
          "it says where or how often rework goes back, but not how likely that is",
          "Give the chance under 'rework'");
    }
    Double probability = chance == null ? null : reading.share(chance);
    if (probability == null || target == null || (probability == 0 && back == null)) {
      return;
    }
    if (atMost == null) {
      activity.builder.rework(probability, target.id());
    } else {
      activity.builder.rework(probability, target.id(), atMost);
    }
  }

  /** Ids that differ in a digit, or in a last letter that stands alone, are meant to differ. */
  private static boolean isSlip(String id, String other) {
    String folded = Words.fold(id);
    if (folded.equals(Words.fold(other))) {
      return folded.chars().anyMatch(Character::isLetter);
    }
    return folded.length() >= LEAST_MISSPELT
        && id.chars().noneMatch(Character::isDigit)
        && id.charAt(id.length() - 2) != ' '
        && Text.closest(id, List.of(other)).isPresent();
  }

  private void weigh(TaskRow task, ActivityRows activity, boolean uncertain) {
    Value cell = activity.detail("weight");
    Double weight = cell == null ? null : reading.share(cell);
    if (weight != null) {
      activity.builder.weight(weight);
    } else if (cell == null
        && uncertain
        && !task.isReferredTo()
        && Outcomes.soundsBad(activity.name())) {
      reading.warning(
          task.whole(),
          "the ending "
              + Words.quote(activity.name())
              + " sounds like a failure, but has no weight, so reaching it in time counts as success",
          "Give it a weight in a column 'weight': 0 for a failure, 1 for a success");
    }
  }

  /** A slip in the id of a further level makes it a task with no links, next to the one meant. */
  private void doubtStrayLevels() {
    TaskRow above = null;
    for (TaskRow task : tasks.keySet()) {
      boolean alike = above != null && task.id().length() > 2 && isSlip(task.id(), above.id());
      if (above != null
          && alike
          && (task.ties().isEmpty() || above.ties().isEmpty())
          && !(task.isReferredTo() && above.isReferredTo())) {
        reading.warning(
            task.whole(),
            Words.quote(task.id())
                + " is read as another task than "
                + Words.quote(above.id())
                + " above it",
            "If it is another way to do that task, spell both alike");
      }
      above = task;
    }
  }

  /** Warns of a list with no certain task or no order, and of a lone longest task: a total? */
  private void doubtOrder() {
    if (tasks.size() > 2 && tasks.values().stream().allMatch(ActivityRows::isOptional)) {
      reading.warning(
          columns.header().whole(),
          "every task has a chance below 1, which is read as the chance that it happens at all",
          "If it is something else, such as confidence in the estimate, start its heading with #");
    }
    if (tasks.size() > 1 && tasks.keySet().stream().allMatch(task -> task.ties().isEmpty())) {
      reading.warning(
          columns.header().whole(),
          "no task has a predecessor, so none waits for another",
          "If some must, list for each task those that it follows in a column 'predecessors'");
      return;
    }
    for (TaskRow task : tasks.keySet()) {
      if (tasks.size() > 1
          && task.ties().isEmpty()
          && !task.isReferredTo()
          && task.name().matches("(?i)(total|sum|overall|whole|entire|all|project)\\b.*")) {
        reading.warning(
            task.whole(),
            Words.quote(task.name()) + " is read as a task, which runs beside all others",
            "If it only sums them up, label it Total");
        return;
      }
    }
    if (durations.size() >= LEAST_TO_DOUBT) {
      TaskRow longest =
          Collections.max(
              durations.keySet(),
              Comparator.<TaskRow>comparingDouble(
                      task -> requireNonNull(durations.get(task)).mean())
                  .thenComparingInt(TaskRow::line));
      if (longest.ties().isEmpty() && !longest.isReferredTo()) {
        reading.warning(
            longest.whole(),
            "the longest task, "
                + Words.quote(longest.name())
                + ", is linked to no other, so it runs beside them all",
            "If it only sums them up, label it Total or give the rows outline levels");
      }
    }
  }
}
