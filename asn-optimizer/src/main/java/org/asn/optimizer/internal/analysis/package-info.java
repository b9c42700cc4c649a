/** What-if questions: other levels, other budgets, other due dates. */
@org.jspecify.annotations.NullMarked
package org.asn.optimizer.internal.analysis;
