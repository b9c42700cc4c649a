package org.asn.io;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.asn.internal.text.Text;
import org.asn.model.Activity;
import org.asn.model.Network;
import org.asn.model.Predecessor;

/**
 * One of the checks that a task list should pass before its risk is analysed. A schedule can show
 * the right dates and still fail to pass a delay on, and then every chance comes out too high.
 * Tasks that have started are not judged. Immutable.
 */
public final class ScheduleCheck {
  /** Two working weeks. A longer wait is seldom certain. */
  private static final double LONG_LAG_DAYS = 10;

  /** Where times are not working days, a lag is long beyond this share of the project. */
  private static final double LONG_LAG_SHARE = 0.1;

  private final String name;
  private final String description;
  private final String advice;
  private final List<Activity> tasks;

  private ScheduleCheck(String name, String description, String advice, List<Activity> tasks) {
    this.name = name;
    this.description = description;
    this.advice = advice;
    this.tasks = tasks;
  }

  /** Returns every check, passed or not; none for a network that is not a task list. */
  public static List<ScheduleCheck> of(Network network) {
    if (!network.isTaskList()) {
      return List.of();
    }
    List<Activity> open = network.activities().stream().filter(task -> !task.hasStarted()).toList();
    List<ScheduleCheck> checks = new ArrayList<>(openEnds(network, open));
    // A status date is the earliest start of all that is left, and constrains no task in itself.
    double floor = open.stream().mapToDouble(Activity::notBefore).min().orElse(0);
    checks.add(
        new ScheduleCheck(
            "dateConstraints",
            "held by a date",
            "A date absorbs the gains and the small delays of the work before it.",
            those(open, task -> task.notBefore() > floor)));
    checks.add(
        new ScheduleCheck(
            "leads",
            "with a lead (negative lag)",
            "A lead starts a task before an end that nobody can foresee; prefer a start-to-start link.",
            linked(open, link -> link.lag() < 0 && !link.activity().hasStarted())));
    double longest =
        network.calendar().isPresent() ? LONG_LAG_DAYS : LONG_LAG_SHARE * network.plannedFinish();
    checks.add(
        new ScheduleCheck(
            "longLags",
            "with a lag over " + Text.number(longest, 3),
            "A lag never varies; make a long wait a task with a range of its own.",
            linked(open, link -> link.lag() > longest)));
    return List.copyOf(checks);
  }

  private static List<ScheduleCheck> openEnds(Network network, List<Activity> open) {
    boolean[] followed = new boolean[network.activities().size()];
    boolean[] awaited = new boolean[followed.length];
    for (Activity task : network.activities()) {
      for (Predecessor link : task.predecessors()) {
        followed[link.activity().index()] = true;
        awaited[link.activity().index()] |= !link.link().isFromStart();
      }
    }
    List<Activity> first = those(open, task -> task.predecessors().isEmpty());
    List<Activity> last = those(open, task -> !followed[task.index()] && task.choice().isEmpty());
    boolean begun = open.size() < followed.length;
    return List.of(
        new ScheduleCheck(
            "noPredecessor",
            "with no predecessor",
            "Nothing can delay these. Link all but those that really begin the project.",
            first.size() == 1 && !begun ? List.of() : first),
        new ScheduleCheck(
            "noSuccessor",
            "with no successor",
            "These can delay no other task. Link all but those that really end the project.",
            last.size() == 1 ? List.of() : last),
        new ScheduleCheck(
            "openFinish",
            "whose finish nothing waits for",
            "Only their start is linked, so an overrun delays no other task.",
            those(
                open,
                task ->
                    followed[task.index()]
                        && !awaited[task.index()]
                        && task.levels().stream().anyMatch(level -> level.impact().max() > 0))));
  }

  private static List<Activity> those(List<Activity> tasks, Predicate<Activity> test) {
    return tasks.stream().filter(test).toList();
  }

  private static List<Activity> linked(List<Activity> tasks, Predicate<Predecessor> test) {
    return those(tasks, task -> task.predecessors().stream().anyMatch(test));
  }

  /** Returns the name that scripts know it by, such as {@code noSuccessor}. */
  public String name() {
    return name;
  }

  /** Returns the words that follow "tasks", such as {@code with no successor}. */
  public String description() {
    return description;
  }

  /** Returns why it matters, or what to do. */
  public String advice() {
    return advice;
  }

  /** Returns the tasks to look at. A project's only first task, or only last, is not one. */
  public List<Activity> tasks() {
    return tasks;
  }

  @Override
  public String toString() {
    return "tasks " + description + ": " + tasks;
  }
}
