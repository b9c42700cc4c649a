package org.asn.optimizer;

import java.util.List;
import java.util.OptionalDouble;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.Plan;

/**
 * What drives one plan's finish, from sampled runs. Each kind of figure is sampled when first asked
 * for.
 */
public interface RiskProfile {
  /** An activity whose uncertainty moves the finish. */
  interface Driver {
    /** Returns the activity. */
    Activity activity();

    /** Returns the correlation of its time, over all its rounds, with the project's finish. */
    double correlation();
  }

  /** One sampled run. */
  interface Outcome {
    /** Returns when it ended. */
    double time();

    /** Returns what it spent. */
    Amount spend();

    /** Returns its worth: 0 for a failure. */
    double worth();
  }

  /** Returns the plan. */
  Plan plan();

  /** Returns the chance that an activity happens and lies on a longest path. */
  double criticality(Activity activity);

  /**
   * Returns the distance from any {@link #criticality} within which its true value lies, at 99.9%.
   */
  double criticalityError();

  /** Returns the activities whose time measurably goes with the finish, the strongest first. */
  List<Driver> drivers();

  /**
   * Returns the time by which an activity has first started in a share, from 0 to 1, of about a
   * thousand runs, counting those in which it happens. It is empty if it happened in none.
   */
  OptionalDouble startPercentile(Activity activity, double share);

  /** As {@link #startPercentile}, for the end of its last round. */
  OptionalDouble finishPercentile(Activity activity, double share);

  /** Returns a few thousand runs, for charts of time and spend. */
  List<Outcome> outcomes();
}
