package org.asn.optimizer.internal.crashing;

import java.util.Arrays;
import org.asn.engine.internal.sampling.Ramp;
import org.asn.engine.internal.sampling.Ticks;
import org.asn.internal.math.Sorted;

/**
 * Chooses the ramp that a search climbs, from where the due date lies among a plan's finishes.
 *
 * <p>A chance near 0 or 1 has no slope. The ramp then moves to where the runs are, so that the
 * search makes the project earlier all the same.
 */
final class SoftDueDate {
  /** A date that fewer of the runs than this meet, or miss, gives too little to go by. */
  private static final double RARE = 0.004;

  /** A wide ramp stays within the runs by this share of them, on either side. */
  private static final double MARGIN = 0.08;

  /**
   * The share of the runs on either side of a time that sets the scale there: one deviation in all,
   * at a normal median.
   */
  private static final double NEARBY = 0.2;

  /**
   * If more of the runs than this tie with another, times are lumpy, and a ramp would blur them.
   */
  private static final double TIED = 0.3;

  /** Where all runs end together, the scale is this share of their time. */
  private static final double FLAT_SCALE = 0.05;

  private final int[] times;
  private final int due;
  private final double onTime;

  SoftDueDate(int[] finishes, int due) {
    times = finishes;
    Arrays.sort(times);
    this.due = due;
    onTime = (double) Sorted.countUpTo(times, due) / times.length;
  }

  private int at(double share) {
    return times[(int) Math.max(0, Math.min(times.length - 1, share * times.length))];
  }

  private Ramp around(int centre, double share, double widths) {
    double middle = Math.max(NEARBY + MARGIN, Math.min(1 - NEARBY - MARGIN, share));
    int scale = at(middle + NEARBY) - at(middle - NEARBY);
    double width =
        Math.max(1, Math.min(Ticks.LATEST, widths * (scale > 0 ? scale : FLAT_SCALE * centre)));
    return new Ramp(centre + (int) (width / 2) + 1, (int) width);
  }

  /** Returns a ramp with a slope wherever the due date is, so many scales wide. */
  Ramp wide(double widths) {
    double share = onTime == 0 ? 0.5 : Math.max(MARGIN, Math.min(1 - MARGIN, onTime));
    return around(share == onTime ? due : at(share), share, widths);
  }

  /** Returns the ramp closest to the true objective that still tells plans apart. */
  Ramp sharp(double widths) {
    return isFlat() ? wide(1) : atDueDate(widths);
  }

  /**
   * Returns whether so few runs meet the due date, or miss it, that it hardly tells plans apart.
   */
  boolean isFlat() {
    return onTime < RARE || (onTime > 1 - RARE && !isLumpy());
  }

  /** Returns a ramp at the due date itself, or the step if times are lumpy. */
  Ramp atDueDate(double widths) {
    return isLumpy() ? Ramp.step(due) : around(due, onTime, widths);
  }

  boolean isHopeless() {
    return onTime == 0;
  }

  private boolean isLumpy() {
    int ties = 0;
    for (int i = 1; i < times.length; i++) {
      ties += times[i] == times[i - 1] ? 1 : 0;
    }
    return ties > TIED * times.length;
  }
}
