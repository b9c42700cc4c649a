package org.asn.optimizer.internal.search;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.asn.internal.effort.Effort;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.route.PlanSpace;
import org.asn.optimizer.internal.grid.ForwardBackwardPass;
import org.asn.optimizer.internal.grid.Goal;
import org.asn.optimizer.internal.grid.GridCalibrator;
import org.asn.optimizer.internal.grid.TimeGrid;
import org.jspecify.annotations.Nullable;

/**
 * Finds a good plan fast. It takes the exact gain of every single change of level, solves the
 * {@link ReserveDynamicProgram} for their sum, and repeats while the plan's true value rises. The
 * first rounds use mean time saved, which has a slope even where the chance of being on time is
 * nil.
 *
 * <p>This is successive linear programming (Griffith and Stewart, 1961), with a band of reserves
 * for its trust region. A round costs two passes on a rough grid and up to three sweeps.
 */
public final class SuccessiveLinearization {
  /** A guard against creeping: the search ends by itself once a round gains nothing. */
  private static final int MOST_ROUNDS = 25;

  /**
   * A single change's gain includes the curvature that its own shift in time meets. Changes on one
   * path whose shifts cancel meet none, so gains are tried with these shares of it taken out.
   */
  private static final double[] BENDS = {1, 0, 0.5};

  private final GridCalibrator calibrator;
  private final Effort effort;
  private final Goal goal;
  private final PlanSpace space;
  private final FlatNetwork flat;
  private final ReserveDynamicProgram program;

  /** The best plan so far. It is affordable from the start. */
  public int[] best;

  /** Makes a first plan at once, with no grid. */
  public SuccessiveLinearization(
      Goal goal, PlanSpace space, GridCalibrator calibrator, Effort effort) {
    this.calibrator = calibrator;
    this.effort = effort;
    this.goal = goal;
    this.space = space;
    flat = goal.flat;
    program = new ReserveDynamicProgram(space);
    best =
        Spending.topUp(space, flat.numbers(flat.network.cheapestPlan()), Spending.timeSaved(goal));
  }

  /** Improves {@link #best}, and tells {@code progress} each better value on the rough grid. */
  public void run(DoubleConsumer progress) {
    best = step(Spending.timeSaved(goal));
    TimeGrid grid = calibrator.rough(goal, space);
    grid.prepare(goal, space, effort);
    ForwardBackwardPass now = new ForwardBackwardPass(grid, goal, best);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      progress.accept(now.value);
      ForwardBackwardPass next = improve(grid, now);
      if (next == null) {
        return;
      }
      now = next;
    }
  }

  /** Returns the pass of a better plan, which is now the best; or null if it finds none. */
  private @Nullable ForwardBackwardPass improve(TimeGrid grid, ForwardBackwardPass now) {
    double[] curvature = new double[flat.activities];
    double[] exact = now.gains(space, effort, curvature);
    for (double bend : BENDS) {
      double[] gains = exact.clone();
      for (int a : goal.activities) {
        for (int level : space.levels(a)) {
          double shift = flat.typicalTime(level) - flat.typicalTime(best[a]);
          gains[level] -= bend * curvature[a] * shift * shift / 2;
        }
      }
      int[] plan = step(gains);
      ForwardBackwardPass tried =
          Arrays.equals(plan, best) ? now : new ForwardBackwardPass(grid, goal, plan);
      if (tried.value > now.value * (1 + 1e-8)) {
        best = plan;
        return tried;
      }
    }
    return null;
  }

  private int[] step(double[] gains) {
    long[][] low = new long[flat.resources][];
    long[][] high = new long[flat.resources][];
    for (int r = 0; r < flat.resources; r++) {
      low[r] = flat.needs(best, r);
      high[r] = flat.leftOver(best, r);
      for (int node = 0; node < flat.nodes; node++) {
        low[r][node] = Math.max(space.floor[r][node], low[r][node] - program.radius[r]);
        high[r][node] += program.radius[r];
      }
    }
    int[] plan = program.isPractical() ? program.solve(gains, low, high, effort) : null;
    return Spending.topUp(space, plan == null ? best : plan, gains);
  }
}
