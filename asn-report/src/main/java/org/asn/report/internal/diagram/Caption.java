package org.asn.report.internal.diagram;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import org.asn.model.Activity;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.report.internal.text.Figures;
import org.asn.report.internal.text.TextBlock;
import org.asn.report.internal.text.Words;

/**
 * The words on a node or an activity, before they have a place.
 *
 * @param style the class that the style sheet draws it by
 * @param hover the whole text, which the lines may abridge
 */
record Caption(String style, List<Line> lines, String hover) {
  /** The size that the style sheet gives the drawing's text. */
  static final double FONT_SIZE = 13;

  static final double LINE_HEIGHT = 16;

  static final double NODE_WIDTH = 88;
  private static final double ACTIVITY_WIDTH = 112;

  /** A caption grows to this width before it breaks a word or takes a fourth line. */
  private static final double WIDEST = 176;

  private static final int MOST_LINES = 4;
  private static final double BOLD_WIDENING = 1.1;

  /** A line of text, whose lead is a branch's probability in bold. */
  record Line(String style, String lead, String text) {}

  static Line aside(String text) {
    return new Line("aside", "", text);
  }

  static String atMost(int times) {
    return times == 1 ? "at most once" : "at most " + times + " times";
  }

  /** Returns an activity's name after a lead, its level if it has a choice, and its risk. */
  static List<Line> of(String lead, Activity activity, Plan plan) {
    List<Line> lines = new ArrayList<>(wrap("name", lead + " " + activity.name(), ACTIVITY_WIDTH));
    if (!lead.isEmpty()) {
      lines.set(0, new Line("name", lead, lines.get(0).text.substring(lead.length())));
    }
    Level level = plan.level(activity);
    if (activity.levels().size() > 1) {
      lines.addAll(lines(level, plan.network()));
    }
    if (level.chance() < 1) {
      lines.add(aside(Figures.share(level.chance()) + " risk"));
    }
    return lines;
  }

  /** Abridges a level's long name, and not the amount after it. */
  private static List<Line> lines(Level level, Network network) {
    List<Line> lines = new ArrayList<>(wrap("level", Words.level(level, network), ACTIVITY_WIDTH));
    if (lines.size() > 2 && level.name().isPresent()) {
      lines = new ArrayList<>(wrap("level", level.name().get(), ACTIVITY_WIDTH));
      lines.addAll(wrap("level", "(" + Words.amount(level.amount(), network) + ")", WIDEST));
    }
    return lines;
  }

  static List<Line> wrap(String style, String text, double usualWidth) {
    double longestWord =
        Splitter.on(' ')
            .splitToStream(text)
            .mapToDouble(w -> TextBlock.width(w, FONT_SIZE))
            .max()
            .orElse(0);
    double wanted = Math.max(longestWord + 1, TextBlock.width(text, FONT_SIZE) / 2.5);
    double width = Math.max(usualWidth, Math.min(WIDEST, wanted));
    return TextBlock.wrap(text, FONT_SIZE, width, MOST_LINES).stream()
        .map(line -> new Line(style, "", line))
        .toList();
  }

  double width() {
    return lines.stream()
        .mapToDouble(
            line ->
                TextBlock.width(line.lead, BOLD_WIDENING * FONT_SIZE)
                    + TextBlock.width(line.text, FONT_SIZE))
        .max()
        .orElse(0);
  }

  double height() {
    return LINE_HEIGHT * lines.size();
  }
}
