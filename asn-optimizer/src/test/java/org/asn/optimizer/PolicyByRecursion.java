package org.asn.optimizer;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.asn.distribution.PointMass;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.BudgetRule;
import org.asn.model.Level;
import org.asn.model.Run;

/**
 * The best policy's value for durations that are point masses above 0, by recursion over every
 * outcome of a {@link Run}. It shares no grid and no unrolling with the product.
 */
final class PolicyByRecursion {
  private final Map<List<Object>, Double> known = new HashMap<>();

  double value(Run run) {
    Amount left = run.budgetLeft();
    boolean joint = run.network().budgetRule() == BudgetRule.JOINT;
    if (!left.minus(left).fitsIn(left)) {
      return joint ? 0 : Double.NEGATIVE_INFINITY;
    }
    if (run.isFinished()) {
      return run.isLate() ? 0 : run.at().weight();
    }
    if (run.isLate()) {
      return joint || canPay(run, new HashSet<>()) ? 0 : Double.NEGATIVE_INFINITY;
    }
    List<Object> state = List.of(place(run), run.timeLeft());
    Double value = known.get(state);
    if (value == null) {
      value = 0.0;
      for (Activity next : run.next()) {
        value += run.chanceOfNext(next) * best(run, next);
      }
      known.put(state, value);
    }
    return value;
  }

  private double best(Run run, Activity next) {
    return next.levels().stream().mapToDouble(level -> with(run, next, level)).max().orElseThrow();
  }

  double with(Run run, Activity next, Level level) {
    double value = 0;
    for (PointMass outcome : level.duration().pointMasses()) {
      value += outcome.probability() * value(run.after(next.id(), level.amount(), outcome.value()));
    }
    return value;
  }

  /** The first level is the cheapest in every resource. */
  private static boolean canPay(Run run, Set<List<Object>> seen) {
    Amount left = run.budgetLeft();
    return left.minus(left).fitsIn(left)
        && (!seen.add(place(run))
            || run.next().stream()
                .allMatch(a -> canPay(run.after(a.id(), a.levels().get(0).amount(), 0), seen)));
  }

  private static List<Object> place(Run run) {
    List<Activity> all = run.network().activities();
    return List.of(
        run.at(),
        run.budgetLeft(),
        all.stream().filter(a -> a.atMost().isPresent()).map(run::timesDone).toList());
  }
}
