package org.asn.optimizer;

import org.asn.model.Activity;
import org.asn.model.Level;

/** The effect of moving one activity to its next cheaper or dearer level, all else the same. */
public interface LevelChange {
  /** Returns the activity. */
  Activity activity();

  /** Returns the level that the plan gives it. */
  Level from();

  /** Returns the level that it would move to. */
  Level to();

  /** Returns whether the move is to the dearer level. */
  boolean isUp();

  /** Returns the change in the chance of reaching any sink on time. */
  double probabilityChange();

  /** Returns the change in the weighted chance. */
  double objectiveChange();

  /** Returns the distance from either change within which its true value lies. */
  double error();

  /** Returns whether the budget would still hold on every path. */
  boolean isAffordable();
}
