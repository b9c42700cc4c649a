package org.asn.schedules.internal;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.asn.model.InvalidInputException;
import org.asn.model.NetworkBuilder;
import org.asn.model.Problem;
import org.jspecify.annotations.Nullable;
import org.mpxj.ConstraintType;
import org.mpxj.ProjectCalendar;
import org.mpxj.ProjectFile;
import org.mpxj.ProjectProperties;
import org.mpxj.Task;

/**
 * Makes a task list of one project. {@link Outline} picks the tasks, {@link WorkingDays} lays the
 * time axis, {@link Links} and {@link Constraints} place the tasks on it, and {@link FinishCheck}
 * holds the result against the file. The cost is linear in the tasks, links and days.
 */
final class ScheduleImport {
  private final ProjectProperties about;
  private final String source;
  private final Departures departures = new Departures();
  private final Outline outline;
  private final LocalDateTime projectStart;
  private final WorkingDays days;
  private final @Nullable LocalDateTime statusDate;
  private final double statusTime;
  private final Map<StoredTask, ImportedTask> tasks = new LinkedHashMap<>();

  ScheduleImport(ProjectFile file, String source) {
    this.about = file.getProjectProperties();
    this.source = source;
    if (file.getDefaultCalendar() == null) {
      file.setDefaultCalendar(file.getCalendars().findOrCreateDefaultCalendar());
    }
    file.getIgnoredErrors().forEach(error -> departures.add(Departure.UNREADABLE, ""));
    outline = new Outline(file, departures);
    projectStart = projectStart();
    LocalDateTime first = dates().min(Comparator.naturalOrder()).orElse(projectStart);
    LocalDateTime last = dates().max(Comparator.naturalOrder()).orElse(projectStart);
    days = new WorkingDays(mainCalendar(file), first.toLocalDate(), last.toLocalDate());
    days.unusualDays().forEach(day -> departures.add(Departure.UNUSUAL_DAY, day.toString()));
    statusDate = statusDate();
    statusTime = statusDate == null ? 0 : days.time(statusDate);
    outline.tasks().forEach(task -> tasks.put(task, new ImportedTask(task, days, departures)));
    place();
  }

  private boolean isPrimavera() {
    return StoredTask.isPrimavera(outline.tasks().get(0).task);
  }

