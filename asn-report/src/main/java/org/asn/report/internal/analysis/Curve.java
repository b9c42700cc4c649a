package org.asn.report.internal.analysis;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.asn.evaluation.Assessment;
import org.asn.evaluation.Estimate;
import org.asn.internal.math.Confidence;
import org.asn.optimizer.Simulation;
import org.asn.settings.Settings;

/**
 * When the project ends, at any sink, under one plan or policy.
 *
 * @param points corners of the distribution function, in rising order, close enough to join by
 *     straight lines
 * @param percentiles the times for {@link #MARKED}
 * @param runs the number of simulated projects behind it; 0 if it comes from the evaluator
 * @param error about how far the chances along it may be off
 */
public record Curve(
    List<Point> points, List<Double> percentiles, Estimate byDueDate, int runs, double error) {
  /** The shares whose times are stated: P50, P80 and P90. */
  public static final List<Double> MARKED = List.of(0.5, 0.8, 0.9);

  private static final double TAIL = 0.002;
  private static final int FIRST_PIECES = 12;
  private static final int MOST_HALVINGS = 7;
  private static final double STRAIGHT_ENOUGH = 0.001;
  private static final double MOST_RISE = 0.08;
  private static final int SIMULATED_POINTS = 500;

  /** The chance of having ended by a time. */
  public record Point(double time, double chance) {}

  /** Traces a plan's curve, with more points where it bends or jumps. */
  static Curve of(Assessment plan, Settings bounded) {
    List<Double> percentiles = new ArrayList<>();
    for (double share : MARKED) {
      percentiles.add(percentile(plan, share, bounded));
    }
    double first = percentile(plan, TAIL, bounded);
    double last = percentile(plan, 1 - TAIL, bounded);
    // The margin takes in a jump at either end.
    double margin = last > first ? (last - first) / 1000 : 1e-6 * last;
    double from = Math.max(0, first - margin);
    double span = last + margin - from;
    List<Point> points = new ArrayList<>(List.of(new Point(from, 0), at(plan, from)));
    for (int i = 1; i <= FIRST_PIECES; i++) {
      trace(plan, points, at(plan, from + span * i / FIRST_PIECES), MOST_HALVINGS, bounded);
    }
    return new Curve(
        points, percentiles, Estimate.chance(plan.probability(), plan.error()), 0, plan.error());
  }

  /** Reads a policy's curve from simulated projects. */
  static Curve of(Simulation played, Estimate byDueDate) {
    List<Point> points = new ArrayList<>(List.of(new Point(played.timePercentile(TAIL), 0)));
    for (int i = 1; i < SIMULATED_POINTS; i++) {
      double share = (double) i / SIMULATED_POINTS;
      points.add(new Point(played.timePercentile(share), share));
    }
    List<Double> percentiles = MARKED.stream().map(played::timePercentile).toList();
    // A simulated share varies most where it is one half.
    double error = Confidence.error(0.25 / played.runs(), 0);
    return new Curve(points, percentiles, byDueDate, played.runs(), error);
  }

  private static double percentile(Assessment plan, double share, Settings bounded) {
    Timetable.check(bounded);
    return plan.percentile(share);
  }

  private static Point at(Assessment plan, double time) {
    return new Point(time, plan.chanceBy(time));
  }

  private static void trace(
      Assessment plan, List<Point> points, Point end, int halvings, Settings bounded) {
    Timetable.check(bounded);
    Point start = points.get(points.size() - 1);
    double rise = end.chance - start.chance;
    if (halvings > 0 && rise > 2 * STRAIGHT_ENOUGH) {
      Point middle = at(plan, (start.time + end.time) / 2);
      if (rise > MOST_RISE || Math.abs(middle.chance - start.chance - rise / 2) > STRAIGHT_ENOUGH) {
        trace(plan, points, middle, halvings - 1, bounded);
        trace(plan, points, end, halvings - 1, bounded);
        return;
      }
      points.add(middle);
    }
    points.add(end);
  }

  /** Returns the time at which the curve starts to rise. */
  public double start() {
    return points.get(0).time;
  }

  /** Returns the time by which nearly all projects have ended. */
  public double end() {
    return points.get(points.size() - 1).time;
  }

  /** Returns about how far the time for a share may be off, given the {@link #error}. */
  public double timeError(double share) {
    double doubt = runs > 0 ? 2 * Math.sqrt(share * (1 - share)) * error : error;
    DoubleSummaryStatistics times =
        points.stream()
            .filter(point -> Math.abs(point.chance - share) <= doubt)
            .mapToDouble(Point::time)
            .summaryStatistics();
    return times.getCount() == 0 ? 0 : (times.getMax() - times.getMin()) / 2;
  }

  /** Reads the drawn line at a time, which is good to about one percentage point. */
  public double chanceBy(double time) {
    Point before = new Point(Math.min(time, start()), 0);
    for (Point after : points) {
      if (after.time > time) {
        double along = (time - before.time) / (after.time - before.time);
        return before.chance + along * (after.chance - before.chance);
      }
      before = after;
    }
    return before.chance;
  }
}
