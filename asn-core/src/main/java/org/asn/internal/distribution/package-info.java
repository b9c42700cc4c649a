/** The built-in distributions, and the numerics behind a distribution's defaults. */
@org.jspecify.annotations.NullMarked
package org.asn.internal.distribution;
