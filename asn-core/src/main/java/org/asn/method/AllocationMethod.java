package org.asn.method;

import org.asn.model.Network;
import org.asn.plugin.Plugin;

/** A plugin that chooses a fixed plan by some rule. Implementations must be thread-safe. */
public interface AllocationMethod extends Plugin {
  /**
   * Chooses a plan that the budget pays for. The network has at least one: {@link
   * Network#cheapestPlan}. A long search should return its best so far once {@link
   * Search#shouldStop} says so.
   */
  Proposal allocate(Network network, Search search);
}
