/** Small numerical tools that know nothing of projects. */
@org.jspecify.annotations.NullMarked
package org.asn.internal.math;
