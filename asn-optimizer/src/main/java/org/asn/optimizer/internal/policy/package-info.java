/** Policies for a running project, and the simulator that checks them. */
@org.jspecify.annotations.NullMarked
package org.asn.optimizer.internal.policy;
