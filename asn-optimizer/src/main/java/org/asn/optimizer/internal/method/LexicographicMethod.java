package org.asn.optimizer.internal.method;

import org.asn.method.AllocationMethod;
import org.asn.method.Proposal;
import org.asn.method.Search;
import org.asn.model.Network;
import org.asn.optimizer.internal.search.SearchContext;
import org.asn.optimizer.internal.search.SearchLimits;

/** Algorithm 1 of Hashemin and Fatemi Ghomi (2012). */
public final class LexicographicMethod implements AllocationMethod {
  /** The name of this method. */
  public static final String NAME = "lexicographic";

  private final SearchLimits limits;

  /** Creates the method. */
  public LexicographicMethod() {
    this(SearchLimits.DEFAULT);
  }

  /** Creates the method with other limits than the usual ones. */
  public LexicographicMethod(SearchLimits limits) {
    this.limits = limits;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "the published Algorithm 1: the likeliest path first, then the next";
  }

  @Override
  public Proposal allocate(Network network, Search search) {
    return new Lexicographic(new SearchContext(network, search, limits)).solve();
  }
}
