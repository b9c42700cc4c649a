package org.asn.io.internal.tasks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Value.Kind;
import org.asn.model.Link;
import org.jspecify.annotations.Nullable;

/** A task, or a summary of tasks, as the first pass over a table finds it. */
public final class TaskRow {
  /**
   * A link to a predecessor.
   *
   * @param lag as typed, at the cell that holds it; or null
   */
  public record Tie(TaskRow before, Link link, @Nullable Value lag) {}

  private final int line;
  private final Map<String, Value> cells;
  String id;
  final int indent;
  boolean hasFigures;
  boolean chanceVaries;
  boolean isReferredTo;
  boolean hasOwnLinks;
  @Nullable TaskRow parent;
  final List<TaskRow> children = new ArrayList<>();
  final List<Tie> ties = new ArrayList<>();

  TaskRow(int line, String id, int indent) {
    this.line = line;
    this.id = id;
    this.indent = indent;
    this.cells = new HashMap<>(4);
  }

  Map<String, Value> cells() {
    return cells;
  }

  /** Returns the line of its first row. */
  public int line() {
    return line;
  }

  /** Returns its id, which is unique in the table. */
  public String id() {
    return id;
  }

  /** Returns its name, or else the text that its id was made from. */
  public String name() {
    return cells.containsKey("name") ? text("name") : text("activity");
  }

  /** Returns the first cell that its rows have in a column of the order, or null. */
  public @Nullable Value cell(String role) {
    return cells.get(role);
  }

  String text(String role) {
    Value cell = cells.get(role);
    return cell == null ? "" : cell.text();
  }

  /** Returns what places a problem on its first row. */
  public Value whole() {
    return Value.of(Kind.OBJECT, "", List.of(), line);
  }

  /** Returns the rows that it sums up; none for a task. */
  public List<TaskRow> children() {
    return children;
  }

  /** Returns the summary that it belongs to, or null. */
  public @Nullable TaskRow parent() {
    return parent;
  }

  /** Returns its links. Once the list is finished, they join tasks only. */
  public List<Tie> ties() {
    return ties;
  }

  /** Returns whether another row names it as a predecessor. */
  public boolean isReferredTo() {
    return isReferredTo;
  }

  /** Returns whether its levels give different chances, which are then those of a risk. */
  public boolean chanceVaries() {
    return chanceVaries;
  }

  /** Returns whether it is only a line of text, with no figure, link or rows under it. */
  public boolean isRemark() {
    return !hasFigures && children.isEmpty() && !isReferredTo && !hasOwnLinks;
  }
}
