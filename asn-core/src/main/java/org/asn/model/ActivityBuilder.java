package org.asn.model;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.asn.distribution.Distribution;
import org.jspecify.annotations.Nullable;

/**
 * Collects the details of one activity or task; see {@link NetworkBuilder#activity} and {@link
 * NetworkBuilder#task}.
 */
public final class ActivityBuilder {
  /** A level as given, before its amount is checked against the budget's resources. */
  record Option(Amount amount, Distribution duration, String name, double chance) {}

  /** A predecessor as given. */
  record After(String id, Link link, double lag) {}

  /** Rework as given. */
  record Again(double probability, String backTo, OptionalInt atMost) {}

  /** When a task really started, and finished if it has. */
  record Actual(double start, OptionalDouble finish) {}

  final String id;
  final String from;
  final String to;
  final boolean isTask;
  String name = "";
  String place = "";
  boolean incomplete;
  @Nullable Double probability;
  final List<Option> levels = new ArrayList<>(3);
  final List<After> after = new ArrayList<>();
  double notBefore;
  @Nullable LocalDate notBeforeDate;
  String choice = "";
  OptionalDouble weight = OptionalDouble.empty();
  @Nullable Again rework;
  OptionalInt atMost = OptionalInt.empty();
  boolean continuous;
  @Nullable BigDecimal step;
  @Nullable Actual actual;
  boolean hasStarted;

  ActivityBuilder(String id, String from, String to, boolean isTask) {
    this.id = requireNonNull(id);
    this.from = requireNonNull(from);
    this.to = requireNonNull(to);
    this.isTask = isTask;
  }

  /** Sets the name to show in place of the id. */
  public ActivityBuilder name(String name) {
    this.name = requireNonNull(name);
    return this;
  }

  /**
   * Sets the chance that this activity comes next. A node's only activity needs none. A task with a
   * probability is optional, or one alternative of its {@link #choice}.
   */
  public ActivityBuilder probability(double probability) {
    this.probability = probability;
    return this;
  }

  /** Adds a level in a project with one resource. */
  public ActivityBuilder level(double amount, Distribution duration) {
    return level(Amount.of(amount), duration);
  }

  /** Adds a level. A resource that the amount leaves out costs 0. */
  public ActivityBuilder level(Amount amount, Distribution duration) {
    return level(amount, duration, "");
  }

  /** Adds a level with a name, such as {@code second crew}. */
  public ActivityBuilder level(Amount amount, Distribution duration, String name) {
    return level(amount, duration, name, 1);
  }

  /**
   * Adds a level that is a risk: the duration is needed with the given chance, and is otherwise 0.
   */
  public ActivityBuilder level(Amount amount, Distribution duration, String name, double chance) {
    levels.add(
        new Option(requireNonNull(amount), requireNonNull(duration), requireNonNull(name), chance));
    return this;
  }

  /** Removes the levels given so far, and with them any continuous range. */
  public ActivityBuilder clearLevels() {
    levels.clear();
    continuous = false;
    step = null;
    return this;
  }

  /**
   * Allows any amount between two neighbouring levels. Each parameter of the duration moves in
   * proportion, so the levels need the same type of duration, given in the same way.
   */
  public ActivityBuilder continuous() {
    continuous = true;
    return this;
  }

  /** As {@link #continuous()}, in whole steps from the cheapest level's amount. */
  public ActivityBuilder continuous(BigDecimal step) {
    this.step = requireNonNull(step);
    return continuous();
  }

  /** Limits how often an activity in a loop can happen. Then the branch that leads to it closes. */
  public ActivityBuilder atMost(int times) {
    atMost = OptionalInt.of(times);
    return this;
  }

  /** Makes a task start after other tasks finish. */
  public ActivityBuilder after(String... ids) {
    for (String other : ids) {
      after(other, Link.FS, 0);
    }
    return this;
  }

  /** Ties a task to another, with a lag that may be negative. */
  public ActivityBuilder after(String id, Link link, double lag) {
    after.add(new After(requireNonNull(id), requireNonNull(link), lag + 0.0));
    return this;
  }

  /** Sets a task's earliest start. */
  public ActivityBuilder notBefore(double time) {
    notBefore = time;
    notBeforeDate = null;
    return this;
  }

  /** Sets a task's earliest start to the morning of a date. The project needs a calendar. */
  public ActivityBuilder notBefore(LocalDate date) {
    notBeforeDate = requireNonNull(date);
    return this;
  }

  /** Makes a task an alternative: of those with this label, exactly one happens. */
  public ActivityBuilder choice(String label) {
    choice = requireNonNull(label);
    return this;
  }

  /** Sets the project's worth if this task happens; 0 marks a failure. The least one counts. */
  public ActivityBuilder weight(double weight) {
    this.weight = OptionalDouble.of(weight);
    return this;
  }

  /**
   * Sends the project back, with a probability, each time that this task ends. It and every task on
   * the way from {@code backTo}, which may be the task itself, are done and paid for again.
   */
  public ActivityBuilder rework(double probability, String backTo) {
    rework = new Again(probability, requireNonNull(backTo), OptionalInt.empty());
    return this;
  }

  /** As {@link #rework(double, String)}, going back at most so many times in the whole project. */
  public ActivityBuilder rework(double probability, String backTo, int atMost) {
    rework = new Again(probability, requireNonNull(backTo), OptionalInt.of(atMost));
    return this;
  }

  /**
   * Says that a task started at a time and is under way. Its levels' durations are what remains
   * after the {@link NetworkBuilder#statusTime}.
   *
   * <p>The network holds this in plain terms, which every format can store: the task has no
   * predecessors and starts at the status time, and links from its start are moved to match.
   */
  public ActivityBuilder actual(double start) {
    actual = new Actual(start, OptionalDouble.empty());
    return this;
  }

  /**
   * Says that a task is finished. The network holds it as a milestone at its finish, with its first
   * level's amount and no predecessors, and links from its start are moved to match.
   */
  public ActivityBuilder actual(double start, double finish) {
    actual = new Actual(start, OptionalDouble.of(finish));
    return this;
  }

  /** Says where a reader found the activity, such as {@code plan.csv, line 4}, for messages. */
  public ActivityBuilder place(String place) {
    this.place = requireNonNull(place);
    return this;
  }

  /**
   * Says that a reader could not read all of this activity and has called {@link
   * NetworkBuilder#error}, so that its missing levels or probability are not reported again.
   */
  public ActivityBuilder incomplete() {
    incomplete = true;
    return this;
  }

  String where() {
    return (place.isEmpty() ? "" : place + ", ") + (isTask ? "task '" : "activity '") + id + "'";
  }
}
