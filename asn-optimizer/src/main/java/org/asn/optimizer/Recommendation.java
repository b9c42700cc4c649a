package org.asn.optimizer;

import org.asn.model.Activity;
import org.asn.model.Level;

/** The level to give an activity if it is the one that comes next. */
public interface Recommendation {
  /** Returns the activity. */
  Activity activity();

  /** Returns the level to give it. */
  Level level();

  /** Returns the chance of reaching any sink on time, given that this activity comes next. */
  double probability();

  /** Returns that chance with each sink counted by its weight. */
  double objective();

  /** Returns the distance from {@link #probability} within which the true value lies. */
  double error();

  /**
   * Returns whether every path through this activity can still be paid for. If not, the level is
   * the cheapest, and the chance is that of the cheapest levels once the shortfall is found. Under
   * the joint budget rule it is false only once the budget is overdrawn, and the chance is then 0.
   */
  boolean isPayable();
}
