package org.asn.report.internal.analysis;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.asn.evaluation.Assessment;
import org.asn.internal.math.Confidence;
import org.asn.optimizer.Simulation;
import org.asn.settings.Settings;

/**
 * What the headline figure would be at each due date, under one plan or policy: failures and, under
 * the joint rule, overspent runs never count.
 *
 * @param points its corners, in rising order, close enough to join by straight lines
 * @param percentiles the times for {@link #MARKED}, among the runs that do not fail
 * @param end the time up to which it is worth showing, which leaves out a heavy tail
 * @param runs the number of simulated projects behind it; 0 if it comes from the evaluator
 * @param error about how far the values along it may be off
 */
public record Curve(
    List<Point> points, List<Double> percentiles, double end, int runs, double error) {
  /** The shares whose times are stated: P50, P80 and P90. */
  public static final List<Double> MARKED = List.of(0.5, 0.8, 0.9);

  /** The share that is left out at either end: half a pixel on the chart. */
  private static final double TAIL = 0.002;

  private static final int FIRST_PIECES = 12;
  private static final int MOST_HALVINGS = 7;

  /** A piece is straight if its middle is this close to its chord, as a share of the height. */
  private static final double STRAIGHT_ENOUGH = 0.001;

  /** A piece that rises more is halved anyway: an S-shaped one has its middle on its chord. */
  private static final double MOST_RISE = 0.08;

  private static final int SIMULATED_POINTS = 500;

  /** A tail is traced in pieces that each end this many times later than they start. */
  private static final double TAIL_GROWTH = 4;

  /** The value if a time were the due date. */
  public record Point(double time, double chance) {}

  /** Traces the curve of a plan that can succeed, with more points where it bends or jumps. */
  static Curve of(Assessment plan, Settings bounded) {
    List<Double> percentiles = new ArrayList<>();
    for (double share : MARKED) {
      percentiles.add(percentile(plan, share, bounded));
    }
    double first = percentile(plan, TAIL, bounded);
    double last = percentile(plan, 1 - TAIL, bounded);
    double end = shownEnd(first, percentiles, last, plan.plan().network().dueDate());
    // The margin takes in a jump at either end.
    double margin = end > first ? (end - first) / 1000 : 1e-6 * end;
    double from = Math.max(0, first - margin);
    double span = end + margin - from;
    double height = Math.max(Double.MIN_NORMAL, plan.objectiveBy(last + margin));
    Tracer tracer = new Tracer(plan, height, bounded);
    tracer.points.addAll(List.of(new Point(from, 0), tracer.at(from)));
    for (int i = 1; i <= FIRST_PIECES; i++) {
      tracer.extendTo(tracer.at(from + span * i / FIRST_PIECES), MOST_HALVINGS);
    }
    for (double time = end; time > 0 && time < last; time *= TAIL_GROWTH) {
      tracer.extendTo(tracer.at(Math.min(TAIL_GROWTH * time, last) + margin), MOST_HALVINGS);
    }
    return new Curve(tracer.points, percentiles, end + margin, 0, plan.objectiveError());
  }

  /**
   * Reads a policy's curve from simulated projects, where every run that does not fail counts 1.
   *
   * @param success the chance of not failing
   */
  static Curve of(Simulation played, double success, double dueDate) {
    List<Point> points = new ArrayList<>(List.of(new Point(played.successPercentile(TAIL), 0)));
    for (int i = 1; i < SIMULATED_POINTS; i++) {
      double share = (double) i / SIMULATED_POINTS;
      points.add(new Point(played.successPercentile(share), success * share));
    }
    List<Double> percentiles = MARKED.stream().map(played::successPercentile).toList();
    double end =
        shownEnd(points.get(0).time, percentiles, played.successPercentile(1 - TAIL), dueDate);
    // A simulated share varies most where it is one half.
    double error = Confidence.error(0.25 * success / played.runs(), 0);
    return new Curve(points, percentiles, end, played.runs(), error);
  }

  /**
   * Cuts a heavy tail at a fence, as a box plot does: P80 plus its distance from the start, which a
   * normal curve never reaches. Nothing is cut before twice the due date, and all after four
   * medians.
   */
  private static double shownEnd(double first, List<Double> marked, double last, double dueDate) {
    double fence = Math.min(2 * marked.get(1) - first, 4 * marked.get(0));
    double end = Math.max(2 * dueDate, fence);
    return end > first ? Math.min(last, end) : last;
  }

  private static double percentile(Assessment plan, double share, Settings bounded) {
    Timetable.check(bounded);
    return plan.successPercentile(share);
  }

  /** Adds points by bisection until the pieces are straight. */
  private static final class Tracer {
    final List<Point> points = new ArrayList<>();
    private final Assessment plan;
    private final double height;
    private final Settings bounded;

    Tracer(Assessment plan, double height, Settings bounded) {
      this.plan = plan;
      this.height = height;
      this.bounded = bounded;
    }

    Point at(double time) {
      Timetable.check(bounded);
      return new Point(time, plan.objectiveBy(time));
    }

    void extendTo(Point end, int halvings) {
      Point start = points.get(points.size() - 1);
      double rise = (end.chance - start.chance) / height;
      if (halvings > 0 && rise > 2 * STRAIGHT_ENOUGH) {
        Point middle = at((start.time + end.time) / 2);
        double bend = (middle.chance - start.chance) / height - rise / 2;
        if (rise > MOST_RISE || Math.abs(bend) > STRAIGHT_ENOUGH) {
          extendTo(middle, halvings - 1);
          extendTo(end, halvings - 1);
          return;
        }
        points.add(middle);
      }
      points.add(end);
    }
  }

  /** Returns the time at which the curve starts to rise. */
  public double start() {
    return points.get(0).time;
  }

  /** Returns the value that the curve rises to. */
  public double height() {
    return points.get(points.size() - 1).chance;
  }

  /** Returns about how far the time for a share may be off, given the {@link #error}. */
  public double timeError(double share) {
    double doubt = runs > 0 ? 2 * Math.sqrt(share * (1 - share)) * error : error;
    DoubleSummaryStatistics times =
        points.stream()
            .filter(point -> Math.abs(point.chance - share * height()) <= doubt)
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
