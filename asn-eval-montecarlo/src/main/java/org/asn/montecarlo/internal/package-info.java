/** Algorithm A: conditional Monte Carlo. */
@org.jspecify.annotations.NullMarked
package org.asn.montecarlo.internal;
