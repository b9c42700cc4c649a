package org.asn.optimizer.internal.tradeoff;

import java.util.function.BooleanSupplier;
import org.asn.internal.math.Times;

/**
 * The textbook heuristic, for a first plan: buy time where it is cheapest on the critical path,
 * until the deadline is met or the room is used up. Each purchase costs one pass.
 */
final class GreedyCrashing {
  private final Programme programme;
  private final Purchases purchases;
  private final double[] plan;
  private final double[] left;
  private int pickedTask;
  private int picked;
  private double pickedRate;

  private GreedyCrashing(Programme programme, double[] start) {
    this.programme = programme;
    purchases = programme.purchases;
    plan = start.clone();
    left = programme.room.clone();
    for (int r = 0; r < left.length; r++) {
      left[r] -= Purchases.total(purchases.use[r], plan);
    }
  }

  /** Offers the programme the plan that it reaches from a start. */
  static void offer(Programme programme, double[] start, BooleanSupplier stop) {
    new GreedyCrashing(programme, start).run(stop);
  }

  private void run(BooleanSupplier stop) {
    double[] durations = purchases.durations(plan);
    while (!Times.isWithin(purchases.schedule.finish(durations), programme.deadline)
        && !stop.getAsBoolean()) {
      pickedRate = Double.POSITIVE_INFINITY;
      purchases.schedule.walk(this::consider);
      if (Double.isInfinite(pickedRate)) {
        break;
      }
      for (int r = 0; r < left.length; r++) {
        left[r] -= purchases.use[r][picked] * (purchases.units[picked] - plan[picked]);
      }
      plan[picked] = purchases.units[picked];
      durations[pickedTask] = purchases.duration(pickedTask, plan);
    }
    programme.offerStretched(plan);
  }

  private void consider(int task, int sign) {
    int v = purchases.first[task];
    while (v < purchases.first[task + 1] && plan[v] == purchases.units[v]) {
      v++;
    }
    boolean helps = v < purchases.first[task + 1] && sign * purchases.saving[v] > 0;
    for (int r = 0; r < left.length && helps; r++) {
      helps = purchases.use[r][v] * (purchases.units[v] - plan[v]) <= left[r];
    }
    if (helps && purchases.cost[v] / Math.abs(purchases.saving[v]) < pickedRate) {
      pickedRate = purchases.cost[v] / Math.abs(purchases.saving[v]);
      picked = v;
      pickedTask = task;
    }
  }
}
