package org.asn.optimizer.internal.crashing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.asn.internal.math.Times;
import org.jspecify.annotations.Nullable;

/**
 * Builds one step of an {@link ExchangeSearch}: it sells levels until the plan fits, then buys
 * while it can.
 */
final class Exchange {
  private final Purse purse;
  private final List<Gains.Move> moves;
  private final SplittableRandom random;
  private final List<Gains.Move> undo = new ArrayList<>();
  private final BitSet changed = new BitSet();

  /** The sum of the gains of its single changes. */
  double estimate;

  Exchange(Purse purse, Gains gains, SplittableRandom random) {
    this.purse = purse;
    this.moves = gains.moves();
    this.random = random;
  }

  void make(Gains.Move move) {
    undo.add(new Gains.Move(move.activity(), purse.plan[move.activity()], 0));
    changed.set(move.activity());
    purse.set(move.activity(), move.level());
    estimate += move.gain();
  }

  /**
   * Brings the plan to its limit, and returns whether it fits.
   *
   * @param seen the share of the moves that each choice looks at; below 1, steps differ
   * @param mostChanges the changes after which nothing more is bought
   */
  boolean balance(double seen, int mostChanges) {
    while (!purse.fits()) {
      Gains.Move sale = best(seen, true);
      if (sale == null) {
        return false;
      }
      make(sale);
    }
    for (Gains.Move buy = best(seen, false);
        buy != null && undo.size() < mostChanges;
        buy = best(seen, false)) {
      make(buy);
    }
    return true;
  }

  private Gains.@Nullable Move best(double seen, boolean selling) {
    Gains.Move best = null;
    double most = Double.NEGATIVE_INFINITY;
    for (Gains.Move move : moves) {
      int a = move.activity();
      if (changed.get(a) || move.level() == purse.plan[a] || (!selling && move.gain() <= 0)) {
        continue;
      }
      double money =
          selling
              ? purse.relief(a, move.level())
              : Math.max(Times.ROUNDING, purse.price(a, move.level()));
      if (money > 0
          && move.gain() / money > most
          && (best == null || random.nextDouble() < seen)
          && (selling || purse.wouldFit(a, move.level()))) {
        most = move.gain() / money;
        best = move;
      }
    }
    return best;
  }

  int changes() {
    return undo.size();
  }

  /** Returns the changes that were made, and takes them back. */
  List<Gains.Move> takeBack() {
    List<Gains.Move> made =
        undo.stream()
            .map(old -> new Gains.Move(old.activity(), purse.plan[old.activity()], 0))
            .sorted(Comparator.comparingInt(Gains.Move::activity))
            .toList();
    undo.forEach(old -> purse.set(old.activity(), old.level()));
    return made;
  }
}
