package org.asn.model;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;

/** The budget cannot pay for any plan. The message names a budget that can. */
public final class UnaffordableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The least budget, as pairs of a resource and a quantity. */
  private final LinkedHashMap<String, BigDecimal> leastBudget;

  /** The activities of the path that needs the budget. */
  private final String[] path;

  UnaffordableException(Amount budget, Amount leastBudget, List<Activity> path, Network network) {
    super(
        "The budget of "
            + budget
            + " cannot pay for any plan. The least budget that can is "
            + leastBudget
            + (network.hasPaths()
                ? ", which the path " + NetworkPath.of(path) + " needs."
                : ", which all work that can happen together needs."));
    this.leastBudget = new LinkedHashMap<>(leastBudget.values());
    this.path = path.stream().map(Activity::id).toArray(String[]::new);
  }

  /**
   * Returns the least budget that pays for a plan. With several resources, it is at least the given
   * budget in each, and none that was raised could be lower.
   */
  public Amount leastBudget() {
    return Amount.of(leastBudget);
  }

  /** Returns the ids of the activities on a path, or in a run, that needs that budget. */
  public List<String> path() {
    return List.of(path);
  }
}
