/**
 * Uncertain durations: the built-in {@link org.asn.distribution.Distributions}, and {@link
 * org.asn.distribution.DistributionType} for adding your own.
 */
@org.jspecify.annotations.NullMarked
package org.asn.distribution;
