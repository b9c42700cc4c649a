package org.asn.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.asn.internal.flow.CostTable;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.route.PlanSpace;
import org.asn.internal.work.SearchStopped;

/** Finds a plan that the budget pays for, or else the least budget that pays for one. */
final class Affordability {
  private Affordability() {}

  static Optional<Plan> find(Network network) {
    if (!network.hasBudget() || network.budgetRule() == BudgetRule.JOINT) {
      return Optional.of(firstLevels(network));
    }
    try {
      if (!network.hasPaths()) {
        return AffordableSearch.find(network);
      }
      FlatNetwork flat = new FlatNetwork(network);
      return Optional.ofNullable(new PlanSpace(flat).anyPlan()).map(flat::plan);
    } catch (SearchStopped e) {
      throw new InvalidInputException(
          "",
          "the budget of "
              + network.budget()
              + " is so tight in several resources at once that a long search could neither find"
              + " a plan that it pays for nor rule one out",
          "Raise it; " + firstLevels(network).worstSpend() + " is enough");
    }
  }

  static void require(Network network) {
    if (find(network).isEmpty()) {
      throw explain(network);
    }
  }

  static Plan cheapestPlan(Network network) {
    Plan plan = find(network).orElseThrow(() -> explain(network));
    return !network.hasPaths() || plan.equals(firstLevels(network)) ? plan : lowered(plan);
  }

  /** Moves each activity in turn to its first level that the others leave room for. */
  private static Plan lowered(Plan found) {
    FlatNetwork flat = new FlatNetwork(found.network());
    int[] plan = flat.numbers(found);
    long[][] needs = new long[flat.resources][];
    long[][] left = new long[flat.resources][flat.nodes];
    for (int r = 0; r < flat.resources; r++) {
      needs[r] = flat.needs(plan, r);
      Arrays.fill(left[r], flat.budget[r]);
    }
    for (int a : flat.order) {
      for (int level = plan[a] - 1; level >= flat.firstLevel[a]; level--) {
        plan[a] = flat.fits(a, level, left, needs) ? level : plan[a];
      }
      flat.pay(a, plan[a], left);
    }
    return flat.plan(plan);
  }

  private static Plan firstLevels(Network network) {
    return Plan.of(network, activity -> activity.levelsByAmount().get(0));
  }

  /** Lowers a budget that works toward the given one, a resource at a time, by bisection. */
  private static UnaffordableException explain(Network network) {
    Amount given = network.budget();
    Plan plan = firstLevels(network);
    List<String> resources = network.resources();
    CostTable costs =
        new CostTable(network, network.activities().stream().map(Activity::levels).toList());
    for (int r = resources.size() - 1; r >= 0 && resources.size() > 1; r--) {
      String resource = resources.get(r);
      BigDecimal tooLittle = given.get(resource).subtract(costs.unit(r));
      BigDecimal trial = given.get(resource);
      while (plan.worstSpend().get(resource).compareTo(trial) > 0
          && trial.compareTo(tooLittle) > 0) {
        Amount budget = plan.worstSpend().max(given).and(resource, trial);
        Optional<Plan> found = tryToFind(network.withBudget(budget));
        plan = found.orElse(plan);
        tooLittle = found.isPresent() ? tooLittle : trial;
        BigDecimal enough = plan.worstSpend().get(resource);
        BigDecimal steps =
            enough.subtract(tooLittle).divide(costs.unit(r), 0, RoundingMode.CEILING);
        trial =
            enough.subtract(
                costs.unit(r).multiply(steps.divide(BigDecimal.valueOf(2), 0, RoundingMode.UP)));
        trial = trial.max(given.get(resource));
      }
    }
    Amount least = plan.worstSpend().max(given);
    String lacking =
        resources.stream()
            .filter(resource -> least.get(resource).compareTo(given.get(resource)) > 0)
            .findFirst()
            .orElseThrow();
    return new UnaffordableException(given, least, Spends.dearestRun(plan, lacking), network);
  }

  private static Optional<Plan> tryToFind(Network network) {
    try {
      return find(network);
    } catch (InvalidInputException undecided) {
      return Optional.empty();
    }
  }
}
