package org.asn.io.internal.tasks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.asn.internal.text.Text;
import org.asn.io.internal.common.Limit;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Value.Kind;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.sheet.Row;
import org.asn.io.internal.table.Columns;
import org.asn.io.internal.table.Roles;
import org.asn.io.internal.tasks.LinkText.Reference;
import org.asn.io.internal.tasks.TaskRow.Tie;
import org.asn.model.Link;
import org.jspecify.annotations.Nullable;

/** Gathers a table's rows into tasks, and then links them. Tasks may come in any order. */
public final class TaskList {
  /** The roles that describe a task as a whole and that the order of the tasks needs. */
  private static final Set<String> KEPT =
      Set.of(
          "activity",
          "name",
          "row",
          "wbs",
          "outline",
          "parent",
          "link",
          "lag",
          "probability",
          "not before",
          "start date",
          "finish date");

  /** An id that names the events at its ends, as textbooks write an arrow: 1-2. */
  private static final Pattern ARROW = Pattern.compile("\\(?(\\d+) ?[-\u2013,] ?(\\d+)\\)?");

  private static final int MOST_SUGGESTIONS = 50;

  private final Reading reading;
  private final Columns columns;
  private final boolean idsAreNames;
  private final List<TaskRow> tasks = new ArrayList<>();
  private final Map<String, TaskRow> byId = new HashMap<>();
  private final Map<Integer, TaskRow> byLine = new HashMap<>();
  private final Outline outline;
  private @Nullable TaskKeys keys;
  private @Nullable TaskRow last;

  /** Starts on a table. */
  public TaskList(Reading reading, Columns columns) {
    this.reading = reading;
    this.columns = columns;
    Value key = columns.label("activity");
    this.idsAreNames =
        !columns.has("name") && key != null && !Words.fold(key.text()).matches(".*(id|code)");
    this.outline = new Outline(tasks, reading);
  }

  /** Returns whether a task has this id so far. */
  public boolean has(String id) {
    return byId.containsKey(id);
  }

  /** Takes a row: a new task, or a further level of one. */
  public void add(Row row, Map<String, Value> cells) {
    Value key = cells.get("activity");
    TaskRow task = key == null ? last : byId.get(key.text());
    if (key != null && last != null && key.text().equals(last.text("activity"))) {
      task = last;
    }
    if (task == null || isAnother(task, cells)) {
      task = open(row, cells);
    }
    for (Map.Entry<String, Value> cell : cells.entrySet()) {
      String role = cell.getKey();
      Value first =
          KEPT.contains(role) || Roles.isLinks(role)
              ? task.cells().putIfAbsent(role, cell.getValue())
              : null;
      if (first != null && !first.text().equals(cell.getValue().text())) {
        task.chanceVaries |= role.equals("probability");
        if (role.matches("after.*|successors|link|lag|not before")
            && !Columns.isBlank(cell.getValue())) {
          reading.error(
              cell.getValue(),
              "the "
                  + Roles.noun(role)
                  + " of "
                  + Words.quote(task.id)
                  + " is given as "
                  + cell.getValue().describe()
                  + " here, but as "
                  + first.describe()
                  + " in row "
                  + first.line(),
              "List all in its first row, or give this row an id of its own");
        }
      }
      task.hasFigures |=
          (Columns.holdsNumbers(role) && Columns.hasDigits(cell.getValue()))
              || role.equals("finish date")
              || (role.equals("milestone") && isYes(cell.getValue()));
    }
    byLine.put(row.line(), task);
    last = task;
  }

  /** Returns whether a cell says yes, as a tick, TRUE or an x also does. */
  public static boolean isYes(Value cell) {
    return cell.text().matches("(?i)y|yes|true|1|x|ja|oui|s\u00ED|\u2713|\u2714");
  }

  /** Two tasks may have one name, such as "Inspection", and a task may lack its id. */
  private boolean isAnother(TaskRow task, Map<String, Value> cells) {
    boolean otherLinks =
        cells.entrySet().stream()
            .anyMatch(
                cell ->
                    Roles.isLinks(cell.getKey())
                        && !Columns.isBlank(cell.getValue())
                        && !cell.getValue().text().equals(task.text(cell.getKey())));
    if (!cells.containsKey("activity")) {
      Value name = cells.get("name");
      boolean renamed = name != null && !name.text().equals(task.name());
      return renamed
          && (otherLinks || !cells.containsKey("level name"))
          && (otherLinks || !columns.hasResource() || !hasDigits(cells));
    }
    boolean apart = !task.equals(last) || !columns.hasResource() || !task.hasFigures;
    return idsAreNames && (otherLinks || (apart && !cells.containsKey("level name")));
  }

