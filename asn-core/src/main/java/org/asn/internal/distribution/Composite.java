package org.asn.internal.distribution;

import java.util.List;
import org.asn.distribution.Distribution;

/** A distribution whose function is sound if those of its parts are. A built-in one has none. */
public interface Composite extends Distribution {
  /** Returns the distributions that this one is made from. */
  default List<Distribution> parts() {
    return List.of();
  }
}
