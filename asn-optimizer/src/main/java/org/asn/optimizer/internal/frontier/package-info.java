/** What each budget buys, and what it takes to reach a chance. Start at BudgetSweep. */
@org.jspecify.annotations.NullMarked
package org.asn.optimizer.internal.frontier;
