package org.asn.internal.route;

import com.google.common.math.LongMath;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.asn.distribution.Distribution;
import org.asn.internal.text.Text;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.InvalidInputException;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.Node;
import org.asn.model.Plan;

/**
 * A network as flat arrays, with amounts as exact whole numbers of each resource's unit.
 *
 * <p>Nodes and activities keep their indices. Levels are numbered through the whole network, each
 * activity's from cheapest to dearest, and a plan is an array of such numbers. Activities that
 * cannot happen appear in no {@link #leaving} or {@link #entering} list.
 */
public final class FlatNetwork {
  private static final BigDecimal MOST_UNITS = BigDecimal.valueOf(Long.MAX_VALUE / 4);

  public final Network network;
  public final int resources;
  public final int nodes;
  public final int activities;
  public final int[] from;
  public final int[] to;
  public final int[][] leaving;
  public final int[][] entering;

  /** The activities that can happen, ordered by their start node. */
  public final int[] order;

  /** Activity {@code a} has the levels from {@code firstLevel[a]} up to {@code firstLevel[a+1]}. */
  public final int[] firstLevel;

  public final Level[] levels;

  /** The cost by resource and level. */
  public final long[][] cost;

  /** The budget by resource, rounded down to the unit and capped at the sum of all costs. */
  public final long[] budget;

  /** Each level's share of the expected spend, with each resource as a share of its budget. */
  public final double[] spend;

  private final BigDecimal[] units;

  /** Flattens a network. */
  public FlatNetwork(Network network) {
    this.network = network;
    resources = network.resources().size();
    nodes = network.nodes().size();
    activities = network.activities().size();
    from = new int[activities];
    to = new int[activities];
    firstLevel = new int[activities + 1];
    List<Level> all = new ArrayList<>();
    for (Activity activity : network.activities()) {
      from[activity.index()] = activity.from().index();
      to[activity.index()] = activity.to().index();
      all.addAll(activity.levelsByAmount());
      firstLevel[activity.index() + 1] = all.size();
    }
    levels = all.toArray(new Level[0]);
    leaving = new int[nodes][];
    entering = new int[nodes][];
    int[] sorted = new int[activities];
    int count = 0;
    for (Node node : network.nodes()) {
      int[] out = possible(node.leaving());
      leaving[node.index()] = out;
      entering[node.index()] = possible(node.entering());
      System.arraycopy(out, 0, sorted, count, out.length);
      count += out.length;
    }
    order = Arrays.copyOf(sorted, count);
    cost = new long[resources][levels.length];
    budget = new long[resources];
    units = new BigDecimal[resources];
    spend = new double[levels.length];
    for (int r = 0; r < resources; r++) {
      scale(r, network.resources().get(r));
    }
  }

  private int[] possible(List<Activity> candidates) {
    int[] indices = new int[candidates.size()];
    int count = 0;
    for (Activity activity : candidates) {
      if (network.canHappen(activity)) {
        indices[count++] = activity.index();
      }
    }
    return Arrays.copyOf(indices, count);
  }

  private void scale(int r, String resource) {
    int decimals = 0;
    BigDecimal total = BigDecimal.ZERO;
    for (Level level : levels) {
      decimals = Math.max(decimals, level.amount().get(resource).scale());
      total = total.add(level.amount().get(resource));
    }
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
    for (int l = 0; l < levels.length; l++) {
      cost[r][l] = levels[l].amount().get(resource).movePointRight(decimals).longValueExact();
      divisor = LongMath.gcd(divisor, cost[r][l]);
    }
    divisor = Math.max(1, divisor);
    units[r] = BigDecimal.valueOf(divisor, decimals);
    BigDecimal given = network.budget().get(resource);
    budget[r] = units(r, given.min(total));
    double share = given.signum() == 0 ? 1 : units[r].doubleValue() / given.doubleValue();
    for (Activity activity : network.activities()) {
      double reach = network.chanceOfReaching(activity);
      for (int l = firstLevel[activity.index()]; l < firstLevel[activity.index() + 1]; l++) {
        cost[r][l] /= divisor;
        spend[l] += reach * share * (double) cost[r][l];
      }
    }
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
    for (String resource : network.resources()) {
      int r = values.size();
      values.put(resource, units[r].multiply(BigDecimal.valueOf(quantities[r])));
    }
    return Amount.of(values);
  }

  /** Returns the duration of a level. */
  public Distribution duration(int level) {
    return levels[level].duration();
  }

  /** Returns the number of one of an activity's levels. */
  public int number(Activity activity, Level level) {
    return firstLevel[activity.index()] + activity.levelsByAmount().indexOf(level);
  }

  /** Converts level numbers to a plan. */
  public Plan plan(int[] chosen) {
    return Plan.of(network, activity -> levels[chosen[activity.index()]]);
  }

  /** Converts a plan to level numbers. */
  public int[] numbers(Plan plan) {
    int[] chosen = new int[activities];
    for (Activity activity : network.activities()) {
      chosen[activity.index()] = number(activity, plan.level(activity));
    }
    return chosen;
  }

  /** Returns a plan's expected spend, in the measure of {@link #spend}. */
  public double spend(int[] plan) {
    double sum = 0;
    for (int a : order) {
      sum += spend[plan[a]];
    }
    return sum;
  }

  /** Returns the most of a resource that a plan can still spend from each node on. */
  public long[] needs(int[] plan, int resource) {
    long[] needs = new long[nodes];
    for (int i = order.length - 1; i >= 0; i--) {
      int a = order[i];
      needs[from[a]] = Math.max(needs[from[a]], cost[resource][plan[a]] + needs[to[a]]);
    }
    return needs;
  }

  /** Returns the least of a resource that a plan can have left on reaching each node. */
  public long[] leftOver(int[] plan, int resource) {
    long[] left = new long[nodes];
    Arrays.fill(left, budget[resource]);
    for (int a : order) {
      left[to[a]] = Math.min(left[to[a]], left[from[a]] - cost[resource][plan[a]]);
    }
    return left;
  }

  /** Returns whether a level fits between what is left at its start and needed at its end. */
  public boolean fits(int activity, int level, long[][] left, long[][] needs) {
    for (int r = 0; r < resources; r++) {
      if (cost[r][level] > left[r][from[activity]] - needs[r][to[activity]]) {
        return false;
      }
    }
    return true;
  }

  /** Lowers what is left at an activity's end, by resource and node, to allow for a level. */
  public void pay(int activity, int level, long[][] left) {
    for (int r = 0; r < resources; r++) {
      left[r][to[activity]] =
          Math.min(left[r][to[activity]], left[r][from[activity]] - cost[r][level]);
    }
  }

  /** Returns whether the budget pays for a plan on every path. */
  public boolean affords(int[] plan) {
    for (int r = 0; r < resources; r++) {
      if (needs(plan, r)[0] > budget[r]) {
        return false;
      }
    }
    return true;
  }

  /** Returns a level's mean duration; where that is infinite, the P90, which still ranks levels. */
  public double typicalTime(int level) {
    double mean = duration(level).mean();
    return Double.isFinite(mean) ? mean : duration(level).quantile(0.9);
  }
}
