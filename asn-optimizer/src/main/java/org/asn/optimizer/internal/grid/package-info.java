/**
 * Chances on a grid of elapsed time. The grid guides the searches and solves the best policy; an
 * evaluator gives every figure of a fixed plan.
 */
@org.jspecify.annotations.NullMarked
package org.asn.optimizer.internal.grid;
