package org.asn.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import org.asn.distribution.Distribution;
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
      if (level.index() >= own.size() || !own.get(level.index()).equals(level)) {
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

  /** Returns, for each resource, the most that any path that can happen spends. */
  public Amount worstSpend() {
    Map<String, BigDecimal> worst = new LinkedHashMap<>();
    network.resources().forEach(resource -> worst.put(resource, needs(resource)[0]));
    return Amount.of(worst);
  }

  /** Returns the mean spend over all paths, rounded to 12 significant digits. */
  public Amount expectedSpend() {
    Map<String, BigDecimal> expected = new LinkedHashMap<>();
    for (String resource : network.resources()) {
      double sum = 0;
      for (Activity activity : network.activities()) {
        double amount = level(activity).amount().get(resource).doubleValue();
        sum += network.chanceOfReaching(activity) * amount;
      }
      expected.put(resource, BigDecimal.valueOf(sum).round(new MathContext(12)));
    }
    return Amount.of(expected);
  }

  /** Returns whether the budget holds on every path that can happen. */
  public boolean isAffordable() {
    return worstSpend().fitsIn(network.budget());
  }

  /** Returns a path that spends the most of one resource. */
  NetworkPath dearestPath(String resource) {
    BigDecimal[] needs = needs(resource);
    List<Activity> path = new ArrayList<>();
    for (Node node = network.source(); !node.isSink(); node = path.get(path.size() - 1).to()) {
      path.add(
          node.leaving().stream()
              .filter(activity -> activity.probability() > 0)
              .max(Comparator.comparing(activity -> need(activity, resource, needs)))
              .orElseThrow());
    }
    return NetworkPath.of(path);
  }

  /** Returns the most that can still be spent from each node on: a longest-path pass. */
  private BigDecimal[] needs(String resource) {
    BigDecimal[] needs = new BigDecimal[network.nodes().size()];
    for (int i = needs.length - 1; i >= 0; i--) {
      needs[i] = BigDecimal.ZERO;
      for (Activity activity : network.nodes().get(i).leaving()) {
        if (activity.probability() > 0) {
          needs[i] = needs[i].max(need(activity, resource, needs));
        }
      }
    }
    return needs;
  }

  private BigDecimal need(Activity activity, String resource, BigDecimal[] needs) {
    return level(activity).amount().get(resource).add(needs[activity.to().index()]);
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
