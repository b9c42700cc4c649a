package org.asn.optimizer.internal.crashing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.asn.engine.internal.sampling.Ramp;
import org.asn.engine.internal.sampling.Sampler;
import org.asn.internal.effort.Effort;
import org.asn.internal.math.Seeds;
import org.asn.internal.text.Text;
import org.asn.internal.work.Deadline;
import org.asn.internal.work.Log;
import org.asn.internal.work.SearchStopped;
import org.asn.settings.Progress;

/**
 * An anytime search for a good plan, on a network of any shape. It proves nothing.
 *
 * <p>A few chains each run a {@link PriceAnnealing} and then an {@link ExchangeSearch}. Their
 * plans, or all plans if those are few, meet in a {@link SuccessiveHalving} on fresh runs, and
 * {@link Thrift} takes back what buys nothing. The work is set by the size and the time limit, and
 * not by the machine.
 */
public final class SampledSearch {
  private static final int PURPOSE = 3;

  /**
   * The gates that a second of the limit stands for: two cores of a 2024 server need about two
   * thirds of it.
   */
  private static final double WORK_PER_SECOND = 3e6;

  /** With no time limit, it works as for this one. */
  private static final double LONGEST = 120;

  /** The shares of the work, and of the time, for the annealing and the exchanges. */
  private static final double ANNEALING = 0.55;

  private static final double EXCHANGES = 0.3;

  /** The share for each round of the final race, of which a full list of plans needs up to ten. */
  private static final double RACE_ROUND = 0.04;

  private static final int MOST_CHAINS = 6;

  /**
   * A spend that loses no run in n may still be worth 1/n. With this many runs for each, all
   * together lose about 0.0002.
   */
  private static final int RUNS_EACH = 5000;

  /** The first ramp is placed by the cheapest plan, and the second by a fast one. */
  private static final int MOST_RERUNS = 2;

  /** The exchanges scored for each open activity, where the work allows. */
  private static final int EXCHANGES_EACH = 25;

  /** The blocks of the exchanges' sample: fewer overfit, and more gain nothing measurable. */
  private static final int LEAST_BLOCKS = 12;

  private static final int MOST_BLOCKS = 64;

  /** The ramps' widths in scales: narrow to choose, and wide to be sure that a spend is idle. */
  private static final double CHOOSING = 0.8;

  private static final double SURE = 2;

  /**
   * Under the joint rule, chains aim their mean spend up to this many deviations below the budget.
   */
  private static final double MOST_RESERVE = 3;

  private final Workbench bench;
  private final Deadline deadline;
  private final double work;
  private final long seed;
  private int[] best;
  private boolean cutShort;
  private double bound = Double.POSITIVE_INFINITY;

  /**
   * What a search found.
   *
   * @param bound an objective that no plan exceeds, at 99.9%, if all plans were tried; else
   *     infinity
   */
  public record Found(int[] plan, double bound, boolean isCutShort) {}

  private SampledSearch(
      Sampler sampler, int[] start, Effort effort, Deadline deadline, double work) {
    bench = new Workbench(sampler, effort);
    this.deadline = deadline;
    this.work = work;
    seed = effort.settings.seed();
    best = start;
  }

  /**
   * Returns the best plan found by the deadline, or before the effort is over.
   *
   * @param start a plan that the budget pays for
   */
  public static Found find(Sampler sampler, int[] start, Effort effort, Deadline deadline) {
    return find(
        sampler, start, effort, deadline, WORK_PER_SECOND * Math.min(LONGEST, deadline.allowed()));
  }

  /** As {@link #find(Sampler, int[], Effort, Deadline)}, for so many gates of work. */
  static Found find(Sampler sampler, int[] start, Effort effort, Deadline deadline, double work) {
    SampledSearch search = new SampledSearch(sampler, start, effort, deadline, work);
    try {
      if (search.bench.open.length > 0) {
        search.run();
      }
    } catch (SearchStopped stopped) {
      search.cutShort = true;
      Log.debug(
          SampledSearch.class,
          () ->
              "Stopped at " + Text.number(deadline.elapsed(), 3) + " s, with the best plan so far");
    }
    return new Found(search.best, search.bound, search.cutShort);
  }

