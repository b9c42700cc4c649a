package org.asn.engine.internal.sampling;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One duration's stratified quantiles in a shuffled order, from which a block of runs is drawn by
 * copying.
 *
 * <p>A draw turns the order round by a random number of places, and moves every value to the same
 * random point of its stratum. So each run on its own is an exact, independent draw, however rare
 * an outcome, and a block is a Latin hypercube sample (McKay, Beckman and Conover, 1979). Inside a
 * stratum the quantile is taken to be straight, but for the rough ones: tails and jumps.
 */
final class Pool {
  /** A stratum is rough if its neighbours' rises differ by more than this share of its own. */
  private static final double MOST_BEND = 0.5;

  /** Steeper strata would overflow when they are multiplied by a point within them. */
  private static final int STEEPEST = 1 << 22;

  /** A rough stratum is cut into this many parts, which are straight or flat but for a few. */
  private static final int PARTS = 16;

  /** With more rough strata than this, the values are steps, and cheap to look up. */
  private static final int MOST_CUT = 16;

  private final Strata strata;
  private final Quantiles quantiles;
  private final double scale;
  private final int[] places;
  private final int[] middles;
  private final int[] rises;
  private final int[] rough;

  /** The edges of each rough stratum's parts, one stratum after another. */
  private final int[] parts;

  /** By rough stratum: a bit for each part that is straight. */
  private final int[] straight;

  /** Whether some rise is above 0. */
  private final boolean sloped;

  /** Tabulates quantiles in ticks, of which there are {@code scale} to a unit. */
  Pool(Quantiles quantiles, double scale, Strata strata, int key) {
    this.strata = strata;
    this.quantiles = quantiles;
    this.scale = scale;
    places = strata.places(key);
    int size = strata.size;
    int[] edges = new int[size + 1];
    for (int i = 1; i < size; i++) {
      edges[i] = Ticks.round(quantiles.atScore(strata.edges[i]) * scale);
    }
    middles = new int[size];
    rises = new int[size];
    int[] found = new int[size];
    int count = 0;
    int rising = 0;
    for (int i = 0; i < size; i++) {
      int rise = edges[i + 1] - edges[i];
      boolean inner = i >= 2 && i < size - 2;
      int bend = inner ? edges[i + 2] - edges[i + 1] - edges[i] + edges[i - 1] : 0;
      if (inner
          && (rise == 0
              || (!(quantiles instanceof Quantiles.Steps)
                  && isSmooth(rise, edges[i] - edges[i - 1], edges[i + 2] - edges[i + 1])))) {
        // A parabola's mean lies below its chord's by a twelfth of the second difference.
        middles[places[i]] =
            (edges[i] + edges[i + 1] + (i & 1) - (rise == 0 ? i & 1 : bend / 12)) >> 1;
        rises[places[i]] = rise;
        rising |= rise;
      } else {
        found[count++] = i;
      }
    }
    sloped = rising != 0;
    rough = Arrays.copyOf(found, count);
    straight = new int[count];
    parts =
        new int
            [count <= MOST_CUT && !(quantiles instanceof Quantiles.Steps)
                ? count * (PARTS + 1)
                : 0];
    for (int k = 0; k < count && parts.length > 0; k++) {
      cut(k);
    }
  }

  /** The outermost parts reach to a chance of 0 or 1, and are never straight. */
  private void cut(int k) {
    int first = rough[k] == 0 ? 1 : 0;
    int last = rough[k] == strata.size - 1 ? PARTS - 1 : PARTS;
    int[] rise = new int[PARTS];
    for (int part = first; part <= last; part++) {
      parts[k * (PARTS + 1) + part] = exact(rough[k], (double) part / PARTS);
      if (part > first) {
        rise[part - 1] = parts[k * (PARTS + 1) + part] - parts[k * (PARTS + 1) + part - 1];
      }
    }
    for (int part = first; part < last; part++) {
      boolean smooth =
          isSmooth(
              rise[part],
              rise[part > first ? part - 1 : part + 1],
              rise[part + 1 < last ? part + 1 : part - 1]);
      straight[k] |= smooth ? 1 << part : 0;
    }
  }

  private static boolean isSmooth(int rise, int before, int after) {
    double room = MOST_BEND * rise + 2;
    return rise < STEEPEST && Math.abs(before - rise) <= room && Math.abs(after - rise) <= room;
  }

  private int exact(int stratum, double jitter) {
    return Ticks.round(quantiles.atChance((stratum + jitter) / strata.size) * scale);
  }

  /**
   * Draws a block.
   *
   * @param luck random bits; the same give the same chances from every pool with the same key
   * @param scratch room to work in, or null to leave smooth strata at their means, which is faster
   */
  void draw(long luck, int[] values, int @Nullable [] scratch) {
    int turn = strata.turn(luck);
    double jitter = Strata.jitter(luck);
    Lanes.turn(middles, turn, values);
    if (scratch != null && sloped) {
      Lanes.turn(rises, turn, scratch);
      Lanes.addShare(values, scratch, 2 * (int) (256 * jitter) - 255);
    }
    int part = (int) (jitter * PARTS);
    double share = jitter * PARTS - part;
    for (int k = 0; k < rough.length; k++) {
      int at = k * (PARTS + 1) + part;
      int value =
          ((straight[k] >> part) & 1) != 0
              ? parts[at] + (int) (share * (parts[at + 1] - parts[at]))
              : exact(rough[k], jitter);
      values[(places[rough[k]] + turn) & (strata.size - 1)] = value;
    }
  }
}
