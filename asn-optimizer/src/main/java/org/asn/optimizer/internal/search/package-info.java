/** The parts that the searches over fixed plans share: bounds, depth-first search, improvement. */
@org.jspecify.annotations.NullMarked
package org.asn.optimizer.internal.search;
