package org.asn.optimizer.internal.search;

import java.util.function.DoubleConsumer;
import org.asn.internal.Ledger;
import org.asn.internal.PlanSpace;
import org.asn.optimizer.internal.grid.Goal;
import org.asn.optimizer.internal.grid.PlanPass;
import org.asn.optimizer.internal.grid.TimeGrid;

/**
 * Finds a good plan fast. It takes the exact gain of every single change of level, solves the
 * {@link TradeOff} for their sum, and repeats while the plan's true value rises. The first rounds
 * use mean time saved, which has a slope even where the chance of being on time is nil.
 */
public final class Ascent {
  private static final int MOST_ROUNDS = 25;
  private static final int MOST_RETRIES = 3;

  private final Context context;
  private final Goal goal;
  private final PlanSpace space;
  private final Ledger ledger;
  private final TradeOff tradeOff;

  /** The best plan so far. It is affordable from the start. */
  public int[] best;

  /** Makes a first plan at once, with no grid. */
  public Ascent(Context context, Goal goal, PlanSpace space) {
    this.context = context;
    this.goal = goal;
    this.space = space;
    ledger = context.ledger;
    tradeOff = new TradeOff(space);
    best = Spending.topUp(space, context.cheapestPlan(), Spending.timeSaved(goal));
  }

  /** Improves {@link #best}, and tells {@code progress} each better value on the rough grid. */
  public void run(DoubleConsumer progress) {
    best = step(Spending.timeSaved(goal));
    TimeGrid grid = context.guides.rough(goal, space);
    grid.prepare(goal, space, context.effort);
    PlanPass now = new PlanPass(grid, goal, best);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      progress.accept(now.value);
      double[] gains = now.gains(space, context.effort);
      PlanPass next = now;
      for (int retry = 0; retry < MOST_RETRIES && next.equals(now); retry++) {
        int[] plan = step(gains);
        double promised = 0;
        int changes = 0;
        for (int a : goal.activities) {
          promised += gains[plan[a]] - gains[best[a]];
          changes += plan[a] == best[a] ? 0 : 1;
        }
        if (promised < 1e-7 * Math.min(1, 100 * now.value) || changes == 0) {
          return;
        }
        PlanPass tried = new PlanPass(grid, goal, plan);
        if (tried.value > now.value) {
          best = plan;
          next = tried;
        }
        // The changes got in each other's way: make each one pay its way before trying again.
        for (int a : goal.activities) {
          gains[best[a]] += promised / changes / 2;
        }
      }
      if (next.equals(now)) {
        return;
      }
      now = next;
    }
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
    int[] plan = tradeOff.isPractical() ? tradeOff.solve(gains, low, high, context.effort) : null;
    return Spending.topUp(space, plan == null ? best : plan, gains);
  }
}
