package org.asn.io.internal.common;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.asn.internal.text.Text;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.InvalidInputException;
import org.asn.model.Link;
import org.asn.model.Network;
import org.asn.model.Problem;
import org.asn.model.Run;
import org.jspecify.annotations.Nullable;

/** Collects the entries of a progress file, whatever the format, and makes a run of them. */
public final class ProgressParts {
  /** Times that differ by less are the same but for rounding. */
  private static final double ROUNDING = 1e-9;

  private final Reading reading;
  private final Network network;
  private final Choices choices;
  private final List<ProgressEntry> entries = new ArrayList<>();
  private final Map<Activity, Double> finishes = new HashMap<>();
  private @Nullable Double now;
  private Run run;

  /** Once a step is lost, the order of the later ones cannot be judged. */
  private boolean lost;

  /** Starts on one file. */
  public ProgressParts(Reading reading, Network network) {
    this.reading = reading;
    this.network = network;
    this.choices = new Choices(reading, network);
    this.run = Run.start(network);
  }

  /** Takes the time since the start, or today's date, which stands for the end of that day. */
  public void now(Value value) {
    reading.about("", "");
    now = value.isBlank() ? null : ProgressEntry.moment(reading, network, value, true);
    if (now != null && now < 0) {
      reading.wrong(value, "Give 0 or more");
      now = null;
    }
  }

  /**
   * Takes an object with an activity, and what is known of its spend, its times and its stage.
   *
   * @param listed the stage of the list that it stands in, or null for a row of a table
   */
  public void entry(Value given, @Nullable Stage listed) {
    reading.about("activity", Fields.peek(given, "activity"));
    Fields fields = Fields.of(reading, given, ProgressEntry.KEYS);
    Value id = fields == null ? null : fields.require("activity", given, "Give its id");
    String name = reading.id(id);
    Activity activity = id == null || name.isEmpty() ? null : choices.activity(id, name);
    if (fields == null || activity == null) {
      lost = true;
    } else {
      ProgressEntry entry =
          new ProgressEntry(reading, network, choices, activity, given, fields, listed);
      if (entry.stage != Stage.WAITING) {
        entries.add(entry);
      } else if (entry.complete == null
          && fields.get("status") == null
          && fields.get("resource") != null) {
        reading.warning(
            given,
            "a row with a spend, but no time, date or status, is read as not started",
            "If it has started, give its time or its status");
      }
    }
    reading.about("", "");
  }

  /** Returns the run, and passes on the warnings. {@code given} overrules the file's own now. */
  public Run finish(@Nullable Double given, Consumer<Problem> warnings) {
    now = given != null ? given : now;
    boolean readable = reading.problems().isEmpty();
    lost |= !readable;
    for (ProgressEntry entry : readable ? inOrder() : List.<ProgressEntry>of()) {
      reading.about("activity", entry.activity.id());
      advance(entry);
    }
    if (!reading.problems().isEmpty()) {
      throw new InvalidInputException(reading.problems());
    }
    reading.warnings().forEach(warnings);
    return now == null ? run : run.withNow(now);
  }

  /**
   * Puts finished work first. A status table is often in the order of the plan, so where the file's
   * order is not that of the work, its dates or the one possible route give it.
   */
  private List<ProgressEntry> inOrder() {
    Comparator<ProgressEntry> order = Comparator.comparing(entry -> entry.stage != Stage.DONE);
    if (network.hasPaths()) {
      order = order.thenComparingInt(entry -> entry.activity.from().index());
    } else if (entries.stream()
        .allMatch(entry -> entry.finish != null || entry.stage != Stage.DONE)) {
      order =
          order
              .thenComparingDouble(entry -> Objects.requireNonNullElse(entry.finish, 0.0))
              .thenComparingDouble(entry -> Objects.requireNonNullElse(entry.start, 0.0));
    }
    return entries.stream().sorted(order).toList();
  }

  private void advance(ProgressEntry entry) {
    String id = entry.activity.id();
    Amount spent = Objects.requireNonNullElse(entry.spent, Amount.of(0));
    if (entry.round != null && !lost && entry.round != run.timesDone(entry.activity) + 1) {
      reading.error(
          entry.where,
          "it is given as round "
              + entry.round
              + ", but is round "
              + (run.timesDone(entry.activity) + 1)
              + " in this file",
          "Give every round a row, in the order of the work or with its actual finish");
    }
    boolean running = entry.stage == Stage.RUNNING;
    double time = running ? elapsed(entry) : duration(entry);
    Double start = running ? null : start(entry, time);
    try {
      if (!lost) {
        run =
            running
                ? run.withRunning(id, spent, time)
                : start == null ? run.after(id, spent, time) : run.after(id, spent, time, start);
      }
    } catch (InvalidInputException e) {
      reading.error(entry.where, e);
      lost = !run.next().contains(entry.activity);
      run = lost ? run : run.after(id, 0, 0);
    }
  }

