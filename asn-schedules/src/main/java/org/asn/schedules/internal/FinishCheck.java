package org.asn.schedules.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.asn.model.NetworkBuilder;
import org.asn.model.Problem;
import org.asn.model.ProjectCalendar;
import org.jspecify.annotations.Nullable;
import org.mpxj.ConstraintType;
import org.mpxj.Task;

/**
 * Holds ASN's finish with no uncertainty against the file's own. To find the cause of a difference,
 * each task is scheduled alone from where the file has its predecessors: one that then lands
 * elsewhere is a source of the difference, and not just a victim of it.
 */
final class FinishCheck {
  private static final List<ConstraintType> HARD =
      List.of(
          ConstraintType.MUST_START_ON,
          ConstraintType.MUST_FINISH_ON,
          ConstraintType.START_NO_LATER_THAN,
          ConstraintType.FINISH_NO_LATER_THAN);

  private final Collection<ImportedTask> tasks;
  private final WorkingDays days;
  private final double statusTime;
  private final @Nullable LocalDateTime stored;

  FinishCheck(Collection<ImportedTask> tasks, WorkingDays days, double statusTime) {
    this.tasks = tasks;
    this.days = days;
    this.statusTime = statusTime;
    stored =
        tasks.stream()
            .map(task -> task.stored.finish)
            .filter(Objects::nonNull)
            .max(Comparator.naturalOrder())
            .orElse(null);
  }

  /** Returns the file's planned finish. Where ASN's is the same but for rounding, it is on time. */
  double plannedFinish(double own) {
    return stored == null || agrees(own, stored) ? own : days.time(stored);
  }

  private boolean agrees(double own, LocalDateTime theirs) {
    return Math.abs(own - days.time(theirs)) <= 2 * WorkingDays.TOLERANCE;
  }

  void report(double own, ProjectCalendar calendar, String source, NetworkBuilder network) {
    LocalDate ownDate = calendar.finishDate(own);
    String ours = "with no uncertainty ASN finishes on " + ownDate + " (day " + number(own) + ")";
    if (stored == null) {
      network.note("The file has no dates to check against; " + ours + ".");
      return;
    }
    LocalDate theirDate = stored.toLocalDate();
    if (!agrees(own, stored)) {
      network.warning(
          Problem.of(
              source,
              ours + ", but the file on " + theirDate + " (day " + number(days.time(stored)) + ")",
              "The likely cause: " + causes(own > days.time(stored))));
    } else if (ownDate.equals(theirDate)) {
      network.note("Checked: " + ours + ", as the file does.");
    } else {
      network.warning(
          Problem.of(
              source,
              ours + ", and the file on " + theirDate,
              "The main calendar has no working time between the two: the last task is a milestone"
                  + " on a morning, or the file has several calendars"));
    }
    reportLevelled(theirDate, source, network);
  }

  /** Primavera can keep levelled dates beside the scheduled ones, and then shows the former. */
  private void reportLevelled(LocalDate scheduled, String source, NetworkBuilder network) {
    tasks.stream()
        .filter(task -> !task.isFinished())
        .map(task -> task.stored.task.getRemainingEarlyFinish())
        .filter(Objects::nonNull)
        .map(LocalDateTime::toLocalDate)
        .max(Comparator.naturalOrder())
        .filter(scheduled::isBefore)
        .ifPresent(
            levelled ->
                network.warning(
                    Problem.of(
                        source,
                        "its links give a finish on "
                            + scheduled
                            + ", but after resource levelling it ends on "
                            + levelled,
                        "ASN does not level resources; add links where tasks must take turns")));
  }

  private String causes(boolean later) {
    Map<String, List<String>> found = new LinkedHashMap<>();
    for (ImportedTask task : tasks) {
      double byPlan = Math.max(task.startByLinks(), task.notBefore());
      double shift = Math.max(byPlan, statusTime) + task.duration - task.finish;
      boolean floats =
          task.stored.task.getConstraintType() == ConstraintType.AS_LATE_AS_POSSIBLE && !later;
      if (!task.isFinished()
          && task.hasDates()
          && !floats
          && (later ? shift : -shift) > WorkingDays.TOLERANCE) {
        String cause = later ? whyLater(task, byPlan) : whyEarlier(task);
        found.computeIfAbsent(cause, unused -> new ArrayList<>()).add(task.stored.id);
      }
    }
    return found.isEmpty()
        ? "tasks that are as late as possible or have no dates, or work that was left out"
        : found.entrySet().stream()
            .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
            .map(entry -> entry.getKey() + " (" + named(entry.getValue()) + ")")
            .collect(Collectors.joining("; "));
  }

  private static String named(List<String> ids) {
    return (ids.size() == 1 ? "task " : ids.size() + " tasks: ") + Departures.some(ids);
  }

  private String whyLater(ImportedTask task, double byPlan) {
    ConstraintType constraint = task.stored.task.getConstraintType();
    if (task.start < statusTime - WorkingDays.TOLERANCE
        && byPlan <= task.start + WorkingDays.TOLERANCE) {
      return "unfinished work that the file still has before its status date";
    }
    if (task.stored.isManual()) {
      return "manual tasks that the file has earlier than their links allow";
    }
    if (constraint != null && HARD.contains(constraint)) {
      return "hard constraints that overrule links in the file";
    }
    return whyElse(task);
  }

  private String whyEarlier(ImportedTask task) {
    Task row = task.stored.task;
    if (task.start <= Math.max(task.startByLinks(), task.notBefore()) + WorkingDays.TOLERANCE) {
      return whyElse(task);
    }
    if (row.getPredecessors().stream()
        .anyMatch(link -> Outline.isSupport(link.getPredecessorTask()))) {
      return "links from level-of-effort tasks";
    }
    return task.stored.crew().isEmpty() ? whyElse(task) : "resource levelling";
  }

  private String whyElse(ImportedTask task) {
    return days.isLike(task.stored.calendar)
            && task.stored.workCalendars().stream().allMatch(days::isLike)
        ? "dates that do not follow from the links, as after an edit with no rescheduling"
        : "several calendars";
  }

  static String number(double time) {
    return BigDecimal.valueOf(time)
        .setScale(2, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }
}
