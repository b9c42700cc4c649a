/** The figures in a table's row: its units, its cost, and the duration that its estimates give. */
@org.jspecify.annotations.NullMarked
package org.asn.io.internal.levels;
