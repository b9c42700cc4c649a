package org.asn.optimizer.internal.grid;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;

/**
 * A decision as time thresholds: which level to give, by the time left.
 *
 * @param levels the level of each band, from the most time left to the least
 * @param thresholds the least time left in each band but the last, falling
 */
public record Bands(int[] levels, double[] thresholds) {
  /** Returns the level to give with so much time left. */
  public int level(double timeLeft) {
    int band = 0;
    while (band < thresholds.length && timeLeft < thresholds[band]) {
      band++;
    }
    return levels[band];
  }

  /** Returns the decision with only some of its bands, each reaching up to the one before it. */
  public Bands only(BitSet kept) {
    int[] chosen = new int[kept.cardinality()];
    double[] least = new double[chosen.length];
    int count = 0;
    for (int band = kept.nextSetBit(0); band >= 0; band = kept.nextSetBit(band + 1)) {
      count -= count > 0 && chosen[count - 1] == levels[band] ? 1 : 0;
      chosen[count] = levels[band];
      least[count++] = band < thresholds.length ? thresholds[band] : Double.NEGATIVE_INFINITY;
    }
    return new Bands(Arrays.copyOf(chosen, count), Arrays.copyOf(least, count - 1));
  }

  /**
   * Returns the decision with thresholds as short decimals. Between smooth values they are good to
   * no more than a thousandth of a cell. On other grids a sum of point masses can meet one exactly,
   * and only the noise of that sum, past the 13th digit, is dropped.
   */
  public Bands rounded(TimeGrid grid) {
    int decimals = (int) Math.ceil(Math.log10(1000 / grid.step));
    double[] rounded = new double[thresholds.length];
    for (int i = 0; i < rounded.length; i++) {
      BigDecimal exact = BigDecimal.valueOf(thresholds[i]);
      rounded[i] =
          (grid.isCentred()
                  ? exact.setScale(decimals, RoundingMode.HALF_EVEN)
                  : exact.round(new MathContext(13)))
              .doubleValue();
    }
    return new Bands(levels, rounded);
  }

  /**
   * Returns the lead that counts as a tie: what rounding, or trimming two rows, can account for.
   */
  static double tie(TimeGrid grid) {
    return Math.max(1e-13, 2 * grid.negligible);
  }

  /**
   * Finds the best level in each cell of a window. A dearer level must win by more than a tie.
   *
   * @param options the value of each affordable level, cheapest first
   * @param ceiling the most that a value can truly be; overshoot from interpolation decides nothing
   */
  static Bands of(
      TimeGrid grid, int[] levels, Row[] options, int count, int low, int high, double ceiling) {
    int from = high;
    int to = low;
    for (int i = 0; i < count; i++) {
      from = Math.min(from, options[i].start - 1);
      to = Math.max(to, options[i].end());
    }
    from = Math.max(low, from);
    to = count == 1 ? from : Math.max(from, Math.min(high, to));
    int[] winners = winners(options, count, from, to - from + 1, ceiling, tie(grid));
    int[] chosen = new int[4];
    double[] thresholds = new double[4];
    int bands = 0;
    int previous = -1;
    for (int cell = from; cell <= to; cell++) {
      int best = winners[cell - from];
      if (best != previous) {
        if (bands == chosen.length) {
          chosen = Arrays.copyOf(chosen, 2 * bands);
          thresholds = Arrays.copyOf(thresholds, 2 * bands);
        }
        if (bands > 0) {
          thresholds[bands - 1] =
              grid.timeLeft(crossing(grid, options[previous], options[best], cell));
        }
        chosen[bands++] = levels[best];
        previous = best;
      }
    }
    return new Bands(Arrays.copyOf(chosen, bands), Arrays.copyOf(thresholds, bands - 1));
  }

  private static int[] winners(
      Row[] options, int count, int from, int cells, double ceiling, double tie) {
    int[] winners = new int[cells];
    double[] toBeat = new double[cells];
    double[] values = new double[cells];
    for (int i = 0; i < count; i++) {
      options[i].copyTo(values, from, cells);
      for (int cell = 0; cell < cells; cell++) {
        if (values[cell] > toBeat[cell] || i == 0) {
          double value = values[cell] < 0 ? 0 : values[cell];
          toBeat[cell] = value + tie < ceiling ? value + tie : Double.POSITIVE_INFINITY;
          winners[cell] = i;
        }
      }
    }
    return winners;
  }

  /** Returns where two rows cross just before a cell: on its edge if the grid has jumps there. */
  private static double crossing(TimeGrid grid, Row earlier, Row later, int cell) {
    double lead = earlier.at(cell - 1) - later.at(cell - 1);
    double lag = later.at(cell) - earlier.at(cell);
    boolean smooth = grid.isCentred() && lead > 0 && lag > 0;
    return cell - 1 + (smooth ? lead / (lead + lag) : 0.5);
  }
}
