package org.asn.optimizer.internal.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.text.Text;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.Level;
import org.asn.optimizer.Rule;
import org.asn.optimizer.internal.grid.Bands;
import org.asn.optimizer.internal.grid.BudgetSteps;

/** Turns the decisions that a policy comes to into rules that a person can follow. */
final class Rules {
  private record Span(Level level, double minTimeLeft, double maxTimeLeft) implements Rule.Band {}

  private record Entry(Activity activity, Amount budgetLeft, double chance, List<Rule.Band> bands)
      implements Rule {}

  private Rules() {}

  /** Neighbouring budgets with the same bands become one rule, if there is only one resource. */
  static List<Rule> of(BudgetSteps steps, List<PolicyWalk.Visit> visits) {
    FlatNetwork flat = steps.goal.flat;
    List<Rule> rules = new ArrayList<>();
    for (PolicyWalk.Visit visit : visits) {
      Activity activity = flat.network.activities().get(visit.activity());
      long[] budget = new long[flat.resources];
      Arrays.setAll(budget, r -> steps.budget(activity.from().index(), visit.state(), r));
      List<Rule.Band> bands = bands(flat, visit.bands());
      double chance = Math.max(0, visit.chance());
      Rule before = rules.isEmpty() ? null : rules.get(rules.size() - 1);
      if (before != null && flat.resources == 1 && before.bands().equals(bands)) {
        chance += rules.remove(rules.size() - 1).chance();
      }
      rules.add(new Entry(activity, flat.amount(budget), Math.min(1, chance), bands));
    }
    return List.copyOf(rules);
  }

  private static List<Rule.Band> bands(FlatNetwork flat, Bands bands) {
    List<Rule.Band> spans = new ArrayList<>();
    double most = Double.POSITIVE_INFINITY;
    for (int i = 0; i < bands.levels().length; i++) {
      double least =
          i < bands.thresholds().length
              ? Double.parseDouble(Text.number(bands.thresholds()[i], 10))
              : Double.NEGATIVE_INFINITY;
      spans.add(new Span(flat.levels[bands.levels()[i]], least, most));
      most = least;
    }
    return List.copyOf(spans);
  }
}
