/**
 * The project: a {@link org.asn.model.Network} of activities, a {@link org.asn.model.Plan} that
 * gives each a level, and a {@link org.asn.model.Run} in progress. All but the builders are
 * immutable.
 *
 * <p>What these classes say of paths, order, levels and sums holds for the networks that the
 * builders make today: acyclic, with one path happening, listed levels and consumable resources. A
 * network with more, such as a rework loop, will take a new builder method to make.
 */
@org.jspecify.annotations.NullMarked
package org.asn.model;
