package org.asn.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.asn.internal.route.PathRanking;
import org.asn.internal.text.Text;

/**
 * A project with its due date and budget: activities between nodes, or a list of tasks.
 *
 * <p>In the simplest form, activities are the arcs of an acyclic graph with one source, and at each
 * node chance picks one leaving activity, so exactly one path happens. {@link #features} tells what
 * a network uses beyond that. A network is valid, immutable and safe to share between threads.
 *
 * <pre>{@code
 * Network network =
 *     Network.builder()
 *         .dueDate(9)
 *         .budget(8)
 *         .activity("build", "start", "built", a -> a.level(4, pert(2, 4, 8)).level(6, pert(1, 3, 5)))
 *         .activity("ship", "built", "done", a -> a.level(2, constant(3)).level(3, constant(2)))
 *         .build();
 * }</pre>
 */
public final class Network {
  private final Structure structure;
  private final double dueDate;
  private final Amount budget;
  private final boolean hasBudget;

  Network(Structure structure, double dueDate, Amount budget, boolean hasBudget) {
    this.hasBudget = hasBudget;
    this.structure = structure;
    this.dueDate = dueDate;
    this.budget = budget;
  }

  /** Returns an empty builder. */
  public static NetworkBuilder builder() {
    return new NetworkBuilder();
  }

  /** Returns a builder that holds this network, to make a changed one from. */
  public NetworkBuilder toBuilder() {
    return NetworkCopy.of(this);
  }

  /** Returns what this network uses beyond one acyclic route. */
  public Set<Feature> features() {
    Set<Feature> all = EnumSet.noneOf(Feature.class);
    all.addAll(structure.features);
    if (uses(Feature.JOINT_BUDGET)) {
      all.add(Feature.JOINT_BUDGET);
    }
    return Collections.unmodifiableSet(all);
  }

  /** Returns whether a feature is among its {@link #features}. */
  public boolean uses(Feature feature) {
    return feature == Feature.JOINT_BUDGET
        ? budgetRule() == BudgetRule.JOINT
        : structure.features.contains(feature);
  }

  /** Returns whether it was given as tasks with predecessors. */
  public boolean isTaskList() {
    return uses(Feature.TASK_LIST);
  }

  /**
   * Returns whether every run is one path with no loop, so that paths can be counted and listed.
   */
  public boolean hasPaths() {
    return structure.hasPaths();
  }

  /**
   * Returns whether this is the published method's kind of network: it {@link #hasPaths}, its
   * durations are independent, and its budget holds whatever happens.
   */
  public boolean isPlainRoute() {
    return hasPaths() && !uses(Feature.CORRELATION) && !uses(Feature.JOINT_BUDGET);
  }

  /** Returns whether some run is worth anything but 1. */
  public boolean isWeighted() {
    return structure.weights.stream().anyMatch(weight -> weight != 1);
  }

  /** Returns whether some sink or task has the weight 0, which marks a failure. */
  public boolean canFail() {
    return structure.weights.contains(0.0);
  }

  /** Returns the different weights of its sinks and tasks, in rising order. */
  public List<Double> weights() {
    return structure.weights;
  }

  /** Returns whether a budget was given. If not, no spend is too high. */
  public boolean hasBudget() {
    return hasBudget;
  }

  /** Returns the budget rule in force. */
  public BudgetRule budgetRule() {
    return structure.rule();
  }

  /** Returns the budget rule that was given, if one was. */
  public Optional<BudgetRule> statedBudgetRule() {
    return Optional.ofNullable(structure.statedRule);
  }

  /** Returns the calendar, if the project has a start date. Its times are then working days. */
  public Optional<ProjectCalendar> calendar() {
    return Optional.ofNullable(structure.calendar);
  }

  /** Returns the currency of amounts that are bare numbers, if one was named. */
  public Optional<String> currency() {
    return text(structure.labels.currency());
  }

  /** Returns the groups of activities whose durations are correlated. */
  public List<Correlation> correlations() {
    return structure.correlations;
  }

