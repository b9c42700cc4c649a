package org.asn.report.internal.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.asn.model.Activity;
import org.asn.optimizer.RiskProfile;

/**
 * A plan's {@link RiskProfile}, worked out in full so that drawing it samples nothing.
 *
 * @param timings those of the activities that happened in some run, in the network's order
 */
public record Risks(
    Map<Activity, Timing> timings,
    double criticalityError,
    List<RiskProfile.Driver> drivers,
    List<RiskProfile.Outcome> outcomes) {

  /** When an activity starts, at P10 and P50, and ends, at P50 and P90, and how critical it is. */
  public record Timing(
      double earlyStart, double start, double finish, double lateFinish, double criticality) {}

  static Risks of(RiskProfile profile) {
    Map<Activity, Timing> timings = new LinkedHashMap<>();
    for (Activity activity : profile.plan().network().activities()) {
      if (profile.startPercentile(activity, 0.5).isPresent()) {
        timings.put(
            activity,
            new Timing(
                profile.startPercentile(activity, 0.1).orElseThrow(),
                profile.startPercentile(activity, 0.5).orElseThrow(),
                profile.finishPercentile(activity, 0.5).orElseThrow(),
                profile.finishPercentile(activity, 0.9).orElseThrow(),
                profile.criticality(activity)));
      }
    }
    return new Risks(timings, profile.criticalityError(), profile.drivers(), profile.outcomes());
  }

  /** Returns the chance that an activity happens and lies on a longest path. */
  public double criticality(Activity activity) {
    Timing timing = timings.get(activity);
    return timing == null ? 0 : timing.criticality;
  }
}
