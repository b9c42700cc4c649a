package org.asn.report.internal.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A line, or the piece of it in one strip. Its points run from left to right, even if it leads
 * back.
 *
 * @param weight the line's thickness
 * @param arrives whether this piece has the head
 */
record Arrow(List<Point> points, double weight, String hover, Graph.Kind kind, boolean arrives) {
  /** How far a line runs on past a cut, so that it shows even straight after a node. */
  static final double OVERHANG = 8;

  private static final double HEAD_LENGTH = 8;

  /** A place in the drawing. */
  record Point(double x, double y) {}

  /** Returns the line's height where it passes {@code x}, if it does. */
  Optional<Point> crossing(double x) {
    for (int i = 1; i < points.size(); i++) {
      Point from = points.get(i - 1);
      Point to = points.get(i);
      if (from.x < x && x <= to.x) {
        return Optional.of(new Point(x, from.y + (to.y - from.y) * (x - from.x) / (to.x - from.x)));
      }
    }
    return Optional.empty();
  }

  /** Returns the piece between two cuts, if there is one. */
  Optional<Arrow> between(double left, double right) {
    List<Point> piece = new ArrayList<>();
    crossing(left).ifPresent(piece::add);
    points.stream().filter(point -> point.x > left && point.x < right).forEach(piece::add);
    crossing(right).ifPresent(cut -> piece.add(new Point(cut.x + OVERHANG, cut.y)));
    return piece.size() < 2
        ? Optional.empty()
        : Optional.of(
            new Arrow(piece, weight, hover, kind, arrives && tip().x > left && tip().x < right));
  }

  Point tip() {
    return points.get(tipIndex());
  }

  private int tipIndex() {
    return kind == Graph.Kind.BACK ? 0 : points.size() - 1;
  }

  /** Returns the way that the head points: 1 to the right, -1 to the left. */
  private int direction() {
    return kind == Graph.Kind.BACK ? -1 : 1;
  }

  boolean isDashed() {
    return kind != Graph.Kind.FORWARD;
  }

  /** Returns the corners of the line, which stops short of the tip to leave the head sharp. */
  List<Point> shaft() {
    List<Point> shaft = new ArrayList<>(points);
    if (arrives) {
      shaft.set(tipIndex(), new Point(tip().x - direction() * (HEAD_LENGTH - 1), tip().y));
    }
    return shaft;
  }

  /** Returns the corners of the head. */
  List<Point> head() {
    double base = tip().x - direction() * HEAD_LENGTH;
    double half = 3 + weight / 2;
    return List.of(tip(), new Point(base, tip().y - half), new Point(base, tip().y + half));
  }
}