  /**
   * Returns the reader's lines on how the file was read, such as what each column was taken for.
   */
  public List<String> notes() {
    return structure.labels.notes();
  }

  /**
   * Returns the {@link Plan#plannedFinish} of the plan that gives each activity its cheapest level.
   */
  public double plannedFinish() {
    return Plan.of(this, activity -> activity.levelsByAmount().get(0)).plannedFinish();
  }

  /** Returns the project's name, if it has one. */
  public Optional<String> name() {
    return text(structure.labels.name());
  }

  /** Returns the project's description, if it has one. */
  public Optional<String> description() {
    return text(structure.labels.description());
  }

  /** Returns the unit of all durations, such as {@code weeks}, if one was named. */
  public Optional<String> timeUnit() {
    return text(structure.labels.timeUnit());
  }

  /** Returns the time by which the project should end. Ending exactly then is on time. */
  public double dueDate() {
    return dueDate;
  }

  /** Returns the most that a run may spend. If none was given, it is what the only plan costs. */
  public Amount budget() {
    return budget;
  }

  /** Returns the resources' names in the budget's order; a bare budget has one, which is empty. */
  public List<String> resources() {
    return List.copyOf(budget.values().keySet());
  }

  /** Returns the activities in the order in which they were given. */
  public List<Activity> activities() {
    return structure.activities;
  }

  /**
   * Returns the nodes, the source first, so that every activity but a way back leads to a later
   * one.
   */
  public List<Node> nodes() {
    return structure.nodes;
  }

  /** Returns the node where the project starts. */
  public Node source() {
    return structure.nodes.get(0);
  }

  /** Returns the nodes where the project can end, in the order of the first activity into each. */
  public List<Node> sinks() {
    return structure.sinks;
  }

  /**
   * Returns the activity with the given id.
   *
   * @throws InvalidInputException if there is none
   */
  public Activity activity(String id) {
    return find("activity", id, structure.activityById);
  }

  /**
   * Returns the node with the given id.
   *
   * @throws InvalidInputException if there is none
   */
  public Node node(String id) {
    return find("node", id, structure.nodeById);
  }

  /** Returns the chance that the project reaches a node. */
  public double chanceOfReaching(Node node) {
    structure.own(node);
    if (hasPaths()) {
      return Math.exp(structure.logReach[node.index()]);
    }
    if (isTaskList()) {
      List<Activity> task = node.leaving().isEmpty() ? node.entering() : node.leaving();
      return task.isEmpty() ? 1 : chanceOfReaching(task.get(0));
    }
    return structure.scenarios().chance(structure.flow().positionOf(node));
  }

  /** Returns the chance that an activity happens at least once. */
  public double chanceOfReaching(Activity activity) {
    return hasPaths()
        ? chanceOfReaching(activity.from()) * activity.probability()
        : structure.scenarios().chance(station(activity));
  }

  /** Returns how often an activity happens, on average. In a loop it can be above 1. */
  public double expectedTimes(Activity activity) {
    return hasPaths()
        ? chanceOfReaching(activity)
        : structure.scenarios().meanTimes(station(activity));
  }

  private int station(Activity activity) {
    return structure.flow().positionOf(structure.own(activity).index());
  }

  private void requirePaths() {
    if (!hasPaths()) {
      throw new IllegalStateException(
          "A network with parallel work or loops has no paths to list; ask hasPaths() first");
    }
  }

  /**
   * Returns the chance that the project came by this activity, given that it reaches the activity's
   * end node. It stays accurate where the chance of reaching that node is too small for a double.
   */
  public double shareOfArrivals(Activity activity) {
    requirePaths();
    if (!canHappen(activity)) {
      return 0;
    }
    double[] logReach = structure.logReach;
    return Math.exp(
        logReach[activity.from().index()]
            - logReach[activity.to().index()]
            + Math.log(activity.probability()));
  }

  /** Returns whether some path to and through an activity has no branch of probability 0. */
  public boolean canHappen(Activity activity) {
    if (!hasPaths()) {
      return expectedTimes(activity) > 0;
    }
    return activity.probability() > 0
        && structure.logReach[structure.own(activity.from()).index()] > Double.NEGATIVE_INFINITY;
  }

