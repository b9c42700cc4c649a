package org.asn.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.asn.distribution.Distribution;
import org.asn.distribution.Distributions;
import org.asn.internal.text.Text;

/** Checks what a builder holds, and assembles the network if nothing is wrong. */
final class Validator {
  private static final String IN_A_TABLE = " (in a table, in a row above the header)";

  /** Units that cannot be the working days which a calendar counts. */
  private static final String NOT_DAYS =
      "(?i)(ms|s|sec(ond)?s?|min(ute)?s?|h|hrs?|hours?|w|wks?|weeks?|mo|months?|y|yrs?|years?)";

  private final NetworkBuilder draft;
  private final Findings findings;

  Validator(NetworkBuilder draft) {
    this.draft = draft;
    this.findings = new Findings(draft);
  }

  Network build() {
    double dueDate = dueDate();
    Amount resources = draft.budget != null ? draft.budget : resourcesOfLevels();
    if (draft.budget != null) {
      findings.errors.addAll(checkAmount("the budget", resources, resources));
    } else if (draft.activities.isEmpty()
        || draft.activities.stream().anyMatch(activity -> activity.levels.size() > 1)) {
      findings.error(
          "",
          "the budget is missing",
          "Set budget to the most that the project may spend" + IN_A_TABLE);
    }
    if (draft.activities.isEmpty() && draft.errors.isEmpty()) {
      findings.error("", "there are no activities", "Add at least one");
    }
    Set<String> ids = new HashSet<>();
    for (ActivityBuilder activity : draft.activities) {
      checkActivity(activity, ids);
      LevelChecks.check(activity, draft.budget, findings);
    }
    checkCorrelations(ids);
    Shape shape = isTaskList() ? new TaskShape(draft, findings) : new ArrowShape(draft, findings);
    Structure structure =
        new Structure(draft, shape, activities(shape, resources), findings.warnings);
    Network network = new Network(structure, dueDate, resources, draft.budget != null);
    return FlowChecks.complete(network);
  }

  private double dueDate() {
    ProjectCalendar calendar = draft.calendar;
    if (calendar != null && draft.timeUnit.strip().matches(NOT_DAYS)) {
      findings.error(
          "",
          "the project has a start date, so its times are working days, but its unit is '"
              + draft.timeUnit
              + "'",
          "Give all times in days, or leave the start date out");
    }
    if (!(draft.statusTime >= 0) || Double.isInfinite(draft.statusTime)) {
      findings.error("", "the status time is " + Text.number(draft.statusTime), "Give 0 or more");
    }
    if (draft.dueDay == null && draft.dueDate != null) {
      findings.errors.addAll(checkDueDate(draft.dueDate));
      return draft.dueDate;
    }
    if (draft.dueDay == null) {
      findings.error(
          "",
          "the due date is missing",
          "Set dueDate to the time allowed for the project" + IN_A_TABLE);
    } else if (calendar == null) {
      findings.error(
          "",
          "the due date is a date, but the project has no start date",
          "Set start" + IN_A_TABLE);
    } else if (draft.dueDay.isBefore(calendar.start())) {
      findings.error(
          "",
          "the due date, " + draft.dueDay + ", is before the start, " + calendar.start(),
          "Correct one of them");
    } else {
      return calendar.timeAtEndOf(draft.dueDay);
    }
    return 0;
  }

  /** Returns nothing of each resource that a level names, for a project with no budget. */
  private Amount resourcesOfLevels() {
    Map<String, BigDecimal> names = new LinkedHashMap<>();
    for (ActivityBuilder activity : draft.activities) {
      activity.levels.forEach(
          level ->
              level.amount().values().keySet().forEach(name -> names.put(name, BigDecimal.ZERO)));
    }
    names.remove(Amount.UNNAMED);
    return names.isEmpty() ? Amount.of(0) : Amount.of(names);
  }

  private boolean isTaskList() {
    boolean tasks = !draft.activities.isEmpty() && draft.activities.get(0).isTask;
    for (ActivityBuilder activity : draft.activities) {
      if (activity.isTask != tasks) {
        findings.error(
            activity.where(),
            "it has "
                + (tasks ? "" : "no ")
                + "start and end nodes, unlike '"
                + draft.activities.get(0).id
                + "'",
            "Give start and end nodes for all activities, or predecessors and no nodes for all");
        findings.throwAny();
      }
    }
    return tasks;
  }

