/** The effect of each change of level on one route. */
@org.jspecify.annotations.NullMarked
package org.asn.optimizer.internal.analysis;