  /**
   * Returns the number of paths that can happen, without listing them. The network must {@link
   * #hasPaths have paths}.
   */
  public BigInteger pathCount() {
    requirePaths();
    BigInteger[] counts = new BigInteger[nodes().size()];
    Arrays.fill(counts, BigInteger.ZERO);
    counts[0] = BigInteger.ONE;
    BigInteger total = BigInteger.ZERO;
    for (Node node : nodes()) {
      BigInteger count = counts[node.index()];
      counts[node.index()] = BigInteger.ZERO; // Counts are huge: keep only those still needed.
      total = node.isSink() ? total.add(count) : total;
      for (Activity activity : node.leaving()) {
        if (activity.probability() > 0) {
          counts[activity.to().index()] = counts[activity.to().index()].add(count);
        }
      }
    }
    return total;
  }

  /**
   * Lists the paths that can happen, lazily and in priority order: by sink weight times
   * probability, highest first, then by the activities' order, compared from the source. Each path
   * costs time in proportion to its length. The network must {@link #hasPaths have paths}.
   */
  public Stream<NetworkPath> paths() {
    requirePaths();
    return StreamSupport.stream(
        Spliterators.spliteratorUnknownSize(
            PathRanking.through(this, activity -> true), Spliterator.ORDERED),
        false);
  }

  /**
   * Returns the plan that gives each activity its cheapest level. Where several resources pull in
   * different directions and that plan is over budget, returns a cheap plan that is not.
   *
   * @throws UnaffordableException if the budget cannot pay for any plan
   */
  public Plan cheapestPlan() {
    return Affordability.cheapestPlan(this);
  }

  /**
   * Checks that the budget can pay for some plan.
   *
   * @throws UnaffordableException if it cannot, with the least budget that can
   */
  public void requireAffordable() {
    Affordability.require(this);
  }

  /** Returns whether the budget can pay for some plan, without listing paths. */
  public boolean isAffordable() {
    return Affordability.find(this).isPresent();
  }

  /**
   * Returns what is allowed but probably not meant: rescaled probabilities, a level that costs more
   * and is never faster, a due date that no plan can meet.
   */
  public List<Problem> warnings() {
    List<Problem> warnings = new ArrayList<>(structure.warnings);
    warnings.addAll(Oddities.of(this));
    return List.copyOf(warnings);
  }

  /**
   * Returns this network with another due date. The two share their nodes, activities and levels.
   *
   * @throws InvalidInputException if the date is negative or not finite
   */
  public Network withDueDate(double dueDate) {
    Validator.throwAny(Validator.checkDueDate(dueDate));
    return new Network(structure, dueDate, budget, hasBudget);
  }

  /** As {@link #withBudget(Amount)}, for a project with one resource. */
  public Network withBudget(double budget) {
    return withBudget(Amount.of(budget));
  }

  /**
   * Returns this network with another budget; a resource left out keeps its quantity. The two share
   * their nodes, activities and levels.
   *
   * @throws InvalidInputException if a quantity is negative or names another resource
   */
  public Network withBudget(Amount budget) {
    Amount given = Validator.named(budget, this.budget);
    Validator.throwAny(Validator.checkAmount("the budget", given, this.budget));
    Map<String, BigDecimal> values = new LinkedHashMap<>(this.budget.values());
    values.putAll(given.values());
    return new Network(structure, dueDate, Amount.of(values), true);
  }

  Structure structure() {
    return structure;
  }

  static <T> T find(String kind, String id, Map<String, T> all) {
    T found = all.get(id);
    if (found == null) {
      throw new InvalidInputException(
          "", "there is no " + kind + " '" + id + "'", Text.suggest(id, all.keySet()));
    }
    return found;
  }

  private static Optional<String> text(String text) {
    return text.isEmpty() ? Optional.empty() : Optional.of(text);
  }

  @Override
  public String toString() {
    return name().orElse("Network") + " (" + activities().size() + " activities)";
  }
}
