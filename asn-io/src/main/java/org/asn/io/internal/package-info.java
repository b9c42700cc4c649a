/** File output shared with ASN's other modules. Not API. */
@org.jspecify.annotations.NullMarked
package org.asn.io.internal;
