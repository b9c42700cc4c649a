package org.asn.engine.internal.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.asn.model.Activity;
import org.asn.model.Correlation;
import org.asn.model.Level;
import org.asn.model.Step;
import org.jspecify.annotations.Nullable;

/**
 * Draws a block of durations for any level of a project, with the same luck for all of an
 * activity's.
 */
final class Draws {
  /** The ticks to one normal score, which leaves room for scores up to 16. */
  private static final double SCORE_TICKS = 1 << 24;

  private final Project project;
  private final Ticks ticks;
  private final Strata strata;

  /** By activity: its correlated group, or -1. */
  private final int[] group;

  private final CommonFactor[] factors;
  private final Pool[] factorPools;

  /**
   * These are filled on first use. A race makes the same immutable value twice, which is harmless.
   */
  private final @Nullable Quantiles[][] quantiles;

  private final @Nullable Pool[][] pools;
  private final @Nullable Pool[] noises;

  Draws(Project project, Ticks ticks, Strata strata) {
    this.project = project;
    this.ticks = ticks;
    this.strata = strata;
    quantiles = new Quantiles[project.size()][];
    pools = new Pool[project.size()][];
    for (int a = 0; a < pools.length; a++) {
      quantiles[a] = new Quantiles[project.levels.get(a).size()];
      pools[a] = new Pool[project.levels.get(a).size()];
    }
    noises = new Pool[project.size()];
    group = new int[project.size()];
    Arrays.fill(group, -1);
    List<Correlation> groups =
        project.network.correlations().stream().filter(g -> g.correlation() > 0).toList();
    factors = new CommonFactor[groups.size()];
    factorPools = new Pool[groups.size()];
    for (int g = 0; g < factors.length; g++) {
      factors[g] = new CommonFactor(groups.get(g), project.run);
      factorPools[g] = new Pool(factors[g], SCORE_TICKS, strata, project.size() + g);
      for (Activity activity : groups.get(g).activities()) {
        group[activity.index()] = g;
      }
    }
    for (int a = project.network.activities().size(); a < group.length; a++) {
      group[a] = group[project.running(a).orElseThrow().activity().index()];
    }
  }

  /** Draws the correlated groups' common factors for a block. */
  int[][] factors(SplittableRandom random) {
    int[][] drawn = new int[factors.length][strata.size];
    for (int g = 0; g < drawn.length; g++) {
      factorPools[g].draw(random.nextLong(), drawn[g], new int[strata.size]);
    }
    return drawn;
  }

  /** Draws durations, as {@link Pool#draw} does. */
  void draw(
      int activity,
      int level,
      long luck,
      int[][] drawnFactors,
      int[] durations,
      int @Nullable [] scratch) {
    Level given = project.levels.get(activity).get(level);
    if (group[activity] < 0 || given.duration().min() == given.duration().max()) {
      pool(activity, level).draw(luck, durations, scratch);
      return;
    }
    noise(activity).draw(luck, durations, scratch);
    CommonFactor factor = factors[group[activity]];
    int[] common = drawnFactors[group[activity]];
    Quantiles table = quantiles(activity, level);
    Step running = project.running(activity).orElse(null);
    double least = running == null ? 0 : CommonFactor.leastScore(running);
    for (int i = 0; i < durations.length; i++) {
      double shared = factor.load * common[i] / SCORE_TICKS;
      double noise = durations[i] / SCORE_TICKS;
      if (running == null) {
        durations[i] = ticks.of(table.atScore(shared + factor.own * noise));
      } else {
        double tail = Gaussian.chance(-noise) * Gaussian.chance((shared - least) / factor.own);
        double score = tail > 0 ? shared - factor.own * Gaussian.score(tail) : least;
        durations[i] = ticks.of(Math.max(running.time(), table.atScore(score)));
      }
    }
  }

  /** A correlated activity's levels share one pool, of its own normal noise. */
  private Pool noise(int activity) {
    Pool pool = noises[activity];
    if (pool == null) {
      pool = new Pool(score -> score, SCORE_TICKS, strata, activity);
      noises[activity] = pool;
    }
    return pool;
  }

  private Pool pool(int activity, int level) {
    Pool pool = pools[activity][level];
    if (pool == null) {
      Quantiles table = quantiles(activity, level);
      Step running = project.running(activity).orElse(null);
      if (running != null) {
        double tail = 1 - running.level().duration().cdf(running.time());
        table =
            tail > 0
                ? new Quantiles.ScaledTail(table, 1 / tail, running.time())
                : score -> running.time();
      }
      pool = new Pool(table, ticks.scale, strata, activity);
      pools[activity][level] = pool;
    }
    return pool;
  }

  private Quantiles quantiles(int activity, int level) {
    Quantiles table = quantiles[activity][level];
    if (table == null) {
      Level given = project.levels.get(activity).get(level);
      table = Quantiles.of(given.impact());
      table = given.chance() < 1 ? new Quantiles.ScaledTail(table, given.chance(), 0) : table;
      quantiles[activity][level] = table;
    }
    return table;
  }

  /** Tabulates a level ahead of its first use. */
  void prepare(int activity, int level) {
    if (group[activity] < 0) {
      pool(activity, level);
    } else {
      quantiles(activity, level);
    }
  }

  /** Returns whether an activity's draws take a look-up for each run, and not a copy. */
  boolean isCorrelated(int activity) {
    return group[activity] >= 0;
  }
}
