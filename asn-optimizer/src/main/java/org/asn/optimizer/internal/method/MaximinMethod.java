package org.asn.optimizer.internal.method;

import org.asn.method.AllocationMethod;
import org.asn.method.Proposal;
import org.asn.method.Search;
import org.asn.model.Network;
import org.asn.optimizer.internal.search.SearchContext;
import org.asn.optimizer.internal.search.SearchLimits;

/** The fixed plan whose worst path has the highest chance of being on time. */
public final class MaximinMethod implements AllocationMethod {
  private final SearchLimits limits;

  /** Creates the method. */
  public MaximinMethod() {
    this(SearchLimits.DEFAULT);
  }

  /** Creates the method with other limits than the usual ones. */
  public MaximinMethod(SearchLimits limits) {
    this.limits = limits;
  }

  @Override
  public String name() {
    return "maximin";
  }

  @Override
  public String description() {
    return "protects the worst path, however unlikely it is";
  }

  @Override
  public Proposal allocate(Network network, Search search) {
    return new Maximin(new SearchContext(network, search, limits)).solve();
  }
}
