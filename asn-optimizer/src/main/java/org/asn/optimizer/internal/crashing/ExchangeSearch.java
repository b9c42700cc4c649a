package org.asn.optimizer.internal.crashing;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.asn.engine.internal.sampling.Ramp;
import org.jspecify.annotations.Nullable;

/**
 * Local search by exchanges that keep the budget. The gains of single changes propose each one, and
 * a forward pass on the same sample decides it, with a little annealing at first.
 */
final class ExchangeSearch {
  /** The exchanges that are built for each one that is scored. */
  private static final int DRAFTS = 12;

  /** The most changes in one exchange: their gains stop adding up as they grow. */
  private static final int MOST_CHANGES = 6;

  /**
   * The gains are taken afresh after this many exchanges have been accepted, for each 100
   * activities.
   */
  private static final double STALE = 1;

  /** The temperature at the start and the end, as shares of a typical change's gain. */
  private static final double HOT = 0.02;

  private static final double COLD = 0.001;

  /** Drafting visits a move in about a fiftieth of the time of a gate. */
  private static final double DRAFT_WORK = 0.02;

  /**
   * A round of repair moves each activity once, and buys for one in this many: enough rounds to
   * cross most ladders and budgets.
   */
  private static final int REPAIRS = 8;

  private final Workbench bench;
  private final Purse purse;
  private final Sample sample;
  private final SplittableRandom random;
  private final Ramp ramp;
  private final Set<List<Gains.Move>> tried = new HashSet<>();
  private Gains gains;

  /** The best plan that it met within the budget, if any. */
  int @Nullable [] best;

  private double bestScore = Double.NEGATIVE_INFINITY;

  ExchangeSearch(Workbench bench, Purse purse, Sample sample, Ramp ramp, SplittableRandom random) {
    this.bench = bench;
    this.purse = purse;
    this.sample = sample;
    this.ramp = ramp;
    this.random = random;
    gains = freshGains();
  }

  private Gains freshGains() {
    return sample.gains(purse.plan, ramp, a -> bench.others(a, purse.plan[a]));
  }

  /** Brings the plan within its limit, and spends what is left. */
  void repair() {
    int batch = Math.max(MOST_CHANGES, bench.open.length / REPAIRS);
    for (int round = 0, changes = batch;
        round < REPAIRS && (changes >= batch || !purse.fits());
        round++) {
      Exchange exchange = new Exchange(purse, gains, random);
      exchange.balance(1, batch);
      changes = exchange.changes();
      best = purse.isAllowed() ? purse.plan.clone() : best;
      gains = freshGains();
    }
    if (purse.isAllowed()) {
      best = purse.plan.clone();
      bestScore = sample.score(purse.plan, ramp);
    }
  }

  void run(Pace pace) {
    double score = bestScore;
    double typical =
        gains.moves().stream().mapToDouble(move -> Math.abs(move.gain())).average().orElse(0);
    int accepted = 0;
    while (!pace.isOver() && !gains.moves().isEmpty()) {
      bench.effort.check();
      List<Gains.Move> step = draft();
      pace.add(DRAFTS * (MOST_CHANGES * gains.moves().size() * DRAFT_WORK + 1));
      if (step.isEmpty()) {
        pace.add(sample.work);
        continue;
      }
      int[] next = purse.plan.clone();
      step.forEach(move -> next[move.activity()] = move.level());
      double nextScore = sample.score(next, ramp);
      pace.add(sample.work);
      if (nextScore > score - typical * pace.between(HOT, COLD) * random.nextExponential()) {
        step.forEach(move -> purse.set(move.activity(), move.level()));
        score = nextScore;
        if (score > bestScore) {
          bestScore = score;
          best = next;
        }
        Set<Integer> moved = step.stream().map(Gains.Move::activity).collect(Collectors.toSet());
        gains =
            new Gains(
                gains.moves().stream().filter(move -> !moved.contains(move.activity())).toList());
        if (++accepted >= STALE * bench.open.length / 100) {
          gains = freshGains();
          tried.clear();
          accepted = 0;
          pace.add(Sample.GAINS_WORK * sample.work);
        }
      }
    }
  }

  /**
   * Returns the most promising of a few exchanges that have not been tried, each forced by one
   * move.
   */
  private List<Gains.Move> draft() {
    List<Gains.Move> best = List.of();
    double most = Double.NEGATIVE_INFINITY;
    for (int r = 0; r < purse.resources && purse.isMean; r++) {
      // Under the joint rule the score decides how much to spend, so the limit wanders.
      purse.limit[r] =
          purse.spend[r] + Math.round(random.nextGaussian() * purse.typicalStep(r, bench.open));
    }
    for (int i = purse.isMean ? DRAFTS - 2 : 0; i < DRAFTS; i++) {
      Exchange exchange = new Exchange(purse, gains, random);
      exchange.make(gains.moves().get(random.nextInt(gains.moves().size())));
      boolean allowed =
          exchange.balance(random.nextBoolean() ? 1 : random.nextDouble(), MOST_CHANGES)
              || purse.isMean;
      List<Gains.Move> step = exchange.takeBack();
      if (allowed && exchange.estimate > most && !tried.contains(step)) {
        most = exchange.estimate;
        best = step;
      }
    }
    tried.add(best);
    return best;
  }
}
