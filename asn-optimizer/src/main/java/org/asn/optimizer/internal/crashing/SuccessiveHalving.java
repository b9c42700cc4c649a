package org.asn.optimizer.internal.crashing;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.asn.engine.internal.sampling.Ramp;
import org.asn.internal.math.Confidence;

/**
 * Picks the best of many plans by scoring them on a few runs, the better third on three times as
 * many, and so on (Karnin, Koren and Somekh, 2013). Ties go to the cheaper plan.
 */
final class SuccessiveHalving {
  private static final int PURPOSE = 4;
  private static final int THINNING = 3;

  /** Half a million shared runs tell apart plans that differ by about 0.001. */
  private static final int MOST_BLOCKS = 512;

  /** So few plans are all kept to the last round. */
  private static final int FINALISTS = 8;

  /** The blocks for a bound, which is then within about 0.007 of the best score. */
  private static final int BOUND_BLOCKS = 64;

  private record Entry(int[] plan, double spend, double score) {}

  private SuccessiveHalving() {}

  /**
   * Races some plans, and reports the leader after each round, which takes about so many forward
   * passes over a block.
   */
  static void race(
      Workbench bench, List<int[]> plans, Ramp ramp, double passes, Consumer<int[]> leader) {
    List<Entry> entries = new ArrayList<>();
    for (int[] plan : plans) {
      double spend =
          Arrays.stream(bench.open)
              .mapToDouble(
                  a -> bench.project.meanTimes(a) * bench.project.costs().share(a, plan[a]))
              .sum();
      entries.add(new Entry(plan, spend, 0));
    }
    while (entries.size() > 1) {
      int blocks =
          (int)
              Math.max(
                  1,
                  Math.min(
                      MOST_BLOCKS * Math.min(1, (double) FINALISTS / entries.size()),
                      passes / entries.size()));
      Sample sample = new Sample(bench, PURPOSE, 0, blocks);
      Entry[] scored = entries.toArray(new Entry[0]);
      bench.effort.forEach(
          scored.length,
          true,
          i ->
              scored[i] =
                  new Entry(
                      scored[i].plan(), scored[i].spend(), sample.score(scored[i].plan(), ramp)));
      Arrays.sort(
          scored,
          Comparator.comparingDouble((Entry entry) -> -entry.score())
              .thenComparingDouble(Entry::spend));
      leader.accept(scored[0].plan());
      boolean last = scored.length <= FINALISTS;
      entries =
          Arrays.asList(scored)
              .subList(0, last ? 1 : Math.max(FINALISTS, scored.length / THINNING));
    }
  }

  /**
   * Returns an objective that none of the plans exceeds, at 99.9%. The truly best plan is one fixed
   * plan, so its own score is that close to the truth, and the highest score is no lower.
   *
   * @param passes the forward passes over one block that it may take
   */
  static double bound(Workbench bench, List<int[]> plans, double passes) {
    int blocks = (int) Math.max(1, Math.min(BOUND_BLOCKS, passes / plans.size()));
    Sample sample = new Sample(bench, PURPOSE, MOST_BLOCKS, blocks);
    double[] scores = new double[plans.size()];
    bench.effort.forEach(
        scores.length,
        true,
        i -> scores[i] = sample.score(plans.get(i), Ramp.step(bench.sampler.due)));
    double runs = (double) blocks * bench.sampler.runs();
    // Strata at their means can move a chance by up to a stratum.
    return bench.heaviest
        * (Doubles.max(scores)
            + Confidence.error(0.25 / (runs - blocks), 1 / runs)
            + 1.0 / bench.sampler.runs());
  }

  /** Returns every plan that may be chosen, by counting through the open activities' levels. */
  static List<int[]> allPlans(Workbench bench) {
    List<int[]> plans = new ArrayList<>();
    Purse purse = new Purse(bench.project, new int[bench.project.size()]);
    for (int place = 0; place < bench.open.length; ) {
      if (purse.isAllowed()) {
        plans.add(purse.plan.clone());
      }
      for (place = 0; place < bench.open.length; place++) {
        int a = bench.open[place];
        purse.set(a, (purse.plan[a] + 1) % bench.levels(a));
        if (purse.plan[a] > 0) {
          break;
        }
      }
    }
    return plans;
  }
}
