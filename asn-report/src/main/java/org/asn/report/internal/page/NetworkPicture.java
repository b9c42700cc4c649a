package org.asn.report.internal.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;
import org.asn.model.Activity;
import org.asn.model.Feature;
import org.asn.model.Network;
import org.asn.model.Node;
import org.asn.model.Plan;
import org.asn.report.internal.analysis.Findings;
import org.asn.report.internal.diagram.ArrowGraph;
import org.asn.report.internal.diagram.Drawing;
import org.asn.report.internal.diagram.LikelyPart;
import org.asn.report.internal.diagram.TaskGraph;
import org.asn.report.internal.text.Figures;
import org.asn.report.internal.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The network with the chosen levels. It either wraps or scrolls, never both: it is cut into rows
 * for a wide screen and for paper, and left whole for a narrow screen.
 */
record NetworkPicture(String reading, List<View> views, String leftOut) {
  private static final double SCREEN_WIDTH = 1340;
  private static final double PAPER_WIDTH = 940;

  /** The links of more tasks cannot be followed, and the Gantt chart tells their order. */
  private static final int MOST_TASKS = 50;

  /** A sheet, with the classes that tell the style sheet where to show it. */
  record View(String style, Drawing.Sheet sheet) {}

  static @Nullable NetworkPicture of(Findings findings) {
    Plan plan = findings.plan();
    Network network = plan.network();
    int size = network.activities().size();
    if (size == 1 || (network.isTaskList() && size > MOST_TASKS)) {
      return null;
    }
    ToDoubleFunction<Activity> criticality =
        activity -> findings.risks().value().map(risks -> risks.criticality(activity)).orElse(0.0);
    List<Activity> shown = LikelyPart.of(network);
    Drawing drawing =
        new Drawing(
            network.isTaskList() ? TaskGraph.of(plan, criticality) : ArrowGraph.of(plan, shown));
    Drawing.Sheet whole = drawing.cut(Double.POSITIVE_INFINITY);
    Drawing.Sheet wide = drawing.cut(SCREEN_WIDTH);
    Drawing.Sheet paper = drawing.cut(PAPER_WIDTH);
    Map<Drawing.Sheet, String> styles = new LinkedHashMap<>();
    styles.merge(
        wide.width() <= SCREEN_WIDTH + Drawing.CUT_ROOM ? wide : whole, " on-wide", String::concat);
    styles.merge(whole, " on-narrow", String::concat);
    styles.merge(paper, " on-paper", String::concat);
    List<View> views = new ArrayList<>();
    styles.forEach((sheet, style) -> views.add(new View("view" + style, sheet)));
    return new NetworkPicture(reading(findings, shown), views, leftOut(network, shown));
  }

  private static String reading(Findings findings, List<Activity> shown) {
    Network network = findings.network();
    StringJoiner text = new StringJoiner(" ");
    text.add(
        network.isTaskList()
            ? "Each box is a task, and each arrow a link: the thicker, the more critical."
            : "Each arrow is an activity: the thicker, the likelier.");
    if (shown.stream().anyMatch(activity -> activity.probability() < 1)) {
      text.add("The chance of a branch is in bold.");
    }
    if (findings.decision().hasChoice()) {
      text.add("The level in " + Series.thePlan(findings) + " is in blue.");
    }
    if (network.uses(Feature.LOOPS)) {
      text.add("A dashed arrow leads back.");
    }
    if (network.isTaskList()) {
      return text.toString();
    }
    if (shown.stream().anyMatch(activity -> ArrowGraph.isFork(activity.from()))) {
      text.add("Work runs in parallel after a box with a heavy border.");
    }
    List<Node> ends = shown.stream().map(Activity::to).filter(Node::isSink).toList();
    if (ends.stream().anyMatch(end -> end.weight() == 0)) {
      text.add("Each ending shows its chance; one outlined in orange counts for nothing.");
    } else if (!ends.isEmpty() && network.sinks().size() > 1) {
      text.add("Each ending shows its chance.");
    }
    return text.toString();
  }

  private static String leftOut(Network network, List<Activity> shown) {
    int hidden = network.activities().size() - shown.size();
    if (hidden == 0) {
      return "";
    }
    return ("Only the likely part from the start is drawn: %s. The other %s are left out, and a"
            + " dashed box counts those that leave it. Every figure covers the whole network.")
        .formatted(Words.activities(shown.size(), network), Figures.given(hidden));
  }
}
