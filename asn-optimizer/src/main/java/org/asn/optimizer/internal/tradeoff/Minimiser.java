package org.asn.optimizer.internal.tradeoff;

import java.lang.System.Logger.Level;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import org.asn.internal.text.Text;
import org.asn.internal.work.Deadline;
import org.asn.method.Search;
import org.asn.settings.Progress;

/**
 * Solves a {@link Programme}. {@link BranchAndBound} on all tasks and {@link WindowAnnealing} take
 * turns, and share the best plan. The turns are counted in pivots, so one seed gives one plan
 * unless the clock cuts in. A project that is too large to branch on is bounded by a {@link
 * FlowRelaxation}.
 */
final class Minimiser {
  private static final System.Logger LOG = System.getLogger(Minimiser.class.getName());

  /** Up to about this many tasks with a choice, a proof is near and gets half of the work. */
  private static final double PROVABLE_TASKS = 130;

  /** Beyond that, its share fades by this power: to under 2% of the pivots at 300 tasks. */
  private static final int FADING = 5;

  /** Steps without a gain, per task, after which the proof's share of the work has doubled. */
  private static final double PATIENCE = 20;

  /** With this many variables, the first tableau of a web of tasks takes about a second. */
  private static final int MOST_COLUMNS = 2500;

  /** The pivots of a turn while there is no plan to improve. */
  private static final int TURN = 1000;

  /**
   * What is known of the plans that were not returned.
   *
   * @param proven whether none is below both the best plan and the ceiling
   * @param bound a value that none is below
   */
  record Outcome(boolean proven, double bound) {}

  private final Programme programme;
  private final DoubleSupplier ceiling;
  private final Search search;
  private final BooleanSupplier stop;
  private final int tasks;
  private final BranchAndBound tree;
  private final WindowAnnealing annealing;
  private double flowBound = Double.NEGATIVE_INFINITY;

  /** Seeks no proof for values above a ceiling. */
  Minimiser(Programme programme, DoubleSupplier ceiling, Search search, BooleanSupplier stop) {
    this.programme = programme;
    this.ceiling = ceiling;
    this.search = search;
    this.stop = stop;
    Purchases purchases = programme.purchases;
    int[] choosing = purchases.choosing();
    tasks = choosing.length;
    Pseudocosts pseudocosts = new Pseudocosts(purchases.size + 1);
    PathRelaxation all = new PathRelaxation(programme, choosing, new double[purchases.size]);
    tree = new BranchAndBound(all, ceiling, pseudocosts, stop);
    annealing = new WindowAnnealing(programme, pseudocosts, search.settings().seed(), stop);
  }

  /** Improves the programme's best plan until it is proven, or the search must stop. */
  Outcome run() {
    boolean branches = programme.purchases.size <= MOST_COLUMNS;
    if (branches) {
      tree.advance(1);
    } else if (programme.latePrice == 0) {
      flowBound = FlowRelaxation.solve(programme, stop);
    }
    log("Relaxed");
    double share = Math.min(1, Math.pow(PROVABLE_TASKS / Math.max(1, tasks), FADING));
    double allowance = tree.pivots();
    double idle = 0;
    while (!isProven() && !stop.getAsBoolean()) {
      boolean improvable = programme.hasPlan() && tasks > 0;
      if ((tree.isFinished() || !branches) && (!improvable || idle > PATIENCE * tasks)) {
        break;
      }
      double before = programme.value();
      allowance +=
          improvable ? (1 + annealing.step()) * share * (1 + idle / PATIENCE / tasks) : TURN;
      tree.advance(branches ? (long) allowance - tree.pivots() : 0);
      idle = programme.value() < before ? 0 : idle + 1;
      if (idle == 0) {
        search.settings().report(Progress.of("Looking for the " + goal(), elapsedShare(search)));
      }
    }
    log(isProven() ? "Proved" : "Left");
    return new Outcome(isProven(), bound());
  }

  private boolean isProven() {
    return tree.isProven() || flowBound > Math.min(ceiling.getAsDouble(), programme.cutoff());
  }

  private double bound() {
    return Math.max(tree.bound(), Math.min(flowBound - programme.noise(), programme.value()));
  }

  /** Returns the share of the time limit that has passed: 0 if there is none. */
  static double elapsedShare(Search search) {
    double limit = Deadline.seconds(search.settings().timeLimit());
    return limit == 0 ? 1 : Math.min(1, Deadline.seconds(Optional.of(search.elapsed())) / limit);
  }

  private String goal() {
    return programme.latePrice > 0 ? "earliest finish" : "least spend";
  }

  private void log(String event) {
    if (LOG.isLoggable(Level.DEBUG)) {
      LOG.log(
          Level.DEBUG,
          "{0} the {1} after {2} pivots: best {3}, bound {4}",
          event,
          goal(),
          tree.pivots(),
          Text.number(programme.value(), 8),
          Text.number(bound(), 8));
    }
  }
}
