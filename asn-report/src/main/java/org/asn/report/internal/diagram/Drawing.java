package org.asn.report.internal.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The network as a picture. One too wide for the page is cut into strips, like lines of music. */
public final class Drawing {
  /** The room beside a cut for the numbers that join its two sides. */
  private static final double JOINT_ROOM = 30;

  /** How much wider than asked for a cut sheet can be. */
  public static final double CUT_ROOM = 2 * JOINT_ROOM;

  private static final double MARGIN = 10;

  /** How far right of a node's edge, or left of a caption's, a cut is made. */
  private static final double CLEARANCE = 3;

  private final Layout layout;

  /** The number at a cut line's end, which is repeated where the line goes on. */
  record Joint(double x, double y, int number, String anchor) {}

  /** One row of the picture, in the layout's coordinates. */
  record Strip(
      double x,
      double y,
      double width,
      double height,
      List<Box> boxes,
      List<Arrow> arrows,
      List<Joint> joints) {}

  /** The strips for one width of page. All are as wide as the widest, so that they scale alike. */
  public record Sheet(double width, List<Strip> strips) {
    /** Returns whether there is more than one strip. */
    public boolean isCut() {
      return strips.size() > 1;
    }
  }

  /** Lays out a picture. */
  public Drawing(Graph graph) {
    layout = Layout.of(graph);
  }

  /** Cuts the picture into the fewest strips of about the given width at most. */
  public Sheet cut(double widest) {
    List<Double> cuts = cuts(widest);
    double width = 0;
    for (int i = 1; i < cuts.size(); i++) {
      width = Math.max(width, cuts.get(i) - cuts.get(i - 1));
    }
    width += cuts.size() > 2 ? 2 * JOINT_ROOM : 0;
    List<Strip> strips = new ArrayList<>();
    int joined = 0;
    for (int i = 1; i < cuts.size(); i++) {
      double left = cuts.get(i - 1);
      double right = cuts.get(i);
      List<Joint> joints = new ArrayList<>(joints(left, joined, false));
      joined += joints.size();
      joints.addAll(joints(right, joined, true));
      strips.add(strip(left, right, width, joints));
    }
    return new Sheet(width, strips);
  }

  /** Returns both edges of the picture and the cuts between, as evenly spaced as they can be. */
  private List<Double> cuts(double widest) {
    List<Double> places =
        layout.boxes().stream()
            .map(box -> box.right() + CLEARANCE)
            .filter(x -> x < layout.width() && isClear(x))
            .sorted()
            .toList();
    List<Double> cuts = new ArrayList<>(List.of(0.0));
    double last = 0;
    while (layout.width() - last > widest) {
      double from = last;
      double rest = layout.width() - from;
      double even = from + rest / Math.ceil(rest / (widest - 2 * JOINT_ROOM));
      List<Double> later = places.stream().filter(x -> x > from).toList();
      if (later.isEmpty()) {
        break;
      }
      last =
          later.stream()
              .filter(x -> x - from <= widest)
              .min(Comparator.comparingDouble(x -> Math.abs(x - even)))
              .orElse(later.get(0));
      cuts.add(last);
    }
    cuts.add(layout.width());
    return cuts;
  }

  private boolean isClear(double x) {
    return layout.boxes().stream().noneMatch(box -> box.x() - CLEARANCE < x && x < box.right() + 1)
        && layout.arrows().stream()
            .noneMatch(arrow -> arrow.tip().x() > x && arrow.tip().x() - x < 3 * CLEARANCE);
  }

  private List<Joint> joints(double cut, int before, boolean leaving) {
    List<Joint> joints = new ArrayList<>();
    layout.arrows().stream()
        .flatMap(arrow -> arrow.crossing(cut).stream())
        .sorted(Comparator.comparingDouble(Arrow.Point::y))
        .forEachOrdered(
            at ->
                joints.add(
                    new Joint(
                        cut + (leaving ? Arrow.OVERHANG + CLEARANCE : -CLEARANCE),
                        at.y(),
                        before + joints.size() + 1,
                        leaving ? "start" : "end")));
    return joints;
  }

  private Strip strip(double left, double right, double width, List<Joint> joints) {
    List<Box> boxes =
        layout.boxes().stream().filter(box -> box.x() >= left && box.x() < right).toList();
    List<Arrow> arrows =
        layout.arrows().stream().flatMap(arrow -> arrow.between(left, right).stream()).toList();
    DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
    for (Box box : boxes) {
      heights.accept(box.y());
      heights.accept(box.bottom());
    }
    arrows.forEach(arrow -> arrow.points().forEach(point -> heights.accept(point.y())));
    double top = heights.getMin() - MARGIN;
    double x = left > 0 ? left - JOINT_ROOM : 0;
    return new Strip(x, top, width, heights.getMax() + MARGIN - top, boxes, arrows, joints);
  }
}
