package org.asn.optimizer.internal.analysis;

import com.google.common.primitives.Longs;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.text.Text;
import org.asn.model.Amount;
import org.asn.model.InvalidInputException;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.Plan;

/**
 * The budgets of one resource that matter, in whole units: from the cheapest plan's to the
 * dearest's.
 */
final class BudgetRange {
  final Network network;
  final String resource;
  final long least;
  final long most;

  /** The network at the top of the range. */
  final FlatNetwork flat;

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
    FlatNetwork given = new FlatNetwork(network);
    unit = given.unit(index);
    Comparator<Level> byCost = Comparator.comparing(level -> level.amount().get(resource));
    most =
        given
            .needs(
                given.numbers(Plan.of(network, a -> Collections.max(a.levels(), byCost))), index)[
            0];
    long low =
        given
            .needs(
                given.numbers(Plan.of(network, a -> Collections.min(a.levels(), byCost))), index)[
            0];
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
    flat = new FlatNetwork(at(most));
  }

  /** Returns the network with so many units of the resource. */
  Network at(long units) {
    return network.withBudget(
        Amount.of(Map.of(resource, unit.multiply(BigDecimal.valueOf(units)))));
  }

  /** Returns a budget in the flat network's units. */
  long[] inUnits(long units) {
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
    budgets.add(Math.max(least, Math.min(most, flat.units(index, network.budget().get(resource)))));
    return Longs.toArray(budgets);
  }
}
