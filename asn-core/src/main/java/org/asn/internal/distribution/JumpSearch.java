package org.asn.internal.distribution;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.asn.distribution.Distribution;
import org.asn.distribution.PointMass;

/**
 * Finds the jumps of a distribution function that declares none, by bisection.
 *
 * <p>A jump of some size holds one of a ladder of chances, and is then that chance's quantile. So
 * each rung's quantile is tested for a rise within the last few units of a double. An infinite
 * density rises there too, but twice as far back it has risen more.
 */
public final class JumpSearch {
  /** Every jump above one over this is found, with some fifty evaluations for each rung. */
  private static final int RUNGS = 128;

  /** A quantile is found to within this many units in the last place. */
  private static final int ULPS = 4;

  /**
   * Smaller rises are left to the evaluators' errors, and a jump's rise grows by less than this.
   */
  private static final double LEAST = 1e-9;

  private JumpSearch() {}

  /** Returns the jumps that it finds, in rising order. */
  public static List<PointMass> of(Distribution duration) {
    Map<Double, PointMass> found = new TreeMap<>();
    for (int rung = 0; rung < RUNGS; rung++) {
      double time = rung == 0 ? duration.min() : duration.quantile((double) rung / RUNGS);
      for (int i = 0;
          i < ULPS && duration.cdf(time) - duration.cdf(Math.nextDown(time)) <= LEAST;
          i++) {
        time = Math.nextDown(time);
      }
      test(duration, time, found);
    }
    test(duration, duration.max(), found);
    return List.copyOf(found.values());
  }

  private static void test(Distribution duration, double time, Map<Double, PointMass> found) {
    if (!Double.isFinite(time)) {
      return;
    }
    double before = duration.cdf(Math.nextDown(time));
    double rise = duration.cdf(time) - before;
    if ((rise > 0 && time == duration.min())
        || (rise > LEAST && before - duration.cdf(time - ULPS * Math.ulp(time)) < LEAST * rise)) {
      found.put(time, PointMass.of(time, rise));
    }
  }
}
