package org.asn.optimizer.internal.crashing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.asn.engine.internal.sampling.Ramp;
import org.asn.internal.math.Times;

/**
 * Simulated annealing with a price on money in place of the budget.
 *
 * <p>Each step takes the exact gains of single changes on fresh runs, and lets a share of the
 * activities each pick a level by its gain, less its price, plus noise (a Gibbs sampler). Prices
 * rise while the budget is overspent and fall while it is not, as in the exponential method of
 * multipliers (Bertsekas, 1982). So one pass over the runs serves many changes, and no sample is
 * used twice, which leaves nothing to overfit. The noise falls and the samples grow as it goes.
 */
final class PriceAnnealing {
  private static final int PURPOSE = 2;

  /**
   * The share of activities that move in one step. More would hide their effects from each other.
   */
  private static final double MOVING = 0.15;

  /** In a short schedule the share rises, up to this, so that each activity gets so many turns. */
  private static final double MOST_MOVING = 0.4;

  private static final double SWEEPS = 12;

  /** The noise at the start and the end, as shares of a typical change's price. */
  private static final double HOT = 0.12;

  private static final double COLD = 0.01;

  /** The blocks in a step at the start and the end. */
  private static final int FIRST_BLOCKS = 2;

  private static final int LAST_BLOCKS = 12;

  /** The ramp's width at the start and the end, in scales. */
  private static final double WIDE = 2.5;

  private static final double NARROW = 1.2;

  /** How fast a price follows the spend, in each step. */
  private static final double RESPONSE = 0.15;

  /**
   * The steps that a full schedule has; more gave nothing measurable on webs of 30 to 300 tasks.
   */
  private static final int MOST_STEPS = 2500;

  /**
   * The ramp is placed afresh in each of the first steps, while the finish moves fast, and then in
   * every few.
   */
  private static final int SETTLING = 30;

  private static final int RAMP_LIFE = 8;

  private final Workbench bench;
  private final Purse purse;
  private final SplittableRandom random;
  private final double[] steps;

  /**
   * By resource: the price of a unit at the budget, and the overspending that multiplies it by e.
   */
  private final double[] prices;

  private final double[] softness;

  PriceAnnealing(Workbench bench, Purse purse, SplittableRandom random) {
    this.bench = bench;
    this.purse = purse;
    this.random = random;
    prices = new double[purse.resources];
    steps = new double[purse.resources];
    softness = new double[purse.resources];
    for (int r = 0; r < steps.length; r++) {
      steps[r] = purse.typicalStep(r, bench.open);
      softness[r] = steps[r] * (2 + Math.sqrt(bench.open.length));
    }
  }

  /** Returns the work of a full schedule, given that of a forward pass over one block. */
  static double fullWork(double blockWork, int open) {
    double blocks = (LAST_BLOCKS - FIRST_BLOCKS) / Math.log((double) LAST_BLOCKS / FIRST_BLOCKS);
    return Math.min(MOST_STEPS, 30.0 * open) * blocks * blockWork * Sample.GAINS_WORK;
  }

  /**
   * Moves the purse's plan to a good one, which may be a little over its limit, and reports those
   * on the way that are not.
   */
  void run(Pace pace, Consumer<int[]> affordable) {
    Ramp ramp = null;
    for (int step = 0; step == 0 || !pace.isOver(); step++) {
      Sample sample =
          new Sample(
              bench,
              PURPOSE,
              random.nextLong(),
              2 * (int) Math.round(pace.between(FIRST_BLOCKS, LAST_BLOCKS) / 2));
      ramp =
          ramp == null || step < SETTLING || step % RAMP_LIFE == 0
              ? sample.dueDate(purse.plan).wide(pace.between(WIDE, NARROW))
              : ramp;
      boolean first = prices[0] == 0;
      // A short schedule has few steps, so more must move in each.
      double length = pace.work / (Sample.GAINS_WORK * sample.work);
      double share =
          first
              ? 1
              : Math.max(
                  Math.min(MOST_MOVING, Math.max(MOVING, SWEEPS / length)),
                  2.0 / bench.open.length);
      Gains gains =
          sample.gains(
              purse.plan,
              ramp,
              a -> random.nextDouble() < share ? bench.others(a, purse.plan[a]) : new int[0]);
      if (first) {
        double typical =
            gains.moves().stream().mapToDouble(move -> Math.abs(move.gain())).average().orElse(0);
        Arrays.setAll(prices, r -> Math.max(typical, Times.ROUNDING) / steps[r] / steps.length);
      } else {
        move(gains, pace.between(HOT, COLD));
      }
      if (purse.fits()) {
        affordable.accept(purse.plan.clone());
      }
      pace.add(Sample.GAINS_WORK * sample.work + sample.workToMake);
    }
  }

  private void move(Gains gains, double heat) {
    double temperature = 0;
    for (int r = 0; r < prices.length; r++) {
      temperature += heat * prices[r] * steps[r];
    }
    List<List<Gains.Move>> byActivity =
        new ArrayList<>(
            gains.moves().stream()
                .collect(
                    Collectors.groupingBy(
                        Gains.Move::activity, LinkedHashMap::new, Collectors.toList()))
                .values());
    Collections.shuffle(byActivity, new Random(random.nextLong()));
    for (List<Gains.Move> moves : byActivity) {
      Gains.Move best = null;
      double most = temperature * gumbel();
      for (Gains.Move move : moves) {
        double value = move.gain() - charge(move) + temperature * gumbel();
        if (value > most) {
          most = value;
          best = move;
        }
      }
      if (best != null) {
        purse.set(best.activity(), best.level());
      }
    }
    for (int r = 0; r < prices.length; r++) {
      double factor = Math.exp(RESPONSE * Math.max(-1, Math.min(1, excess(r, purse.spend[r]))));
      prices[r] = Math.max(Double.MIN_NORMAL, prices[r] * factor);
    }
  }

  /**
   * The largest of several values, each with this noise, is drawn as by the Boltzmann distribution.
   */
  private double gumbel() {
    return -Math.log(random.nextExponential());
  }

  private double charge(Gains.Move move) {
    double charge = 0;
    for (int r = 0; r < prices.length; r++) {
      charge +=
          prices[r]
              * softness[r]
              * (penalty(r, purse.after(r, move.activity(), move.level()))
                  - penalty(r, purse.spend[r]));
    }
    return charge;
  }

  private double excess(int resource, long spend) {
    return ((double) spend - (double) purse.limit[resource]) / softness[resource];
  }

  /**
   * Exponential near the budget. Far below it money still has a price, so that the first buys are
   * good ones.
   */
  private double penalty(int resource, long spend) {
    double excess = excess(resource, spend);
    return excess > -1 ? Math.exp(excess) : (excess + 2) / Math.E;
  }
}
