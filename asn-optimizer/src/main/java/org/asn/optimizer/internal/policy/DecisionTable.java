package org.asn.optimizer.internal.policy;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Longs;
import java.util.List;
import java.util.function.Supplier;
import org.asn.internal.effort.Effort;
import org.asn.internal.math.Times;
import org.asn.internal.route.FlatNetwork;
import org.asn.model.Network;
import org.asn.model.Node;
import org.asn.optimizer.internal.grid.BackwardPass;
import org.asn.optimizer.internal.grid.Bands;
import org.asn.optimizer.internal.grid.TimeGrid;
import org.asn.optimizer.internal.rounds.Unrolling;
import org.asn.settings.Settings;
import org.jspecify.annotations.Nullable;

/** The best policy on an {@link Unrolling}'s copies: its figures, and its time thresholds. */
final class DecisionTable {
  /** Two walks that agree to the last digit still differ from the truth by their trimmed tails. */
  private static final double LEAST_WALK_ERROR = 1e-10;

  final FlatNetwork flat;
  final AdaptiveSolver solver;
  final double probability;
  final double error;
  final double objective;
  final double objectiveError;
  final double upperBound;

  private final Unrolling unrolling;
  private final Settings settings;
  private final Supplier<BackwardPass> decided;
  private final Supplier<PolicyWalk> walk;

  /**
   * Solves the copies.
   *
   * @param network the unrolling's network, perhaps with another budget or fewer levels
   */
  DecisionTable(Unrolling unrolling, Network network, Settings settings) {
    this.unrolling = unrolling;
    this.settings = settings;
    flat = new FlatNetwork(network);
    solver =
        new AdaptiveSolver(
            flat, unrolling.firstCopy, List.of(flat.budget), true, Effort.untilCancelled(settings));
    decided = Suppliers.memoize(solver::decided);
    walk = Suppliers.memoize(() -> walk(solver.pass.grid));
    double heaviest = 0;
    boolean weighted = false;
    for (Node sink : network.sinks()) {
      heaviest = Math.max(heaviest, sink.weight());
      weighted |= unrolling.isEnding(sink) && sink.weight() != 1;
    }
    objective = solver.value(0);
    objectiveError = solver.error(0) + heaviest * unrolling.tail;
    upperBound = Math.min(heaviest, solver.upperBound(0) + heaviest * unrolling.tail);
    if (weighted) {
      probability = Math.max(0, Math.min(1, onTime(walk.get())));
      double measured = Math.abs(onTime(walk(solver.checkGrid)) - probability) + LEAST_WALK_ERROR;
      error = Math.max(solver.error(0) / solver.passes.goal.scale, measured) + unrolling.tail;
    } else {
      probability = objective;
      error = objectiveError;
    }
  }

  private PolicyWalk walk(TimeGrid grid) {
    return new PolicyWalk(solver, decided.get(), grid, Effort.untilCancelled(settings));
  }

  /** Returns the walk on the finest grid, which is made on the first call. */
  PolicyWalk walk() {
    return walk.get();
  }

  private double onTime(PolicyWalk done) {
    return flat.network.sinks().stream()
        .filter(unrolling::isEnding)
        .mapToDouble(sink -> done.onTime[sink.index()])
        .sum();
  }

  /** Returns the number of the level to give a copy: the cheapest, if none can be paid for. */
  int level(int copy, long[] budgetLeft, double timeLeft) {
    Bands bands = decision(copy, budgetLeft);
    return bands == null
        ? flat.firstLevel[copy]
        : bands.level(timeLeft + flat.network.dueDate() * Times.ROUNDING);
  }

  private @Nullable Bands decision(int copy, long[] budgetLeft) {
    int state = solver.pass.steps.state(flat.from[copy], budgetLeft);
    return state < 0 ? null : decided.get().decision(copy, state);
  }

  private boolean isLate(double timeLeft) {
    return timeLeft < -flat.network.dueDate() * Times.ROUNDING;
  }

  /** Returns whether no choice matters any more: it is late, and no reserve has to be kept. */
  boolean isLost(double timeLeft) {
    return solver.pass.steps.mayOverspend && isLate(timeLeft);
  }

  /**
   * Returns whether a state was solved for. Times and budgets that hardly ever occur were not: they
   * share the decisions of their neighbours, which are safe but need not be the best.
   */
  boolean covers(int copy, long[] budgetLeft, double timeLeft) {
    int node = flat.from[copy];
    BackwardPass pass = solver.pass;
    if (pass.steps.mayOverspend && Longs.min(budgetLeft) < 0) {
      return true;
    }
    double cell = pass.grid.position(timeLeft);
    return (isLate(timeLeft) || (cell > pass.windows.low[node] && cell < pass.windows.high[node]))
        && (pass.steps.mayOverspend || decision(copy, budgetLeft) != null)
        && !pass.steps.isRare(node, budgetLeft);
  }
}
