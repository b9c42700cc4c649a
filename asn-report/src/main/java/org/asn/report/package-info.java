/** A page to take into a meeting: see {@link org.asn.report.Report}. */
@org.jspecify.annotations.NullMarked
package org.asn.report;
