package org.asn.distribution;

import java.util.List;
import java.util.Set;
import org.asn.plugin.Plugin;

/**
 * A plugin that makes one kind of distribution from the parameters in a file. Its {@link #name} is
 * the {@code type} in the file.
 */
public interface DistributionType extends Plugin {
  /** Returns the names of all parameters, the optional ones too, in the order to write them. */
  List<String> parameterNames();

  /** Returns the names of those parameters that are lists of numbers. */
  default Set<String> listParameterNames() {
    return Set.of();
  }

  /**
   * Returns the distribution with the given parameters, whose names are among {@link
   * #parameterNames} and whose values are finite.
   *
   * @throws IllegalArgumentException if they are not valid; its message is shown to the user
   */
  Distribution create(Parameters parameters);
}
