package org.asn.io.internal.tasks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.table.Columns;
import org.asn.io.internal.tasks.TaskRow.Tie;
import org.asn.model.InvalidInputException;
import org.asn.model.Link;
import org.jspecify.annotations.Nullable;

/**
 * The summary rows of a task list. They are no tasks: a link to one holds back all that is under
 * it, and a link from one waits for all that is under it.
 */
final class Outline {
  /** Deeper outlines are not written by people, and would make each look upward slow. */
  private static final int DEEPEST = 100;

  private static final int MOST_LINKS = 2_000_000;

  private final List<TaskRow> tasks;
  private final Reading reading;
  private final Map<TaskRow, List<TaskRow>> lastOf = new HashMap<>();
  private String source = "";
  private boolean inferred;
  private long links;

  Outline(List<TaskRow> tasks, Reading reading) {
    this.tasks = tasks;
    this.reading = reading;
  }

  /**
   * Finds each row's summary.
   *
   * @param infer whether ids such as 1.2, or indented names, may show an outline
   */
  void build(TaskKeys keys, boolean infer) {
    if (any("outline")) {
      source = "outline levels";
      byDepth(this::level);
    } else if (any("parent")) {
      source = "parents";
      tasks.forEach(task -> byName(task, keys));
    } else if (byNumbers(task -> task.text("wbs"))) {
      source = "outline numbers";
    } else if (any("summary") && tasks.stream().allMatch(task -> task.indent == 0)) {
      source = "marks";
      byMarks();
    } else if (infer) {
      inferred = true;
      source = "ids";
      if (!byNumbers(task -> task.id)) {
        source = "indentation";
        byDepth(task -> task.indent);
      }
    }
  }

  private boolean any(String role) {
    return tasks.stream().anyMatch(task -> task.cell(role) != null);
  }

  private int level(TaskRow task) {
    Value cell = task.cell("outline");
    Double level = cell == null || Columns.isBlank(cell) ? null : reading.number(cell);
    if (task.hasFigures && (cell == null || Columns.isBlank(cell))) {
      reading.warning(
          task.whole(),
          "a row with no outline level is read as a task outside every summary",
          "Give its level");
    }
    return level == null ? Integer.MAX_VALUE : level.intValue();
  }

  private void byDepth(ToIntFunction<TaskRow> depth) {
    Deque<TaskRow> open = new ArrayDeque<>();
    Deque<Integer> depths = new ArrayDeque<>();
    for (TaskRow task : tasks) {
      int own = depth.applyAsInt(task);
      if (own == Integer.MAX_VALUE) {
        continue;
      }
      while (!depths.isEmpty() && depths.getFirst() >= own) {
        depths.pop();
        open.pop();
      }
      adopt(open.peek(), task);
      open.push(task);
      depths.push(own);
    }
  }

  /** A marked row takes the rows up to the next, or if that follows at once, all the rest. */
  private void byMarks() {
    Map<TaskRow, Integer> depths = new HashMap<>();
    int depth = 0;
    for (int i = tasks.size() - 1; i >= 0; i--) {
      Value mark = tasks.get(i).cell("summary");
      depth = mark != null && TaskList.isYes(mark) ? depth - 1 : 0;
      depths.put(tasks.get(i), depth);
    }
    byDepth(task -> depths.getOrDefault(task, 0));
    tasks.stream()
        .filter(task -> !task.children.isEmpty())
        .findFirst()
        .ifPresent(
            first ->
                reading.warning(
                    first.whole(),
                    "a summary row is taken to hold all rows up to the next one",
                    "To say where each ends, add a column 'outline level'"));
  }

  private void byName(TaskRow task, TaskKeys keys) {
    Value cell = task.cell("parent");
    List<TaskRow> found = cell == null ? List.of() : keys.find(cell.text());
    if (found.size() == 1) {
      adopt(found.get(0), task);
    }
  }

  /** Numbers that repeat are those of folders, as Primavera lists them, and not of rows. */
  private boolean byNumbers(Function<TaskRow, String> number) {
    Map<String, TaskRow> rows = new HashMap<>();
    Function<TaskRow, String> plain =
        task -> number.apply(task).replaceFirst("(\\.0){0,9}\\.?$", "");
    if (tasks.stream().noneMatch(task -> number.apply(task).contains("."))) {
      return false;
    }
    for (TaskRow task : tasks) {
      if (!plain.apply(task).isEmpty() && rows.put(plain.apply(task), task) != null) {
        return false;
      }
    }
    for (TaskRow task : tasks) {
      String own = plain.apply(task);
      adopt(rows.get(own.substring(0, Math.max(0, own.lastIndexOf('.')))), task);
    }
    return tasks.stream().anyMatch(task -> task.parent != null);
  }

  private void adopt(@Nullable TaskRow parent, TaskRow task) {
    int depth = 0;
    for (TaskRow above = parent; above != null; above = above.parent) {
      if (above.equals(task) || ++depth > DEEPEST) {
        reading.error(
            task.whole(),
            "the row is under itself, or more than " + DEEPEST + " levels deep",
            "Correct the outline");
        return;
      }
    }
    if (parent != null) {
      task.parent = parent;
      parent.children.add(task);
    }
  }

