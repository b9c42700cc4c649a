/** What all formats share: decoding, numbers, limits, and the meaning of the fields. */
@org.jspecify.annotations.NullMarked
package org.asn.io.internal.common;
