package org.asn.optimizer.internal.search;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import org.asn.internal.effort.Effort;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.route.PlanSpace;
import org.asn.optimizer.internal.grid.Convolver;
import org.asn.optimizer.internal.grid.Goal;
import org.asn.optimizer.internal.grid.Row;
import org.asn.optimizer.internal.grid.ValueIteration;

/**
 * Depth-first branch and bound over the levels of a goal's activities, in network order, with the
 * most promising level first. A step costs one convolution per level, since the relaxation's tables
 * bound all that comes after it. It keeps its own stack, so a long chain is no danger.
 */
public final class DepthFirstSearch {
  /** One activity's levels, with what each would bring. */
  private static final class Step {
    final int activity;
    final int[] levels;
    final Row[] arrivals;

    /** The bound on each level's own arrivals, when its start node was entered. */
    final double[] values;

    /** The bound on the activities that leave the same node after this one. */
    double siblings;

    /** The bound on the whole plan with each level; negative infinity once it has been tried. */
    final double[] bounds;

    /** The least expected spend of the whole plan, before this activity has its level. */
    double spend;

    int mark;

    Step(int activity, int[] levels) {
      this.activity = activity;
      this.levels = levels;
      arrivals = new Row[levels.length];
      values = new double[levels.length];
      bounds = new double[levels.length];
    }
  }

  private final FlatNetwork flat;
  private final Goal goal;

  private final Effort effort;
  private final Convolver convolver;
  private final SearchFront boundary;
  private final Subtrees subtrees;
  private final Step[] steps;
  private final int[] plan;
  private final double[] leastSpend;

  /** By step: the latest node that has arrivals by then. */
  private final int[] furthest;

  /** Prepares a descent through a tightened space, whose relaxation is solved. */
  public DepthFirstSearch(ValueIteration tables, PlanSpace space, Effort effort) {

    this.effort = effort;
    goal = tables.steps.goal;
    flat = goal.flat;
    convolver = new Convolver(tables.grid);
    boundary = new SearchFront(tables, space);
    subtrees = new Subtrees(tables, boundary, convolver, effort);
    steps = new Step[goal.activities.length];
    furthest = new int[steps.length];
    for (int i = 0; i < steps.length; i++) {
      int a = goal.activities[i];
      steps[i] = new Step(a, tables.steps.levels[a]);
      furthest[i] = Math.max(i == 0 ? 0 : furthest[i - 1], flat.to[a]);
    }
    plan = new int[flat.activities];
    leastSpend = new double[flat.activities];
    for (int a = 0; a < plan.length; a++) {
      plan[a] = space.levels(a)[0];
      leastSpend[a] = flat.spend[Spending.thriftiest(space, a)];
    }
  }

  /**
   * Shows the visitor every plan that it does not prune. A descent runs once.
   *
   * @param mostWork the multiplications after which it gives up
   * @param dive whether to count them only once the most promising branch is followed to its end
   * @return false if it gave up
   */
  public boolean run(Visitor visitor, long mostWork, boolean dive) {
    if (steps.length == 0) {
      visitor.visit(plan, 0);
      return true;
    }
    open(0, Arrays.stream(leastSpend).sum());
    long diveWork = dive ? -1 : 0;
    for (int depth = 0; depth >= 0; ) {
      Step step = steps[depth];
      boundary.undo(step.mark);
      int choice = next(step, visitor);
      if (choice < 0) {
        depth--;
        diveWork = diveWork < 0 ? work() : diveWork;
        continue;
      }
      int level = step.levels[choice];
      plan[step.activity] = level;
      if (subtrees.heads(flat.to[step.activity])) {
        boundary.arriveAtSubtree(step.activity, level, step.arrivals[choice], step.values[choice]);
      } else {
        boundary.arrive(step.activity, level, step.arrivals[choice], furthest[depth]);
      }
      if (visitor.prunes(boundary.bound + step.siblings)) {
        continue;
      }
      if (depth == steps.length - 1) {
        if (!visitor.visit(plan, boundary.bound)) {
          return true;
        }
      } else if (diveWork >= 0 && work() - diveWork > mostWork) {
        return false;
      } else {
        open(++depth, step.spend + flat.spend[level] - leastSpend[step.activity]);
      }
    }
    return true;
  }

  /** Returns the multiplications done so far. */
  public long work() {
    return convolver.work + boundary.work;
  }

  /** Returns the best level not yet tried that the visitor still wants, or -1. */
  private int next(Step step, Visitor visitor) {
    int best = -1;
    for (int i = 0; i < step.levels.length; i++) {
      double spend = step.spend + flat.spend[step.levels[i]] - leastSpend[step.activity];
      if (step.bounds[i] > Double.NEGATIVE_INFINITY
          && spend < visitor.spendLimit()
          && (best < 0 || step.bounds[i] > step.bounds[best] + 1e-13)) {
        best = i;
      }
    }
    if (best < 0 || visitor.prunes(step.bounds[best])) {
      return -1;
    }
    step.bounds[best] = Double.NEGATIVE_INFINITY;
    return best;
  }

  /** Works out the bound with each level of a step. */
  private void open(int depth, double spend) {
    Step step = steps[depth];
    int from = flat.from[step.activity];
    if (depth == 0 || flat.from[steps[depth - 1].activity] != from) {
      enter(depth, from);
    }
    step.spend = spend;
    step.mark = boundary.mark();
    int to = flat.to[step.activity];
    for (int i = 0; i < step.levels.length; i++) {
      double bound =
          subtrees.heads(to)
              ? boundary.bound + step.values[i]
              : boundary.boundAfter(step.activity, step.levels[i], step.arrivals[i]);
      step.bounds[i] = bound + step.siblings;
    }
  }

  /** Carries a node's arrivals along every level of every activity that leaves it. */
  private void enter(int depth, int node) {
    effort.check();
    for (int before = depth == 0 ? 0 : flat.from[steps[depth - 1].activity];
        before < node;
        before++) {
      for (int a : flat.leaving[before]) {
        if (goal.probability[a] == 0) {
          boundary.payLeast(a, flat.nodes, 1);
        }
      }
    }
    Row mass = boundary.mass[node];
    boundary.leave(node);
    double siblings = 0;
    for (int d = depth + goal.leaving[node].length - 1; d >= depth; d--) {
      Step step = steps[d];
      long[][] budgets = new long[step.levels.length][];
      Arrays.setAll(budgets, i -> boundary.reserveAfter(step.activity, step.levels[i]));
      subtrees.carry(step.activity, mass, budgets, step.arrivals, step.values);
      step.siblings = siblings;
      siblings += Doubles.max(step.values);
    }
  }
}
