/** A network with one acyclic route, as arrays: its paths, and the plans that it can pay for. */
@org.jspecify.annotations.NullMarked
package org.asn.internal.route;
