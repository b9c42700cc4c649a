package org.asn.report.internal.page;

import java.util.List;
import org.asn.model.Activity;
import org.asn.model.Network;
import org.asn.model.Node;
import org.asn.model.Plan;
import org.asn.report.internal.diagram.Drawing;
import org.asn.report.internal.diagram.LikelyPart;
import org.asn.report.internal.text.Figures;

/** The network with the chosen levels, cut once for a screen and once for paper. */
record NetworkPicture(Drawing.Sheet screen, Drawing.Sheet paper, String endings, String leftOut) {
  private static final double SCREEN_WIDTH = 1340;
  private static final double PAPER_WIDTH = 940;

  static NetworkPicture of(Plan plan) {
    Network network = plan.network();
    List<Activity> shown = LikelyPart.of(network);
    Drawing drawing = new Drawing(plan, shown);
    int hidden = network.activities().size() - shown.size();
    String leftOut =
        hidden == 0
            ? ""
            : ("Only the likely part from the start is drawn: %s. The other %s are left out, and a"
                    + " dashed box counts those that leave it. Every figure covers the whole network.")
                .formatted(
                    Figures.count(shown.size(), "activity", "activities"), Figures.given(hidden));
    return new NetworkPicture(
        drawing.cut(SCREEN_WIDTH), drawing.cut(PAPER_WIDTH), endings(shown), leftOut);
  }

  private static String endings(List<Activity> shown) {
    List<Node> sinks = shown.stream().map(Activity::to).filter(Node::isSink).toList();
    if (sinks.isEmpty()) {
      return "";
    }
    return sinks.stream().anyMatch(sink -> sink.weight() == 0)
        ? "Each ending shows its chance; one outlined in orange counts for nothing."
        : "Each ending shows its chance.";
  }
}
