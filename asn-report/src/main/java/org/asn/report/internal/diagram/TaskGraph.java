package org.asn.report.internal.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.asn.internal.wording.Wording;
import org.asn.model.Activity;
import org.asn.model.Link;
import org.asn.model.Plan;
import org.asn.model.Predecessor;
import org.asn.model.Rework;
import org.asn.report.internal.text.Figures;
import org.asn.report.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** Pictures a task list as planners draw it: a box for each task, and a line for each link. */
public final class TaskGraph {
  /** Most links have no label to hold their boxes apart. */
  private static final double LINK_LENGTH = 24;

  private TaskGraph() {}

  /** Pictures a plan's tasks; a link is as thick as the less critical of its ends. */
  public static Graph of(Plan plan, ToDoubleFunction<Activity> criticality) {
    List<Activity> tasks = plan.network().activities();
    Graph graph = new Graph(LINK_LENGTH);
    tasks.forEach(task -> graph.add(caption(task, plan)));
    for (Activity task : tasks) {
      for (Predecessor link : task.predecessors()) {
        Activity before = link.activity();
        double strength =
            Math.min(criticality.applyAsDouble(task), criticality.applyAsDouble(before));
        String hover = before.name() + " → " + task.name();
        graph.edges.add(
            new Graph.Edge(
                before.index(),
                task.index(),
                Graph.Kind.FORWARD,
                strength,
                label(link, hover),
                hover));
      }
      Rework rework = task.rework().orElse(null);
      if (rework != null && !rework.backTo().equals(task)) {
        String hover = task.name() + " → back to " + rework.backTo().name();
        Caption label = new Caption("activity", lines(rework), hover);
        graph.edges.add(
            new Graph.Edge(
                rework.backTo().index(),
                task.index(),
                Graph.Kind.BACK,
                rework.probability(),
                label,
                hover));
      }
    }
    return graph;
  }

  private static Caption caption(Activity task, Plan plan) {
    List<Caption.Line> lines =
        Caption.of(task.probability() < 1 ? Figures.share(task.probability()) : "", task, plan);
    task.choice()
        .ifPresent(
            choice -> lines.addAll(Caption.wrap("aside", "one of: " + choice, Caption.NODE_WIDTH)));
    task.rework()
        .filter(rework -> rework.backTo().equals(task))
        .ifPresent(rework -> lines.addAll(lines(rework)));
    String hover =
        Wording.activity(task) + "\nLevel: " + Words.level(plan.level(task), plan.network());
    return new Caption(task.weight().orElse(1) == 0 ? "node failure" : "node", lines, hover);
  }

  private static List<Caption.Line> lines(Rework rework) {
    List<Caption.Line> lines = new ArrayList<>();
    lines.add(new Caption.Line("name", Figures.share(rework.probability()), " rework"));
    rework.atMost().ifPresent(times -> lines.add(Caption.aside(Caption.atMost(times))));
    return lines;
  }

  /** Names a link such as {@code SS+5}, unless it is the usual kind. */
  private static @Nullable Caption label(Predecessor link, String hover) {
    if (link.link() == Link.FS && link.lag() == 0) {
      return null;
    }
    String lag =
        link.lag() == 0 ? "" : (link.lag() > 0 ? "+" : "") + Figures.significant(link.lag(), 4);
    return new Caption("activity", List.of(Caption.aside(link.link() + lag)), hover);
  }
}
