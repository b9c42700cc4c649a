package org.asn.model;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.asn.distribution.Distribution;
import org.asn.internal.text.Text;

/** Checks what a builder holds, and assembles the network if nothing is wrong. */
final class Validator {
  /** How far a node's probabilities may be from adding up to 1, with room for binary rounding. */
  private static final double MOST_RESCALED = 0.01 + 1e-12;

  private final NetworkBuilder draft;
  private final List<Problem> errors;
  private final List<Problem> warnings;

  /** The sum of the probabilities at each node where it is not quite 1. */
  private final Map<String, Double> rescaled = new HashMap<>();

  Validator(NetworkBuilder draft) {
    this.draft = draft;
    this.errors = new ArrayList<>(draft.errors);
    this.warnings = new ArrayList<>(draft.warnings);
  }

  Network build() {
    Double dueDate = draft.dueDate;
    Amount budget = draft.budget;
    if (dueDate == null) {
      error(
          "",
          "the due date is missing",
          "Set dueDate to the time allowed for the project (in a table, in a row above the header)");
    } else {
      errors.addAll(checkDueDate(dueDate));
    }
    if (budget == null || budget.values().isEmpty()) {
      error(
          "",
          "the budget is missing",
          "Set budget to the most that a path may spend (in a table, in a row above the header)");
    } else {
      errors.addAll(checkAmount("the budget", budget, budget));
    }
    if (draft.activities.isEmpty() && draft.errors.isEmpty()) {
      error("", "there are no activities", "Add at least one");
    }
    checkActivities();
    Map<String, Node> nodes = checkGraph();
    return assemble(nodes, requireNonNull(dueDate), requireNonNull(budget));
  }

  private void checkActivities() {
    Set<String> ids = new HashSet<>();
    for (ActivityBuilder activity : draft.activities) {
      checkActivity(activity, ids);
    }
  }

  /** Returns the nodes in order, or throws. Its tables are gone before the network takes room. */
  private Map<String, Node> checkGraph() {
    for (ActivityBuilder activity : draft.activities) {
      if (activity.from.isBlank() || activity.to.isBlank()) {
        throwAny(errors); // With an arc missing, what is said of the graph would mislead.
      }
    }
    Topology topology = new Topology(draft.activities);
    List<String> order = topology.order(errors);
    topology.leaving().forEach(this::checkBranches);
    Map<String, NodeBuilder> details = checkNodes(topology);
    throwAny(errors);
    topology.doubtSinks(details.keySet(), warnings);
    Map<String, Node> nodes = new LinkedHashMap<>();
    for (String id : order) {
      NodeBuilder node = details.getOrDefault(id, new NodeBuilder(id));
      nodes.put(id, new Node(id, node.name.isEmpty() ? id : node.name, node.weight, nodes.size()));
    }
    return nodes;
  }

  private Network assemble(Map<String, Node> nodes, double dueDate, Amount budget) {
    List<String> resources = List.copyOf(budget.values().keySet());

    Amount nothing = budget.minus(budget);
    Map<Amount, Amount> amounts = new HashMap<>();
    List<Activity> activities = new ArrayList<>();
    List<String> places = new ArrayList<>();
    for (ActivityBuilder given : draft.activities) {
      List<Level> levels = new ArrayList<>();
      for (ActivityBuilder.Option option : given.levels) {
        Amount amount =
            isComplete(option.amount(), resources)
                ? option.amount()
                : amounts.computeIfAbsent(option.amount(), a -> nothing.plus(named(a, budget)));
        levels.add(new Level(amount, option.duration(), option.name(), levels.size()));
      }
      Activity activity =
          new Activity(
              given.id,
              given.name.isEmpty() ? given.id : given.name,
              requireNonNull(nodes.get(given.from)),
              requireNonNull(nodes.get(given.to)),
              (given.probability == null ? 1 : given.probability)
                  / rescaled.getOrDefault(given.from, 1.0),
              activities.size(),
              levels);
      Node.connect(activity);
      activities.add(activity);
      places.add(given.place);
    }
    Structure.Labels labels = new Structure.Labels(draft.name, draft.description, draft.timeUnit);
    return new Network(
        new Structure(labels, List.copyOf(nodes.values()), activities, places, warnings),
        dueDate,
        budget);
  }

