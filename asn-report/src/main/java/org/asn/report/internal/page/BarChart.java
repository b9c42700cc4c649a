package org.asn.report.internal.page;

import java.util.List;
import java.util.function.DoubleFunction;

/** Upright bars of chances over a scale. Every place is a percentage of the plot. */
record BarChart(String caption, Axis up, List<Bar> bars, List<Key> legend) {
  /** A bar before it has a place. It is bad if it is late or over budget. */
  record Value(double from, double to, double chance, boolean bad, String hover) {}

  record Bar(double left, double width, double height, String style, String hover) {}

  record Key(String style, String label) {}

  /** Places the values that are on the scale, and names their two kinds. */
  static BarChart of(
      String caption,
      List<Value> values,
      Axis across,
      DoubleFunction<String> tick,
      String good,
      String bad) {
    List<Value> shown =
        values.stream()
            .filter(value -> value.chance > 0 && across.at(value.to) > across.at(value.from))
            .toList();
    double tallest = shown.stream().mapToDouble(Value::chance).max().orElse(1);
    Axis up = Axis.covering("", 0, tallest, 4, tick);
    List<Bar> bars =
        shown.stream()
            .map(
                value ->
                    new Bar(
                        across.at(value.from),
                        across.at(value.to) - across.at(value.from),
                        up.at(value.chance),
                        value.bad ? "loss" : "gain",
                        value.hover))
            .toList();
    List<Key> legend =
        shown.stream()
            .map(value -> value.bad ? new Key("loss", bad) : new Key("gain", good))
            .distinct()
            .toList();
    return new BarChart(
        caption, up, bars, shown.stream().anyMatch(Value::bad) ? legend : List.of());
  }
}