  private static boolean hasDigits(Map<String, Value> cells) {
    return cells.entrySet().stream()
        .anyMatch(
            cell -> Columns.holdsNumbers(cell.getKey()) && Columns.hasDigits(cell.getValue()));
  }

  private TaskRow open(Row row, Map<String, Value> cells) {
    reading.check(Limit.ACTIVITIES, tasks.size() + 1L, row.whole());
    Value key = cells.getOrDefault("activity", cells.get("name"));
    Value shown = cells.getOrDefault("name", key);
    String id = key == null ? "" : key.text();
    if (key != null && key.kind() == Kind.DATE) {
      reading.wrong(
          key.as("id"),
          "A spreadsheet turns 1-2 or 1.10 into a date: set the column's format to Text, and type the ids again");
    }
    TaskRow namesake = byId.get(id);
    if (namesake != null) {
      id = id + " (row " + row.line() + ")";
      if (namesake.hasFigures && hasDigits(cells)) {
        reading.warning(
            row.whole(),
            "the row has the name of row "
                + namesake.line()
                + ", and is read as another task, "
                + Words.quote(id),
            "Give it a name of its own; if it is another way to do that task, name it in an 'option' column");
      }
    }
    TaskRow task = new TaskRow(row.line(), id, shown == null ? 0 : row.look(shown).indent());
    tasks.add(task);
    byId.put(id, task);
    return task;
  }

  /**
   * Links the tasks, once all rows are taken.
   *
   * @param inferOutline whether ids such as 1.2, or indented names, may show summary rows
   */
  public void finish(boolean inferOutline, Consumer<String> notes) {
    TaskKeys found = new TaskKeys(tasks);
    keys = found;
    outline.build(found, inferOutline);
    LinkText text = new LinkText(found::knows);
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
    found.count(targets, columns.header().line(), reading, notes);
    for (boolean backward : List.of(true, false)) {
      for (TaskRow task : tasks) {
        reading.about("task", task.id);
        for (Value cell : linkCells(task)) {
          if (cell.key().equals("successors") != backward) {
            requireNonNull(references.get(cell)).forEach(reference -> tie(task, cell, reference));
          }
        }
      }
    }
    reading.about("", "");
    if (!hasLinkColumn() && linkArrows()) {
      notes.accept(
          "Ids such as 1-2 are arrows between events: a task waits for all that end where it starts.");
    }
    outline.resolve();
  }

  private static List<Value> linkCells(TaskRow task) {
    return task.cells().entrySet().stream()
        .filter(cell -> Roles.isLinks(cell.getKey()))
        .map(Map.Entry::getValue)
        .sorted(Comparator.comparingInt(Value::column))
        .toList();
  }

  /** Returns whether the table has a column of predecessors or successors. */
  public boolean hasLinkColumn() {
    return columns.hasAny("after") || columns.has("successors");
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
  public @Nullable TaskRow find(Value cell, String text) {
    TaskKeys known = requireNonNull(keys);
    List<TaskRow> found = known.find(text);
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
              ? Text.closest(text, known.ids())
              : Optional.empty();
      reading.error(
          cell,
          "there is no task " + Words.quote(text),
          meant.map(id -> "Did you mean " + Words.quote(id) + "?").orElse(fix));
    }
    return found.size() == 1 ? found.get(0) : null;
  }

  private boolean linkArrows() {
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

  /** Returns all tasks, summaries and remarks, from the top. */
  public List<TaskRow> rows() {
    return tasks;
  }

  /** Returns what a line belongs to, or null if it was not taken. */
  public @Nullable TaskRow at(int line) {
    return byLine.get(line);
  }

  /** Returns what shows the summary rows, such as {@code outline levels}. */
  public String outlineSource() {
    return outline.source();
  }

  /** Returns whether no column states the outline, so that it was told from ids or indents. */
  public boolean isOutlineInferred() {
    return outline.isInferred();
  }
}
