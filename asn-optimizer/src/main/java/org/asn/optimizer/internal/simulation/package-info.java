/** Plays projects one at a time, in plain arithmetic, as a check on every solver. */
@org.jspecify.annotations.NullMarked
package org.asn.optimizer.internal.simulation;
