/** JMH benchmarks of the numerical kernels. */
@org.jspecify.annotations.NullMarked
package org.asn.benchmarks;
