package org.asn.report.internal.diagram;

import java.util.ArrayList;
import java.util.List;

/** A caption in its place. */
record Box(Caption caption, double x, double y, double width, double height) {
  private static final double BASELINE = 12.5;

  /** A line of the caption, placed by the middle of its baseline. */
  record Row(Caption.Line line, double x, double y) {}

  double right() {
    return x + width;
  }

  double bottom() {
    return y + height;
  }

  /** Returns the caption's lines, centred in the box. */
  List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    double first = y + (height - caption.height()) / 2 + BASELINE;
    for (Caption.Line line : caption.lines()) {
      rows.add(new Row(line, x + width / 2, first + Caption.LINE_HEIGHT * rows.size()));
    }
    return rows;
  }
}
