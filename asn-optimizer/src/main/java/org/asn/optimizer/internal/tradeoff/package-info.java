/**
 * The time-cost trade-off: the least spend that meets the due date when nothing is left to chance.
 * Start at {@link org.asn.optimizer.internal.tradeoff.TimeCostTradeOff}.
 */
@org.jspecify.annotations.NullMarked
package org.asn.optimizer.internal.tradeoff;
