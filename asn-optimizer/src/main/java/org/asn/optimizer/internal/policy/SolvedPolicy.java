package org.asn.optimizer.internal.policy;

import com.google.common.base.Suppliers;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.asn.evaluation.Assessment;
import org.asn.evaluation.Estimate;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.text.Text;
import org.asn.internal.work.Cancellable;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.Feature;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.Run;
import org.asn.model.Step;
import org.asn.optimizer.Advice;
import org.asn.optimizer.BestPolicy;
import org.asn.optimizer.Rule;
import org.asn.optimizer.internal.engine.Engine;
import org.asn.optimizer.internal.rounds.Ladder;
import org.asn.optimizer.internal.rounds.Unrolling;
import org.asn.settings.Settings;
import org.jspecify.annotations.Nullable;

/** The best policy for one network, solved once on its {@link Unrolling} and then looked up. */
public final class SolvedPolicy implements BestPolicy, Chooser {
  private final Network network;
  private final Settings settings;
  private final Unrolling unrolling;
  private final DecisionTable table;
  private final FlatNetwork flat;
  private final List<String> resources;
  private final boolean hasAllAmounts;
  private final Supplier<List<Rule>> rules;

  /** Solves a network. */
  public SolvedPolicy(Network network, Settings settings) {
    AdaptivePolicy.requireSupported(network);
    network.requireAffordable();
    this.network = network;
    this.settings = settings;
    unrolling = Unrolling.of(network, settings.tolerance());
    table = new DecisionTable(unrolling, unrolling.network, settings);
    flat = table.flat;
    resources = network.resources();
    hasAllAmounts = Ladder.isComplete(network);
    rules =
        Suppliers.memoize(
            () -> Rules.of(unrolling, table.solver.pass.steps, table.walk().visits()));
  }

  @Override
  public Set<Feature> features() {
    return AdaptivePolicy.FEATURES;
  }

  @Override
  public Network network() {
    return network;
  }

  @Override
  public double probability() {
    return table.probability;
  }

  @Override
  public double objective() {
    return table.objective;
  }

  @Override
  public double error() {
    return table.error;
  }

  @Override
  public double objectiveError() {
    return table.objectiveError;
  }

  /** What amounts between the ladder's rungs could add is not known. */
  @Override
  public double upperBound() {
    return hasAllAmounts ? table.upperBound : Engine.ceiling(network);
  }

  @Override
  public boolean isExact() {
    return table.solver.isExact() && unrolling.tail == 0 && hasAllAmounts;
  }

  @Override
  public int amountSteps() {
    return hasAllAmounts ? 0 : Ladder.PARTS;
  }

  @Override
  public List<Rule> rules() {
    return Cancellable.run(rules);
  }

  @Override
  public Optional<Amount> expectedSpend() {
    if (network.uses(Feature.JOINT_BUDGET) || !network.hasBudget()) {
      return Optional.empty();
    }
    double[] units = Cancellable.run(table::walk).spend;
    Map<String, BigDecimal> mean = new LinkedHashMap<>();
    for (int r = 0; r < units.length; r++) {
      double spend = Math.max(0, units[r]) * flat.unit(r).doubleValue();
      mean.put(resources.get(r), new BigDecimal(Text.number(spend, 4)));
    }
    return Optional.of(Amount.of(mean));
  }

  @Override
  public BestPolicy atLeast(Assessment plan) {
    return PlanFloor.of(this, plan, settings.tolerance() * table.solver.passes.goal.scale);
  }

  /** Holds only for a network without loops or continuous amounts, which is its own unrolling. */
  @Override
  public int level(int activity, long[] budgetLeft, double timeLeft) {
    return table.level(activity, budgetLeft, timeLeft);
  }

  /** Looks the level up if the run is in a state that was solved, and solves the rest if not. */
  @Override
  public Level choose(Run run, Activity next) {
    Remainder.requireNext(run, next);
    if (run.network().equals(network) && next.levels().size() == 1) {
      return next.levels().get(0);
    }
    Level known = run.network().equals(network) ? Cancellable.run(() -> lookUp(run, next)) : null;
    return known != null ? known : new AdaptivePolicy(settings).choose(run, next);
  }

  private @Nullable Level lookUp(Run run, Activity next) {
    if (table.isLost(run.timeLeft())) {
      return next.levelsByAmount().get(0);
    }
    for (Step step : run.steps()) {
      if (!isAtALevel(step)) {
        return null;
      }
    }
    int copy = unrolling.copyOf(next, run::timesDone);
    long[] left = new long[flat.resources];
    Arrays.setAll(left, r -> flat.units(r, run.budgetLeft().get(resources.get(r))));
    double timeLeft = run.timeLeft();
    return copy >= 0 && table.covers(copy, left, timeLeft)
        ? unrolling.original(copy, flat.levels[table.level(copy, left, timeLeft)])
        : null;
  }

  private boolean isAtALevel(Step step) {
    for (Level level : unrolling.offered(step.activity())) {
      if (level.amount().equals(step.spent())) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Advice advise(Run run) {
    return new AdaptivePolicy(settings).advise(run);
  }

  /** Nothing but the network and the tolerance decides the solution. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SolvedPolicy that
        && network.equals(that.network)
        && settings.tolerance() == that.settings.tolerance();
  }

  @Override
  public int hashCode() {
    return Objects.hash(network, settings.tolerance());
  }

  @Override
  public String toString() {
    return "Best policy for " + network + ": " + Estimate.of(objective(), objectiveError());
  }
}
