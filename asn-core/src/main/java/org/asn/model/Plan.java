package org.asn.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import org.asn.distribution.Distribution;
import org.asn.internal.flow.PlannedRun;
import org.asn.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** A level for every activity of a network, fixed before the project starts. */
public final class Plan {
  private final Network network;
  private final List<Level> levels;

  private Plan(Network network, List<Level> levels) {
    this.network = network;
    this.levels = levels;
  }

  /**
   * Returns the plan that gives each activity the level chosen for it. It may be over budget.
   *
   * @throws IllegalArgumentException if a chosen level is not one of its activity's
   */
  public static Plan of(Network network, Function<Activity, Level> choice) {
    List<Level> levels = new ArrayList<>(network.activities().size());
    for (Activity activity : network.activities()) {
      Level level = choice.apply(activity);
      List<Level> own = activity.levels();
      if (level.index() >= own.size()
          || !own.get(level.index()).equals(level.below == null ? level : level.below)) {
        throw new IllegalArgumentException("Level " + level + " is not one of '" + activity + "'");
      }
      levels.add(level);
    }
    return new Plan(network, List.copyOf(levels));
  }

  /** Returns the network that this plan is for. */
  public Network network() {
    return network;
  }

  /** Returns the level that an activity gets. */
  public Level level(Activity activity) {
    return levels.get(network.structure().own(activity).index());
  }

  /** Returns the level that the activity with this id gets. */
  public Level level(String activityId) {
    return level(network.activity(activityId));
  }

  /** Returns this plan with one activity's level changed. */
  public Plan with(Activity activity, Level level) {
    network.structure().own(activity);
    return of(network, other -> other.equals(activity) ? level : level(other));
  }

  /** Returns the durations along a path. */
  public List<Distribution> durations(NetworkPath path) {
    return path.activities().stream().map(activity -> level(activity).duration()).toList();
  }

  /** Returns what a path costs. */
  public Amount spend(NetworkPath path) {
    Amount sum = nothing();
    for (Activity activity : path.activities()) {
      sum = sum.plus(level(activity).amount());
    }
    return sum;
  }

  /**
   * Returns, for each resource, the most that a run can spend, each round counted. It is exact
   * unless {@link Network#warnings} says that it is an overestimate.
   *
   * @throws IllegalStateException if a loop that costs has no limit; see {@link #spendLimit}
   */
  public Amount worstSpend() {
    return spendLimit()
        .orElseThrow(
            () -> new IllegalStateException("This plan's spend has no limit; ask spendLimit()"));
  }

  /** Returns the {@link #worstSpend}, unless a loop that costs can repeat without limit. */
  public Optional<Amount> spendLimit() {
    return Spends.worst(this);
  }

  /** Returns the mean spend over all runs, rounded to 12 significant digits. */
  public Amount expectedSpend() {
    return Spends.mean(this);
  }

  /**
   * Returns whether the plan is allowed: the budget holds whatever happens, or the budget rule is
   * joint.
   */
  public boolean isAffordable() {
    return !network.hasBudget()
        || network.budgetRule() == BudgetRule.JOINT
        || spendLimit().filter(worst -> worst.fitsIn(network.budget())).isPresent();
  }

  /**
   * Returns the finish that a schedule without uncertainty would show: each activity takes its
   * {@link Level#plannedDuration}, the likeliest branch that does not fail is taken, and nothing is
   * done twice.
   */
  public double plannedFinish() {
    return Double.parseDouble(
        Text.number(
            PlannedRun.finish(
                network.structure().flow(), activity -> levels.get(activity).plannedDuration())));
  }

  private Amount nothing() {
    return network.budget().minus(network.budget());
  }

  /** Plans are equal if they choose the same levels, whatever the due date and budget. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Plan plan && levels.equals(plan.levels);
  }

  @Override
  public int hashCode() {
    return levels.hashCode();
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    network.activities().forEach(activity -> text.add(activity + ": " + level(activity)));
    return text.toString();
  }
}
