/**
 * The entry point, {@link org.asn.optimizer.Asn}, and its results. Of the interfaces here, only
 * {@link org.asn.optimizer.Policy} is for you to implement; the others are results. All of them
 * grow only by default methods.
 */
@org.jspecify.annotations.NullMarked
package org.asn.optimizer;
