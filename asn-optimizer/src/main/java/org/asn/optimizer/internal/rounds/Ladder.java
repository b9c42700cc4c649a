package org.asn.optimizer.internal.rounds;

import java.util.List;
import org.asn.model.Activity;
import org.asn.model.Feature;
import org.asn.model.Level;
import org.asn.model.Network;

/** The amounts among which a policy chooses where an activity is continuous. */
public final class Ladder {
  /** The range between two levels is cut into this many parts. Tenths add only one digit. */
  public static final int PARTS = 10;

  private Ladder() {}

  /** Returns the levels that a policy may give an activity. */
  public static List<Level> of(Activity activity) {
    return activity.isContinuous() ? activity.ladder(PARTS) : activity.levels();
  }

  /** Returns whether the ladders hold every amount that is allowed: a finer one adds none. */
  public static boolean isComplete(Network network) {
    return !network.uses(Feature.CONTINUOUS)
        || network.activities().stream()
            .allMatch(activity -> activity.ladder(4 * PARTS).size() == of(activity).size());
  }
}
