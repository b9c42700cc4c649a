package org.asn.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Collects the parts of a {@link Network} in any order, and checks them all at once. */
public final class NetworkBuilder {
  String name = "";
  String description = "";
  String timeUnit = "";
  @Nullable Double dueDate;
  @Nullable Amount budget;
  final List<ActivityBuilder> activities = new ArrayList<>();
  final List<NodeBuilder> nodes = new ArrayList<>();
  final List<Problem> errors = new ArrayList<>();
  final List<Problem> warnings = new ArrayList<>();

  NetworkBuilder() {}

  /** Names the project. */
  public NetworkBuilder name(String name) {
    this.name = requireNonNull(name);
    return this;
  }

  /** Describes the project. */
  public NetworkBuilder description(String description) {
    this.description = requireNonNull(description);
    return this;
  }

  /** Names the unit of all durations, such as {@code weeks}. It is only shown. */
  public NetworkBuilder timeUnit(String timeUnit) {
    this.timeUnit = requireNonNull(timeUnit);
    return this;
  }

  /** Sets the time, counted from the start, by which the project should end. Required. */
  public NetworkBuilder dueDate(double dueDate) {
    this.dueDate = dueDate;
    return this;
  }

  /** Sets the budget of a project with one resource. A budget is required. */
  public NetworkBuilder budget(double budget) {
    return budget(Amount.of(budget));
  }

  /** Sets the budget, which names the project's resources. A budget is required. */
  public NetworkBuilder budget(Amount budget) {
    this.budget = requireNonNull(budget);
    return this;
  }

  /** Adds an activity between two nodes, which need no declaration of their own. */
  public NetworkBuilder activity(
      String id, String from, String to, Consumer<ActivityBuilder> details) {
    ActivityBuilder activity = new ActivityBuilder(id, from, to);
    details.accept(activity);
    activities.add(activity);
    return this;
  }

  /** Gives a name or a weight to a node that some activity starts or ends at. */
  public NetworkBuilder node(String id, Consumer<NodeBuilder> details) {
    NodeBuilder node = new NodeBuilder(id);
    details.accept(node);
    nodes.add(node);
    return this;
  }

  /** Records an error that a reader found, which {@link #build} reports with all the others. */
  public NetworkBuilder error(Problem problem) {
    errors.add(requireNonNull(problem));
    return this;
  }

  /** Records a reader's warning for {@link Network#warnings}. */
  public NetworkBuilder warning(Problem problem) {
    warnings.add(requireNonNull(problem));
    return this;
  }

  /**
   * Checks the parts and returns the network. The builder stays usable.
   *
   * @throws InvalidInputException with every problem found
   */
  public Network build() {
    return new Validator(this).build();
  }
}
