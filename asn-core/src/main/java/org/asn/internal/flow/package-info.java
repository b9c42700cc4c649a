/**
 * A network of any shape as stations that wake one another: the one meaning of arrows and task
 * lists, for all engines.
 */
@org.jspecify.annotations.NullMarked
package org.asn.internal.flow;
