package org.asn.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.asn.internal.flow.CostTable;
import org.asn.internal.flow.ScenarioGraph;
import org.asn.internal.work.SearchStopped;

/**
 * Looks for a plan that the budget pays for in a network with parallel work or loops, where several
 * resources pull in different directions.
 *
 * <p>It is a depth-first search over the activities that have no level cheapest in everything.
 * Undecided ones count with the least that they can cost of each resource. The problem is NP-hard,
 * so the search has a limit.
 */
final class AffordableSearch {
  /** The activities and moves that all checks together may visit: a second or two. */
  private static final long MOST_WORK = 400_000_000;

  private AffordableSearch() {}

  /**
   * Returns such a plan, if there is one.
   *
   * @throws SearchStopped if the question is too hard to settle
   */
  static Optional<Plan> find(Network network) {
    CostTable costs =
        new CostTable(
            network, network.activities().stream().map(Activity::levelsByAmount).toList());
    ScenarioGraph scenarios = network.structure().scenarios();
    int size = network.activities().size();
    long[][] least = new long[costs.resources][size];
    int[] open = IntStream.range(0, size).filter(a -> relax(costs, a, least)).toArray();
    Integer[][] order = new Integer[size][];
    for (int a : open) {
      order[a] = IntStream.range(0, costs.levels(a)).boxed().toArray(Integer[]::new);
      Arrays.sort(order[a], Comparator.comparingDouble(level -> costs.share(a, level)));
    }
    int[] chosen = new int[size];
    int[] tried = new int[open.length + 1];
    int depth = fits(costs, scenarios, least) ? 0 : -1;
    for (long work = 0;
        depth >= 0 && depth < open.length;
        work += (long) costs.resources * (size + scenarios.moves())) {
      if (work > MOST_WORK) {
        throw new SearchStopped();
      }
      int a = open[depth];
      if (tried[depth] == costs.levels(a)) {
        relax(costs, a, least);
        tried[depth--] = 0;
        continue;
      }
      chosen[a] = order[a][tried[depth]++];
      for (int r = 0; r < costs.resources; r++) {
        least[r][a] = costs.cost(r, a, chosen[a]);
      }
      depth += fits(costs, scenarios, least) ? 1 : 0;
    }
    return depth < 0
        ? Optional.empty()
        : Optional.of(Plan.of(network, a -> a.levelsByAmount().get(chosen[a.index()])));
  }

  /**
   * Gives an activity its least cost in each resource, and returns whether its first level costs
   * more.
   */
  private static boolean relax(CostTable costs, int activity, long[][] least) {
    boolean torn = false;
    for (int r = 0; r < costs.resources; r++) {
      least[r][activity] = Long.MAX_VALUE;
      for (int level = 0; level < costs.levels(activity); level++) {
        least[r][activity] = Math.min(least[r][activity], costs.cost(r, activity, level));
      }
      torn |= least[r][activity] < costs.cost(r, activity, 0);
    }
    return torn;
  }

  private static boolean fits(CostTable costs, ScenarioGraph scenarios, long[][] spend) {
    return IntStream.range(0, costs.resources)
        .allMatch(r -> scenarios.worstSpend(spend[r]) <= costs.budget[r]);
  }
}
