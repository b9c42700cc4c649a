/** Threads, clocks, and the signal that stops work. */
@org.jspecify.annotations.NullMarked
package org.asn.internal.work;
