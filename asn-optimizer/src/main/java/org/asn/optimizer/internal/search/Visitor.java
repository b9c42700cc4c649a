package org.asn.optimizer.internal.search;

import org.asn.internal.route.FlatNetwork;

/** What a search wants from the plans that a {@link DepthFirstSearch} finds. */
public interface Visitor {
  /** Returns whether no plan with at most this value on the grid is wanted. */
  boolean prunes(double bound);

  /** Returns the expected spend, as {@link FlatNetwork#spend}, that a wanted plan stays below. */
  default double spendLimit() {
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Takes a plan. Activities outside the goal have their cheapest allowed level, which with several
   * resources may not be affordable. The array is reused, so copy it to keep it.
   *
   * @param value its value on the grid, or NaN if no grid was used
   * @return whether to go on
   */
  boolean visit(int[] plan, double value);
}
