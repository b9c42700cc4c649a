package org.asn.io.internal.common;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import org.asn.internal.text.Text;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.ProjectCalendar;
import org.jspecify.annotations.Nullable;

/** One entry of a progress file: what it says, and the stage that follows from that. */
final class ProgressEntry {
  static final List<String> KEYS =
      List.of(
          "activity",
          "resource",
          "level",
          "time",
          "start",
          "finish",
          "status",
          "complete",
          "round");

  final Value where;
  final Activity activity;
  final Stage stage;
  final @Nullable Amount spent;
  final @Nullable Double time;
  final @Nullable Double start;
  final @Nullable Double finish;
  final @Nullable Double complete;
  final @Nullable Integer round;

  /** Whether the finish is a date, and so only says on which day the work ended. */
  final boolean finishIsDay;

  private final Reading reading;

  /** Reads an entry. {@code listed} is the stage of the list that it stands in, if that has one. */
  ProgressEntry(
      Reading reading,
      Network network,
      Choices choices,
      Activity activity,
      Value where,
      Fields fields,
      @Nullable Stage listed) {
    this.reading = reading;
    this.where = where;
    this.activity = activity;
    Value took = fields.get("time");
    Value end = fields.get("finish");
    Value share = fields.get("complete");
    Value count = fields.get("round");
    time = took == null ? null : reading.number(took);
    start = moment(reading, network, fields.get("start"), false);
    finish = moment(reading, network, end, true);
    finishIsDay = end != null && Scalars.isDate(end);
    round = count == null ? null : Scalars.count(reading, count);
    complete = share == null ? null : reading.share(share);
    if (share != null && complete != null && (complete < 0 || complete > 1)) {
      reading.wrong(share, "Give from 0% to 100%");
    }
    stage = stage(fields.get("status"), listed);
    spent = stage == Stage.WAITING ? null : spent(choices, fields);
  }

  /** Reads a time since the start, or a date: its morning, or with {@code atEnd} its evening. */
  static @Nullable Double moment(
      Reading reading, Network network, @Nullable Value value, boolean atEnd) {
    if (value == null || !Scalars.isDate(value)) {
      return value == null ? null : reading.number(value);
    }
    LocalDate date = Scalars.date(reading, value);
    ProjectCalendar calendar = network.calendar().orElse(null);
    if (calendar == null) {
      reading.error(
          value,
          value.describe() + " is a date, but the project has no start date",
          "Set start in the network's file, or give times since the start");
    } else if (date != null && date.isBefore(calendar.start())) {
      reading.warning(
          value,
          "work is dated before the project's start, "
              + calendar.start()
              + ", and counts from then",
          "Check the date, or move the start");
    }
    return calendar == null || date == null
        ? null
        : Double.valueOf(atEnd ? calendar.timeAtEndOf(date) : calendar.timeAtStartOf(date));
  }

  private Stage stage(@Nullable Value status, @Nullable Stage listed) {
    String word = status == null ? "" : status.text();
    Stage said = Stage.of(word);
    Stage stated = said != null ? said : listed;
    Stage measured = complete == null ? null : Stage.of(complete);
    boolean begun = start != null || (time != null && time > 0);
    if (status != null && Stage.isDropped(word)) {
      reading.warning(
          status,
          "a row marked "
              + status.describe()
              + " is no step, and its work is not taken out of the project",
          "If it can no longer happen, remove it from the network");
      return Stage.WAITING;
    }
    // Work that has only just begun is often still at 0%.
    if (measured == Stage.WAITING
        && (stated == Stage.RUNNING || (stated == null && start != null))) {
      measured = Stage.RUNNING;
    }
    Stage stage = stated != null ? stated : measured;
    if (measured != null && measured != stage) {
      contradict("it is " + Text.number(100 * requireNonNull(complete)) + "% complete", stage);
    } else if (finish != null && stage != null && stage != Stage.DONE) {
      contradict("it has an actual finish", stage);
    } else if (start != null && stage == Stage.WAITING) {
      contradict("it has an actual start", stage);
    }
    if (stage != null || finish != null) {
      return stage != null ? stage : Stage.DONE;
    }
    if (Stage.isUnfinished(word) || time == null) {
      return begun ? Stage.RUNNING : Stage.WAITING;
    }
    if (status != null) {
      doubt(status);
    }
    return Stage.DONE;
  }

  private void doubt(Value status) {
    String fix = "Write done, in progress or not started, or add a column '% complete'";
    if (Stage.isOfPace(status.text())) {
      reading.error(status, status.describe() + " does not say whether it is finished", fix);
    } else {
      reading.warning(
          status, "the status " + status.describe() + " is not known, and is read as done", fix);
    }
  }

  private void contradict(String fact, @Nullable Stage stage) {
    String said =
        stage == Stage.DONE ? "done" : stage == Stage.RUNNING ? "under way" : "not started";
    reading.error(where, fact + ", but is given as " + said, "Correct the one that is wrong");
  }

  private @Nullable Amount spent(Choices choices, Fields fields) {
    Value resource = fields.get("resource");
    if (resource != null && !Choices.isPosition(resource)) {
      return reading.amount(resource);
    }
    Value position = resource != null ? resource : fields.get("level");
    if (position == null && activity.levels().size() == 1) {
      return activity.levels().get(0).amount();
    }
    if (position == null) {
      reading.error(where, "'resource' is missing", "Give what was spent, or the level's position");
      return null;
    }
    Level level = choices.level(activity, position);
    return level == null ? null : level.amount();
  }
}
