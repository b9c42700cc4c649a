package org.asn.optimizer;

import java.util.List;
import java.util.Map;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.Level;

/** What to give one activity with a certain budget left, depending on the time left. */
public interface Rule {
  /** A stretch of time left, and the level for it. */
  interface Band {
    /** Returns the level to give. */
    Level level();

    /** Returns the least time left in the band; negative infinity in a rule's last band. */
    double minTimeLeft();

    /** Returns the time left from which the band before applies; infinity in the first band. */
    double maxTimeLeft();
  }

  /** Returns the activity. */
  Activity activity();

  /**
   * Returns the round for which this rule holds: exactly how often each of some capped activities
   * has happened before. It is empty where the round makes no difference.
   */
  default Map<Activity, Integer> timesDone() {
    return Map.of();
  }

  /** Returns the least budget left, as the activity starts, for which this rule holds. */
  Amount budgetLeft();

  /**
   * Returns the chance that the project comes to use this rule. It is approximate, and counts each
   * round of a loop, up to 1.
   */
  double chance();

  /** Returns the bands, from the most time left to the least. Together they cover all times. */
  List<Band> bands();
}
