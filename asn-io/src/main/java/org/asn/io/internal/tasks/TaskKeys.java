package org.asn.io.internal.tasks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.Words;

/**
 * Finds the task that a predecessor refers to: by id, by a column of numbers, by name, or by its
 * row. Where a list shows no numbers, the way that rows are counted is told from the links.
 */
final class TaskKeys {
  private static final Pattern WHOLE = Pattern.compile("#?0*(\\d{1,9})(?:\\.0)?");

  private final List<TaskRow> tasks;
  private final Map<String, TaskRow> byId = new HashMap<>();
  private final Map<Integer, TaskRow> byNumber = new HashMap<>();
  private final Map<String, TaskRow> byOutline = new HashMap<>();
  private final Map<String, List<TaskRow>> byName = new HashMap<>();
  private final boolean numbered;

  TaskKeys(List<TaskRow> tasks) {
    this.tasks = tasks;
    boolean byIds = tasks.stream().anyMatch(task -> task.hasFigures && number(task.id) >= 0);
    for (TaskRow task : tasks) {
      byId.put(task.id, task);
      int number = number(byIds ? task.id : task.text("row"));
      if (number >= 0) {
        byNumber.putIfAbsent(number, task);
      }
      if (task.cell("wbs") != null) {
        byOutline.putIfAbsent(task.text("wbs"), task);
      }
      Stream.of(task.text("activity"), task.text("name"), byIds ? "" : task.text("row"))
          .map(TaskKeys::key)
          .filter(name -> !name.isEmpty() && number(name) < 0)
          .distinct()
          .forEach(name -> byName.computeIfAbsent(name, k -> new ArrayList<>(1)).add(task));
    }
    numbered = !byNumber.isEmpty();
  }

  static String key(String name) {
    return Words.plainSpaces(name).toLowerCase(Locale.ROOT);
  }

  /** Returns the whole number that a text is, or -1. */
  static int number(String text) {
    boolean could = !text.isEmpty() && (Character.isDigit(text.charAt(0)) || text.charAt(0) == '#');
    // Most texts that are tried end in a link or a unit, which spares them the pattern.
    could = could && Character.isDigit(text.charAt(text.length() - 1));
    Matcher whole = could ? WHOLE.matcher(text) : null;
    return whole != null && whole.matches() ? Integer.parseInt(whole.group(1)) : -1;
  }

  /** Returns whether a text could refer to a task. A number does even if no task has it. */
  boolean knows(String text) {
    return byId.containsKey(text)
        || number(text) > 0
        || byNumber.containsKey(number(text))
        || byOutline.containsKey(text)
        || byName.containsKey(key(text));
  }

  /** Returns the tasks that a text refers to: one, none, or several of the same name. */
  List<TaskRow> find(String text) {
    List<TaskRow> named = byName.getOrDefault(key(text), List.of());
    TaskRow task = byId.get(text);
    if (task == null
        || (named.size() > 1
            && task.cell("name") == null
            && named.stream().anyMatch(other -> !other.id.equals(other.text("activity"))))) {
      task = number(text) >= 0 ? byNumber.get(number(text)) : byOutline.get(text);
    }
    return task != null ? List.of(task) : named;
  }

  Collection<String> ids() {
    return byId.keySet();
  }

  /**
   * Settles what numbers refer to, in a list that shows none of its own. Of the ways to count,
   * those are left in which every link leads to another task. The first is taken, and any other
   * that would give other links is warned of.
   *
   * @param targets by task, its predecessors as typed
   */
  void count(
      Map<TaskRow, List<String>> targets, int headerLine, Reading reading, Consumer<String> notes) {
    List<String> all = targets.values().stream().flatMap(List::stream).toList();
    if (numbered || all.stream().noneMatch(text -> number(text) >= 0)) {
      return;
    }
    Map<String, Map<Integer, TaskRow>> ways = new LinkedHashMap<>();
    boolean dotted = all.stream().anyMatch(text -> number(text) < 0 && byOutline.containsKey(text));
    boolean flat = byOutline.keySet().stream().allMatch(text -> number(text) >= 0);
    String outline = "outline numbers";
    if (!byOutline.isEmpty() && (dotted || flat)) {
      ways.put(outline, index(task -> number(task.text("wbs"))));
    } else {
      int[] count = {0};
      ways.put(
          "rows, counted from the first below the header", index(task -> task.line() - headerLine));
      ways.put("tasks, counted from the first", index(task -> task.hasFigures ? ++count[0] : -1));
      ways.put("the sheet's own row numbers", index(TaskRow::line));
      ways.put(outline, index(task -> number(task.text("wbs"))));
    }
    List<String> sound =
        ways.keySet().stream()
            .filter(way -> isSound(requireNonNull(ways.get(way)), targets))
            .toList();
    String taken = sound.isEmpty() ? ways.keySet().iterator().next() : sound.get(0);
    byNumber.putAll(requireNonNull(ways.get(taken)));
    notes.accept("Numbers among the predecessors are " + taken + ".");
    for (String way : sound) {
      Map<Integer, TaskRow> other = requireNonNull(ways.get(way));
      String differing =
          all.stream()
              .filter(text -> !Objects.equals(other.get(number(text)), byNumber.get(number(text))))
              .findFirst()
              .orElse(null);
      if (differing != null) {
        TaskRow meant = requireNonNull(byNumber.get(number(differing)));
        reading.warning(
            meant.whole(),
            "numbers among the predecessors are read as "
                + taken
                + ", so "
                + differing
                + " is "
                + Words.quote(meant.id)
                + "; they could also be "
                + way,
            "Add a column 'ID' with the numbers that the predecessors use");
        return;
      }
    }
  }

  private Map<Integer, TaskRow> index(ToIntFunction<TaskRow> number) {
    Map<Integer, TaskRow> index = new HashMap<>();
    tasks.forEach(task -> index.putIfAbsent(number.applyAsInt(task), task));
    index.remove(-1);
    return index;
  }

  private static boolean isSound(Map<Integer, TaskRow> way, Map<TaskRow, List<String>> targets) {
    for (Map.Entry<TaskRow, List<String>> links : targets.entrySet()) {
      for (String text : links.getValue()) {
        TaskRow other = way.get(number(text));
        if (number(text) >= 0
            && (other == null
                || other.equals(links.getKey())
                || (!other.hasFigures && other.children.isEmpty())
                || Outline.isWithin(links.getKey(), other))) {
          return false;
        }
      }
    }
    return true;
  }
}
