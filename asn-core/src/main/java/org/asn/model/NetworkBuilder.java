package org.asn.model;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Collects the parts of a {@link Network} in any order, and checks them all at once. */
public final class NetworkBuilder {
  /** A correlated group as given. */
  record Group(String name, double correlation, List<String> ids) {}

  /** The name of the group that holds every activity. */
  private static final String ALL = "all";

  String name = "";
  String description = "";
  String timeUnit = "";
  String currency = "";
  @Nullable Double dueDate;
  @Nullable LocalDate dueDay;
  @Nullable ProjectCalendar calendar;
  @Nullable BudgetRule budgetRule;
  double statusTime;
  private @Nullable Double correlationOfAll;
  private final List<Group> groups = new ArrayList<>();
  private final Map<String, ActivityBuilder> byId = new HashMap<>();
  final List<String> notes = new ArrayList<>();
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
    dueDay = null;
    return this;
  }

  /**
   * Sets the due date to the end of a day. The project needs a {@link #start} or a {@link
   * #calendar}.
   */
  public NetworkBuilder dueDate(LocalDate day) {
    dueDay = requireNonNull(day);
    return this;
  }

  /**
   * Sets the start date, which makes all times working days: Monday to Friday unless a {@link
   * #calendar} was set.
   */
  public NetworkBuilder start(LocalDate start) {
    ProjectCalendar plain = ProjectCalendar.startingOn(start);
    return calendar(
        calendar == null
            ? plain
            : plain.withWorkDays(calendar.workDays()).withHolidays(calendar.holidays()));
  }

  /** Sets the start date, the working days and the holidays. */
  public NetworkBuilder calendar(ProjectCalendar calendar) {
    this.calendar = requireNonNull(calendar);
    return this;
  }

  /**
   * Sets the time up to which a task list's progress is recorded; see {@link
   * ActivityBuilder#actual(double)}. It becomes the earliest start of every task that has not
   * started.
   */
  public NetworkBuilder statusTime(double time) {
    statusTime = time;
    return this;
  }

  /**
   * Names the currency of amounts that are bare numbers, such as {@code $} or {@code EUR}. It is
   * only shown.
   */
  public NetworkBuilder currency(String currency) {
    this.currency = requireNonNull(currency);
    return this;
  }

  /**
   * Sets the budget rule. By default it is {@code ALWAYS}, unless a loop that costs has no limit.
   */
  public NetworkBuilder budgetRule(BudgetRule rule) {
    budgetRule = requireNonNull(rule);
    return this;
  }

  /** Correlates the durations of some activities, by a number from 0 to 1. */
  public NetworkBuilder correlation(String name, double correlation, List<String> activityIds) {
    groups.add(new Group(requireNonNull(name), correlation, List.copyOf(activityIds)));
    return this;
  }

  /** Puts all activities in one correlated group, in place of any other groups. */
  public NetworkBuilder correlation(double correlation) {
    correlationOfAll = correlation;
    return this;
  }

  List<Group> groups() {
    return correlationOfAll == null
        ? groups
        : List.of(
            new Group(
                ALL,
                correlationOfAll,
                activities.stream().map(activity -> activity.id).distinct().toList()));
  }

  /**
   * Sets the budget of a project with one resource. It may be left out if no activity has a choice
   * of level.
   */
  public NetworkBuilder budget(double budget) {
    return budget(Amount.of(budget));
  }

  /**
   * Sets the budget, which names the project's resources. It may be left out if no activity has a
   * choice of level.
   */
  public NetworkBuilder budget(Amount budget) {
    this.budget = requireNonNull(budget);
    return this;
  }

  /** Returns whether a budget has been set. */
  public boolean hasBudget() {
    return budget != null;
  }

  /** Adds an activity between two nodes, which need no declaration of their own. */
  public NetworkBuilder activity(
      String id, String from, String to, Consumer<ActivityBuilder> details) {
    return add(new ActivityBuilder(id, from, to, false), details);
  }

  /**
   * Adds a task to a task list, in any order. A network has either tasks, or activities between
   * nodes.
   */
  public NetworkBuilder task(String id, Consumer<ActivityBuilder> details) {
    return add(new ActivityBuilder(id, "", "", true), details);
  }

  private NetworkBuilder add(ActivityBuilder activity, Consumer<ActivityBuilder> details) {
    details.accept(activity);
    activities.add(activity);
    byId.putIfAbsent(activity.id, activity);
    return this;
  }

  /**
   * Changes an activity or task that was added before, such as by {@link Network#toBuilder}.
   *
   * @throws InvalidInputException if there is none with this id
   */
  public NetworkBuilder edit(String id, Consumer<ActivityBuilder> change) {
    change.accept(Network.find("activity", id, byId));
    return this;
  }

  /** Gives a name, a weight, a split or a join to a node that some activity starts or ends at. */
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

  /** Records a line on how a file was read, for {@link Network#notes}. */
  public NetworkBuilder note(String note) {
    notes.add(requireNonNull(note));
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
