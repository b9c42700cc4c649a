/** Turns findings into the values that the templates show: one class for each section. */
@org.jspecify.annotations.NullMarked
package org.asn.report.internal.page;
