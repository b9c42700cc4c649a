package org.asn.report.internal.diagram;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a picture of a network holds, before anything has a place. */
public final class Graph {
  final List<Caption> boxes = new ArrayList<>();
  final List<Edge> edges = new ArrayList<>();

  /** The least room between a box and the next box or label. */
  final double gap;

  /** How a line is drawn. Every line is laid out from left to right, whichever way it points. */
  enum Kind {
    FORWARD,
    /** Dashed, with its head at its left end. */
    BACK,
    /** Dashed, with no head: the outward half of a loop from a box to itself. */
    OUTWARD
  }

  /**
   * A line between two boxes, by their positions.
   *
   * @param strength from 0 to 1: how thick it is, and how much it matters that it is straight
   */
  record Edge(
      int left, int right, Kind kind, double strength, @Nullable Caption label, String hover) {}

  Graph(double gap) {
    this.gap = gap;
  }

  /** Adds a box, and returns its position. */
  int add(Caption box) {
    boxes.add(box);
    return boxes.size() - 1;
  }
}
