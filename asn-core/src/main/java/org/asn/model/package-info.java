/**
 * The project: a {@link org.asn.model.Network} of activities, a {@link org.asn.model.Plan} that
 * gives each a level, and a {@link org.asn.model.Run} in progress. All but the builders are
 * immutable.
 */
@org.jspecify.annotations.NullMarked
package org.asn.model;
