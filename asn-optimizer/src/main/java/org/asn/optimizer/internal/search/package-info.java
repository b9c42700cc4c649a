/** The parts that the searches over fixed plans share: bounds, descent and local improvement. */
@org.jspecify.annotations.NullMarked
package org.asn.optimizer.internal.search;
