package org.asn.optimizer.internal.search;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import org.asn.internal.effort.Effort;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.route.PlanSpace;
import org.asn.optimizer.internal.grid.BoundTables;
import org.asn.optimizer.internal.grid.Convolver;
import org.asn.optimizer.internal.grid.Goal;
import org.asn.optimizer.internal.grid.Row;

/**
 * Depth-first branch and bound over the levels of a goal's activities, in network order, with the
 * most promising level first. A step costs one convolution per level, since the relaxation's tables
 * bound all that comes after it. It keeps its own stack, so a long chain is no danger. The steps
 * can be exponentially many, so callers limit the work.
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

    /** The bound on the whole plan with each level; negative infinity if it cannot be paid. */
    final double[] bounds;

    final boolean[] tried;

    /** The least expected spend of the whole plan, before this activity has its level. */
    double spend;

    int mark;

    Step(int activity, int[] levels) {
      this.activity = activity;
      this.levels = levels;
      arrivals = new Row[levels.length];
      values = new double[levels.length];
      bounds = new double[levels.length];
      tried = new boolean[levels.length];
    }
  }

  /** Bounds this close differ only by rounding, and then the cheaper level goes first. */
  private static final double ROUNDING = 1e-13;

  private final FlatNetwork flat;
  private final Goal goal;
  private final PlanSpace space;
  private final BoundCheck check;
  private final Effort effort;
  private final Convolver convolver;
  private final SearchFront front;
  private final Subtrees subtrees;
  private final Step[] steps;
  private final int[] plan;
  private final double[] leastSpend;

  /** By step: the latest node that has arrivals by then. */
  private final int[] furthest;

  /** Prepares a search through a tightened space, whose relaxation is solved. */
  public DepthFirstSearch(BoundTables tables, PlanSpace space, BoundCheck check, Effort effort) {
    this.space = space;
    this.check = check;
    this.effort = effort;
    goal = tables.steps.goal;
    flat = goal.flat;
    convolver = new Convolver(tables.grid);
    front = new SearchFront(tables, space);
    subtrees = new Subtrees(tables, front, convolver, effort);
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
   * Shows the visitor every plan that it does not prune. A search runs once.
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
      front.undo(step.mark);
      int choice = next(step, visitor);
      if (choice < 0) {
        checkRest(depth);
        depth--;
        diveWork = diveWork < 0 ? work() : diveWork;
        continue;
      }
      int level = step.levels[choice];
      plan[step.activity] = level;
      if (subtrees.heads(flat.to[step.activity])) {
        front.arriveAtSubtree(step.activity, level, step.arrivals[choice], step.values[choice]);
      } else {
        front.arrive(step.activity, level, step.arrivals[choice], furthest[depth]);
      }
      if (visitor.prunes(front.bound + step.siblings)) {
        checkRuledOut(depth, level, front.bound + step.siblings);
        continue;
      }
      if (depth == steps.length - 1) {
        effort.check();
        if (!visitor.visit(plan, front.bound)) {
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

  /** In the checking mode, checks the levels of a step that the visitor did not want. */
  private void checkRest(int depth) {
    Step step = steps[depth];
    for (int i = 0; i < step.levels.length && check.isOn(); i++) {
      if (!step.tried[i]) {
        checkRuledOut(depth, step.levels[i], step.bounds[i]);
      }
    }
  }

  private void checkRuledOut(int depth, int level, double bound) {
    if (check.isOn()) {
      PlanSpace part = space.copy();
      for (int d = 0; d <= depth; d++) {
        part.fix(steps[d].activity, d == depth ? level : plan[steps[d].activity]);
      }
      check.ruledOut(part, bound);
    }
  }

  /** Returns the multiplications done so far. */
  public long work() {
    return convolver.work + front.work;
  }

  /** Returns the best level not yet tried that the visitor still wants, or -1. */
  private int next(Step step, Visitor visitor) {
    int best = -1;
    for (int i = 0; i < step.levels.length; i++) {
      double spend = step.spend + flat.spend[step.levels[i]] - leastSpend[step.activity];
      if (!step.tried[i]
          && step.bounds[i] > Double.NEGATIVE_INFINITY
          && spend < visitor.spendLimit()
          && (best < 0 || step.bounds[i] > step.bounds[best] + ROUNDING)) {
        best = i;
      }
    }
    if (best < 0 || visitor.prunes(step.bounds[best])) {
      return -1;
    }
    step.tried[best] = true;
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
    step.mark = front.mark();
    int to = flat.to[step.activity];
    for (int i = 0; i < step.levels.length; i++) {
      double bound =
          subtrees.heads(to)
              ? front.bound + step.values[i]
              : front.boundAfter(step.activity, step.levels[i], step.arrivals[i]);
      step.bounds[i] = bound + step.siblings;
      step.tried[i] = false;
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
          front.payLeast(a, flat.nodes, 1);
        }
      }
    }
    Row mass = front.mass[node];
    front.leave(node);
    double siblings = 0;
    for (int d = depth + goal.leaving[node].length - 1; d >= depth; d--) {
      Step step = steps[d];
      long[][] budgets = new long[step.levels.length][];
      Arrays.setAll(budgets, i -> front.reserveAfter(step.activity, step.levels[i]));
      subtrees.carry(step.activity, mass, budgets, step.arrivals, step.values);
      step.siblings = siblings;
      siblings += Doubles.max(step.values);
    }
  }
}