  private LocalDateTime projectStart() {
    LocalDateTime start = StoredTask.first(about.getPlannedStart(), about.getStartDate());
    return Optional.ofNullable(start)
        .or(() -> Optional.ofNullable(about.getStatusDate()))
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "", "it has no start date", "Set one, and save it again"));
  }

  private Stream<LocalDateTime> dates() {
    return Stream.concat(
            Stream.of(projectStart),
            outline.tasks().stream().flatMap(t -> Stream.of(t.actualStart, t.start, t.finish)))
        .filter(Objects::nonNull);
  }

  /** Returns the calendar that most of the work still to do is on; on a tie, the project's. */
  private ProjectCalendar mainCalendar(ProjectFile file) {
    Map<ProjectCalendar, Double> use = new LinkedHashMap<>();
    use.put(file.getDefaultCalendar(), 0.0);
    for (StoredTask task : outline.tasks()) {
      // Finished tasks and milestones only break ties, however many there are.
      boolean work = task.state != StoredTask.State.FINISHED && task.length.minutes() > 0;
      use.merge(task.calendar, work ? 1 : 1.0 / (outline.tasks().size() + 1), Double::sum);
    }
    return use.entrySet().stream().max(Map.Entry.comparingByValue()).orElseThrow().getKey();
  }

  /** In Project a status date moves nothing by itself, so it counts only beside some progress. */
  private @Nullable LocalDateTime statusDate() {
    return isPrimavera() || hasProgress() ? about.getStatusDate() : null;
  }

  private boolean hasProgress() {
    return outline.tasks().stream().anyMatch(task -> task.actualStart != null);
  }

  private void place() {
    new Links(outline, tasks, days, about, statusTime, departures).connect();
    Constraints constraints = new Constraints(days, departures);
    for (Task row : rows()) {
      constraints.apply(row, outline.work(row).stream().map(tasks::get).toList());
    }
    LocalDateTime opens = Objects.requireNonNull(StoredTask.latest(projectStart, statusDate));
    tasks.values().forEach(task -> constraints.keepPlace(task, opens));
  }

  private List<Task> rows() {
    List<Task> rows = new ArrayList<>(outline.summaries());
    outline.tasks().forEach(task -> rows.add(task.task));
    return rows;
  }

  void fill(NetworkBuilder network) {
    org.asn.model.ProjectCalendar calendar =
        org.asn.model.ProjectCalendar.startingOn(days.first())
            .withWorkDays(days.week())
            .withHolidays(days.holidays());
    String name =
        isPrimavera()
            ? about.getName()
            : StoredTask.first(about.getProjectTitle(), about.getName());
    String currency = StoredTask.first(about.getCurrencySymbol(), about.getCurrencyCode());
    network.name(name == null ? "" : name.strip()).timeUnit("days");
    if (currency != null && tasks.keySet().stream().anyMatch(task -> Outline.cost(task.task) > 0)) {
      network.currency(currency.strip());
    }
    network.calendar(calendar).statusTime(statusTime).dueDate(0);
    tasks.forEach(
        (stored, task) -> network.task(stored.id, draft -> task.describe(draft, statusTime)));
    double own = network.build().plannedFinish();
    FinishCheck check = new FinishCheck(tasks.values(), days, statusTime);
    double planned = check.plannedFinish(own);
    LocalDateTime deadline = deadline(planned);
    network.dueDate(deadline == null ? planned : days.time(deadline));
    describe(network, deadline);
    check.report(own, calendar, source, network);
    departures.details().forEach(network::note);
    if (!departures.summary().isEmpty()) {
      network.warning(
          Problem.of(
              source,
              "approximated or left out: " + departures.summary(),
              "'asn validate' says how"));
    }
  }

  /** Returns the project's own deadline: in Project, the latest on anything that ends it. */
  private @Nullable LocalDateTime deadline(double plannedFinish) {
    LocalDateTime deadline = null;
    for (Task row : rows()) {
      LocalDateTime own = row.getDeadline();
      if (own == null && row.getConstraintType() == ConstraintType.FINISH_NO_LATER_THAN) {
        own = row.getConstraintDate();
      }
      // In Primavera, MPXJ gives a WBS element's anticipated finish as its deadline.
      if (own == null || (isPrimavera() && outline.task(row) == null)) {
        continue;
      }
      if (outline.work(row).stream()
          .map(tasks::get)
          .anyMatch(task -> task.finish >= plannedFinish - 2 * WorkingDays.TOLERANCE)) {
        deadline = StoredTask.latest(deadline, own);
      } else if (row.getDeadline() != null) {
        departures.add(Departure.TASK_DEADLINE, Outline.id(row));
      }
    }
    return StoredTask.first(about.getMustFinishBy(), deadline);
  }

  private void describe(NetworkBuilder network, @Nullable LocalDateTime deadline) {
    network.note(
        "Read from "
            + (isPrimavera() ? "Primavera" : "Microsoft Project")
            + ". Times are working days of "
            + FinishCheck.number(days.hoursPerDay())
            + " hours on the calendar '"
            + days.calendar().getName()
            + "', from "
            + days.first()
            + ".");
    network.note(
        deadline == null
            ? "It has no deadline, so the default due date is its planned finish."
            : "The default due date is its deadline, " + deadline.toLocalDate() + ".");
    if (hasProgress()) {
      network.note(
          "Progress"
              + (statusDate == null
                  ? ", with no status date"
                  : " up to " + statusDate.toLocalDate())
              + ": "
              + tasks.values().stream().filter(ImportedTask::isFinished).count()
              + " finished and "
              + tasks.values().stream().filter(ImportedTask::isRunning).count()
              + " under way. Finished tasks stay at their dates, and only what remains can vary.");
    } else if (about.getStatusDate() != null && statusDate == null) {
      network.note("Its status date is not used, since no task has started.");
    }
  }
}
