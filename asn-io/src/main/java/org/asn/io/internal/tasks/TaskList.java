package org.asn.io.internal.tasks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.asn.io.internal.common.Limit;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Value.Kind;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.sheet.Row;
import org.asn.io.internal.table.Columns;
import org.asn.io.internal.table.Roles;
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
          "summary",
          "link",
          "lag",
          "probability",
          "not before",
          "start date",
          "finish date");

  private final Reading reading;
  private final Columns columns;
  private final boolean idsAreNames;
  private final List<TaskRow> tasks = new ArrayList<>();
  private final Map<String, TaskRow> byId = new HashMap<>();
  private final Map<Integer, TaskRow> byLine = new HashMap<>();
  private final Outline outline;
  private @Nullable Linker linker;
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
    // Primavera indents the ids, and Microsoft Project the names.
    int indent = key == null ? 0 : row.look(key).indent();
    indent += shown == null || shown.equals(key) ? 0 : row.look(shown).indent();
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
    TaskRow task = new TaskRow(row.line(), id, indent);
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
    TaskKeys keys = new TaskKeys(tasks);
    outline.build(keys, inferOutline);
    linker = new Linker(tasks, keys, reading);
    linker.link(columns.header().line(), notes);
    if (!columns.hasAny("after") && !columns.has("successors") && linker.linkArrows()) {
      notes.accept(
          "Ids such as 1-2 are arrows between events: a task waits for all that end where it starts.");
    }
    outline.resolve();
  }

  /** Returns the task that a text in a cell refers to, or reports that there is not exactly one. */
  public @Nullable TaskRow find(Value cell, String text) {
    return requireNonNull(linker).find(cell, text);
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
