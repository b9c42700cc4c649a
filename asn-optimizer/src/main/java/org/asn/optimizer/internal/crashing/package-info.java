/**
 * The search for a good plan on sampled runs, for networks of any shape. Start at SampledSearch.
 */
@org.jspecify.annotations.NullMarked
package org.asn.optimizer.internal.crashing;
