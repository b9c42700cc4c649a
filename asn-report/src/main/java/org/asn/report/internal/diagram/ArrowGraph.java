package org.asn.report.internal.diagram;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.asn.model.Activity;
import org.asn.model.Join;
import org.asn.model.Network;
import org.asn.model.Node;
import org.asn.model.Plan;
import org.asn.model.Split;
import org.asn.report.internal.text.Figures;
import org.asn.report.internal.text.Words;

/** Pictures an arrow network: a box for each node, and a labelled line for each activity. */
public final class ArrowGraph {
  private static final double LABEL_GAP = 12;

  private ArrowGraph() {}

  /** Pictures some of a plan's activities, which are connected to the start. */
  public static Graph of(Plan plan, List<Activity> shown) {
    Network network = plan.network();
    Graph graph = new Graph(LABEL_GAP);
    Set<Activity> drawn = new HashSet<>(shown);
    int[] boxes = new int[network.nodes().size()];
    for (Node node : network.nodes()) {
      long leaving = node.leaving().stream().filter(drawn::contains).count();
      if (leaving > 0 || node.entering().stream().anyMatch(drawn::contains)) {
        boxes[node.index()] = graph.add(caption(node, network, node.leaving().size() - leaving));
      }
    }
    for (Activity activity : shown) {
      int from = boxes[activity.from().index()];
      int to = boxes[activity.to().index()];
      double chance = network.chanceOfReaching(activity);
      Caption caption = caption(activity, plan);
      String hover = caption.hover();
      if (from < to) {
        graph.edges.add(new Graph.Edge(from, to, Graph.Kind.FORWARD, chance, caption, hover));
      } else if (from > to) {
        graph.edges.add(new Graph.Edge(to, from, Graph.Kind.BACK, chance, caption, hover));
      } else {
        // A loop on one node goes out to its caption and back.
        int turn = graph.add(new Caption("node turn", caption.lines(), hover));
        graph.edges.add(new Graph.Edge(from, turn, Graph.Kind.OUTWARD, chance, null, hover));
        graph.edges.add(new Graph.Edge(from, turn, Graph.Kind.BACK, chance, null, hover));
      }
    }
    return graph;
  }

  /** Returns whether several activities start together at a node. */
  public static boolean isFork(Node node) {
    return node.split() == Split.ALL && node.leaving().size() > 1;
  }

  /** Describes a node, of whose leaving activities {@code hidden} are not drawn. */
  private static Caption caption(Node node, Network network, long hidden) {
    String reached = Figures.share(network.chanceOfReaching(node));
    List<Caption.Line> lines =
        new ArrayList<>(Caption.wrap("name", node.name(), Caption.NODE_WIDTH));
    String hover = node.name() + "\nChance of getting here: " + reached;
    if (node.join() == Join.FIRST && node.entering().size() > 1) {
      lines.add(Caption.aside("first one wins"));
    }
    if (node.isSink()) {
      if (network.sinks().size() > 1) {
        lines.add(Caption.aside(reached));
      }
      String weight = "\nWeight: " + Figures.given(node.weight());
      return new Caption(node.weight() == 0 ? "node failure" : "node end", lines, hover + weight);
    }
    String style = "node";
    if (isFork(node)) {
      lines.add(Caption.aside("all start"));
      style += " fork";
    }
    if (hidden > 0) {
      lines.add(Caption.aside("+" + hidden + " more"));
      style += " partial";
      hover += "\nNot drawn: " + Words.activities(hidden, network) + " from here";
    }
    return new Caption(style, lines, hover);
  }

  private static Caption caption(Activity activity, Plan plan) {
    Network network = plan.network();
    String branch = Figures.share(activity.probability());
    boolean branches = activity.from().leaving().size() > 1 && !isFork(activity.from());
    List<Caption.Line> lines = Caption.of(branches ? branch : "", activity, plan);
    activity.atMost().ifPresent(times -> lines.add(Caption.aside(Caption.atMost(times))));
    String hover =
        String.join(
            "\n",
            activity.name(),
            "Level: " + Words.level(plan.level(activity), network),
            "Chance after " + activity.from().name() + ": " + branch,
            "Chance overall: " + Figures.share(network.chanceOfReaching(activity)));
    return new Caption("activity", lines, hover);
  }
}
