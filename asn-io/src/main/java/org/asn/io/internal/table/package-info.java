/** Networks, plans and progress as CSV, TSV and XLSX tables. */
@org.jspecify.annotations.NullMarked
package org.asn.io.internal.table;
