/** Networks as Graphviz drawings. */
@org.jspecify.annotations.NullMarked
package org.asn.io.internal.dot;
