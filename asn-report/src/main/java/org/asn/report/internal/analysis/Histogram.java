package org.asn.report.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.asn.evaluation.Assessment;
import org.asn.model.Network;
import org.asn.settings.Settings;

/**
 * What a plan's {@link Curve} gains in each of some equal stretches of time. The due date is an
 * edge, so that no bar is partly on time. The figures are the evaluator's, not a smaller sample's.
 */
public record Histogram(double width, List<Bin> bins) {
  /** Bars of the next round width above this share of the range stay visible on a phone. */
  private static final int MOST_BINS = 48;

  /** The gain after one time, up to and including another. */
  public record Bin(double from, double to, double gain) {}

  static Histogram of(Assessment plan, Curve curve, Settings bounded) {
    Network network = plan.plan().network();
    double least = Math.max(curve.end() - curve.start(), curve.end() / 1000) / MOST_BINS;
    // With a calendar, a bar holds whole days.
    double width = roundWidth(network.calendar().isPresent() ? Math.max(1, least) : least);
    double due = network.dueDate();
    double first = Math.ceil((curve.start() - due) / width) - 1;
    List<Bin> bins = new ArrayList<>();
    double before = plan.objectiveBy(due + first * width);
    for (int i = 0; i <= MOST_BINS && due + (first + i) * width < curve.end(); i++) {
      Timetable.check(bounded);
      double to = due + (first + i + 1) * width;
      double by = plan.objectiveBy(to);
      bins.add(new Bin(to - width, to, Math.max(0, by - before)));
      before = by;
    }
    return new Histogram(width, bins);
  }

  /** Returns the least of 1, 2, 5, 10, 20 and so on, at any scale, that is not below a width. */
  public static double roundWidth(double least) {
    if (least <= 0) {
      return 1;
    }
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    return power
        * DoubleStream.of(1, 2, 5).filter(factor -> factor * power >= least).findFirst().orElse(10);
  }
}
