package org.asn.optimizer.internal.engine;

import org.asn.method.Proposal;
import org.asn.method.Search;
import org.asn.model.Network;
import org.asn.optimizer.internal.tradeoff.TimeCostTradeOff;

/** Solves a network in which nothing is uncertain, as the classical time-cost trade-off. */
final class FixedDurationEngine implements Engine {
  @Override
  public Proposal bestPlan(Network network, Search search) {
    return TimeCostTradeOff.solve(network, search);
  }

  @Override
  public double bound(Network network, Search search, double seconds) {
    return Engine.ceiling(network);
  }
}
