/** The plugin interface for network files. */
@org.jspecify.annotations.NullMarked
package org.asn.format;
