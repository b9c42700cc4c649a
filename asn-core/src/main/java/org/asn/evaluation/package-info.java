/** How likely a plan is to finish on time: the evaluator plugin, and its results. */
@org.jspecify.annotations.NullMarked
package org.asn.evaluation;
