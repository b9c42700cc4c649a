package org.asn.optimizer.internal.method;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.asn.evaluation.Estimate;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.route.PlanSpace;
import org.asn.model.Activity;
import org.asn.model.NetworkPath;
import org.asn.optimizer.internal.grid.AdversarialBound;
import org.asn.optimizer.internal.grid.CalibratedGrid;
import org.asn.optimizer.internal.grid.Convolver;
import org.asn.optimizer.internal.grid.Goal;
import org.asn.optimizer.internal.grid.Row;
import org.asn.optimizer.internal.grid.TimeGrid;
import org.asn.optimizer.internal.search.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * Finds the path on which a plan is least likely to be on time, by depth-first branch and bound
 * over paths under an {@link AdversarialBound}. A step costs one convolution for each leaving
 * activity, and the evaluator scores only the paths that the bound cannot rule out.
 */
final class WorstPath {
  /** A path that is worse than the worst so far by less than this is not looked for. */
  private static final double SLACK = 1e-7;

  /** The grid may cost about a millisecond for each activity. */
  private static final double WORK_PER_ACTIVITY = 2e6;

  /** A path and the evaluator's figure for it. */
  record Found(NetworkPath path, Estimate chance) {}

  private record Walk(@Nullable Walk before, int activity, Row mass, double bound) {}

  private final SearchContext context;
  private final FlatNetwork flat;
  private final Goal goal;
  private final PlanSpace space;
  private @Nullable CalibratedGrid calibrated;

  WorstPath(SearchContext context, PlanSpace space) {
    this.context = context;
    this.space = space;
    flat = context.flat;
    goal = Goal.anySink(flat);
  }

  /** Returns the path with the longest mean duration: a guess that needs no search. */
  Found slowest(int[] plan) {
    double[] ahead = new double[flat.nodes];
    int[] next = new int[flat.nodes];
    for (int i = flat.order.length - 1; i >= 0; i--) {
      int a = flat.order[i];
      double time = flat.typicalTime(plan[a]) + ahead[flat.to[a]];
      if (time >= ahead[flat.from[a]]) {
        ahead[flat.from[a]] = time;
        next[flat.from[a]] = a;
      }
    }
    List<Activity> path = new ArrayList<>();
    for (int node = 0; !goal.endsAt(node); node = flat.to[next[node]]) {
      path.add(flat.network.activities().get(next[node]));
    }
    NetworkPath slowest = NetworkPath.of(path);
    return new Found(slowest, context.score(Goal.along(flat, slowest), plan));
  }

  Found find(int[] plan) {
    Found worst = slowest(plan);
    if (flat.network.pathCount().compareTo(BigInteger.valueOf(context.limits.listedPaths())) <= 0
        || context.effort.settings.exhaustive()) {
      for (Iterator<NetworkPath> paths = flat.network.paths().iterator(); paths.hasNext(); ) {
        context.effort.check();
        worst = worse(worst, score(plan, paths.next()));
      }
      return worst;
    }
    return worst.chance().value() <= SLACK ? worst : search(plan, worst);
  }

  /** Goes depth first, the worst branch first, under the {@link AdversarialBound} bound. */
  private Found search(int[] plan, Found worst) {
    TimeGrid grid = calibrated().grid();
    Row[] ahead =
        new AdversarialBound(calibrated(), goal, a -> new int[] {plan[a]}, context.effort).ahead;
    Convolver convolver = new Convolver(grid);
    Deque<Walk> open = new ArrayDeque<>(List.of(new Walk(null, -1, grid.start(), -1)));
    while (!open.isEmpty()) {
      context.effort.check();
      Walk walk = open.pop();
      int node = walk.before() == null ? 0 : flat.to[walk.activity()];
      if (walk.bound() - calibrated().marginAt(walk.bound()) >= worst.chance().value() - SLACK) {
        continue;
      }
      if (goal.endsAt(node)) {
        Found found = score(plan, path(walk));
        double margin = calibrated().marginAt(walk.bound());
        double most = calibrated().twoSided() ? walk.bound() + margin : 1;
        context.evidence.expected(found.chance(), walk.bound() - margin, most);
        worst = worse(worst, found);
      }
      List<Walk> next = new ArrayList<>();
      for (int a : goal.leaving[node]) {
        Row mass = convolver.push(grid.kernel(plan[a]), walk.mass(), 1, grid.last + 16);
        next.add(new Walk(walk, a, mass, ahead[flat.to[a]].weigh(mass)));
      }
      next.sort(Comparator.comparingDouble(Walk::bound).reversed());
      next.forEach(open::push);
    }
    return worst;
  }

  private CalibratedGrid calibrated() {
    if (calibrated == null) {
      double work = Math.min(context.limits.gridWork(), WORK_PER_ACTIVITY * goal.activities.length);
      calibrated = context.calibrator.chooseForEachPath(goal, space, SLACK, work);
    }
    return calibrated;
  }

  private NetworkPath path(Walk end) {
    Deque<Activity> activities = new ArrayDeque<>();
    for (Walk walk = end; walk.before() != null; walk = walk.before()) {
      activities.push(flat.network.activities().get(walk.activity()));
    }
    return NetworkPath.of(List.copyOf(activities));
  }

  private Found score(int[] plan, NetworkPath path) {
    return new Found(path, context.decisiveScore(Goal.along(flat, path), plan));
  }

  private Found worse(Found a, Found b) {
    if (!a.path().equals(b.path())) {
      context.evidence.compared(a.chance(), b.chance());
    }
    return b.chance().value() < a.chance().value() ? b : a;
  }
}
