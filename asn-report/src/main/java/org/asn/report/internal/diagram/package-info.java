/** Lays out the drawing of the network. */
@org.jspecify.annotations.NullMarked
package org.asn.report.internal.diagram;