  private double duration(ProgressEntry entry) {
    Double finish = entry.finish;
    if (finish != null
        && now != null
        && finish > now + ROUNDING
        && !(entry.finishIsDay && finish - 1 < now)) {
      reading.error(entry.where, "its actual finish is later than today", "Correct one of the two");
    }
    if (finish != null && entry.start != null && finish < entry.start) {
      reading.error(entry.where, "it finished before it started", "Correct its actual dates");
      return 0;
    }
    if (entry.time != null) {
      return entry.time;
    }
    if (entry.activity.levels().stream().allMatch(level -> level.impact().max() == 0)) {
      return 0; // A milestone's two dates are one day, which it does not take.
    }
    if (finish != null) {
      return difference(
          finish, entry.start != null ? entry.start : Math.min(finish, earliest(entry)));
    }
    if (now == null) {
      reading.error(
          entry.where,
          "'time' is missing",
          "Give how long it took, its actual finish, or today's date");
      return 0;
    }
    reading.warning(
        entry.where,
        "finished work with no time or actual finish is taken to have gone as planned",
        "Give one of them if a lag or a correlation depends on it");
    return Math.min(
        planned(entry), Math.max(0, now - Objects.requireNonNullElse(entry.start, 0.0)));
  }

  /** Returns the last recorded finish of what comes just before an entry. */
  private double earliest(ProgressEntry entry) {
    Stream<Activity> before =
        network.isTaskList()
            ? entry.activity.predecessors().stream()
                .filter(link -> link.link() == Link.FS)
                .map(link -> link.activity())
            : entry.activity.from().entering().stream();
    return before.mapToDouble(other -> finishes.getOrDefault(other, 0.0)).max().orElse(0);
  }

  /**
   * Returns a finished entry's start. Where its figures differ, the finish counts for what follows.
   */
  private @Nullable Double start(ProgressEntry entry, double time) {
    Double start = entry.start;
    Double finish = entry.finish;
    if (finish != null) {
      double early = start == null ? Double.NaN : finish - (start + time);
      if (early < -ROUNDING) {
        reading.warning(
            entry.where,
            "its time is longer than its actual dates allow, so it is counted back from its finish",
            "Check that the time is in the network's unit, and is not the work of several people");
      }
      if (!(early >= 0 && early < (entry.finishIsDay ? 1 : ROUNDING))) {
        start = Math.max(0, difference(finish, time));
      }
    }
    finishes.put(entry.activity, (start == null ? earliest(entry) : start) + time);
    return start;
  }

  private double elapsed(ProgressEntry entry) {
    if (entry.start != null && (now != null || entry.time == null)) {
      double today = today(entry);
      if (today < entry.start) {
        reading.error(
            entry.where, "its actual start is later than today", "Correct one of the two");
        return 0;
      }
      double since = difference(today, entry.start);
      return entry.time == null ? since : Math.min(entry.time, since);
    }
    if (entry.time != null) {
      return entry.time;
    }
    if (entry.complete == null) {
      reading.error(
          entry.where,
          "it is under way, but not how long",
          "Give the time so far, or its actual start");
      return 0;
    }
    reading.warning(
        entry.where,
        "work under way with no time or actual start is taken to have run for its share of the planned duration",
        "Give the time so far, or the actual start: lateness shows only in those");
    return entry.complete * planned(entry);
  }

  /** Returns now. Without one, it is the last moment that the file knows of. */
  private double today(ProgressEntry entry) {
    if (now == null) {
      now =
          entries.stream()
              .flatMap(other -> Stream.of(other.start, other.finish))
              .filter(Objects::nonNull)
              .max(Comparator.naturalOrder())
              .orElse(0.0);
      reading.warning(
          entry.where,
          "today's date is not given, so it is taken to be the last actual date, at time "
              + Text.number(now),
          "Give it with --now, or in a row above the header: today, and the date");
    }
    return now;
  }

  private static double planned(ProgressEntry entry) {
    Activity activity = entry.activity;
    return Optional.ofNullable(entry.spent)
        .flatMap(activity::levelAt)
        .orElse(activity.levelsByAmount().get(0))
        .plannedDuration();
  }

  /** Subtracts in decimal, so that 0.3 less 0.1 is 0.2. */
  private static double difference(double later, double earlier) {
    return BigDecimal.valueOf(later).subtract(BigDecimal.valueOf(earlier)).doubleValue();
  }
}