  private void run() {
    int[] cheapest = best;
    bench.sampler.prepareAll(bench.effort);
    double blockWork = new Sample(bench, PURPOSE, 0, 1).work;
    double passes = RACE_ROUND * work / blockWork;
    double full = PriceAnnealing.fullWork(blockWork, bench.open.length);
    int chains =
        (int) Math.max(1, Math.min(MOST_CHAINS, 2 * Math.floor(ANNEALING * work / full / 2)));
    double chainWork = EXCHANGES * work / chains;
    double affordable = chainWork / (EXCHANGES_EACH * bench.open.length * blockWork);
    Sample sample =
        new Sample(
            bench,
            PURPOSE,
            0,
            2 * (int) (Math.max(LEAST_BLOCKS, Math.min(MOST_BLOCKS, affordable)) / 2));
    if (Arrays.stream(bench.open).mapToDouble(bench::levels).reduce(1, (a, b) -> a * b) <= passes) {
      raceAll(sample, passes);
    } else {
      Purse[] purses = anneal(chains, sample, Math.min(full, ANNEALING * work / chains));
      List<int[]> plans =
          exchange(
              purses,
              sample,
              sample.dueDate(purses[0].plan).sharp(CHOOSING),
              Math.min(chainWork, 2 * EXCHANGES_EACH * bench.open.length * sample.work));
      plans.add(cheapest);
      SuccessiveHalving.race(
          bench, plans, sample.dueDate(best).sharp(CHOOSING), passes, plan -> best = plan);
    }
    log("Raced the plans");
    SoftDueDate date = sample.dueDate(best);
    takeBack(sample, date.isHopeless() ? date.wide(SURE) : date.atDueDate(SURE));
    if (!date.isHopeless()) {
      // The ramp also pays for ending early. On enough runs, the due date itself can be trusted.
      long raised = Arrays.stream(bench.open).filter(a -> best[a] != cheapest[a]).count();
      double blocks = Math.max(MOST_BLOCKS, (double) (RUNS_EACH * raised) / bench.sampler.runs());
      Ramp step = Ramp.step(bench.sampler.due);
      if (blocks * (double) (raised + Sample.GAINS_WORK) <= 2 * passes) {
        takeBack(new Sample(bench, PURPOSE, MOST_BLOCKS, (int) blocks), step);
      }
      best = sample.score(cheapest, step) >= 1 ? cheapest : best;
    }
    log("Took back idle spending");
  }

  private void takeBack(Sample sample, Ramp ramp) {
    Thrift thrift = new Thrift(bench, sample, ramp, best);
    try {
      thrift.run();
    } finally {
      best = thrift.plan;
    }
  }

  /**
   * If the due date cannot tell the leaders apart, they race again on a ramp where their runs end.
   */
  private void raceAll(Sample sample, double passes) {
    List<int[]> all = SuccessiveHalving.allPlans(bench);
    Ramp step = Ramp.step(bench.sampler.due);
    SuccessiveHalving.race(bench, all, step, passes, plan -> best = plan);
    int[] leader = best;
    for (int again = 0; again < MOST_RERUNS && sample.dueDate(best).isFlat(); again++) {
      SuccessiveHalving.race(
          bench, all, sample.dueDate(best).wide(SURE), passes, plan -> best = plan);
    }
    best = sample.score(best, step) >= sample.score(leader, step) ? best : leader;
    bound = SuccessiveHalving.bound(bench, all, passes);
  }

  private Purse[] anneal(int chains, Sample sample, double chainWork) {
    int[] start = best;
    Purse[] purses = new Purse[chains];
    Deadline annealing = Deadline.after(ANNEALING * deadline.left());
    bench.effort.forEach(
        chains,
        true,
        chain -> {
          Purse purse = new Purse(bench.project, start);
          for (int r = 0; r < purse.resources && purse.isMean; r++) {
            purse.limit[r] -=
                Math.round(MOST_RESERVE * (chain + 0.5) / chains * sample.spendSpread(start, r));
          }
          new PriceAnnealing(bench, purse, Seeds.stream(seed, PURPOSE, -1L - chain))
              .run(new Pace(chainWork, annealing), chain == 0 ? plan -> best = plan : plan -> {});
          purses[chain] = purse;
        });
    log("Annealed " + chains + (chains == 1 ? " chain" : " chains"));
    return purses;
  }

  /**
   * Returns each chain's plan before and after its exchanges, since those may only fit the sample.
   */
  private List<int[]> exchange(Purse[] purses, Sample sample, Ramp ramp, double chainWork) {
    int[][] found = new int[2 * purses.length][];
    Deadline exchanges = Deadline.after(EXCHANGES / (1 - ANNEALING) * deadline.left());
    try {
      bench.effort.forEach(
          purses.length,
          true,
          chain -> {
            ExchangeSearch search =
                new ExchangeSearch(
                    bench,
                    purses[chain],
                    sample,
                    ramp,
                    Seeds.stream(seed, PURPOSE, Long.MIN_VALUE + chain));
            try {
              search.repair();
              found[purses.length + chain] = search.best;
              search.run(new Pace(chainWork, exchanges));
            } finally {
              found[chain] = search.best;
            }
          });
    } finally {
      best = Arrays.stream(found).filter(Objects::nonNull).findFirst().orElse(best);
    }
    log("Tried exchanges");
    return Arrays.stream(found)
        .filter(Objects::nonNull)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private void log(String phase) {
    bench.effort.settings.report(Progress.of("Searching for the best plan", deadline.used()));
    Log.debug(
        SampledSearch.class, () -> phase + " by " + Text.number(deadline.elapsed(), 3) + " s");
  }
}
