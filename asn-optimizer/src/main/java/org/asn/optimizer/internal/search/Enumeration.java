package org.asn.optimizer.internal.search;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.asn.internal.effort.Effort;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.route.PlanSpace;
import org.asn.optimizer.internal.grid.Goal;

/**
 * Lists every combination of levels for a goal's activities that leaves all paths payable, by
 * backtracking. Each step costs one {@link PlanSpace#tighten}.
 */
public final class Enumeration {
  private Enumeration() {}

  /** Returns the number of combinations, payable or not. */
  public static double count(Goal goal, PlanSpace space) {
    double count = 1;
    for (int a : goal.activities) {
      count *= space.choices(a);
    }
    return count;
  }

  /** Shows each combination to the visitor, cheapest levels first. Only its spend limit prunes. */
  public static void run(Goal goal, PlanSpace space, Visitor visitor, Effort effort) {
    run(goal, space, visitor, false, effort);
  }

  /** As {@link #run}, with the dearest levels first. */
  static void dearestFirst(Goal goal, PlanSpace space, Visitor visitor, Effort effort) {
    run(goal, space, visitor, true, effort);
  }

  private static void run(
      Goal goal, PlanSpace space, Visitor visitor, boolean dearestFirst, Effort effort) {
    FlatNetwork flat = space.flat;
    Deque<PlanSpace> open = new ArrayDeque<>(List.of(space.copy()));
    while (!open.isEmpty()) {
      effort.check();
      PlanSpace next = open.pop();
      if (!next.tighten()) {
        continue;
      }
      int[] plan = new int[flat.activities];
      Arrays.setAll(plan, a -> Spending.thriftiest(next, a));
      if (flat.spend(plan) >= visitor.spendLimit()) {
        continue;
      }
      int undecided = -1;
      for (int i = 0; i < goal.activities.length && undecided < 0; i++) {
        undecided = next.choices(goal.activities[i]) > 1 ? goal.activities[i] : -1;
      }
      if (undecided >= 0) {
        PlanSpace first = next.copy();
        first.fix(undecided, plan[undecided]);
        next.forbid(plan[undecided]);
        open.push(dearestFirst ? first : next);
        open.push(dearestFirst ? next : first);
      } else if (!visitor.visit(plan, Double.NaN)) {
        return;
      }
    }
  }
}
