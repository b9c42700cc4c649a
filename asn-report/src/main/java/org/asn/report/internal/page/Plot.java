package org.asn.report.internal.page;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line chart. Every place is a percentage of the plot, from its left or its bottom.
 *
 * @param guides labelled horizontal lines
 * @param columns upright bands that show the values on hover
 * @param histogram bars to draw below it, on the same scale
 */
record Plot(
    String description,
    Axis across,
    Axis up,
    List<Line> lines,
    List<Dot> dots,
    Marker marker,
    List<Marker> guides,
    List<Column> columns,
    @Nullable BarChart histogram) {

  record Point(double x, double y) {}

  record Line(Series series, List<Point> points) {}

  record Dot(String style, double x, double y, String hover) {}

  record Column(double left, double width, String hover) {}

  /** A labelled line across the plot. */
  record Marker(double at, String label) {}
}
