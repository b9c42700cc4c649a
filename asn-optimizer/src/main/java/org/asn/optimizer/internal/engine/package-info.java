/** Chooses how a network is solved, from what it uses, and hides that choice from all that asks. */
@org.jspecify.annotations.NullMarked
package org.asn.optimizer.internal.engine;
