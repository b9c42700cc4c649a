package org.asn.optimizer.internal.policy;

/** A policy in the flat network's numbers, fast enough to be asked millions of times. */
interface Chooser {
  /** Returns the number of the level to give an activity. */
  int level(int activity, long[] budgetLeft, double timeLeft);
}
