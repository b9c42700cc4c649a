package org.asn.optimizer.internal.search;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.asn.internal.Ledger;
import org.asn.internal.PlanSpace;
import org.asn.optimizer.internal.grid.Effort;
import org.asn.optimizer.internal.grid.Goal;
import org.asn.optimizer.internal.grid.Guides;
import org.asn.optimizer.internal.grid.PlanPass;
import org.asn.optimizer.internal.grid.TimeGrid;
import org.jspecify.annotations.Nullable;

/**
 * Finds a good plan fast. It takes the exact gain of every single change of level, solves the
 * {@link TradeOff} for their sum, and repeats while the plan's true value rises. The first rounds
 * use mean time saved, which has a slope even where the chance of being on time is nil.
 */
public final class Ascent {
  private static final int MOST_ROUNDS = 25;

  /**
   * A single change's gain includes the curvature that its own shift in time meets. Changes on one
   * path whose shifts cancel meet none, so gains are tried with these shares of it taken out.
   */
  private static final double[] BENDS = {1, 0, 0.5};

  private final Guides guides;
  private final Effort effort;
  private final Goal goal;
  private final PlanSpace space;
  private final Ledger ledger;
  private final TradeOff tradeOff;

  /** The best plan so far. It is affordable from the start. */
  public int[] best;

  /** Makes a first plan at once, with no grid. */
  public Ascent(Goal goal, PlanSpace space, Guides guides, Effort effort) {
    this.guides = guides;
    this.effort = effort;
    this.goal = goal;
    this.space = space;
    ledger = goal.ledger;
    tradeOff = new TradeOff(space);
    best =
        Spending.topUp(
            space, ledger.numbers(ledger.network.cheapestPlan()), Spending.timeSaved(goal));
  }

  /** Improves {@link #best}, and tells {@code progress} each better value on the rough grid. */
  public void run(DoubleConsumer progress) {
    best = step(Spending.timeSaved(goal));
    TimeGrid grid = guides.rough(goal, space);
    grid.prepare(goal, space, effort);
    PlanPass now = new PlanPass(grid, goal, best);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      progress.accept(now.value);
      PlanPass next = improve(grid, now);
      if (next == null) {
        return;
      }
      now = next;
    }
  }

  /** Returns the pass of a better plan, which is now the best; or null if it finds none. */
  private @Nullable PlanPass improve(TimeGrid grid, PlanPass now) {
    double[] curvature = new double[ledger.activities];
    double[] exact = now.gains(space, effort, curvature);
    for (double bend : BENDS) {
      double[] gains = exact.clone();
      for (int a : goal.activities) {
        for (int level : space.levels(a)) {
          double shift = ledger.duration(level).mean() - ledger.duration(best[a]).mean();
          gains[level] -= bend * curvature[a] * shift * shift / 2;
        }
      }
      int[] plan = step(gains);
      PlanPass tried = Arrays.equals(plan, best) ? now : new PlanPass(grid, goal, plan);
      if (tried.value > now.value * (1 + 1e-8)) {
        best = plan;
        return tried;
      }
    }
    return null;
  }

  private int[] step(double[] gains) {
    long[][] low = new long[ledger.resources][];
    long[][] high = new long[ledger.resources][];
    for (int r = 0; r < ledger.resources; r++) {
      low[r] = ledger.needs(best, r);
      high[r] = ledger.leftOver(best, r);
      for (int node = 0; node < ledger.nodes; node++) {
        low[r][node] = Math.max(space.floor[r][node], low[r][node] - tradeOff.radius[r]);
        high[r][node] += tradeOff.radius[r];
      }
    }
    int[] plan = tradeOff.isPractical() ? tradeOff.solve(gains, low, high, effort) : null;
    return Spending.topUp(space, plan == null ? best : plan, gains);
  }
}
