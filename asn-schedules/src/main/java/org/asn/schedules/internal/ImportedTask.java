package org.asn.schedules.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.Map;
import org.asn.distribution.Distributions;
import org.asn.model.ActivityBuilder;
import org.asn.model.Amount;
import org.asn.model.Link;
import org.asn.schedules.internal.StoredTask.State;
import org.mpxj.Task;

/**
 * A task on ASN's time axis, which collects its links and its earliest start. Its duration is
 * measured where the file has the task, so that other calendars and elapsed time come out right.
 */
final class ImportedTask {
  /** One kind of link from one predecessor. */
  record Tie(ImportedTask predecessor, Link link) {}

  /** As many as Primavera stores. More are the noise of adding doubles. */
  private static final int COST_DECIMALS = 4;

  final StoredTask stored;

  /** Of the work that remains, unless it is finished. */
  final double duration;

  /** The file's own times; for a file with no dates, as if the task began the project. */
  final double start;

  final double finish;
  final Map<Tie, Double> lags = new LinkedHashMap<>();
  private final BigDecimal cost;
  private double notBefore;

  ImportedTask(StoredTask stored, WorkingDays days, Departures departures) {
    this.stored = stored;
    duration = measure(days, departures);
    start = stored.start == null ? 0 : days.time(stored.start);
    finish = stored.finish == null ? start + duration : days.time(stored.finish);
    double planned = Outline.cost(stored.task);
    if (planned < 0) {
      departures.add(Departure.NEGATIVE_COST, stored.id);
    }
    cost =
        BigDecimal.valueOf(Math.max(0, planned))
            .setScale(COST_DECIMALS, RoundingMode.HALF_UP)
            .stripTrailingZeros();
  }

  private double measure(WorkingDays days, Departures departures) {
    Length length = stored.length;
    LocalDateTime from = stored.start;
    LocalDateTime to = stored.finish;
    if (isFinished()) {
      return from == null || to == null ? 0 : days.between(from, to);
    }
    Task row = stored.task;
    boolean apart =
        !days.isLike(stored.calendar) || !stored.workCalendars().stream().allMatch(days::isLike);
    if (row.getExternalProject()) {
      departures.add(Departure.SUBPROJECT, stored.id);
    } else if (length.elapsed() && length.minutes() > 0) {
      departures.add(Departure.ELAPSED, stored.id);
    } else if (apart && length.minutes() > 0) {
      departures.add(Departure.OTHER_CALENDAR, stored.id);
    } else if (row.getDuration() == null && length.minutes() == 0 && !row.getMilestone()) {
      departures.add(Departure.NO_DURATION, stored.id);
    }
    if (from == null || to == null) {
      return Math.max(0, length.nominal(days));
    }
    double byLength = Math.max(0, days.between(from, length.after(from, stored.calendar)));
    double byDates = Math.max(0, days.between(from, to));
    if (Math.abs(byDates - byLength) <= WorkingDays.TOLERANCE || apart) {
      return byDates;
    }
    if (!canStretch()) {
      return byLength; // The dates are stale, and the check against the file will tell.
    }
    departures.add(Departure.STRETCHED, stored.id);
    return byDates;
  }

  /** Returns whether a scheduler may give the task more time, or less, than its duration. */
  private boolean canStretch() {
    Task row = stored.task;
    return row.getExternalProject()
        || (stored.isManual() && row.getDuration() == null)
        || (row.getSplits() != null && !row.getSplits().isEmpty())
        || row.getSuspendDate() != null
        || row.getExpectedFinish() != null
        || (!StoredTask.isPrimavera(row) && (isRunning() || !stored.crew().isEmpty()));
  }

  boolean isFinished() {
    return stored.state == State.FINISHED;
  }

  boolean isRunning() {
    return stored.state == State.RUNNING;
  }

  boolean hasDates() {
    return stored.start != null;
  }

  double notBefore() {
    return notBefore;
  }

  void holdUntil(double time) {
    notBefore = Math.max(notBefore, time);
  }

  /** Adds a link. Of two of one kind from one task, the longer lag decides. */
  void follow(ImportedTask predecessor, Link link, double lag) {
    lags.merge(new Tie(predecessor, link), lag, Math::max);
  }

  /** Returns the start that its links ask for, if every predecessor is where the file has it. */
  double startByLinks() {
    double earliest = 0;
    for (Map.Entry<Tie, Double> tie : lags.entrySet()) {
      ImportedTask before = tie.getKey().predecessor();
      Link link = tie.getKey().link();
      double bound = (link.isFromStart() ? before.start : before.finish) + tie.getValue();
      earliest = Math.max(earliest, link.isToFinish() ? bound - duration : bound);
    }
    return earliest;
  }

  /** Hands the task over to the model. */
  void describe(ActivityBuilder task, double statusTime) {
    String name = stored.task.getName();
    task.name(name == null ? "" : name.strip());
    task.level(
        Amount.of(Map.of(Amount.UNNAMED, cost)),
        Distributions.constant(isFinished() ? 0 : duration));
    if (isFinished()) {
      task.actual(start, finish);
    } else if (isRunning() && lags.isEmpty()) {
      // Links from its start already count from where its remaining work begins.
      task.actual(Math.max(notBefore, statusTime));
    } else {
      task.notBefore(notBefore);
      lags.forEach((tie, lag) -> task.after(tie.predecessor().stored.id, tie.link(), lag));
    }
  }
}
