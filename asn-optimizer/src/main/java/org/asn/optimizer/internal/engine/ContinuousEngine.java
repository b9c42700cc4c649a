package org.asn.optimizer.internal.engine;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.asn.evaluation.Assessment;
import org.asn.internal.math.Times;
import org.asn.internal.text.Text;
import org.asn.internal.work.Deadline;
import org.asn.method.Proposal;
import org.asn.method.Search;
import org.asn.model.Activity;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.model.Plan;
import org.asn.settings.Settings;

/**
 * Solves a network with continuous amounts as a series of networks with listed ones.
 *
 * <p>The first has a coarse ladder over each range. Each later one offers a few amounts round the
 * best so far, at one distance for all activities, so that money can move between them exactly.
 * That distance shrinks each round, as in a pattern search (Hooke and Jeeves, 1961). It finds a
 * local best, and has a proof only where steps make the amounts few enough to list.
 */
final class ContinuousEngine implements Engine {
  /** The parts of each range in the first ladder. */
  private static final int PARTS = 6;

  /** A range with at most this many steps is listed whole. */
  private static final int MOST_STEPS = 40;

  /** Each round's distance is this many times shorter, and it looks two such distances each way. */
  private static final double SHRINKING = 2.5;

  private static final int REACH = 2;

  /** More trades than this would double the levels of each round. */
  private static final int MOST_TRADES = 5;

  /** The last distance, as a share of the widest range: a chance moves by less across it. */
  private static final double FINEST = 4e-5;

  /** The shares of the time limit for the first round, and for each later one. */
  private static final double FIRST_ROUND = 0.4;

  private static final double LATER_ROUND = 0.1;

  @Override
  public Proposal bestPlan(Network network, Search search) {
    if (network.activities().stream()
        .allMatch(activity -> !activity.isContinuous() || steps(activity) <= MOST_STEPS)) {
      Listed all = new Listed(network, activity -> activity.ladder(2 * MOST_STEPS));
      Proposal found = all.solve(search, 1);
      Proposal.Builder proposal =
          Proposal.builder(all.original(found.plan())).proven(found.isProven());
      found.upperBound().ifPresent(proposal::upperBound);
      return proposal.build();
    }
    Listed ladder = new Listed(network, activity -> activity.ladder(PARTS));
    Assessment best = search.assess(ladder.original(ladder.solve(search, FIRST_ROUND).plan()));
    double widest =
        network.activities().stream()
            .filter(Activity::isContinuous)
            .mapToDouble(ContinuousEngine::range)
            .max()
            .orElseThrow();
    for (double distance = widest / PARTS / SHRINKING;
        distance > FINEST * widest && !search.shouldStop();
        distance /= SHRINKING) {
      Plan centre = best.plan();
      double step = Double.parseDouble(Text.number(distance, 1));
      Listed near =
          new Listed(
              network, activity -> around(activity, centre.level(activity), step, trades(centre)));
      Assessment next = search.assess(near.original(near.solve(search, LATER_ROUND).plan()));
      best = isBetter(next, best) ? next : best;
      // Sampling cannot tell apart what a shorter distance would change.
      distance = distance < best.objectiveError() * widest ? 0 : distance;
    }
    return Proposal.builder(best.plan())
        .upperBound(Engine.ceiling(network))
        .note("The continuous amounts were refined step by step, which gives no proof.")
        .build();
  }

  /**
   * A plan that only ties is better if it costs less, unless both are hopeless and so chosen for
   * speed.
   */
  private static boolean isBetter(Assessment next, Assessment best) {
    if (next.objective() == 0 && best.objective() == 0) {
      return next.percentile(0.5) < best.percentile(0.5);
    }
    double gain = next.objective() - best.objective();
    return gain > Times.ROUNDING
        || (gain > -Times.ROUNDING
            && next.plan().expectedSpend().fitsIn(best.plan().expectedSpend()));
  }

  @Override
  public double bound(Network network, Search search, double seconds) {
    return Engine.ceiling(network);
  }

