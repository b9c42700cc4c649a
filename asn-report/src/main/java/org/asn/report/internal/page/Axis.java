package org.asn.report.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.asn.report.internal.text.Figures;
import org.asn.report.internal.text.TextBlock;

/** A scale between round numbers. Places on it are percentages, so a chart fits any width. */
record Axis(String title, double min, double max, List<Tick> ticks) {
  /** The width in ems of the narrowest chart that shows every tick. Phones show every other. */
  private static final double NARROWEST = 30;

  private static final int MOST_STEPS = 10;

  /** A labelled place. A minor one is dropped on a narrow screen. */
  record Tick(double at, String label, boolean minor) {}

  static Axis covering(String title, double least, double most) {
    return covering(title, least, most, MOST_STEPS, Figures::given);
  }

  /** Returns the finest axis round a range whose labels have room, with at most so many steps. */
  static Axis covering(
      String title, double least, double most, int mostSteps, DoubleFunction<String> label) {
    double size = Math.max(Math.abs(least), Math.abs(most));
    if (most - least <= 1e-9 * size) {
      double margin = size > 0 ? size / 10 : 1;
      return covering(title, Math.max(0, least - margin), most + margin, mostSteps, label);
    }
    for (double power = Math.floor(Math.log10((most - least) / mostSteps)); ; power++) {
      for (int factor : new int[] {1, 2, 5}) {
        double step = factor * Math.pow(10, power);
        long first = (long) Math.floor(least / step + 1e-9);
        long last = Math.max(first + 1, (long) Math.ceil(most / step - 1e-9));
        if (last - first <= mostSteps) {
          Axis axis = stepped(title, first, last, step, label);
          if (last - first <= 2 || axis.hasRoom()) {
            return axis;
          }
        }
      }
    }
  }

  private static Axis stepped(
      String title, long first, long last, double step, DoubleFunction<String> label) {
    List<Tick> ticks = new ArrayList<>();
    for (long i = first; i <= last; i++) {
      double at = 100.0 * (double) (i - first) / (double) (last - first);
      ticks.add(new Tick(at, label.apply((double) i * step), i % 2 != 0));
    }
    Axis all = new Axis(title, (double) first * step, (double) last * step, ticks);
    if (all.emsNeeded() > NARROWEST / 2) {
      return all;
    }
    List<Tick> kept = ticks.stream().map(tick -> new Tick(tick.at, tick.label, false)).toList();
    return new Axis(title, all.min, all.max, kept);
  }

  private double emsNeeded() {
    double widest = ticks.stream().mapToDouble(t -> TextBlock.width(t.label, 1)).max().orElse(0);
    return (widest + 0.8) * (ticks.size() - 1);
  }

  private boolean hasRoom() {
    return emsNeeded() <= NARROWEST;
  }

  /** Returns the place of a value, from 0 to 100; one off the scale is put at its end. */
  double at(double value) {
    return Math.max(0, Math.min(100, 100 * (value - min) / (max - min)));
  }

  /** Returns whether a value is on the scale, but for rounding. */
  boolean holds(double value) {
    double rounding = 1e-6 * (max - min);
    return value >= min - rounding && value <= max + rounding;
  }

  /** Returns the difference below which values on this axis are not worth telling apart. */
  double resolution() {
    return (max - min) / 100;
  }
}
