/** A network as a tree of nested blocks, where it is one. */
@org.jspecify.annotations.NullMarked
package org.asn.engine.internal.blocks;
