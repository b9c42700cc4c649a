/** The commands. Each reads its options, calls the library, and words the result. */
@org.jspecify.annotations.NullMarked
package org.asn.cli;
