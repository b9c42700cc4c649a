package org.asn.optimizer;

/** Why a search ended. More reasons may be added, so give a switch a default branch. */
public enum StopReason {
  /** The method ran to its end. {@link Solution#isProven} tells whether that gave a proof. */
  FINISHED,
  /** The time limit was reached. */
  TIME_LIMIT,
  /** The search was cancelled, or its thread interrupted. */
  CANCELLED
}
