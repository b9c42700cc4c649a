package org.asn.plugin;

import java.util.Set;
import org.asn.distribution.DistributionType;
import org.asn.evaluation.Evaluator;
import org.asn.format.NetworkFormat;
import org.asn.method.AllocationMethod;
import org.asn.model.Feature;

/**
 * What every plugin has. Implement one of {@link DistributionType}, {@link Evaluator}, {@link
 * AllocationMethod} and {@link NetworkFormat}, and list the class as a service of that interface,
 * or pass an instance to {@link Plugins#with}.
 *
 * <p>These interfaces grow only by default methods. A plugin is never given a network that it would
 * misjudge: it declares its {@link #features}.
 */
public interface Plugin {
  /** Returns the name that files and options use: lower case, and unique among its kind. */
  String name();

  /** Returns a few words for {@code asn plugins}. */
  default String description() {
    return "";
  }

  /**
   * Returns the features that this plugin knows: by default, none. An evaluator or a method is
   * refused on a network with a feature that it does not list and that changes its answer. A format
   * is refused for writing a network with any feature that it does not list.
   */
  default Set<Feature> features() {
    return Set.of();
  }
}
