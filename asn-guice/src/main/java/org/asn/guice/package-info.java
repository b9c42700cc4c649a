/**
 * Install {@link org.asn.guice.AsnModule}, and adjust it from your own modules with {@link
 * org.asn.guice.AsnBinder}.
 */
@org.jspecify.annotations.NullMarked
package org.asn.guice;
