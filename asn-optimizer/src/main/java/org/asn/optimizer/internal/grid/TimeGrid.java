package org.asn.optimizer.internal.grid;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.asn.internal.effort.Effort;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.route.PlanSpace;
import org.jspecify.annotations.Nullable;

/**
 * Equal cells of elapsed time, and the network's durations on them. Cell {@link #last} is the last
 * that is on time. Cell k stands for a time left from {@code (last - k) * step} to one step more,
 * and is sampled in the middle, so that the step at the due date falls between two samples.
 */
public final class TimeGrid {
  /** Cells added around windows, so that interpolation never reads past them. */
  static final int PAD = 4;

  /** Fewer activities' kernels are built in less time than the compiler needs the second core. */
  private static final int PARALLEL_ACTIVITIES = 500;

  /**
   * The cells after the due date over which {@link Spectra} fades a mass out. Over 68 of them the
   * fade has a deviation of 7.5 cells, and adds at most 5e-8 of the faded mass to a margin.
   */
  static final int FADE_ROOM = 80;

  /**
   * The Euler-Maclaurin formula for the midpoint rule: a sum of samples up to the due date lacks
   * f'/24 - 7f'''/5760 there. The difference of two cells for f' is itself too large by f'''/24, so
   * the third difference gets 7/5760 + 1/576 = 17/5760.
   */
  private static final double FIRST_DIFFERENCE = 1 / 24.0;

  private static final double THIRD_DIFFERENCE = 17 / 5760.0;

  public final FlatNetwork flat;
  public final Rounding rounding;
  public final double step;
  public final int last;

  /** The chance that may be ignored in one tail or one row. */
  public final double negligible;

  /**
   * The cell past which durations are not told apart. It lies well after the due date, since a
   * kernel also has weights before its duration.
   */
  final int horizon;

  private final AtomicReferenceArray<@Nullable Kernel> kernels;
  private volatile @Nullable TimeGrid halved;

  /** Creates a grid. Its kernels are built when first used. */
  public TimeGrid(FlatNetwork flat, Rounding rounding, double step, int last, double negligible) {
    this.flat = flat;
    this.rounding = rounding;
    this.step = step;
    this.last = last;
    this.negligible = negligible;
    horizon = last + (rounding == Rounding.QUINTIC ? FADE_ROOM : last / 4 + 8 * PAD);
    kernels = new AtomicReferenceArray<>(flat.levels.length);
  }

  /** Returns a grid whose first cell is sampled exactly at the start, for smooth chances. */
  public static TimeGrid centred(
      FlatNetwork flat, Rounding rounding, int cells, double negligible) {
    return new TimeGrid(flat, rounding, flat.network.dueDate() / (cells + 0.5), cells, negligible);
  }

  /** Returns a level's duration on this grid. */
  public Kernel kernel(int level) {
    Kernel kernel = kernels.get(level);
    if (kernel == null) {
      kernel = KernelBuilder.build(flat.duration(level), this);
      kernels.set(level, kernel);
    }
    return kernel;
  }

  /** Builds the kernels of a goal's allowed levels on all threads. */
  public void prepare(Goal goal, PlanSpace space, Effort effort) {
    effort.forEach(
        goal.activities.length,
        goal.activities.length >= PARALLEL_ACTIVITIES,
        i -> {
          for (int level : space.levels(goal.activities[i])) {
            effort.check();
            kernel(level);
          }
        });
  }

  /**
   * Returns the value of arriving at a sink. With a high-order rounding, the step carries the
   * Euler-Maclaurin corrections that make the sum over cells as accurate as the kernels.
   */
  public Row finish(double worth) {
    if (worth == 0) {
      return Row.ZERO;
    }
    if (rounding.cells <= 2) {
      return new Row(last + 1, new double[0], worth, 0);
    }
    double outer = rounding == Rounding.QUINTIC ? THIRD_DIFFERENCE : 0;
    double inner = FIRST_DIFFERENCE + 3 * outer;
    double[] step = {worth * (1 + outer), worth * (1 - inner), worth * inner, -worth * outer};
    return new Row(last - 1, step, worth, 0);
  }

  /**
   * Returns the Fourier transform of a quintic grid's {@link #finish}, as a share of a true step's,
   * at a frequency in radians per cell.
   */
  static double finishResponse(double frequency) {
    double sine = 2 * Math.sin(frequency / 2);
    return frequency * (1 / sine - FIRST_DIFFERENCE * sine - THIRD_DIFFERENCE * sine * sine * sine);
  }

  /** Returns a grid of half the step that reaches as far, to judge this quintic one by. */
  TimeGrid halved() {
    TimeGrid known = halved;
    if (known == null) {
      known = new TimeGrid(flat, rounding, step / 2, 2 * horizon - FADE_ROOM, negligible);
      halved = known;
    }
    return known;
  }

  /** Returns the time left at a position, where cell k reaches from k - 0.5 to k + 0.5. */
  public double timeLeft(double position) {
    return (last + 0.5 - position) * step;
  }

  /** Returns the position at which so much time is left. */
  public double position(double timeLeft) {
    return last + 0.5 - timeLeft / step;
  }

  /**
   * Returns the mass at the source. A linear grid that is laid on the point masses has the start on
   * a cell's edge, so it extrapolates there from the two samples on the side that includes the
   * edge.
   */
  public Row start() {
    boolean onEdge = rounding == Rounding.LINEAR && !isCentred();
    return onEdge
        ? new Row(-1, new double[] {-0.5, 1.5}, 0, 0)
        : new Row(0, new double[] {1}, 0, 0);
  }

  /** Returns whether the grid is for smooth chances, with the start in the middle of cell 0. */
  public boolean isCentred() {
    return rounding.cells > 1 && position(flat.network.dueDate()) < 0.25;
  }
}