  static boolean isWithin(TaskRow task, TaskRow summary) {
    for (TaskRow above = task.parent; above != null; above = above.parent) {
      if (above.equals(summary)) {
        return true;
      }
    }
    return false;
  }

  /** Returns what the outline was read from, such as {@code outline levels}. */
  String source() {
    return source;
  }

  boolean isInferred() {
    return inferred;
  }

  /** Moves the links of summaries to their tasks. */
  void resolve() {
    for (TaskRow task : tasks) {
      for (Tie tie : task.ties) {
        TaskRow outer =
            isWithin(task, tie.before())
                ? tie.before()
                : isWithin(tie.before(), task) ? task : null;
        if (outer != null && outer.hasFigures && !source.equals("outline levels")) {
          dissolve(outer);
        } else if (outer != null) {
          reading.error(
              task.whole(),
              "it is linked to "
                  + Words.quote(tie.before().id)
                  + ", and one is the summary of the other",
              "Link it to a task outside the summary");
          return;
        }
      }
    }
    Map<TaskRow, List<Tie>> moved = new LinkedHashMap<>();
    for (TaskRow task : tasks) {
      if (task.children.isEmpty()
          && !task.isRemark()
          && (task.parent != null
              || task.ties.stream().anyMatch(tie -> !tie.before().children.isEmpty()))) {
        moved.put(task, tiesOf(task));
      }
    }
    moved.forEach(
        (task, ties) -> {
          task.ties.clear();
          task.ties.addAll(ties);
          ties.forEach(tie -> tie.before().isReferredTo = true);
        });
  }

  /** A row that is linked to what seemed to be under it is a task like them. */
  private static void dissolve(TaskRow summary) {
    TaskRow parent = summary.parent;
    summary.children.forEach(child -> child.parent = parent);
    if (parent != null) {
      parent.children.addAll(summary.children);
    }
    summary.children.clear();
  }

  private List<Tie> tiesOf(TaskRow task) {
    List<Tie> ties = new ArrayList<>();
    for (TaskRow owner = task; owner != null; owner = owner.parent) {
      TaskRow scope = owner;
      // What follows another task of the summary is held back through that one.
      if (owner.equals(task)
          || task.ties.stream().noneMatch(tie -> isForward(tie) && isWithin(tie.before(), scope))) {
        owner.ties.forEach(tie -> add(scope, tie, ties));
      }
    }
    links += ties.size();
    if (links > MOST_LINKS) {
      throw new InvalidInputException(
          reading.place(task.line()),
          "the links of summary rows stand for more than " + MOST_LINKS + " links between tasks",
          "Link the phases through milestones");
    }
    return ties;
  }

  private void add(TaskRow owner, Tie tie, List<Tie> ties) {
    TaskRow before = tie.before();
    List<TaskRow> ends =
        before.children.isEmpty()
            ? List.of(before)
            : tie.link().isFromStart()
                ? first(before)
                : lastOf.computeIfAbsent(before, Outline::last);
    Value lag = tie.lag();
    if ((tie.link().isFromStart() && ends.size() > 1)
        || (tie.link().isToFinish() && !owner.children.isEmpty())
        || (!before.children.isEmpty() && lag != null && lag.text().endsWith("%"))) {
      reading.error(
          owner.whole(),
          "its "
              + tie.link()
              + " link to "
              + Words.quote(before.id)
              + " does not say which task of the summary is meant",
          "Link the tasks themselves");
      return;
    }
    ends.forEach(end -> ties.add(new Tie(end, tie.link(), lag)));
  }

  private static boolean isForward(Tie tie) {
    return !tie.link().isToFinish() && (tie.lag() == null || !tie.lag().text().startsWith("-"));
  }

  private static List<TaskRow> under(TaskRow summary) {
    List<TaskRow> all = new ArrayList<>(summary.children);
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).children);
    }
    return all;
  }

  /** Returns the tasks of a summary that wait for no other of them. */
  private static List<TaskRow> first(TaskRow summary) {
    return under(summary).stream()
        .filter(task -> task.children.isEmpty() && !task.isRemark())
        .filter(
            task ->
                Stream.iterate(task, row -> !summary.equals(row), row -> requireNonNull(row.parent))
                    .flatMap(row -> row.ties.stream())
                    .noneMatch(tie -> isForward(tie) && isWithin(tie.before(), summary)))
        .toList();
  }

  /** Returns the tasks of a summary that no other of them has to finish after. */
  private static List<TaskRow> last(TaskRow summary) {
    List<TaskRow> all = under(summary);
    Set<TaskRow> followed = new HashSet<>();
    for (TaskRow task : all) {
      // An alternative may not happen, so it does not stand in for its predecessors.
      if (task.cell("probability") == null) {
        task.ties.stream()
            .filter(tie -> tie.link() == Link.FS && isForward(tie))
            .forEach(tie -> followed.add(tie.before()));
      }
    }
    return all.stream()
        .filter(task -> task.children.isEmpty() && !task.isRemark())
        .filter(
            task ->
                Stream.iterate(task, row -> !summary.equals(row), row -> requireNonNull(row.parent))
                    .noneMatch(followed::contains))
        .toList();
  }
}