  private void checkActivity(ActivityBuilder activity, Set<String> ids) {
    boolean blank =
        activity.id.isBlank()
            || (!activity.isTask && (activity.from.isBlank() || activity.to.isBlank()));
    if (blank && !(activity.incomplete && !draft.errors.isEmpty())) {
      findings.error(
          activity.where(),
          activity.isTask ? "its id is blank" : "its id, start node or end node is blank",
          activity.isTask ? "Fill it in" : "Fill in all three");
    }
    if (!ids.add(activity.id) && !activity.id.isBlank()) {
      findings.error(activity.where(), "another activity has the same id", "Give each its own id");
    }
  }

  private void checkCorrelations(Set<String> ids) {
    Set<String> grouped = new HashSet<>();
    for (NetworkBuilder.Group group : draft.groups()) {
      String place = group.name().isEmpty() ? "correlation" : "correlation '" + group.name() + "'";
      findings.isChance(place, "the correlation", group.correlation());
      for (String id : group.ids()) {
        if (!ids.contains(id)) {
          findings.error(place, "there is no activity '" + id + "'", Text.suggest(id, ids));
        } else if (!grouped.add(id)) {
          findings.error(
              place, "the activity '" + id + "' is already in a group", "Keep it in one, once");
        }
      }
    }
  }

  private List<Activity> activities(Shape shape, Amount budget) {
    List<String> resources = List.copyOf(budget.values().keySet());
    Amount nothing = budget.minus(budget);
    Map<Amount, Amount> amounts = new HashMap<>();
    List<Activity> activities = new ArrayList<>();
    for (ActivityBuilder given : draft.activities) {
      boolean finished = given.actual != null && given.actual.finish().isPresent();
      List<Level> levels = new ArrayList<>();
      for (ActivityBuilder.Option option : finished ? given.levels.subList(0, 1) : given.levels) {
        Amount amount = option.amount();
        if (!isComplete(amount, resources)) {
          checkAmount("a level", named(amount, budget), budget)
              .forEach(problem -> findings.errors.add(problem.at(given.where())));
          amount = amounts.computeIfAbsent(amount, a -> nothing.plus(named(a, budget)));
        }
        Distribution duration = finished ? Distributions.constant(0) : option.duration();
        levels.add(
            new Level(amount, duration, option.chance(), option.name(), levels.size(), null));
      }
      int index = activities.size();
      Activity activity =
          new Activity(
              given, shape.from(index), shape.to(index), shape.probability(index), index, levels);
      LevelChecks.checkRange(activity, given, findings);
      Node.connect(activity);
      activities.add(activity);
    }
    findings.throwAny();
    shape.link(activities);
    return activities;
  }

  /** Returns whether an amount names all resources in the budget's order, and so needs no copy. */
  private static boolean isComplete(Amount amount, List<String> resources) {
    return amount.isBare()
        ? resources.get(0).isEmpty() && resources.size() == 1
        : resources.equals(List.copyOf(amount.values().keySet()));
  }

  static List<Problem> checkDueDate(double dueDate) {
    return dueDate >= 0 && Double.isFinite(dueDate)
        ? List.of()
        : List.of(
            Problem.of("", "the due date is " + Text.number(dueDate), "Give a time of 0 or more"));
  }

  /** Reads a bare number as the budget's only resource, and a bare 0 as nothing of any. */
  static Amount named(Amount amount, Amount budget) {
    if (!amount.isBare() || budget.isBare()) {
      return amount;
    }
    BigDecimal value = amount.get(Amount.UNNAMED);
    if (budget.values().size() == 1) {
      return Amount.of(Map.of(budget.values().keySet().iterator().next(), value));
    }
    return value.signum() == 0 ? budget.minus(budget) : amount;
  }

  static List<Problem> checkAmount(String what, Amount amount, Amount budget) {
    List<Problem> problems = new ArrayList<>(0);
    Set<String> known = budget.values().keySet();
    for (Map.Entry<String, BigDecimal> part : amount.values().entrySet()) {
      String resource = part.getKey();
      if (part.getValue().signum() < 0) {
        problems.add(Problem.of("", what + " is negative: " + amount, "Give 0 or more"));
      } else if (resource.isEmpty() && !budget.isBare()) {
        problems.add(
            Problem.of(
                "",
                what + " has an amount that names no resource",
                known.contains(Amount.UNNAMED)
                    ? "With several resources, give each a name"
                    : "Say how much of each: " + String.join(", ", known)));
      } else if (!known.contains(resource)) {
        problems.add(
            Problem.of(
                "",
                what
                    + " names the resource '"
                    + resource
                    + "', which the project has no budget for",
                budget.isBare()
                    ? "Give a bare number, or name the resources in the network's budget"
                    : Text.suggest(resource, known)));
      }
    }
    return problems;
  }

  static void throwAny(List<Problem> problems) {
    if (!problems.isEmpty()) {
      throw new InvalidInputException(problems);
    }
  }
}
