package org.asn.optimizer.internal.tradeoff;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Large neighbourhood search (Shaw, 1998) under the Metropolis rule. A step frees the tasks in one
 * or two windows of time, and solves for them by a short {@link BranchAndBound}. Most steps first
 * undo one purchase, and may then end a little worse, which leads out of local optima. Now and then
 * the walk is crossed with the best plan, by solving for the tasks in which they differ; that keeps
 * its gains in one part of the project without its losses in another.
 *
 * <p>The constants were measured on random webs of 300 tasks with three levels each.
 */
final class WindowAnnealing {
  /** The pivots of one step. Many small steps beat a few large ones. */
  private static final int PIVOTS = 200;

  /** The share of steps that undo a purchase. */
  private static final double KICKS = 0.5;

  /** The mean loss that a step may bring, as a share of the mean cost of a segment. */
  private static final double TEMPERATURE = 0.15;

  /** A task counts as further from a window by up to this share of its float. */
  private static final double FLOAT_WEIGHT = 0.6;

  private static final int STEPS_PER_CROSSING = 20;

  /** These two factors settle at the size at which three steps in four are solved to the end. */
  private static final double GROWTH = 1.035;

  private static final double SHRINKAGE = 0.9;

  /** Fewer free tasks than this leave nothing to exchange. */
  private static final int LEAST_FREE = 8;

  private final Programme programme;
  private final Purchases purchases;
  private final int[] choosing;
  private final Pseudocosts pseudocosts;
  private final SplittableRandom random;
  private final BooleanSupplier stop;
  private final double temperature;
  private Programme walk;
  private double size = 4 * LEAST_FREE;
  private long steps;

  WindowAnnealing(Programme programme, Pseudocosts pseudocosts, long seed, BooleanSupplier stop) {
    this.programme = programme;
    this.pseudocosts = pseudocosts;
    this.stop = stop;
    purchases = programme.purchases;
    choosing = purchases.choosing();
    random = new SplittableRandom(seed);
    walk = programme.afresh();
    temperature = TEMPERATURE * purchases.costRange() / purchases.size;
  }

  /** Takes a step from a programme that has a plan, and returns the pivots that it took. */
  long step() {
    if (programme.value() < walk.value() - STEPS_PER_CROSSING * temperature) {
      walk.offer(programme.best()); // It has no plan yet, or has been left far behind.
    }
    return ++steps % STEPS_PER_CROSSING == 0 ? cross() : move();
  }

  private long cross() {
    double[] best = programme.best();
    int[] free =
        IntStream.of(choosing)
            .filter(t -> purchases.duration(t, best) != purchases.duration(t, walk.best()))
            .limit((long) (4 * size))
            .toArray();
    return solve(programme, free, best, Double.POSITIVE_INFINITY, 4 * PIVOTS).pivots();
  }

  private long move() {
    double[] plan = walk.best().clone();
    int[] bought = IntStream.of(choosing).filter(t -> plan[purchases.first[t]] > 0).toArray();
    boolean kicks = bought.length > 0 && random.nextDouble() < KICKS;
    int centre = kicks ? pick(bought) : pick(choosing);
    int[] free = near(centre, random.nextBoolean() ? centre : pick(choosing), plan);
    Programme next = programme.afresh();
    double ceiling = walk.value();
    if (kicks) {
      int last = purchases.first[centre + 1] - 1;
      while (plan[last] == 0) {
        last--;
      }
      plan[last] = Math.floor(random.nextDouble() * plan[last]);
      free = IntStream.of(free).filter(t -> t != centre).toArray();
      ceiling += temperature * random.nextExponential();
    } else {
      next.offer(plan);
    }
    BranchAndBound search = solve(next, free, plan, ceiling, PIVOTS);
    if (next.value() <= ceiling) {
      walk = next;
      programme.offer(next.best());
    }
    size *= search.isFinished() ? GROWTH : SHRINKAGE;
    size = Math.max(LEAST_FREE, Math.min(choosing.length, size));
    return search.pivots();
  }

  private int pick(int[] tasks) {
    return tasks[random.nextInt(tasks.length)];
  }

  /** Returns the tasks that run nearest in time to either of two. */
  private int[] near(int one, int other, double[] plan) {
    double[] durations = purchases.durations(plan);
    CriticalPath schedule = purchases.schedule;
    double[] latest = schedule.latestFinishes(durations, schedule.finish(durations));
    double[] distance = new double[choosing.length];
    for (int i = 0; i < distance.length; i++) {
      int t = choosing[i];
      distance[i] =
          Math.min(Math.abs(middle(t) - middle(one)), Math.abs(middle(t) - middle(other)))
              + FLOAT_WEIGHT * random.nextDouble() * (latest[t] - schedule.times[2 * t + 1]);
    }
    double[] sorted = distance.clone();
    Arrays.sort(sorted);
    double furthest = sorted[(int) Math.min(size, sorted.length) - 1];
    return IntStream.range(0, distance.length)
        .filter(i -> distance[i] <= furthest)
        .map(i -> choosing[i])
        .toArray();
  }

  private double middle(int task) {
    return (purchases.schedule.times[2 * task] + purchases.schedule.times[2 * task + 1]) / 2;
  }

  private BranchAndBound solve(
      Programme into, int[] free, double[] plan, double ceiling, int pivots) {
    BranchAndBound search =
        new BranchAndBound(new PathRelaxation(into, free, plan), () -> ceiling, pseudocosts, stop);
    search.advance(pivots);
    return search;
  }
}
