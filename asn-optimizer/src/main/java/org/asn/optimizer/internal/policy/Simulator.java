package org.asn.optimizer.internal.policy;

import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.asn.internal.route.FlatNetwork;
import org.asn.model.Activity;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.model.Run;
import org.asn.optimizer.Advice;
import org.asn.optimizer.Policy;
import org.asn.optimizer.Simulation;
import org.asn.optimizer.internal.simulation.Outcomes;
import org.asn.settings.Settings;

/**
 * Plays projects on one plain route, where a solved policy can be looked up fast. It draws each
 * branch and each duration, and adds them up. It uses no grid, no quadrature and no conditioning,
 * so it is an independent check on the solvers.
 */
public final class Simulator {

  /** Decides the levels of one project. A new one is made for each. */
  private interface Player extends Chooser {
    default void done(int activity, int level, double time) {}
  }

  private final FlatNetwork flat;
  private final Supplier<Player> players;
  private final double[] probability;
  private final double[] units;
  private final Outcomes outcomes;

  private Simulator(FlatNetwork flat, Supplier<Player> players, Settings settings) {
    this.flat = flat;
    this.players = players;
    probability = flat.network.activities().stream().mapToDouble(Activity::probability).toArray();
    units =
        IntStream.range(0, flat.resources).mapToDouble(r -> flat.unit(r).doubleValue()).toArray();
    outcomes = new Outcomes(flat.network, settings.runs());
    outcomes.fill(settings, () -> this::play);
  }

  /** Plays a fixed plan. */
  public static Simulation of(Plan plan, Settings settings) {
    FlatNetwork flat = new FlatNetwork(plan.network());
    int[] levels = flat.numbers(plan);
    Player player = (activity, budgetLeft, timeLeft) -> levels[activity];
    return new Simulator(flat, () -> player, settings).outcomes;
  }

  /** Plays a policy, as {@link BuiltInPolicies#solvedFor} gives it. */
  public static Simulation of(Network network, Policy policy, Settings settings) {
    network.requireAffordable();
    FlatNetwork flat = new FlatNetwork(network);
    Chooser chooser;
    if (policy instanceof SolvedPolicy solved) {
      chooser = solved;
    } else if (policy instanceof ReplanningPolicy replanning) {
      chooser = replanning.chooser(flat, settings.runs());
    } else {
      return new Simulator(flat, () -> new Host(flat, policy, Run.start(network)), settings)
          .outcomes;
    }
    Player player = chooser::level;
    return new Simulator(flat, () -> player, settings).outcomes;
  }

  /** Advises for any policy, by playing what is left after each activity that can come next. */
  public static Advice advise(Run run, Policy policy) {
    return RouteAdvice.of(
        run,
        activity -> {
          Level level = policy.choose(run, activity);
          Network rest = Remainder.after(run.network(), activity);
          boolean payable = RouteAdvice.withBudgetLeft(rest, run).isPresent();
          if (run.isLate()) {
            return new RouteAdvice.Item(activity, level, 0, 0, 0, payable);
          }
          FlatNetwork flat = new FlatNetwork(rest.withDueDate(Math.max(0, run.timeLeft())));
          Simulation played =
              new Simulator(flat, () -> new Host(flat, policy, run), Settings.defaults()).outcomes;
          return new RouteAdvice.Item(
              activity, level, played.probability(), played.objective(), played.error(), payable);
        });
  }

  private void play(SplittableRandom random, Outcomes.Block block) {
    Player player = players.get();
    long[] left = flat.budget.clone();
    double elapsed = 0;
    int node = 0;
    while (flat.leaving[node].length > 0) {
      int activity = branch(flat.leaving[node], random);
      int level = player.level(activity, left, flat.network.dueDate() - elapsed);
      double time = flat.duration(level).sample(random);
      player.done(activity, level, time);
      elapsed += time;
      for (int r = 0; r < left.length; r++) {
        left[r] -= flat.cost[r][level];
      }
      node = flat.to[activity];
    }
    double[] spend = new double[left.length];
    Arrays.setAll(spend, r -> (double) (flat.budget[r] - left[r]) * units[r]);
    block.add(elapsed, flat.network.nodes().get(node).weight(), spend, Longs.min(left) < 0, node);
  }

  private int branch(int[] activities, SplittableRandom random) {
    double draw = activities.length > 1 ? random.nextDouble() : 0;
    int i = 0;
    while (i < activities.length - 1 && draw >= probability[activities[i]]) {
      draw -= probability[activities[i++]];
    }
    return activities[i];
  }

  /** Keeps a real {@link Run} for a policy that is not ours, as a host application would. */
  private static final class Host implements Player {
    private final FlatNetwork flat;
    private final Policy policy;
    private Run run;

    Host(FlatNetwork flat, Policy policy, Run run) {
      this.flat = flat;
      this.policy = policy;
      this.run = run;
    }

    @Override
    public int level(int activity, long[] budgetLeft, double timeLeft) {
      Activity played = flat.network.activities().get(activity);
      Activity real = run.network().activity(played.id());
      int position = real.levels().indexOf(policy.choose(run, real));
      if (position < 0) {
        throw new IllegalArgumentException("The policy chose a level that '" + real + "' lacks");
      }
      return flat.number(played, played.levels().get(position));
    }

    @Override
    public void done(int activity, int level, double time) {
      run =
          run.after(
              flat.network.activities().get(activity).id(), flat.levels[level].amount(), time);
    }
  }
}
