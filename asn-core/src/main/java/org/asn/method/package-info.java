/** The plugin interface for rules that choose a fixed plan. */
@org.jspecify.annotations.NullMarked
package org.asn.method;
