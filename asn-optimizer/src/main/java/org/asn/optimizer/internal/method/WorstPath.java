package org.asn.optimizer.internal.method;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.asn.evaluation.Estimate;
import org.asn.internal.Ledger;
import org.asn.internal.PlanSpace;
import org.asn.model.Activity;
import org.asn.model.NetworkPath;
import org.asn.optimizer.internal.grid.Convolver;
import org.asn.optimizer.internal.grid.Goal;
import org.asn.optimizer.internal.grid.Guide;
import org.asn.optimizer.internal.grid.Rounding;
import org.asn.optimizer.internal.grid.Row;
import org.asn.optimizer.internal.grid.TimeGrid;
import org.asn.optimizer.internal.grid.WorstCase;
import org.asn.optimizer.internal.search.Context;
import org.asn.optimizer.internal.search.PathChance;
import org.jspecify.annotations.Nullable;

/** Finds the path on which a plan is least likely to be on time, without listing many paths. */
final class WorstPath {
  private static final BigInteger FEW_PATHS = BigInteger.valueOf(16);

  /** A path that is worse than the worst so far by less than this is not looked for. */
  private static final double SLACK = 1e-7;

  /** A path and the evaluator's figure for it. */
  record Found(NetworkPath path, Estimate chance) {}

  private record Walk(@Nullable Walk before, int activity, Row mass, double bound) {}

  private final Context context;
  private final Ledger ledger;
  private final Goal goal;
  private final PlanSpace space;
  private @Nullable Guide guide;

  WorstPath(Context context, PlanSpace space) {
    this.context = context;
    this.space = space;
    ledger = context.ledger;
    goal = Goal.anySink(ledger);
  }

  /** Returns the path with the longest mean duration: a guess that needs no search. */
  Found slowest(int[] plan) {
    double[] ahead = new double[ledger.nodes];
    int[] next = new int[ledger.nodes];
    for (int i = ledger.order.length - 1; i >= 0; i--) {
      int a = ledger.order[i];
      double time = ledger.duration(plan[a]).mean() + ahead[ledger.to[a]];
      if (time >= ahead[ledger.from[a]]) {
        ahead[ledger.from[a]] = time;
        next[ledger.from[a]] = a;
      }
    }
    List<Activity> path = new ArrayList<>();
    for (int node = 0; !goal.endsAt(node); node = ledger.to[next[node]]) {
      path.add(ledger.network.activities().get(next[node]));
    }
    return score(plan, NetworkPath.of(path));
  }

  Found find(int[] plan) {
    Found worst = slowest(plan);
    if (ledger.network.pathCount().compareTo(FEW_PATHS) <= 0
        || context.effort.settings.exhaustive()) {
      for (Iterator<NetworkPath> paths = ledger.network.paths().iterator(); paths.hasNext(); ) {
        context.effort.check();
        worst = worse(worst, score(plan, paths.next()));
      }
      return worst;
    }
    return worst.chance().value() <= SLACK ? worst : search(plan, worst);
  }

  /** Goes depth first, the worst branch first, under the {@link WorstCase} bound. */
  private Found search(int[] plan, Found worst) {
    TimeGrid grid = guide().grid();
    Row[] ahead = new WorstCase(grid, goal, a -> new int[] {plan[a]}, context.effort).ahead;
    Convolver convolver = new Convolver(grid);
    Deque<Walk> open = new ArrayDeque<>(List.of(new Walk(null, -1, grid.start(), 0)));
    while (!open.isEmpty()) {
      context.effort.check();
      Walk walk = open.pop();
      int node = walk.before() == null ? 0 : ledger.to[walk.activity()];
      if (walk.bound() - guide().margin() >= worst.chance().value() - SLACK) {
        continue;
      }
      if (goal.endsAt(node)) {
        worst = worse(worst, score(plan, path(walk)));
      }
      List<Walk> next = new ArrayList<>();
      for (int a : goal.leaving[node]) {
        Row mass = convolver.push(grid.kernel(plan[a]), walk.mass(), 1, grid.last + 16);
        next.add(new Walk(walk, a, mass, ahead[ledger.to[a]].weigh(mass)));
      }
      next.sort(Comparator.comparingDouble(Walk::bound).reversed());
      next.forEach(open::push);
    }
    return worst;
  }

  /** The margin is measured on the mix of all paths, so one path's gets a wide allowance. */
  private Guide guide() {
    if (guide == null) {
      double work = 2e6 * goal.activities.length;
      Guide mixed = context.guides.choose(goal, space, 1e-8, work);
      guide =
          mixed.twoSided()
              ? new Guide(mixed.grid(), 100 * mixed.margin(), 0, true)
              : new Guide(context.guides.rounded(Rounding.UP, goal, space, work), 1e-10, 0, false);
    }
    return guide;
  }

  private NetworkPath path(Walk end) {
    Deque<Activity> activities = new ArrayDeque<>();
    for (Walk walk = end; walk.before() != null; walk = walk.before()) {
      activities.push(ledger.network.activities().get(walk.activity()));
    }
    return NetworkPath.of(List.copyOf(activities));
  }

  private Found score(int[] plan, NetworkPath path) {
    return new Found(path, new PathChance(context, path, space).score(plan, Double.NaN));
  }

  private static Found worse(Found a, Found b) {
    return b.chance().value() < a.chance().value() ? b : a;
  }
}
