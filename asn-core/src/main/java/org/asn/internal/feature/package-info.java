/** Refuses a plugin or a policy on a network that it would misjudge. */
@org.jspecify.annotations.NullMarked
package org.asn.internal.feature;
