package org.asn.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.asn.internal.math.Times;
import org.jspecify.annotations.Nullable;

/**
 * A policy written down: a table that can be saved, read back and followed without solving
 * anything. Immutable and thread-safe.
 */
public final class RuleBook {
  /**
   * What to give an activity in one round, with a budget left and a stretch of time left.
   *
   * @param timesDone exactly how often each of some activities has happened before
   * @param budgetLeft the least budget left
   * @param chance the approximate chance of that round and budget, or NaN if it is not known
   * @param minTimeLeft the least time left, or negative infinity
   * @param maxTimeLeft the time left from which the line no longer holds, or infinity
   */
  public record Line(
      Activity activity,
      Map<Activity, Integer> timesDone,
      Amount budgetLeft,
      double chance,
      double minTimeLeft,
      double maxTimeLeft,
      Level level) {}

  /** What the policy achieves, as its solver gave it. */
  public record Figures(
      double probability,
      double objective,
      double error,
      double objectiveError,
      double upperBound,
      boolean isExact) {}

  /** A line, with its budget in the first resource as a number that is quick to compare. */
  private record Keyed(double budget, Line line) {}

  private final Network network;
  private final List<Line> lines;
  private final Optional<Figures> figures;
  private final String firstResource;
  private final Map<Activity, List<Keyed>> byActivity = new HashMap<>();

  private RuleBook(Network network, List<Line> lines, Optional<Figures> figures) {
    this.network = network;
    this.lines = List.copyOf(lines);
    this.figures = figures;
    firstResource = network.resources().get(0);
    for (Line line : lines) {
      byActivity
          .computeIfAbsent(network.structure().own(line.activity()), key -> new ArrayList<>())
          .add(new Keyed(line.budgetLeft().get(firstResource).doubleValue(), line));
    }
  }

  /**
   * Returns the book with these lines.
   *
   * @throws IllegalArgumentException if a line is for another network's activity
   */
  public static RuleBook of(Network network, List<Line> lines) {
    return new RuleBook(network, lines, Optional.empty());
  }

  /** Returns this book with figures to save beside it. */
  public RuleBook withFigures(Figures figures) {
    return new RuleBook(network, lines, Optional.of(figures));
  }

  /** Returns the network that the rules are for. */
  public Network network() {
    return network;
  }

  /** Returns the lines, in the order in which they are tried. */
  public List<Line> lines() {
    return lines;
  }

  /** Returns the figures. A book from a file has none, since its network may have changed. */
  public Optional<Figures> figures() {
    return figures;
  }

  /**
   * Returns the level of an activity's first line that holds, or its cheapest if none does.
   *
   * @throws IllegalArgumentException if the activity is another network's
   */
  public Level choose(Run run, Activity next) {
    double budget = run.budgetLeft().get(firstResource).doubleValue();
    double timeLeft = run.timeLeft() + run.network().dueDate() * Times.ROUNDING;
    for (Keyed keyed : byActivity.getOrDefault(network.structure().own(next), List.of())) {
      Line line = keyed.line();
      if (keyed.budget() <= budget
          && timeLeft >= line.minTimeLeft()
          && timeLeft < line.maxTimeLeft()
          && isRound(line, run)
          && line.budgetLeft().fitsIn(run.budgetLeft())) {
        return line.level();
      }
    }
    return next.levelsByAmount().get(0);
  }

  private static boolean isRound(Line line, Run run) {
    for (Map.Entry<Activity, Integer> times : line.timesDone().entrySet()) {
      if (run.timesDone(times.getKey()) != times.getValue()) {
        return false;
      }
    }
    return true;
  }

  /** Books are equal if their lines are, whatever the due date, the budget and the figures. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RuleBook book && lines.equals(book.lines);
  }

  @Override
  public int hashCode() {
    return lines.hashCode();
  }

  @Override
  public String toString() {
    return "Rules for " + network + ": " + lines.size() + " lines";
  }
}
