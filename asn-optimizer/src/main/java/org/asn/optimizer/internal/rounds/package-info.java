/** Turns one route with loops into an acyclic network, on which a policy can be solved. */
@org.jspecify.annotations.NullMarked
package org.asn.optimizer.internal.rounds;
