package org.asn.report.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** A table whose rows each name something. On a phone, each cell repeats its column's title. */
record Table(String corner, List<Column> columns, List<Row> rows) {
  /** A column, whose style is {@code figure}, {@code words} or {@code gauge}. */
  record Column(String title, String style) {
    static Column figures(String title) {
      return new Column(title, "figure");
    }
  }

  /**
   * What a cell shows.
   *
   * @param aside smaller text below it
   * @param gauge the percentage of a bar to fill, if it has one
   */
  record Value(String text, String aside, String hover, OptionalDouble gauge) {
    static Value of(String text) {
      return of(text, "", "");
    }

    static Value of(String text, String aside, String hover) {
      return new Value(text, aside, hover, OptionalDouble.empty());
    }

    boolean hasGauge() {
      return gauge.isPresent();
    }

    double filled() {
      return gauge.orElse(0);
    }
  }

  record Cell(Column column, Value value) {}

  /** A row, whose key is the style of its series, or empty. */
  record Row(String key, Value head, List<Cell> cells) {}

  /** Starts a table, with the title of the column that names the rows. */
  static Table of(String corner, List<Column> columns) {
    return new Table(corner, columns, new ArrayList<>());
  }

  void add(Value head, List<Value> values) {
    rows.add(new Row("", head, cells(values)));
  }

  /** Adds a row for a series, with a sample of its line. */
  void add(Series series, List<Value> values) {
    rows.add(new Row(series.style(), Value.of(series.label()), cells(values)));
  }

  private List<Cell> cells(List<Value> values) {
    List<Cell> cells = new ArrayList<>();
    for (Column column : columns) {
      cells.add(new Cell(column, values.get(cells.size())));
    }
    return cells;
  }
}
