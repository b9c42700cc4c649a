package org.asn.optimizer.internal.grid;

import java.util.ArrayList;
import java.util.List;
import org.asn.distribution.Distribution;
import org.asn.distribution.PointMass;

/** Finds where a density is far higher than its duration's overall spread would suggest. */
final class Spikes {
  /**
   * A stretch is a spike if its density is this many times the inverse of the deviation: ten times
   * a normal's peak.
   */
  private static final double STEEP = 4;

  /** A lighter stretch is left to the grid's error bound. */
  private static final double LIGHT = 1e-4;

  /** The quantiles at which a duration is probed for steps that it does not declare. */
  private static final int PROBES = 16;

  /** Steps lie in far less than a cell: this share of one, each way. */
  private static final double CLOSE = 1 / 1024.0;

  /** At the edge of a density, the density close by is twice that of the cell. A step has more. */
  private static final double DENSER = 3;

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

  /**
   * Returns the share of a duration that lies in point masses, declared or not, or in stretches far
   * narrower than a cell. The probes find many small steps, and may miss a few lone ones, which any
   * grid shows as corners.
   */
  static double sharpShare(Distribution duration, double step) {
    double declared = 0;
    for (PointMass jump : duration.pointMasses()) {
      declared += jump.probability();
    }
    int sharp = 0;
    for (int i = 0; i < PROBES && !TimeScales.isDiscrete(duration); i++) {
      double time = duration.quantile((i + 0.5) / PROBES);
      double close = duration.cdf(time + CLOSE * step) - duration.cdf(time - CLOSE * step);
      double cell = duration.cdf(time + step / 2) - duration.cdf(time - step / 2);
      sharp += close > DENSER * 2 * CLOSE * cell ? 1 : 0;
    }
    return Math.max(declared, (double) sharp / PROBES);
  }
}
