/** How work is done: seeds, limits, threads, progress and cancellation. */
@org.jspecify.annotations.NullMarked
package org.asn.settings;
