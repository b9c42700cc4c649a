package org.asn.testkit.minimal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.asn.distribution.Distribution;
import org.asn.evaluation.Estimate;
import org.asn.evaluation.Evaluator;
import org.asn.settings.Settings;

/** One method: it rounds all durations up, then down, and reports the middle of the two chances. */
public class BracketEvaluator implements Evaluator {
  private static final int STEPS = 300;

  @Override
  public String name() {
    return "bracket";
  }

  @Override
  public Estimate chanceWithin(List<Distribution> durations, double time, Settings settings) {
    double left = time * (1 + 1e-12);
    List<Distribution> uncertain = new ArrayList<>();
    for (Distribution duration : durations) {
      if (duration.min() == duration.max()) {
        left -= duration.min();
      } else {
        uncertain.add(duration);
      }
    }
    if (left < 0 || uncertain.isEmpty()) {
      return Estimate.of(left < 0 ? 0 : 1, 0);
    }
    double low = rounded(uncertain, left, 0);
    double high = rounded(uncertain, left, 1);
    return Estimate.chance((low + high) / 2, Math.abs(high - low) / 2);
  }

  /** Counts a duration that ends within step k as {@code k - early} steps. */
  private static double rounded(List<Distribution> durations, double time, int early) {
    double step = time / STEPS;
    double[] within = new double[STEPS + 1];
    Arrays.fill(within, 1);
    for (Distribution duration : durations) {
      double[] next = new double[STEPS + 1];
      double below = 0;
      for (int k = 0; k <= STEPS; k++) {
        double upTo = duration.cdf((k + early) * step);
        for (int i = k; i <= STEPS; i++) {
          next[i] += (upTo - below) * within[i - k];
        }
        below = upTo;
      }
      within = next;
    }
    return within[STEPS];
  }
}
