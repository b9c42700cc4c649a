/**
 * Plays a thousand runs of a network at once, on arrays that the processor works through side by
 * side.
 */
@org.jspecify.annotations.NullMarked
package org.asn.engine.internal.sampling;
