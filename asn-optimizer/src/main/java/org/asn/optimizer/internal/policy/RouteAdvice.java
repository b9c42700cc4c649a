package org.asn.optimizer.internal.policy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.NetworkPath;
import org.asn.model.Node;
import org.asn.model.Plan;
import org.asn.model.Run;
import org.asn.optimizer.Advice;
import org.asn.optimizer.Recommendation;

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

  record Item(
      Activity activity,
      Level level,
      double probability,
      double objective,
      double error,
      boolean isPayable)
      implements Recommendation {}

  static Advice of(Run run, Function<Activity, Recommendation> recommend) {
    Amount least = run.budgetLeft().minus(run.budgetLeft());
    if (run.isFinished()) {
      double onTime = run.isLate() ? 0 : 1;
      double worth = onTime * run.at().weight();
      return new RouteAdvice(run, State.FINISHED, onTime, worth, 0, List.of(), least, List.of());
    }
    List<Recommendation> next = run.next().stream().map(recommend).toList();
    List<NetworkPath> unpayable = new ArrayList<>();
    double probability = 0;
    double objective = 0;
    double error = 0;
    for (Recommendation item : next) {
      double share = item.activity().probability();
      probability += share * item.probability();
      objective += share * item.objective();
      error += share * item.error();
      Plan cheapest = cheapest(Remainder.after(run.network(), item.activity()), run);
      least = least.max(cheapest.worstSpend());
      listUnpayable(cheapest, run, unpayable);
    }
    State state = run.isLate() ? State.LATE : State.RUNNING;
    return new RouteAdvice(
        run,
        state,
        Math.min(1, probability),
        objective,
        error,
        next,
        least,
        List.copyOf(unpayable));
  }

  /** Returns a remainder with the run's budget left, if that pays for a plan. */
  static Optional<Network> withBudgetLeft(Network remainder, Run run) {
    Amount left = run.budgetLeft();
    boolean overdrawn = !left.minus(left).fitsIn(left);
    return overdrawn
        ? Optional.empty()
        : Optional.of(remainder.withBudget(left)).filter(Network::isAffordable);
  }

  /** Returns the cheapest plan for a remainder: one that the budget left pays for, if any does. */
  static Plan cheapest(Network remainder, Run run) {
    return withBudgetLeft(remainder, run)
        .map(Network::cheapestPlan)
        .orElseGet(() -> Plan.of(remainder, activity -> activity.levelsByAmount().get(0)));
  }

  /** Walks only where the dearest way on is too dear, so that every walk ends in a find. */
  private static void listUnpayable(Plan plan, Run run, List<NetworkPath> found) {
    Network rest = plan.network();
    Amount[] needs = new Amount[rest.nodes().size()];
    Arrays.fill(needs, run.budgetLeft().minus(run.budgetLeft()));
    for (int i = needs.length - 1; i >= 0; i--) {
      for (Activity activity : rest.nodes().get(i).leaving()) {
        needs[i] = needs[i].max(plan.level(activity).amount().plus(needs[activity.to().index()]));
      }
    }
    record Branch(Activity activity, int depth, Amount left) {}
    Deque<Branch> open =
        new ArrayDeque<>(List.of(new Branch(Remainder.first(rest), 0, run.budgetLeft())));
    List<Activity> path = new ArrayList<>();
    while (!open.isEmpty() && found.size() < MOST_PATHS) {
      Branch branch = open.pop();
      Node to = branch.activity().to();
      Amount left = branch.left().minus(plan.level(branch.activity()).amount());
      if (!needs[to.index()].fitsIn(left)) {
        path.subList(branch.depth(), path.size()).clear();
        path.add(run.network().activity(branch.activity().id()));
        if (to.isSink()) {
          found.add(NetworkPath.of(path));
        }
        for (int i = to.leaving().size() - 1; i >= 0; i--) {
          open.push(new Branch(to.leaving().get(i), path.size(), left));
        }
      }
    }
  }
}
