/** Shared by ASN's own modules. Not API: it changes without notice. */
@org.jspecify.annotations.NullMarked
package org.asn.internal;
