package org.asn.optimizer.internal.policy;

import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.asn.internal.effort.Effort;
import org.asn.internal.math.Seeds;
import org.asn.internal.route.FlatNetwork;
import org.asn.model.Activity;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.model.Run;
import org.asn.optimizer.Advice;
import org.asn.optimizer.Policy;
import org.asn.optimizer.Simulation;
import org.asn.settings.Progress;
import org.asn.settings.Settings;

/**
 * Plays projects: it draws each branch and each duration, and adds them up. It uses no grid, no
 * quadrature and no conditioning, so it is an independent check on the solvers.
 */
public final class Simulator {
  private static final int BLOCK = 1024;

  /** Decides the levels of one project. A new one is made for each. */
  private interface Player extends Chooser {
    default void done(int activity, int level, double time) {}
  }

  private final FlatNetwork flat;
  private final Supplier<Player> players;
  private final double[] probability;
  private final Outcomes outcomes;

  private Simulator(FlatNetwork flat, Supplier<Player> players, Settings settings) {
    this.flat = flat;
    this.players = players;
    probability = flat.network.activities().stream().mapToDouble(Activity::probability).toArray();
    outcomes = new Outcomes(flat, settings.runs());
    int size = Math.max(1, Math.min(BLOCK, settings.runs() / 64));
    int blocks = (int) (((long) settings.runs() + size - 1) / size);
    AtomicInteger done = new AtomicInteger();
    Effort.untilCancelled(settings)
        .forEach(
            blocks,
            true,
            block -> {
              int first = block * size;
              int count = Math.min(size, settings.runs() - first);
              playBlock(first, count, Seeds.stream(settings.seed(), Long.MIN_VALUE, block));
              settings.report(Progress.of("Simulating", (double) done.incrementAndGet() / blocks));
            });
  }

  /** Plays a fixed plan. */
  public static Simulation of(Plan plan, Settings settings) {
    FlatNetwork flat = new FlatNetwork(plan.network());
    int[] levels = flat.numbers(plan);
    Player player = (activity, budgetLeft, timeLeft) -> levels[activity];
    return new Simulator(flat, () -> player, settings).outcomes;
  }

  /** Plays a policy. */
  public static Simulation of(Network network, Policy policy, Settings settings) {
    network.requireAffordable();
    FlatNetwork flat = new FlatNetwork(network);
    Chooser chooser;
    if (policy instanceof SolvedPolicy solved && solved.network().equals(network)) {
      chooser = solved;
    } else if (policy instanceof SolvedPolicy) {
      chooser = new SolvedPolicy(network, settings);
    } else if (policy instanceof AdaptivePolicy adaptive) {
      chooser = new SolvedPolicy(network, adaptive.settings);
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

  private void playBlock(int first, int count, SplittableRandom random) {
    Outcomes.Block block = outcomes.new Block();
    long[] left = new long[flat.resources];
    double dueDate = flat.network.dueDate();
    for (int run = first; run < first + count; run++) {
      Player player = players.get();
      System.arraycopy(flat.budget, 0, left, 0, left.length);
      double elapsed = 0;
      int node = 0;
      while (flat.leaving[node].length > 0) {
        int activity = branch(flat.leaving[node], random);
        int level = player.level(activity, left, dueDate - elapsed);
        double time = flat.duration(level).sample(random);
        player.done(activity, level, time);
        elapsed += time;
        for (int r = 0; r < left.length; r++) {
          left[r] -= flat.cost[r][level];
        }
        node = flat.to[activity];
      }
      block.add(run, node, elapsed, left);
    }
    block.close();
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
