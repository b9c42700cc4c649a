/**
 * The proof of the best plan for nested blocks, by upper bounds on distribution functions. Start at
 * EnvelopeSearch.
 */
@org.jspecify.annotations.NullMarked
package org.asn.optimizer.internal.envelope;
