package org.asn.model;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.asn.internal.text.Text;

/** Checks the nodes and branches of a draft whose activities run from node to node. */
final class ArrowShape implements Shape {
  private final List<ActivityBuilder> activities;
  private final Findings findings;
  private final Map<String, NodeBuilder> details = new HashMap<>();
  private final Map<String, Node> nodes = new LinkedHashMap<>();

  /** The sum of the probabilities at each node where it is not quite 1. */
  private final Map<String, Double> rescaled = new HashMap<>();

  private boolean parallel;
  private boolean loops;

  /** Checks the draft, and throws if anything is wrong with it. */
  ArrowShape(NetworkBuilder draft, Findings findings) {
    this.activities = draft.activities;
    this.findings = findings;
    for (ActivityBuilder activity : activities) {
      checkKeys(activity);
    }
    for (ActivityBuilder activity : activities) {
      if (activity.from.isBlank() || activity.to.isBlank()) {
        findings.throwAny(); // With an arc missing, what is said of the graph would mislead.
      }
    }
    Topology topology = new Topology(activities);
    List<String> order = topology.order(findings.errors);
    loops |= topology.hasLoop();
    draft.nodes.forEach(node -> checkNode(node, topology));
    topology.leaving().forEach(this::checkBranches);
    for (NodeBuilder node : draft.nodes) {
      if (node.join == Join.FIRST && !parallel) {
        findings.warn(
            node.where(),
            "its join has no effect, since nothing runs side by side",
            "Give the split 'all' to the node where the parallel work starts");
      }
    }

    findings.throwAny();
    topology.doubtSinks(details.keySet(), findings.warnings);
    for (String id : order) {
      NodeBuilder node = details.getOrDefault(id, new NodeBuilder(id));
      nodes.put(id, new Node(node, nodes.size(), !topology.leaving().containsKey(id)));
    }
  }

  private void checkKeys(ActivityBuilder activity) {
    if (!activity.after.isEmpty()
        || activity.notBefore != 0
        || activity.notBeforeDate != null
        || !activity.choice.isEmpty()
        || activity.weight.isPresent()
        || activity.rework != null
        || activity.actual != null) {
      findings.error(
          activity.where(),
          "it runs from node to node, but has something that only a task can: after, notBefore, choice, weight or rework",
          "Give either predecessors for all activities, or start and end nodes for all");
    }
    if (activity.atMost.orElse(1) < 1) {
      findings.error(
          activity.where(),
          "its atMost is " + activity.atMost.getAsInt(),
          "Give 1 or more; a probability of 0 closes a branch for good");
    }
    loops |= activity.atMost.isPresent();
  }

  private void checkBranches(String node, List<ActivityBuilder> branches) {
    NodeBuilder given = details.get(node);
    if (given != null && given.split == Split.ALL) {
      parallel |= branches.size() > 1;
      for (ActivityBuilder branch : branches) {
        if (branch.probability != null && branch.probability != 1) {
          findings.error(
              branch.where(),
              "its probability is "
                  + Text.number(branch.probability)
                  + ", but all activities that leave '"
                  + node
                  + "' start",
              "Leave the probability out, or put the chance at a node of its own");
        }
      }
      return;
    }
    String ifParallel =
        "if they all happen, side by side, give the node '" + node + "' the split 'all'";
    boolean usable = true;
    for (ActivityBuilder branch : branches) {
      if (branch.probability != null) {
        usable &= findings.isChance(branch.where(), "its probability", branch.probability);
      } else if (branches.size() > 1) {
        usable = false;
        if (!branch.incomplete) {
          findings.error(
              branch.where(),
              "it has no probability, but " + branches.size() + " activities leave '" + node + "'",
              "Give each the chance that it is the one that happens; or, "
                  + ifParallel
                  + " for parallel work");
        }
      }
    }
    if (usable) {
      boolean allCertain =
          branches.size() > 1
              && branches.stream().allMatch(b -> Objects.equals(b.probability, 1.0));
      String place = Problem.of("node '" + node + "'", "", "").at(branches.get(0).place).place();
      double sum =
          findings.divisor(
              place,
              "the activities that leave it",
              branches,
              "Make them add up to 1"
                  + (allCertain ? "; or, " + ifParallel + " for parallel work" : ""));
      if (sum != 1) {
        rescaled.put(node, sum);
      }
    }
  }

  private void checkNode(NodeBuilder node, Topology topology) {
    if (details.put(node.id, node) != null) {
      findings.error(node.where(), "it is listed twice", "Keep one entry");
    }
    if (!topology.nodes().contains(node.id)) {
      findings.error(node.where(), "no activity starts or ends there", topology.suggest(node.id));
    }
    if (!(node.weight >= 0) || Double.isInfinite(node.weight)) {
      findings.error(node.where(), "its weight is " + Text.number(node.weight), "Give 0 or more");
    } else if (node.weight != 1 && topology.leaving().containsKey(node.id)) {
      findings.warn(node.where(), "its weight has no effect", "Only a sink's weight counts");
    }
  }

  @Override
  public List<Node> nodes() {
    return List.copyOf(nodes.values());
  }

  @Override
  public Node from(int activity) {
    return requireNonNull(nodes.get(activities.get(activity).from));
  }

  @Override
  public Node to(int activity) {
    return requireNonNull(nodes.get(activities.get(activity).to));
  }

  @Override
  public double probability(int activity) {
    ActivityBuilder given = activities.get(activity);
    return (given.probability == null ? 1 : given.probability)
        / rescaled.getOrDefault(given.from, 1.0);
  }

  @Override
  public boolean isParallel() {
    return parallel;
  }

  @Override
  public boolean hasLoops() {
    return loops;
  }
}
