/** Algorithms on directed graphs of numbered vertices. None of them recurses. */
@org.jspecify.annotations.NullMarked
package org.asn.internal.graph;
