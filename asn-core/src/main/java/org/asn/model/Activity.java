package org.asn.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A piece of work, which can be done at one of several levels: an arrow between two nodes, or a
 * task with predecessors. A task has a node of its own at either end.
 */
public final class Activity {
  /** What only a task has. */
  record Task(
      List<Predecessor> predecessors,
      double notBefore,
      String choice,
      OptionalDouble weight,
      @Nullable Rework rework,
      boolean hasStarted) {}

  private static final Task NO_TASK =
      new Task(List.of(), 0, "", OptionalDouble.empty(), null, false);

  /** Set once all activities exist, before the network is published. */
  Task task = NO_TASK;

  private final OptionalInt atMost;
  private final @Nullable AmountRange range;
  private final String id;
  private final String name;
  private final Node from;
  private final Node to;
  private final double probability;
  private final int index;
  private final List<Level> levels;
  private final List<Level> levelsByAmount;

  Activity(
      ActivityBuilder given,
      Node from,
      Node to,
      double probability,
      int index,
      List<Level> levels) {
    this.id = given.id;
    this.name = given.name.isEmpty() ? given.id : given.name;
    this.atMost = given.atMost;
    this.from = from;
    this.to = to;
    this.probability = probability;
    this.index = index;
    this.levels = List.copyOf(levels);
    List<Level> sorted = new ArrayList<>(levels);
    sorted.sort(Activity::compareAmounts);
    this.levelsByAmount = sorted.equals(this.levels) ? this.levels : List.copyOf(sorted);
    this.range = given.continuous ? new AmountRange(levelsByAmount, given.step) : null;
  }

  private static int compareAmounts(Level first, Level second) {
    for (Map.Entry<String, BigDecimal> part : first.amount().values().entrySet()) {
      int order = part.getValue().compareTo(second.amount().get(part.getKey()));
      if (order != 0) {
        return order;
      }
    }
    return Double.compare(first.duration().mean(), second.duration().mean());
  }

  /** Returns the id, which is unique among the network's activities. */
  public String id() {
    return id;
  }

  /** Returns the name to show: the id, unless a name was given. */
  public String name() {
    return name;
  }

  /** Returns the node where the activity starts. */
  public Node from() {
    return from;
  }

  /** Returns the node where the activity ends. */
  public Node to() {
    return to;
  }

  /**
   * Returns the chance that this activity comes next, once its start node is reached. For a task,
   * it is the chance that it happens once its turn has come.
   */
  public double probability() {
    return probability;
  }

  /** Returns the position in {@link Network#activities}. */
  public int index() {
    return index;
  }

  /** Returns the levels in the order in which they were given. */
  public List<Level> levels() {
    return levels;
  }

  /**
   * Returns the levels from the cheapest to the dearest. Several resources are compared in the
   * budget's order, and equal amounts by mean duration.
   */
  public List<Level> levelsByAmount() {
    return levelsByAmount;
  }

  /** Returns whether any amount between two neighbouring levels may be given. */
  public boolean isContinuous() {
    return range != null;
  }

  /**
   * Returns the step, counted from the cheapest level, that limits a continuous activity's amounts.
   */
  public Optional<BigDecimal> step() {
    return Optional.ofNullable(range == null ? null : range.step);
  }

  /**
   * Returns the first level with an amount, or for a continuous activity the one between two levels
   * that has it.
   */
  public Optional<Level> levelAt(Amount amount) {
    Amount first = levels.get(0).amount();
    Amount whole = first.minus(first).plus(Validator.named(amount, first));
    return levelsByAmount.stream()
        .filter(level -> level.amount().equals(whole))
        .findFirst()
        .or(() -> range == null ? Optional.empty() : range.at(whole));
  }

  /**
   * Returns the allowed level at or just below a position in {@link #levelsByAmount}: 0 is the
   * cheapest, and 1.5 halfway from the second to the third.
   */
  public Level levelNear(double position) {
    return range != null
        ? range.near(position)
        : levelsByAmount.get((int) Math.max(0, Math.min(levels.size() - 1, position)));
  }

  /**
   * Returns the levels from the cheapest to the dearest. For a continuous activity, each range
   * between two is cut into so many equal parts, as far as its step allows.
   */
  public List<Level> ladder(int parts) {
    if (range == null || parts < 2) {
      return levelsByAmount;
    }
    return IntStream.rangeClosed(0, parts * (levels.size() - 1))
        .mapToObj(i -> levelNear((double) i / parts))
        .distinct()
        .toList();
  }

  /** Returns the most times that an arrow can happen in the project, if there is a limit. */
  public OptionalInt atMost() {
    return atMost;
  }

  /** Returns the tasks that this task waits for. An arrow has none. */
  public List<Predecessor> predecessors() {
    return task.predecessors();
  }

  /** Returns a task's earliest start: 0 if it has none. */
  public double notBefore() {
    return task.notBefore();
  }

  /** Returns the label that a task shares with its alternatives, if it has any. */
  public Optional<String> choice() {
    return task.choice().isEmpty() ? Optional.empty() : Optional.of(task.choice());
  }

  /**
   * Returns the project's worth if this task happens, if the task sets one. The least one counts.
   */
  public OptionalDouble weight() {
    return task.weight();
  }

  /** Returns the rework that this task's end can cause. */
  public Optional<Rework> rework() {
    return Optional.ofNullable(task.rework());
  }

  /**
   * Returns whether the task was given with an {@link ActivityBuilder#actual(double) actual start}.
   */
  public boolean hasStarted() {
    return task.hasStarted();
  }

  @Override
  public String toString() {
    return id;
  }
}
