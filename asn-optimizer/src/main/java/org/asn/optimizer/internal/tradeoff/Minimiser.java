package org.asn.optimizer.internal.tradeoff;

import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import org.asn.method.Search;
import org.asn.settings.Progress;

/**
 * Solves a {@link Programme}. {@link BranchAndBound} on all tasks and {@link WindowAnnealing} take
 * turns, and share the best plan. The turns are counted in pivots, so one seed gives one plan
 * unless the clock cuts in.
 */
final class Minimiser {
  private static final System.Logger LOG = System.getLogger(Minimiser.class.getName());

  /** Up to about this many tasks with a choice, a proof is near and gets half of the work. */
  private static final double PROVABLE_TASKS = 130;

  /** Beyond that, its share fades by this power: to under 2% of the pivots at 300 tasks. */
  private static final int FADING = 5;

  /** Steps without a gain, per task, after which the proof's share of the work has doubled. */
  private static final double PATIENCE = 20;

  /**
   * Beyond this many variables, the tableau of the whole project can take hundreds of megabytes.
   */
  private static final int MOST_COLUMNS = 6000;

  /** The pivots of a turn while there is no plan to improve. */
  private static final int TURN = 1000;

  /**
   * What is known of the plans that were not returned.
   *
   * @param proven whether none is below both the best plan and the ceiling
   * @param bound a value that none is below
   */
  record Outcome(boolean proven, double bound) {}

  private Minimiser() {}

  /** Improves the programme's best plan, with no proof sought for values above a ceiling. */
  static Outcome run(
      Programme programme, DoubleSupplier ceiling, Search search, BooleanSupplier stop) {
    Purchases purchases = programme.purchases;
    int[] choosing = purchases.choosing();
    Pseudocosts pseudocosts = new Pseudocosts(purchases.size + 1);
    PathRelaxation all = new PathRelaxation(programme, choosing, new double[purchases.size]);
    BranchAndBound tree = new BranchAndBound(all, ceiling, pseudocosts, stop);
    WindowAnnealing annealing =
        new WindowAnnealing(programme, pseudocosts, search.settings().seed(), stop);
    boolean fits = purchases.size <= MOST_COLUMNS;
    double share = Math.min(1, Math.pow(PROVABLE_TASKS / Math.max(1, choosing.length), FADING));
    tree.advance(fits ? 1 : 0);
    LOG.log(Level.DEBUG, () -> describe("Relaxed", programme, tree));
    double allowance = tree.pivots();
    double idle = 0;
    while (!tree.isProven() && !stop.getAsBoolean()) {
      boolean improvable = programme.hasPlan() && choosing.length > 0;
      if ((tree.isFinished() || !fits) && (!improvable || idle > PATIENCE * choosing.length)) {
        break;
      }
      double before = programme.value();
      allowance +=
          improvable
              ? (1 + annealing.step()) * share * (1 + idle / PATIENCE / choosing.length)
              : TURN;
      tree.advance(fits ? (long) allowance - tree.pivots() : 0);
      idle = programme.value() < before ? 0 : idle + 1;
      if (idle == 0) {
        search.settings().report(Progress.of("Looking for the least spend", elapsedShare(search)));
      }
    }
    LOG.log(Level.DEBUG, () -> describe(tree.isProven() ? "Proven" : "Stopped", programme, tree));
    return new Outcome(tree.isProven(), tree.bound());
  }

  /** Returns the share of the time limit that has passed: 0 if there is none. */
  static double elapsedShare(Search search) {
    return search
        .settings()
        .timeLimit()
        .map(limit -> Math.min(1, seconds(search.elapsed()) / Math.max(1e-9, seconds(limit))))
        .orElse(0.0);
  }

  private static double seconds(Duration time) {
    return time.getSeconds() + time.getNano() / 1e9;
  }

  private static String describe(String event, Programme programme, BranchAndBound tree) {
    String goal = programme.latePrice > 0 ? "earliest finish" : "least spend";
    return event
        + " the "
        + goal
        + " in "
        + tree.pivots()
        + " pivots: best "
        + programme.value()
        + ", bound "
        + tree.bound();
  }
}
