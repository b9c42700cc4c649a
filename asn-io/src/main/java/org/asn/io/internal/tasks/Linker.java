package org.asn.io.internal.tasks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.asn.internal.text.Text;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Value.Kind;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.table.Columns;
import org.asn.io.internal.table.Roles;
import org.asn.io.internal.tasks.LinkText.Reference;
import org.asn.io.internal.tasks.TaskRow.Tie;
import org.asn.model.Link;
import org.jspecify.annotations.Nullable;

/** Turns the cells of predecessors and successors into links between rows. */
final class Linker {
  /** An id that names the events at its ends, as textbooks write an arrow: 1-2. */
  private static final Pattern ARROW = Pattern.compile("\\(?(\\d+) ?[-\u2013,] ?(\\d+)\\)?");

  private static final int MOST_SUGGESTIONS = 50;

  private final List<TaskRow> tasks;
  private final TaskKeys keys;
  private final Reading reading;

  Linker(List<TaskRow> tasks, TaskKeys keys, Reading reading) {
    this.tasks = tasks;
    this.keys = keys;
    this.reading = reading;
  }

  void link(int headerLine, Consumer<String> notes) {
    LinkText text = new LinkText(keys::knows);
    Map<Value, List<Reference>> references = new HashMap<>();
    Map<TaskRow, List<String>> targets = new LinkedHashMap<>();
    for (TaskRow task : tasks) {
      for (Value cell : linkCells(task)) {
        List<Reference> parsed = cell.isScalar() ? text.parse(cell.text()) : List.of();
        if (!cell.isScalar()) {
          reading.wrong(cell, "Set the column's format to Text, and type the predecessors again");
        }
        references.put(cell, parsed);
        parsed.forEach(
            reference ->
                targets.computeIfAbsent(task, t -> new ArrayList<>(2)).add(reference.target()));
      }
    }
    keys.count(targets, headerLine, reading, notes);
    // Predecessors come first, so that successors which only mirror them can be told.
    for (boolean successors : List.of(false, true)) {
      for (TaskRow task : tasks) {
        reading.about("task", task.id);
        for (Value cell : linkCells(task)) {
          if (cell.key().equals("successors") == successors) {
            requireNonNull(references.get(cell)).forEach(reference -> tie(task, cell, reference));
          }
        }
      }
    }
    reading.about("", "");
  }

  private static List<Value> linkCells(TaskRow task) {
    return task.cells().entrySet().stream()
        .filter(cell -> Roles.isLinks(cell.getKey()))
        .map(Map.Entry::getValue)
        .sorted(Comparator.comparingInt(Value::column))
        .toList();
  }

  private void tie(TaskRow task, Value cell, Reference reference) {
    TaskRow other = find(cell, reference.target());
    if (other == null) {
      return;
    }
    boolean forward = cell.key().equals("successors");
    TaskRow before = forward ? task : other;
    TaskRow after = forward ? other : task;
    Value kind = forward ? null : task.cell("link");
    Link link =
        reference.link() != null || kind == null || Columns.isBlank(kind)
            ? reference.link()
            : LinkText.link(kind.text());
    if (link == null && kind != null && !Columns.isBlank(kind)) {
      reading.wrong(
          kind,
          "Give FS, SS, FF or SF; for several links, write each beside its predecessor, as in 3SS+2");
    }
    Value lag =
        reference.lag().isEmpty()
            ? forward ? null : task.cell("lag")
            : cell.with(Kind.TEXT, reference.lag()).as("lag");
    if (reference.lag().isEmpty()
        && lag != null
        && lag.text().contains(",")
        && !after.ties.isEmpty()) {
      reading.wrong(
          lag, "With several predecessors, write each lag beside its own, as in 3FS+2; 4FS+1");
    }
    // A column of successors mostly mirrors that of predecessors.
    if (!forward
        || after.ties.stream()
            .noneMatch(
                tie ->
                    tie.before().equals(before)
                        && (link == null ? lag == null : tie.link() == link))) {
      after.ties.add(new Tie(before, link == null ? Link.FS : link, lag));
    }
    before.isReferredTo = true;
    after.hasOwnLinks = true;
  }

  /** Returns the task that a text in a cell refers to, or reports that there is not exactly one. */
  @Nullable TaskRow find(Value cell, String text) {
    List<TaskRow> found = keys.find(text);
    if (found.size() > 1) {
      List<String> lines = found.stream().map(task -> String.valueOf(task.line())).toList();
      reading.error(
          cell,
          Words.quote(text)
              + " could be the task in any of the rows "
              + Text.abridge(lines, ", ", 8),
          "Give each task its own name, or add a column 'ID' and refer to that");
    } else if (found.isEmpty()) {
      String fix =
          "Give ids or names with commas between, each with any link and lag after it, as in: 3, 4SS+2d";
      Optional<String> meant =
          reading.problems().size() < MOST_SUGGESTIONS
                  && text.length() > 2
                  && !text.matches("[\\d.,+ -]+")
              ? Text.closest(text, keys.ids())
              : Optional.empty();
      reading.error(
          cell,
          "there is no task " + Words.quote(text),
          meant.map(id -> "Did you mean " + Words.quote(id) + "?").orElse(fix));
    }
    return found.size() == 1 ? found.get(0) : null;
  }

  /** Links ids such as 1-2 and 2-3, and returns whether all ids are such. */
  boolean linkArrows() {
    List<TaskRow> real = tasks.stream().filter(task -> task.hasFigures).toList();
    if (real.size() < 2 || !real.stream().allMatch(task -> ARROW.matcher(task.id).matches())) {
      return false;
    }
    Map<String, List<TaskRow>> ending =
        real.stream()
            .collect(Collectors.groupingBy(task -> ARROW.matcher(task.id).replaceFirst("$2")));
    for (TaskRow task : real) {
      for (TaskRow before :
          ending.getOrDefault(ARROW.matcher(task.id).replaceFirst("$1"), List.of())) {
        task.ties.add(new Tie(before, Link.FS, null));
        before.isReferredTo = true;
      }
    }
    return true;
  }
}
