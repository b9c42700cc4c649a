/** Algorithm B: Gaussian quadrature on piecewise polynomials. */
@org.jspecify.annotations.NullMarked
package org.asn.quadrature.internal;
