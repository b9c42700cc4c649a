/** Networks as XML. */
@org.jspecify.annotations.NullMarked
package org.asn.io.internal.xml;
