package org.asn.optimizer.internal.search;

import org.asn.internal.route.PlanSpace;
import org.asn.optimizer.internal.grid.ChernoffWindows;
import org.asn.optimizer.internal.grid.Goal;
import org.asn.optimizer.internal.grid.TimeScales;

/**
 * How large one bound may be, from the heap and the work that it would take.
 *
 * @param mostStates the reserves that are told apart at one node; the others are rounded up
 * @param isSmall whether the heap has room for a whole batch of bounds at once
 */
record BoundSize(int mostStates, boolean isSmall) {
  /** One bound takes at most about 30 s, and this much memory or a third of the heap. */
  private static final double MOST_WORK = 6e10;

  private static final double MOST_BYTES = 1.5e9;

  /** A row changes within seven deviations of its middle, and is flat to 1e-12 beyond. */
  private static final double ROW_DEVIATIONS = 14;

  /** The cells that a row is padded by, and the bytes of its objects. */
  private static final int ROW_PADDING = 40;

  private static final int ROW_BYTES = 64;

  /** The bounds that a branch and bound solves side by side. */
  private static final int BATCH = 16;

  static BoundSize of(
      Goal goal, PlanSpace space, ChernoffWindows windows, double step, int stateLimit) {
    double bytes = 0;
    double widest = ROW_DEVIATIONS * TimeScales.spread(goal, space) / step + ROW_PADDING;
    for (int node : goal.nodes) {
      bytes += Double.BYTES * Math.min(windows.width(node), widest) + ROW_BYTES;
    }
    double room = Math.min(MOST_BYTES, (double) Runtime.getRuntime().maxMemory() / 3);
    double states = Math.min(room / bytes, MOST_WORK / TimeScales.work(goal, space, step));
    int most = (int) Math.max(2, Math.min(stateLimit, states));
    double usual = Math.min(most, PolicyRelaxation.meanStates(goal, space));
    return new BoundSize(most, bytes * usual < room / BATCH);
  }
}
