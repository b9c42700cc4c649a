package org.asn.optimizer.internal.grid;

import java.util.ArrayList;
import java.util.List;
import org.asn.distribution.Distribution;

/** Finds where a density is far higher than its duration's overall spread would suggest. */
final class Spikes {
  /** A stretch is a spike if its density is this many times the inverse of the deviation. */
  private static final double STEEP = 4;

  private static final double LIGHT = 1e-4;

  /** A stretch of durations, and the chance of lying in it. */
  record Spike(double middle, double width, double mass) {}

  private Spikes() {}

  /** Looks between the declared kinks. An infinite density at an end is too mild to count. */
  static List<Spike> of(Distribution duration) {
    List<Double> edges = new ArrayList<>(duration.kinks());
    edges.add(duration.max());
    double spread = Math.sqrt(duration.variance());
    List<Spike> spikes = new ArrayList<>(0);
    double from = duration.min();
    for (double to : edges) {
      double width = to - from;
      if (width > 0 && STEEP * width < spread) {
        double mass = duration.cdf(Math.nextDown(to)) - duration.cdf(from);
        if (mass > LIGHT && mass * spread > STEEP * width) {
          spikes.add(new Spike(from + width / 2, width, mass));
        }
      }
      from = to;
    }
    return spikes;
  }
}
