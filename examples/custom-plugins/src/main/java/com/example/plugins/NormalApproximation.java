package com.example.plugins;

import java.util.List;
import java.util.Set;
import org.asn.distribution.Distribution;
import org.asn.distribution.Distributions;
import org.asn.evaluation.Estimate;
import org.asn.evaluation.Evaluator;
import org.asn.model.Feature;
import org.asn.settings.Settings;

/**
 * Treats a path's length as normal, as classic PERT does. The error is the Berry-Esseen bound, 0.56
 * times the sum of third absolute moments over the deviation cubed. It is wide on short paths.
 */
public final class NormalApproximation implements Evaluator {
  /** Durations are never negative, so the standard normal is moved far enough from 0. */
  private static final Distribution NORMAL = Distributions.normal(40, 1);

  private static final int SLICES = 64;

  @Override
  public String name() {
    return "normal";
  }

  @Override
  public String description() {
    return "the normal approximation of a path's length";
  }

  /** These leave each run a sum of independent durations, which is all that this needs. */
  @Override
  public Set<Feature> features() {
    return Set.of(Feature.TASK_LIST, Feature.CONTINUOUS, Feature.RISKS, Feature.CALENDAR);
  }

  @Override
  public Estimate chanceWithin(List<Distribution> durations, double time, Settings settings) {
    double mean = durations.stream().mapToDouble(Distribution::mean).sum();
    double sd = Math.sqrt(durations.stream().mapToDouble(Distribution::variance).sum());
    if (Double.isInfinite(sd)) {
      return Estimate.chance(0.5, 0.5); // A heavy tail is nothing like a normal one.
    }
    if (sd == 0) {
      return Estimate.of(mean <= time * (1 + 1e-12) ? 1 : 0, 0);
    }
    double third = durations.stream().mapToDouble(NormalApproximation::thirdMoment).sum();
    return Estimate.chance(NORMAL.cdf(40 + (time - mean) / sd), 0.56 * third / Math.pow(sd, 3));
  }

  /** Estimates the mean cubed distance from the mean, which is at least the deviation cubed. */
  private static double thirdMoment(Distribution duration) {
    double sum = 0;
    for (int i = 0; i < SLICES; i++) {
      sum += Math.pow(Math.abs(duration.quantile((i + 0.5) / SLICES) - duration.mean()), 3);
    }
    return Math.max(sum / SLICES, Math.pow(duration.variance(), 1.5));
  }
}
