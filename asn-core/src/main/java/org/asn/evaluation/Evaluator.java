package org.asn.evaluation;

import java.util.List;
import org.asn.distribution.Distribution;
import org.asn.model.Plan;
import org.asn.plugin.Plugin;
import org.asn.settings.Settings;

/**
 * A plugin that computes chances of finishing in time. One method, for a sum of durations, is
 * enough. Implementations must be thread-safe, and give the same result for the same settings.
 */
public interface Evaluator extends Plugin {
  /**
   * Returns the chance that independent durations add up to at most {@code time}. A sum of
   * constants that misses it only by binary rounding, as 0.1 + 0.2 misses 0.3, counts as within it.
   *
   * @param durations the durations along one path, at least one
   * @param time the time allowed, 0 or more
   * @param settings the seed, the number of samples and the threads, for those who need them
   */
  Estimate chanceWithin(List<Distribution> durations, double time, Settings settings);

  /**
   * Evaluates a whole plan. The default calls {@link #chanceWithin} for each path, or for a seeded
   * sample of about 2,000 where there are more, and adds the sampling error.
   */
  default Completion evaluate(Plan plan, Settings settings) {
    return new PathByPath(plan, this, settings);
  }
}
