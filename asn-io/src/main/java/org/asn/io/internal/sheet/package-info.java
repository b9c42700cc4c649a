/** Rows of cells in CSV, TSV and XLSX files, read and written without regard to their meaning. */
@org.jspecify.annotations.NullMarked
package org.asn.io.internal.sheet;
