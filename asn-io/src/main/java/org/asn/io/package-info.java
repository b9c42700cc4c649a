/** Reads and writes network, plan and progress files. */
@org.jspecify.annotations.NullMarked
package org.asn.io;
