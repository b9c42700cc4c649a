package org.asn.optimizer.internal.envelope;

import java.util.Arrays;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.asn.distribution.Distribution;
import org.asn.internal.math.Times;

/** Straight lines that stay on or just above a duration's distribution function, up to a date. */
final class Outline {
  /** A line may be this far from the function; what is left is added to its ends. */
  private static final double TOLERANCE = 2e-6;

  /**
   * Near 0 and 1 it keeps within this share of the distance from them, so that tails stay tight.
   */
  private static final double TAIL_TOLERANCE = 0.002;

  /** Tails lighter than this are taken to begin and end the function. */
  private static final double TAIL = 1e-11;

  /** Cuts are off centre, where a step that is hidden in the middle of a line would show. */
  private static final double CUT = 0.44;

  /** Halving this often pins an undeclared jump down to a billionth of the range. */
  private static final int DEEPEST = 36;

  /** The first cuts are made whatever the function looks like. */
  private static final int SHALLOWEST = 3;

  private final Distribution duration;
  private final DoubleStream.Builder timesFound = DoubleStream.builder();
  private final DoubleStream.Builder heightsFound = DoubleStream.builder();
  private final double[] times;
  private final double[] heights;

  Outline(Distribution duration, double date) {
    this.duration = duration;
    double start =
        duration.cdf(duration.min()) > 0
            ? duration.min()
            : Math.max(duration.min(), Math.nextDown(duration.quantile(TAIL)));
    double tailEnd = Double.isFinite(duration.max()) ? duration.max() : duration.quantile(1 - TAIL);
    double end = Math.max(start, Math.min(Times.limit(date), tailEnd));
    TreeSet<Double> edges = new TreeSet<>(duration.kinks());
    duration.pointMasses().forEach(mass -> edges.add(mass.value()));
    edges.add(end);
    double from = start;
    add(start, duration.cdf(start));
    for (double to : edges.subSet(start, false, end, true)) {
      double before = duration.cdf(Math.nextDown(to));
      follow(from, duration.cdf(from), to, before, 0);
      add(to, duration.cdf(to));
      from = to;
    }
    times = timesFound.build().toArray();
    heights = heightsFound.build().toArray();
    for (int i = 1; i < heights.length; i++) {
      heights[i] = Math.min(1, Math.max(heights[i], heights[i - 1]));
    }
  }

  /**
   * Adds a stretch's lines. Once a cut finds the miss small, the two halves miss by a quarter of
   * it.
   */
  private void follow(double from, double low, double to, double high, int depth) {
    double cut = from + CUT * (to - from);
    double middle = duration.cdf(cut);
    double miss = Math.abs(middle - low - CUT * (high - low));
    boolean flat = high - low <= TAIL;
    boolean close =
        depth >= SHALLOWEST
            && miss
                <= Math.max(TAIL, Math.min(TOLERANCE, TAIL_TOLERANCE * Math.min(high, 1 - low)));
    if (depth == DEEPEST && !close) {
      add(from, high);
    } else if (flat || close) {
      add(from, Math.min(high, low + miss));
      add(cut, Math.min(high, middle + miss));
      add(to, high + (flat ? 0 : miss));
    } else {
      follow(from, low, cut, middle, depth + 1);
      follow(cut, middle, to, high, depth + 1);
    }
  }

  private void add(double time, double height) {
    timesFound.add(time);
    heightsFound.add(height);
  }

  /** Returns the outline's bound on a lattice. */
  Curve on(Lattice lattice, int lastPoint, Majorants majorants) {
    double[] places = new double[times.length];
    Arrays.setAll(places, i -> lattice.place(times[i]));
    return majorants.over(places, heights, lastPoint, 0);
  }
}
