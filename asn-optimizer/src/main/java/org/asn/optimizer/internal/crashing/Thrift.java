package org.asn.optimizer.internal.crashing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.asn.engine.internal.sampling.Ramp;

/** Takes back every spend that buys nothing on a sample. */
final class Thrift {
  private final Workbench bench;
  private final Sample sample;
  private final Ramp ramp;
  private final double score;

  /** The plan so far, which is as good on the sample as the one that it started from. */
  int[] plan;

  Thrift(Workbench bench, Sample sample, Ramp ramp, int[] plan) {
    this.bench = bench;
    this.sample = sample;
    this.ramp = ramp;
    this.plan = plan;
    score = sample.score(plan, ramp);
  }

  void run() {
    for (boolean saved = true; saved; ) {
      Purse purse = new Purse(bench.project, plan);
      List<Gains.Move> free =
          sample
              .gains(
                  plan,
                  ramp,
                  a ->
                      Arrays.stream(bench.others(a, plan[a]))
                          .filter(level -> purse.price(a, level) < 0)
                          .toArray())
              .moves()
              .stream()
              .filter(move -> move.gain() >= 0 || !bench.project.hasExactGains())
              .sorted(
                  Comparator.comparing((Gains.Move move) -> move.gain() < 0)
                      .thenComparingDouble(move -> purse.price(move.activity(), move.level())))
              .toList();
      saved = tryAll(free);
    }
  }

  /** Changes that are free one by one need not be so together, so a batch that fails is halved. */
  private boolean tryAll(List<Gains.Move> moves) {
    Purse purse = new Purse(bench.project, plan);
    moves.stream()
        .filter(move -> purse.price(move.activity(), move.level()) < 0)
        .forEachOrdered(move -> purse.set(move.activity(), move.level()));
    if (Arrays.equals(purse.plan, plan)) {
      return false;
    }
    if (purse.isAllowed() && sample.score(purse.plan, ramp) >= score) {
      plan = purse.plan;
      return true;
    }
    if (moves.size() == 1) {
      return false;
    }
    boolean first = tryAll(moves.subList(0, moves.size() / 2));
    return tryAll(moves.subList(moves.size() / 2, moves.size())) || first;
  }
}
