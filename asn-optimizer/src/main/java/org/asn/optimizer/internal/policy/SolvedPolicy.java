package org.asn.optimizer.internal.policy;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.asn.internal.effort.Effort;
import org.asn.internal.math.Times;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.work.Cancellable;
import org.asn.model.Activity;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.Run;
import org.asn.model.Step;
import org.asn.optimizer.Advice;
import org.asn.optimizer.BestPolicy;
import org.asn.optimizer.Rule;
import org.asn.optimizer.internal.grid.Bands;
import org.asn.optimizer.internal.grid.BudgetSteps;
import org.asn.optimizer.internal.grid.ChernoffWindows;
import org.asn.optimizer.internal.grid.TimeGrid;
import org.asn.optimizer.internal.grid.ValueIteration;
import org.asn.settings.Settings;
import org.jspecify.annotations.Nullable;

/** The best policy as a table of time thresholds, by activity and budget left. */
public final class SolvedPolicy implements BestPolicy, Chooser {
  private final FlatNetwork flat;
  private final Settings settings;
  private final AdaptiveSolver solver;

  private final Supplier<ValueIteration> decided;
  private final Supplier<List<Rule>> rules;
  private final double probability;
  private final double error;

  /** Solves a network. */
  public SolvedPolicy(Network network, Settings settings) {
    network.requireAffordable();
    this.settings = settings;
    flat = new FlatNetwork(network);
    Effort effort = Effort.untilCancelled(settings);
    solver = new AdaptiveSolver(flat, List.of(flat.budget), true, effort);
    decided = Suppliers.memoize(solver::decided);
    rules = Suppliers.memoize(() -> Rules.of(solver.pass.steps, walk(solver.pass.grid).visits));
    if (network.sinks().stream().allMatch(sink -> sink.weight() == 1)) {
      probability = solver.value(0);
      error = solver.error(0);
    } else {
      probability = Math.max(0, Math.min(1, walk(solver.pass.grid).probability));
      double check = walk(solver.checkGrid).probability;
      error =
          Math.max(
              solver.error(0) / solver.pass.steps.goal.scale,
              Math.abs(check - probability) + 1e-10);
    }
  }

  @Override
  public Network network() {
    return flat.network;
  }

  @Override
  public double probability() {
    return probability;
  }

  @Override
  public double objective() {
    return solver.value(0);
  }

  @Override
  public double error() {
    return error;
  }

  @Override
  public double objectiveError() {
    return solver.error(0);
  }

  @Override
  public double upperBound() {
    return solver.upperBound(0);
  }

  @Override
  public boolean isExact() {
    return solver.isExact();
  }

  @Override
  public List<Rule> rules() {
    return Cancellable.run(rules);
  }

  private PolicyWalk walk(TimeGrid grid) {
    return new PolicyWalk(
        decided.get(), grid, solver.grids.alignedUnit(), Effort.untilCancelled(settings));
  }

  @Override
  public int level(int activity, long[] budgetLeft, double timeLeft) {
    Bands bands = requireNonNull(decision(activity, budgetLeft));
    return bands.level(timeLeft + network().dueDate() * Times.ROUNDING);
  }

  private @Nullable Bands decision(int activity, long[] budgetLeft) {
    int state = solver.pass.steps.state(flat.from[activity], budgetLeft);
    return state < 0 ? null : decided.get().decision(activity, state);
  }

  /** Looks the level up if the run is in a state that was solved, and solves the rest if not. */
  @Override
  public Level choose(Run run, Activity next) {
    Remainder.requireNext(run, next);
    if (run.network().equals(network())
        && run.steps().stream().allMatch(SolvedPolicy::isAtALevel)) {
      long[] left = new long[flat.resources];
      Arrays.setAll(left, r -> flat.units(r, run.budgetLeft().get(network().resources().get(r))));
      ChernoffWindows windows = solver.pass.windows;
      double cell = solver.pass.grid.position(run.timeLeft());
      int node = next.from().index();
      boolean solved = cell > windows.low[node] && cell < windows.high[node];
      if (solved
          && Cancellable.run(() -> decision(next.index(), left) != null)
          && !isRare(node, left)) {
        return flat.levels[level(next.index(), left, run.timeLeft())];
      }
    }
    return new AdaptivePolicy(settings).choose(run, next);
  }

  /** Budgets that hardly ever occur share the lowest state, whose decisions are safe but frugal. */
  private boolean isRare(int node, long[] budgetLeft) {
    BudgetSteps steps = solver.pass.steps;
    int state = steps.state(node, budgetLeft);
    for (int r = 0; r < budgetLeft.length; r++) {
      long mark = steps.budget(node, state, r);
      if (mark < budgetLeft[r]
          && mark == steps.budget(node, 0, r)
          && mark < steps.budget(node, steps.states(node) - 1, r)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isAtALevel(Step step) {
    return step.activity().levels().stream().anyMatch(level -> level.amount().equals(step.spent()));
  }

  @Override
  public Advice advise(Run run) {
    return new AdaptivePolicy(settings).advise(run);
  }

  /** Returns the level of the activity that a remainder starts with. */
  Level firstLevel() {
    return flat.levels[level(flat.order[0], flat.budget, network().dueDate())];
  }
}
