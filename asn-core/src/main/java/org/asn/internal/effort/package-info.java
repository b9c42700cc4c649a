/** The user's settings and the question whether to go on, as one argument for algorithms. */
@org.jspecify.annotations.NullMarked
package org.asn.internal.effort;