  /** Returns how far apart two levels are, in the first resource in which the activity's differ. */
  private static double distance(Level from, Level to) {
    return to.amount().minus(from.amount()).values().values().stream()
        .mapToDouble(BigDecimal::doubleValue)
        .filter(gap -> gap != 0)
        .findFirst()
        .orElse(0);
  }

  private static double range(Activity activity) {
    List<Level> levels = activity.levelsByAmount();
    return distance(levels.get(0), levels.get(levels.size() - 1));
  }

  private static double steps(Activity activity) {
    return range(activity) == 0
        ? 0
        : activity
            .step()
            .map(step -> range(activity) / step.doubleValue())
            .orElse(Double.POSITIVE_INFINITY);
  }

  /**
   * Returns the moves that take up the unspent money, alone or against a jump of an activity that
   * cannot move freely.
   */
  private static List<Double> trades(Plan plan) {
    Network network = plan.network();
    String resource = network.resources().get(0);
    double spare =
        plan.spendLimit()
            .map(worst -> Math.max(0, network.budget().minus(worst).get(resource).doubleValue()))
            .orElse(0.0);
    DoubleStream jumps =
        network.activities().stream()
            .flatMapToDouble(
                activity ->
                    activity.isContinuous()
                        ? activity.step().stream()
                            .flatMapToDouble(
                                step -> DoubleStream.of(step.doubleValue(), -step.doubleValue()))
                        : activity.levels().stream()
                            .mapToDouble(level -> distance(plan.level(activity), level)));
    return DoubleStream.concat(DoubleStream.of(0), jumps)
        .distinct()
        .limit(MOST_TRADES)
        .mapToObj(jump -> spare - jump)
        .toList();
  }

  private static List<Level> around(
      Activity activity, Level centre, double distance, List<Double> trades) {
    List<Level> listed = activity.levelsByAmount();
    if (!activity.isContinuous() || listed.size() == 1) {
      return listed;
    }
    double step =
        activity
            .step()
            .map(own -> own.doubleValue() * Math.ceil(distance / own.doubleValue()))
            .orElse(distance);
    Set<Level> near = new LinkedHashSet<>();
    List<Double> offsets = new ArrayList<>(activity.step().isPresent() ? List.of() : trades);
    IntStream.rangeClosed(-REACH, REACH).forEach(k -> offsets.add(k * step));
    for (double offset : offsets) {
      int below = 0;
      while (below + 2 < listed.size() && distance(listed.get(below + 1), centre) + offset >= 0) {
        below++;
      }
      double share =
          (distance(listed.get(below), centre) + offset)
              / distance(listed.get(below), listed.get(below + 1));
      near.add(offset == 0 ? centre : activity.levelNear(below + share));
    }
    return List.copyOf(near);
  }

  /** A network with some of another's amounts as its listed levels. */
  private static final class Listed {
    private final Network network;
    private final List<List<Level>> offers;

    Listed(Network network, Function<Activity, List<Level>> offer) {
      this.network = network;
      offers = network.activities().stream().map(offer).toList();
    }

    Proposal solve(Search search, double share) {
      NetworkBuilder copy = network.toBuilder().budgetRule(network.budgetRule());
      for (Activity activity : network.activities()) {
        copy.edit(
            activity.id(),
            draft -> {
              draft.clearLevels();
              offers
                  .get(activity.index())
                  .forEach(
                      level -> draft.level(level.amount(), level.impact(), "", level.chance()));
            });
      }
      Network listed = copy.build();
      Settings settings =
          search
              .settings()
              .withTimeLimit(
                  Deadline.duration(share * Deadline.seconds(search.settings().timeLimit())));
      return Engine.of(listed).bestPlan(listed, Search.start(search.evaluator(), settings));
    }

    Plan original(Plan plan) {
      return Plan.of(
          network, activity -> offers.get(activity.index()).get(plan.level(activity.id()).index()));
    }
  }
}
