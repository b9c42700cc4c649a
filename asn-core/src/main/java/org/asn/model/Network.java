package org.asn.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.asn.internal.route.PathRanking;
import org.asn.internal.text.Text;

/**
 * An alternative stochastic network with its due date and budget.
 *
 * <p>Activities are the arcs of an acyclic graph with one source. At each node chance picks one
 * leaving activity, so exactly one path happens. The budget must hold on every path that can
 * happen. A network is valid, immutable and safe to share between threads.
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

  Network(Structure structure, double dueDate, Amount budget) {
    this.structure = structure;
    this.dueDate = dueDate;
    this.budget = budget;
  }

  /** Returns an empty builder. */
  public static NetworkBuilder builder() {
    return new NetworkBuilder();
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

  /** Returns the most that any one path may spend. */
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

  /** Returns the nodes, the source first, so that every activity leads to a later one. */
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
    return Math.exp(structure.logReach[structure.own(node).index()]);
  }

  /** Returns the chance that an activity happens. */
  public double chanceOfReaching(Activity activity) {
    return chanceOfReaching(activity.from()) * activity.probability();
  }

  /**
   * Returns the chance that the project came by this activity, given that it reaches the activity's
   * end node. It stays accurate where the chance of reaching that node is too small for a double.
   */
  public double shareOfArrivals(Activity activity) {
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
    return activity.probability() > 0
        && structure.logReach[structure.own(activity.from()).index()] > Double.NEGATIVE_INFINITY;
  }

  /** Returns the number of paths that can happen, without listing them. */
  public BigInteger pathCount() {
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
   * costs time in proportion to its length.
   */
  public Stream<NetworkPath> paths() {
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
    return new Network(structure, dueDate, budget);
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
    return new Network(structure, dueDate, Amount.of(values));
  }

  Structure structure() {
    return structure;
  }

  private static <T> T find(String kind, String id, Map<String, T> all) {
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