  /** Returns whether an amount names all resources in the budget's order, and so needs no copy. */
  private static boolean isComplete(Amount amount, List<String> resources) {
    return amount.isBare()
        ? resources.get(0).isEmpty() && resources.size() == 1
        : resources.equals(List.copyOf(amount.values().keySet()));
  }

  private void checkActivity(ActivityBuilder activity, Set<String> ids) {
    boolean blank = activity.id.isBlank() || activity.from.isBlank() || activity.to.isBlank();
    if (blank && !(activity.incomplete && !draft.errors.isEmpty())) {
      error(activity.where(), "its id, start node or end node is blank", "Fill in all three");
    }
    if (!ids.add(activity.id) && !activity.id.isBlank()) {
      error(activity.where(), "another activity has the same id", "Give each its own id");
    }
    if (activity.levels.isEmpty() && !activity.incomplete) {
      error(activity.where(), "it has no levels", "Add a level with a resource and a duration");
    }
    Amount budget = draft.budget;
    for (int i = 0; i < activity.levels.size(); i++) {
      ActivityBuilder.Option level = activity.levels.get(i);
      String which = "level " + (i + 1);
      Amount known = budget == null ? level.amount() : budget;
      for (Problem problem : checkAmount(which, named(level.amount(), known), known)) {
        errors.add(problem.at(activity.where()));
      }
      Distribution duration = level.duration();
      if (!(duration.min() >= 0 && duration.min() <= duration.max())
          || Double.isInfinite(duration.min())) {
        error(
            activity.where(),
            which + " lasts from " + duration.min() + " to " + duration.max(),
            "A duration needs a finite min of 0 or more, and a max that is not below it");
      }
      for (String warning : duration.warnings()) {
        warnings.add(Problem.of(activity.where() + ", " + which, warning, ""));
      }
    }
  }

  private void checkBranches(String node, List<ActivityBuilder> branches) {
    double sum = 0;
    boolean usable = true;
    for (ActivityBuilder branch : branches) {
      Double given = branch.probability;
      if (given == null && branches.size() > 1) {
        usable = false;
        if (!branch.incomplete) {
          error(
              branch.where(),
              "it has no probability, but " + branches.size() + " activities leave '" + node + "'",
              "Give each the chance that it is the one that happens");
        }
      } else if (given != null && !(given >= 0 && given <= 1)) {
        usable = false;
        error(
            branch.where(),
            "its probability is " + Text.number(given),
            "Give a number from 0 to 1, such as 0.75 for 75%");
      }
      sum += given == null ? 1 : given;
    }
    double miss = Math.abs(sum - 1);
    if (usable && miss > 1e-12) {
      Problem place = Problem.of("node '" + node + "'", "", "").at(branches.get(0).place);
      List<String> ids = branches.stream().map(branch -> branch.id).toList();
      String cause =
          "the probabilities of the activities that leave it ("
              + Text.abridge(ids, ", ", 8)
              + ") add up to "
              + Text.number(sum);
      if (miss > MOST_RESCALED) {
        error(place.place(), cause, "Make them add up to 1");
      } else {
        warnings.add(Problem.of(place.place(), cause, "They were rescaled to add up to 1"));
      }
      rescaled.put(node, sum);
    }
  }

  private Map<String, NodeBuilder> checkNodes(Topology topology) {
    Map<String, NodeBuilder> details = new HashMap<>();
    for (NodeBuilder node : draft.nodes) {
      if (details.put(node.id, node) != null) {
        error(node.where(), "it is listed twice", "Keep one entry");
      }
      if (!topology.nodes().contains(node.id)) {
        error(node.where(), "no activity starts or ends there", topology.suggest(node.id));
      }
      if (!(node.weight >= 0) || Double.isInfinite(node.weight)) {
        error(node.where(), "its weight is " + Text.number(node.weight), "Give 0 or more");
      } else if (node.weight != 1 && topology.leaving().containsKey(node.id)) {
        warnings.add(
            Problem.of(node.where(), "its weight has no effect", "Only a sink's weight counts"));
      }
    }
    return details;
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

  private void error(String place, String cause, String fix) {
    errors.add(Problem.of(place, cause, fix));
  }
}
