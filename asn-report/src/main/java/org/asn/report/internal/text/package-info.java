/** Writes figures and names in the planner's words. */
@org.jspecify.annotations.NullMarked
package org.asn.report.internal.text;
