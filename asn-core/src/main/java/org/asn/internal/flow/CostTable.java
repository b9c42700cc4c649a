package org.asn.internal.flow;

import com.google.common.math.LongMath;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.asn.internal.text.Text;
import org.asn.model.Amount;
import org.asn.model.InvalidInputException;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.Run;

/** What each activity's levels cost, as exact whole numbers of each resource's unit. */
public final class CostTable {
  /** Costs add up to less than this, so that sums over rounds and comparisons cannot overflow. */
  private static final BigDecimal MOST_UNITS = BigDecimal.valueOf(Long.MAX_VALUE / 4);

  /** The number of resources. */
  public final int resources;

  /** The budget by resource, rounded down to the unit. It is huge where there is none. */
  public final long[] budget;

  private final List<String> names;
  private final BigDecimal[] units;
  private final long[][][] cost;

  /** Converts the given levels of each activity, and the network's budget. */
  public CostTable(Network network, List<List<Level>> levels) {
    this(network, levels, Run.start(network));
  }

  /**
   * Converts the levels, and the budget that a run has left. Further activities than the network's
   * own are under way, and paid for.
   */
  public CostTable(Network network, List<List<Level>> levels, Run run) {
    names = network.resources();
    resources = names.size();
    budget = new long[resources];
    units = new BigDecimal[resources];
    cost = new long[resources][levels.size()][];
    for (int r = 0; r < resources; r++) {
      Arrays.fill(cost[r], new long[1]);
      scale(r, names.get(r), levels.subList(0, network.activities().size()));
      budget[r] =
          network.hasBudget()
              ? units(r, run.budgetLeft().get(names.get(r)))
              : MOST_UNITS.longValue();
    }
  }

  private void scale(int r, String resource, List<List<Level>> levels) {
    BigDecimal total = BigDecimal.ZERO;
    for (List<Level> own : levels) {
      for (Level level : own) {
        total = total.add(level.amount().get(resource));
      }
    }
    int decimals = total.scale();
    if (total.movePointRight(decimals).compareTo(MOST_UNITS) > 0) {
      throw new InvalidInputException(
          resource.isEmpty() ? "" : "resource '" + resource + "'",
          "the amounts add up to "
              + Text.number(total.doubleValue(), 3)
              + " and have up to "
              + decimals
              + " decimal places, which is more than the 18 digits that are kept exactly",
          "Round the amounts, or give them in a larger unit");
    }
    long divisor = 0;
    for (int a = 0; a < levels.size(); a++) {
      cost[r][a] = new long[levels.get(a).size()];
      for (int l = 0; l < cost[r][a].length; l++) {
        cost[r][a][l] =
            levels.get(a).get(l).amount().get(resource).movePointRight(decimals).longValueExact();
        divisor = LongMath.gcd(divisor, cost[r][a][l]);
      }
    }
    divisor = Math.max(1, divisor);
    units[r] = BigDecimal.valueOf(divisor, decimals);
    for (long[] own : cost[r]) {
      for (int l = 0; l < own.length; l++) {
        own[l] /= divisor;
      }
    }
  }

  /** Returns the number of an activity's levels. */
  public int levels(int activity) {
    return cost[0][activity].length;
  }

  /** Returns what a level costs of a resource. */
  public long cost(int resource, int activity, int level) {
    return cost[resource][activity][level];
  }

  /** Returns what each activity costs of a resource, at the given levels. */
  public long[] costs(int resource, int[] plan) {
    long[] costs = new long[plan.length];
    for (int a = 0; a < plan.length; a++) {
      costs[a] = cost[resource][a][plan[a]];
    }
    return costs;
  }

  /** Returns a level's cost as one number: the sum of its shares of the budgets. */
  public double share(int activity, int level) {
    double sum = 0;
    for (int r = 0; r < resources; r++) {
      sum += (double) cost[r][activity][level] / (double) Math.max(1, budget[r]);
    }
    return sum;
  }

  /** Returns the quantity of which every cost of a resource is a whole multiple. */
  public BigDecimal unit(int resource) {
    return units[resource];
  }

  /** Returns a quantity in whole units, rounded down and kept within what a sum can hold. */
  public long units(int resource, BigDecimal quantity) {
    BigDecimal whole = quantity.divide(units[resource], 0, RoundingMode.FLOOR);
    return whole.min(MOST_UNITS).max(MOST_UNITS.negate()).longValueExact();
  }

  /** Returns the amount of so many units of each resource. */
  public Amount amount(long[] quantities) {
    Map<String, BigDecimal> values = new LinkedHashMap<>();
    for (int r = 0; r < resources; r++) {
      values.put(names.get(r), units[r].multiply(BigDecimal.valueOf(quantities[r])));
    }
    return Amount.of(values);
  }
}
