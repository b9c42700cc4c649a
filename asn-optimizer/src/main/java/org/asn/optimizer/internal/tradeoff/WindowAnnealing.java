package org.asn.optimizer.internal.tradeoff;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Large neighbourhood search under the Metropolis rule. A step frees the tasks in a window of time,
 * and solves for them by a short {@link BranchAndBound}. Most steps first undo one purchase, and
 * may then end a little worse, which leads out of local optima.
 *
 * <p>The walk has no deadline, but pays for time, at a price that is steered so that it keeps
 * crossing the deadline or the budget (Glover's strategic oscillation). Days can so move between
 * windows that are never free together. Now and then the walk is crossed with the best plan, by
 * solving for the tasks in which they differ, which keeps its gains without its losses. A walk
 * cools over as many steps as there are tasks, and the next starts again from the first plan.
 *
 * <p>The constants were measured on random webs of 300 tasks with three levels each.
 */
final class WindowAnnealing {
  /** The pivots of one step. With 100 or 1,000, the plans were a little dearer. */
  private static final int PIVOTS = 400;

  /** The share of steps that undo a purchase. */
  private static final double KICKS = 0.7;

  /** The share of steps that free a second window. */
  private static final double PAIRS = 0.1;

  /** The mean loss that a step may bring when hot, as a share of the mean cost of a segment. */
  private static final double TEMPERATURE = 0.5;

  /** A task counts as further from a window by up to this share of its float. */
  private static final double FLOAT_WEIGHT = 0.6;

  /** The share of the project's length by which the walk may end early or late. */
  private static final double BAND = 0.04;

  /** The factor by which a step moves the price of time. */
  private static final double STEERING = 1.003;

  /** The price stays within this factor of the mean cost of a unit of time. */
  private static final double PRICE_RANGE = 1000;

  /** A crossing comes after so many steps, and may take as many pivots as a fifth of them. */
  private static final int STEPS_PER_CROSSING = 20;

  /** The crossing that ends a walk is its last chance to help, and gets this many steps' pivots. */
  private static final int LAST_CROSSING = 20;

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
  private final double meanPrice;
  private double price;
  private double[] first = new double[0];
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
    temperature = TEMPERATURE * purchases.costRange / purchases.size;
    double time = purchases.range(purchases.saving);
    meanPrice = purchases.costRange > 0 && time > 0 ? purchases.costRange / time : 1;
  }

  /** Takes a step from a programme that has a plan, and returns the pivots that it took. */
  long step() {
    if (steps == 0) {
      first = programme.best();
      // If days grow dearer at an even rate, the last one costs twice the mean.
      double saved = purchases.finish(new double[first.length]) - programme.finish();
      price = saved > 0 ? 2 * Purchases.total(purchases.cost, first) / saved : meanPrice;
    }
    boolean restarts = steps % choosing.length == 0;
    long pivots = restarts && steps > 0 ? cross(LAST_CROSSING * PIVOTS) : 0;
    steer(restarts ? first : walk.best());
    steps++;
    return pivots
        + (steps % STEPS_PER_CROSSING == 0 ? cross(STEPS_PER_CROSSING * PIVOTS / 5) : move());
  }

  private void steer(double[] plan) {
    double target = Math.max(programme.deadline, programme.finish());
    double late = walk.hasPlan() ? walk.finish() - target : 0;
    // Where the earliest finish is sought, only one that beats the best is early enough.
    late += programme.latePrice > 0 ? Math.max(purchases.timeUnit, Math.ulp(target)) : 0;
    price *= Math.pow(STEERING, Math.signum(late));
    price = Math.max(meanPrice / PRICE_RANGE, Math.min(meanPrice * PRICE_RANGE, price));
    double band = Math.max(purchases.timeUnit, BAND * target);
    double mostLate = band + Math.max(band, purchases.finish(plan) - target);
    walk = Programme.priced(purchases, target - band, purchases.searchRoom(), mostLate, price);
    walk.offer(plan);
  }

  private long cross(int pivots) {
    double[] best = programme.best();
    int[] free =
        IntStream.of(choosing)
            .filter(t -> purchases.duration(t, best) != purchases.duration(t, walk.best()))
            .limit((long) (4 * size))
            .toArray();
    return solve(programme, free, best, Double.POSITIVE_INFINITY, pivots).pivots();
  }

  private long move() {
    double[] plan = walk.best().clone();
    int[] bought = IntStream.of(choosing).filter(t -> plan[purchases.first[t]] > 0).toArray();
    boolean kicks = bought.length > 0 && random.nextDouble() < KICKS;
    int centre = kicks ? pick(bought) : pick(choosing);
    int[] free = near(centre, random.nextDouble() < PAIRS ? pick(choosing) : centre, plan);
    Programme next = walk.afresh();
    double ceiling = walk.value();
    if (kicks) {
      int last = purchases.first[centre + 1] - 1;
      while (plan[last] == 0) {
        last--;
      }
      plan[last] = Math.floor(random.nextDouble() * plan[last]);
      free = IntStream.of(free).filter(t -> t != centre).toArray();
      double cycle = choosing.length;
      ceiling += temperature * (1 - steps % cycle / cycle) * random.nextExponential();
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
    double finish = schedule.finish(durations);
    double[] tails = schedule.tails(durations);
    double[] distance = new double[choosing.length];
    for (int i = 0; i < distance.length; i++) {
      int t = choosing[i];
      distance[i] =
          Math.min(Math.abs(middle(t) - middle(one)), Math.abs(middle(t) - middle(other)))
              + FLOAT_WEIGHT
                  * random.nextDouble()
                  * (finish - tails[2 * t] - schedule.times[2 * t]);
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
