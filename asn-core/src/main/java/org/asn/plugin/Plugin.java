package org.asn.plugin;

import org.asn.distribution.DistributionType;
import org.asn.evaluation.Evaluator;
import org.asn.format.NetworkFormat;
import org.asn.method.AllocationMethod;

/**
 * What every plugin has. Implement one of {@link DistributionType}, {@link Evaluator}, {@link
 * AllocationMethod} and {@link NetworkFormat}, and list the class as a service of that interface,
 * or pass an instance to {@link Plugins#with}.
 *
 * <p>These interfaces grow only by default methods. If networks gain a feature, such as parallel
 * branches, a plugin will have to declare support for it, and is never given such a network unless
 * it does.
 */
public interface Plugin {
  /** Returns the name that files and options use: lower case, and unique among its kind. */
  String name();

  /** Returns a few words for {@code asn plugins}. */
  default String description() {
    return "";
  }
}
