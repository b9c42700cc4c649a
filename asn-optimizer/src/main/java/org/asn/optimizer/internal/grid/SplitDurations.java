package org.asn.optimizer.internal.grid;

import java.util.IdentityHashMap;
import java.util.List;
import org.asn.distribution.Distribution;
import org.asn.distribution.PointMass;
import org.jspecify.annotations.Nullable;

/**
 * Each level's duration in two parts: point masses that are kept exactly, and the rest on a grid.
 */
public final class SplitDurations {
  /**
   * Each exact point mass costs a sweep, so of a longer list, such as a large sample, only those
   * with a chance of at least one in this many are kept exactly.
   */
  private static final int MOST_JUMPS = 256;

  /** Less than this is what rounding leaves when chances are taken from 1. */
  private static final double NOTHING = 1e-12;

  /**
   * One duration.
   *
   * @param jumps the exact point masses
   * @param share the chance of the rest
   * @param rest the rest, given that it happens; null if it cannot
   */
  public record Parts(List<PointMass> jumps, double share, @Nullable Kernel rest) {}

  private final TimeGrid grid;
  private final IdentityHashMap<Distribution, Parts> known = new IdentityHashMap<>();

  /** Creates the parts as they are asked for, by one thread. */
  public SplitDurations(TimeGrid grid) {
    this.grid = grid;
  }

  /** Returns the parts of a level's duration. */
  public Parts of(int level) {
    return known.computeIfAbsent(grid.flat.duration(level), duration -> split(duration, level));
  }

  private Parts split(Distribution duration, int level) {
    List<PointMass> all = duration.pointMasses();
    double least = all.size() <= MOST_JUMPS ? 0 : 1.0 / MOST_JUMPS;
    List<PointMass> jumps = all.stream().filter(jump -> jump.probability() >= least).toList();
    double share = 1 - jumps.stream().mapToDouble(PointMass::probability).sum();
    if (jumps.isEmpty() || share < NOTHING) {
      return jumps.isEmpty() ? new Parts(jumps, 1, grid.kernel(level)) : new Parts(jumps, 0, null);
    }
    List<PointMass> light =
        all.stream()
            .filter(jump -> jump.probability() < least)
            .map(jump -> PointMass.of(jump.value(), Math.min(1, jump.probability() / share)))
            .toList();
    return new Parts(
        jumps, share, KernelBuilder.build(new Rest(duration, jumps, share, light), grid));
  }

  /** A duration, given that it is none of some point masses. */
  private record Rest(
      Distribution whole, List<PointMass> without, double share, List<PointMass> pointMasses)
      implements Distribution {
    @Override
    public double cdf(double time) {
      double chance = whole.cdf(time);
      for (PointMass jump : without) {
        chance -= jump.value() <= time ? jump.probability() : 0;
      }
      return Math.max(0, Math.min(1, chance / share));
    }

    @Override
    public double min() {
      return whole.min();
    }

    @Override
    public double max() {
      return whole.max();
    }

    @Override
    public List<Double> kinks() {
      return whole.kinks();
    }
  }
}
