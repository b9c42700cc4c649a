/** Computes what the page shows, within one time limit. */
@org.jspecify.annotations.NullMarked
package org.asn.report.internal.analysis;
