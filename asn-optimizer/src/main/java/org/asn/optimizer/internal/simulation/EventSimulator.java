package org.asn.optimizer.internal.simulation;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.asn.engine.internal.sampling.Gaussian;
import org.asn.internal.flow.CostTable;
import org.asn.internal.flow.Flow;
import org.asn.internal.flow.FlowWalk;
import org.asn.internal.flow.Station;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.model.Run;
import org.asn.optimizer.Policy;
import org.asn.optimizer.Simulation;
import org.asn.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Plays a network of any shape, one event after another. It draws each branch and each duration
 * from the distribution itself, and shares only the model with the solvers.
 */
public final class EventSimulator implements Outcomes.Player, FlowWalk.Director {
  private final Network network;
  private final Flow flow;
  private final FlowWalk walk;
  private final @Nullable Plan plan;
  private final @Nullable Policy policy;

  /** By activity: its correlated group, or -1. */
  private final int[] group;

  private final double[] factors;
  private final List<Integer> sinks = new ArrayList<>();

  /** A plan's costs, and what this project has spent in their units. */
  private final CostTable costs;

  private final long[] spent;
  private SplittableRandom random = new SplittableRandom(0);

  /** What a policy is told of this project. */
  private Run run;

  private EventSimulator(
      Network network, Flow flow, CostTable costs, @Nullable Plan plan, @Nullable Policy policy) {
    this.network = network;
    this.flow = flow;
    this.costs = costs;
    this.plan = plan;
    this.policy = policy;
    walk = new FlowWalk(flow);
    run = Run.start(network);
    spent = new long[costs.resources];
    factors = new double[network.correlations().size()];
    group = new int[network.activities().size()];
    Arrays.fill(group, -1);
    for (int g = 0; g < factors.length; g++) {
      for (Activity activity : network.correlations().get(g).activities()) {
        group[activity.index()] = g;
      }
    }
  }

  /** Plays a fixed plan. */
  public static Simulation of(Plan plan, Settings settings) {
    return play(plan.network(), plan, null, settings);
  }

  /** Plays a policy on one route, which may have loops. */
  public static Simulation of(Network network, Policy policy, Settings settings) {
    return play(network, null, policy, settings);
  }

  private static Simulation play(
      Network network, @Nullable Plan plan, @Nullable Policy policy, Settings settings) {
    Flow flow = Flow.of(network);
    CostTable costs =
        new CostTable(
            network,
            network.activities().stream()
                .map(activity -> plan == null ? activity.levels() : List.of(plan.level(activity)))
                .toList());
    Outcomes outcomes = new Outcomes(network, settings.runs());
    outcomes.fill(settings, () -> new EventSimulator(network, flow, costs, plan, policy));
    return outcomes;
  }

  @Override
  public void play(SplittableRandom luck, Outcomes.Block block) {
    random = luck;
    run = Run.start(network);
    sinks.clear();
    Arrays.fill(spent, 0);
    Arrays.setAll(factors, g -> random.nextGaussian());
    double time = walk.play(this);
    Amount spend = plan == null ? network.budget().minus(run.budgetLeft()) : costs.amount(spent);
    double[] quantities =
        spend.values().values().stream().mapToDouble(BigDecimal::doubleValue).toArray();
    block.add(
        time,
        walk.worth(),
        quantities,
        network.hasBudget() && !spend.fitsIn(network.budget()),
        Ints.toArray(sinks));
  }

  @Override
  public int pick(double[] chances) {
    return FlowWalk.outcome(chances, random.nextDouble());
  }

  @Override
  public double duration(int index, double ready) {
    Activity activity = network.activities().get(index);
    Level level =
        plan != null ? plan.level(activity) : requireNonNull(policy).choose(run, activity);
    double time;
    if (group[index] < 0) {
      time = level.duration().sample(random);
    } else {
      double shared = network.correlations().get(group[index]).correlation();
      time =
          level
              .duration()
              .quantile(
                  Gaussian.chance(
                      Math.sqrt(shared) * factors[group[index]]
                          + Math.sqrt(1 - shared) * random.nextGaussian()));
    }
    if (plan != null) {
      Arrays.setAll(spent, r -> spent[r] + costs.cost(r, index, 0));
    } else if (activity.levels().contains(level)
        || activity.levelAt(level.amount()).filter(level::equals).isPresent()) {
      run = run.after(activity.id(), level.amount(), time);
    } else {
      throw new IllegalArgumentException("The policy chose a level that '" + activity + "' lacks");
    }
    return time;
  }

  @Override
  public void done(int position, double start, double finish) {
    int node = flow.station(position).node();
    if (node != Station.NONE && network.nodes().get(node).isSink()) {
      sinks.add(node);
    }
  }
}
