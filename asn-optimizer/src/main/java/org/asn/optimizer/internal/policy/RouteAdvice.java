package org.asn.optimizer.internal.policy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.asn.evaluation.Estimate;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.Feature;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.NetworkPath;
import org.asn.model.Node;
import org.asn.model.Plan;
import org.asn.model.Run;
import org.asn.optimizer.Advice;
import org.asn.optimizer.Recommendation;
import org.asn.optimizer.internal.rounds.Unrolling;

/** The advice for a run, put together from the advice for each activity that can come next. */
record RouteAdvice(
    Run run,
    Advice.State state,
    double probability,
    double objective,
    double error,
    List<Recommendation> next,
    Amount leastToFinish,
    List<NetworkPath> unpayablePaths)
    implements Advice {
  private static final int MOST_PATHS = 20;

  /** What finishing costs does not depend on how far uncapped loops are unrolled. */
  private static final double ANY_TAIL = Double.MAX_VALUE;

  record Item(
      Activity activity,
      Level level,
      double probability,
      double objective,
      double error,
      boolean isPayable)
      implements Recommendation {
    @Override
    public String toString() {
      return activity + ": give " + level + ", for " + Estimate.chance(probability, error);
    }
  }

  static Advice of(Run run, Function<Activity, Recommendation> recommend) {
    Amount least = run.budgetLeft().minus(run.budgetLeft());
    if (run.isFinished()) {
      boolean overspent = run.network().uses(Feature.JOINT_BUDGET) && isOverdrawn(run);
      double onTime = run.isLate() || overspent ? 0 : 1;
      double worth = onTime * run.at().weight();
      return new RouteAdvice(run, State.FINISHED, onTime, worth, 0, List.of(), least, List.of());
    }
    boolean busy = !run.running().isEmpty();
    List<Activity> ways = busy ? List.of(run.running().get(0).activity()) : run.next();
    List<Recommendation> next = ways.stream().map(recommend).toList();
    List<NetworkPath> unpayable = new ArrayList<>();
    double probability = 0;
    double objective = 0;
    double error = 0;
    for (Recommendation item : next) {
      double share = busy ? 1 : run.chanceOfNext(item.activity());
      probability += share * item.probability();
      objective += share * item.objective();
      error += share * item.error();
      Unrolling rest = Unrolling.after(run, item.activity(), ANY_TAIL);
      Plan cheapest = cheapest(rest, run);
      Amount[] needs = needs(rest, cheapest);
      least = least.max(needs[0]);
      if (!item.isPayable() && !run.network().uses(Feature.JOINT_BUDGET)) {
        listUnpayable(rest, cheapest, needs, run, unpayable);
      }
    }
    State state = run.isLate() ? State.LATE : State.RUNNING;
    return new RouteAdvice(
        run,
        state,
        Math.min(1, probability),
        objective,
        error,
        busy ? List.of() : next,
        least,
        List.copyOf(unpayable));
  }

  private static boolean isOverdrawn(Run run) {
    Amount left = run.budgetLeft();
    return run.network().hasBudget() && !left.minus(left).fitsIn(left);
  }

  /** Returns a remainder with the run's budget left, if that pays for a plan. */
  static Optional<Network> withBudgetLeft(Network remainder, Run run) {
    if (!run.network().hasBudget()) {
      return Optional.of(remainder);
    }
    return isOverdrawn(run)
        ? Optional.empty()
        : Optional.of(remainder.withBudget(run.budgetLeft())).filter(Network::isAffordable);
  }

  /** As for a plain remainder. No budget always pays for a loop that can cost without end. */
  static Optional<Network> withBudgetLeft(Unrolling rest, Run run) {
    boolean hopeless = rest.isEndless && !run.network().uses(Feature.JOINT_BUDGET);
    return hopeless ? Optional.empty() : withBudgetLeft(rest.network, run);
  }

  /** Returns the cheapest plan for a remainder: one that the budget left pays for, if any does. */
  static Plan cheapest(Unrolling rest, Run run) {
    return withBudgetLeft(rest, run)
        .map(Network::cheapestPlan)
        .orElseGet(() -> Plan.of(rest.network, activity -> activity.levelsByAmount().get(0)));
  }

  /** Returns, by node, the most that a plan can still cost if no uncapped loop is repeated. */
  private static Amount[] needs(Unrolling rest, Plan plan) {
    Network network = plan.network();
    Amount[] needs = new Amount[network.nodes().size()];
    Arrays.fill(needs, network.budget().minus(network.budget()));
    for (int i = needs.length - 1; i >= 0; i--) {
      for (Activity activity : network.nodes().get(i).leaving()) {
        if (!rest.repeats(activity)) {
          Amount ahead = needs[activity.to().index()];
          needs[i] = needs[i].max(plan.level(activity).amount().plus(ahead));
        }
      }
    }
    return needs;
  }

  /** Walks only where the dearest way on is too dear, so that every walk ends in a find. */
  private static void listUnpayable(
      Unrolling rest, Plan plan, Amount[] needs, Run run, List<NetworkPath> found) {
    record Branch(Activity activity, int depth, Amount left) {}
    Deque<Branch> open =
        new ArrayDeque<>(List.of(new Branch(Remainder.first(rest.network), 0, run.budgetLeft())));
    List<Activity> path = new ArrayList<>();
    while (!open.isEmpty() && found.size() < MOST_PATHS) {
      Branch branch = open.pop();
      Node to = branch.activity().to();
      Amount left = branch.left().minus(plan.level(branch.activity()).amount());
      if (!rest.repeats(branch.activity()) && !needs[to.index()].fitsIn(left)) {
        path.subList(branch.depth(), path.size()).clear();
        path.add(rest.original(branch.activity().index()));
        if (to.isSink()) {
          found.add(NetworkPath.of(path));
        }
        for (int i = to.leaving().size() - 1; i >= 0; i--) {
          open.push(new Branch(to.leaving().get(i), path.size(), left));
        }
      }
    }
  }

  @Override
  public String toString() {
    return state + ": " + Estimate.chance(probability, error) + (next.isEmpty() ? "" : ", " + next);
  }
}
