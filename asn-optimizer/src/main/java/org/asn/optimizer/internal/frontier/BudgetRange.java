package org.asn.optimizer.internal.frontier;

import com.google.common.primitives.Longs;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.asn.internal.flow.CostTable;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.text.Text;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.Feature;
import org.asn.model.InvalidInputException;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.Plan;

/**
 * The budgets of one resource that matter, in whole units: from the cheapest plan's to the
 * dearest's.
 */
final class BudgetRange {
  /**
   * Under the joint rule the range runs from this share of the cheapest mean spend, to at most this
   * many times the dearest.
   */
  private static final double BELOW_MEAN = 0.8;

  private static final double ABOVE_MEAN = 2.5;

  /** Continuous amounts are counted in units of about this share of the range. */
  private static final double FINEST = 1e-4;

  final Network network;
  final String resource;
  final long least;
  final long most;

  /** Whether a larger budget than {@link #most} can still help. */
  final boolean isOpenEnded;

  private final int index;
  private final BigDecimal unit;

  BudgetRange(Network network, String resource) {
    this.network = network;
    this.resource = resource;
    index = network.resources().indexOf(resource);
    if (index < 0) {
      throw new InvalidInputException(
          "",
          "there is no resource '" + resource + "'",
          network.budget().isBare()
              ? "The network has only one; name none"
              : Text.suggest(resource, network.resources()));
    }
    Comparator<Level> byCost = Comparator.comparing(level -> level.amount().get(resource));
    Plan cheapest = Plan.of(network, a -> Collections.min(a.levels(), byCost));
    Plan dearest = Plan.of(network, a -> Collections.max(a.levels(), byCost));
    BigDecimal top =
        dearest
            .spendLimit()
            .or(cheapest::spendLimit)
            .map(worst -> worst.get(resource))
            .orElse(null);
    BigDecimal bottom = cheapest.spendLimit().map(worst -> worst.get(resource)).orElse(null);
    if (network.uses(Feature.JOINT_BUDGET) || top == null || bottom == null) {
      BigDecimal generous =
          dearest
              .expectedSpend()
              .get(resource)
              .multiply(BigDecimal.valueOf(ABOVE_MEAN))
              .max(network.budget().get(resource));
      top = dearest.spendLimit().map(worst -> worst.get(resource)).orElse(generous);
      bottom =
          cheapest
              .expectedSpend()
              .get(resource)
              .multiply(BigDecimal.valueOf(BELOW_MEAN))
              .min(network.budget().get(resource));
    }
    BigDecimal whole =
        new CostTable(network, network.activities().stream().map(Activity::levels).toList())
            .unit(index);
    int decimals =
        (int)
            -Math.floor(
                Math.log10(
                    Math.max(Double.MIN_NORMAL, FINEST * top.subtract(bottom).doubleValue())));
    unit =
        network.uses(Feature.CONTINUOUS) && top.compareTo(bottom) > 0
            ? BigDecimal.valueOf(1, Math.max(decimals, whole.stripTrailingZeros().scale()))
            : whole;
    isOpenEnded = network.uses(Feature.JOINT_BUDGET) && dearest.spendLimit().isEmpty();
    most = units(top, RoundingMode.CEILING);
    long low = units(bottom, RoundingMode.FLOOR);
    at(most).requireAffordable();
    // The other resources may rule out the levels that are cheapest in this one.
    for (long high = at(low).isAffordable() ? low : most; low < high; ) {
      long middle = low + (high - low) / 2;
      if (at(middle).isAffordable()) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    least = low;
  }

  private long units(BigDecimal quantity, RoundingMode rounding) {
    return quantity
        .divide(unit, 0, rounding)
        .min(BigDecimal.valueOf(Long.MAX_VALUE))
        .longValueExact();
  }

  /** Returns the network with so many units of the resource. */
  Network at(long units) {
    return network.withBudget(
        Amount.of(Map.of(resource, unit.multiply(BigDecimal.valueOf(units)))));
  }

  /** Returns a budget in the units of the flat network at the top of the range. */
  long[] inUnits(FlatNetwork flat, long units) {
    long[] budget = flat.budget.clone();
    budget[index] = units;
    return budget;
  }

  /** Returns every budget if there are at most {@code count}, else round ones and the network's. */
  long[] sample(int count) {
    if (most - least < count) {
      return LongStream.rangeClosed(least, most).toArray();
    }
    long stride = 1;
    for (int i = 0; (most - least) / stride >= count - 2; i++) {
      stride = i % 3 == 1 ? stride / 2 * 5 : stride * 2;
    }
    TreeSet<Long> budgets = new TreeSet<>(List.of(least, most));
    for (long budget = (least / stride + 1) * stride; budget < most; budget += stride) {
      budgets.add(budget);
    }
    budgets.add(
        Math.max(least, Math.min(most, units(network.budget().get(resource), RoundingMode.FLOOR))));
    return Longs.toArray(budgets);
  }
}
