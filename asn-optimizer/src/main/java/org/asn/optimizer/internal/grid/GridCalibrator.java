package org.asn.optimizer.internal.grid;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.asn.internal.effort.Effort;
import org.asn.internal.math.Times;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.route.PlanSpace;
import org.jspecify.annotations.Nullable;

/**
 * Chooses grids for searches over fixed plans, and keeps them, so that their kernels are reused.
 *
 * <ul>
 *   <li>Durations on one lattice get that lattice, which is exact.
 *   <li>Where a jump can meet the due date, durations are rounded down: a rigorous upper bound.
 *   <li>Otherwise a high-order grid is refined until its error is small enough for every plan, by
 *       {@link SpectralErrorBound} and {@link LocalErrorBound}.
 * </ul>
 *
 * <p>Each grid that is tried costs its own kernels and those of a grid twice as fine.
 */
public final class GridCalibrator {
  /** The chance that one tail may lose. Sums of a thousand stay below a tie's 1e-9. */
  private static final double NEGLIGIBLE = 1e-13;

  /** A row of this many cells takes 8 MB. */
  private static final int MOST_LATTICE_CELLS = 1 << 20;

  /** The multiplications in one pass on a rough grid, about a millisecond's, or on its lattice. */
  private static final double ROUGH_WORK = 2e6;

  private static final double ROUGH_LATTICE_WORK = 3e7;

  /** A smooth error falls with the sixth power of the step, so by this factor with each rung. */
  private static final double GAIN_PER_RUNG = 8;

  /** Looking for corners may take about 20 ms on each grid, and more only as a pass does. */
  private static final double LOCAL_WORK = 4e7;

  private record Key(Rounding rounding, double step, double negligible) {}

  private final FlatNetwork flat;
  private final Effort effort;
  private final Map<Key, TimeGrid> grids = new ConcurrentHashMap<>();

  /** Creates the chooser for one network. */
  public GridCalibrator(FlatNetwork flat, Effort effort) {
    this.flat = flat;
    this.effort = effort;
  }

  /** Returns a coarse grid that is good enough to tell which changes help, with no margin. */
  public TimeGrid rough(Goal goal, PlanSpace space) {
    TimeGrid exact = lattice(goal, space, ROUGH_LATTICE_WORK);
    if (exact != null || flat.network.dueDate() == 0) {
      return exact != null ? exact : rounded(Rounding.DOWN, goal, space, 0);
    }
    // Twice as fine as the coarsest, and up to sixteen times where that costs little.
    int rung = firstRung(goal, space) + 2;
    while (rung < firstRung(goal, space) + 8
        && TimeScales.work(goal, space, step(rung + 1)) < ROUGH_WORK) {
      rung++;
    }
    return centred(Rounding.CUBIC, rung, 1e-10);
  }

  /**
   * Returns the coarsest grid whose margin meets a target, or else the finest that is affordable.
   *
   * @param mostWork the multiplications that one pass over the goal's levels may cost
   */
  public CalibratedGrid choose(Goal goal, PlanSpace space, double target, double mostWork) {
    return choose(goal, space, target, mostWork, false);
  }

  /**
   * As {@link #choose}, with a margin that holds for each single path. A grid that is not two-sided
   * rounds up, so its chances are lower bounds.
   */
  public CalibratedGrid chooseForEachPath(
      Goal goal, PlanSpace space, double target, double mostWork) {
    return choose(goal, space, target, mostWork, true);
  }

  private CalibratedGrid choose(
      Goal goal, PlanSpace space, double target, double mostWork, boolean eachPath) {
    // Each convolution rounds a value by some tens of units in the last place.
    double rounding = goal.leverage() * (1e-14 * goal.activities.length + NEGLIGIBLE);
    TimeGrid exact = lattice(goal, space, mostWork);
    if (exact != null) {
      return CalibratedGrid.plain(exact, rounding, true);
    }
    CalibratedGrid smooth = refine(goal, space, target, mostWork, eachPath);
    if (smooth != null) {
      return smooth;
    }
    TimeGrid grid = rounded(eachPath ? Rounding.UP : Rounding.DOWN, goal, space, mostWork);
    return CalibratedGrid.plain(grid, rounding + ignored(grid, goal, eachPath), false);
  }

  /** Returns a high-order grid, or null if rounding all durations one way does better. */
  private @Nullable CalibratedGrid refine(
      Goal goal, PlanSpace space, double target, double mostWork, boolean eachPath) {
    if (flat.network.dueDate() == 0) {
      return null;
    }
    int rung = firstRung(goal, space);
    int finest = rung;
    while (cells(finest + 3) < TimeScales.MOST_CELLS
        && TimeScales.work(goal, space, step(finest + 1)) < mostWork) {
      finest++;
    }
    if (TimeScales.isFragile(goal, space, step(finest))) {
      return null;
    }
    while (TimeScales.isFragile(goal, space, step(rung))) {
      rung++;
    }
    // The cut tails then take less than a tenth of the target.
    double negligible =
        goal.path != null || eachPath
            ? NEGLIGIBLE
            : Math.max(NEGLIGIBLE, target / goal.leverage() / (100 * goal.meanLength() + 100));
    while (true) {
      TimeGrid grid = centred(Rounding.QUINTIC, rung, negligible);
      CalibratedGrid calibrated = calibrate(grid, goal, space, target, eachPath);
      if (calibrated.margin() <= target) {
        return calibrated;
      }
      if (rung >= finest) {
        // Rounding one way shifts a path by half a cell for each activity.
        double shift = goal.meanLength() * grid.step / 2 / TimeScales.spread(goal, space);
        return calibrated.margin() < goal.ceiling[0] * Math.min(1, shift) / 10 ? calibrated : null;
      }
      double rungs = Math.log(calibrated.margin() / target) / Math.log(GAIN_PER_RUNG);
      rung = Math.min(finest, rung + (int) Math.max(1, Math.min(3, Math.round(rungs))));
    }
  }

  /**
   * Returns a grid that rounds all durations one way, and is laid on the point masses if it can.
   */
  public TimeGrid rounded(Rounding rounding, Goal goal, PlanSpace space, double mostWork) {
    double dueDate = flat.network.dueDate();
    if (dueDate == 0) {
      // Only a duration of exactly 0 is on time, and rounding up tells that from all others.
      return grid(Rounding.UP, 1, 0, NEGLIGIBLE);
    }
    int cells = 64;
    while (cells < MOST_LATTICE_CELLS / 16
        && TimeScales.work(goal, space, dueDate / cells / 2) < mostWork) {
      cells *= 2;
    }
    double unit = TimeScales.lattice(goal, space, true);
    if (unit > 0 && dueDate / unit <= cells) {
      int units = (int) Math.round(dueDate / unit);
      cells = cells / units * units;
    }
    return grid(rounding, dueDate / cells, cells, NEGLIGIBLE);
  }

  /** Returns the grid on which the goal is exact, or null if there is none or it is too fine. */
  public @Nullable TimeGrid lattice(Goal goal, PlanSpace space, double mostWork) {
    double unit = TimeScales.isDiscrete(goal, space) ? TimeScales.lattice(goal, space, false) : 0;
    double cells = Math.floor(Times.limit(flat.network.dueDate()) / unit);
    if (unit == 0 || cells > MOST_LATTICE_CELLS || TimeScales.work(goal, space, unit) > mostWork) {
      return null;
    }
    return grid(Rounding.DOWN, unit, (int) cells, 1e-16);
  }

  /** Grids climb a ladder whose rungs differ by a factor of the square root of 2. */
  private static int cells(int rung) {
    return (int) Math.round(Math.pow(2, rung / 2.0));
  }

  private double step(int rung) {
    return flat.network.dueDate() / (cells(rung) + 0.5);
  }

  private int firstRung(Goal goal, PlanSpace space) {
    double spread = TimeScales.spread(goal, space);
    // At least 32 cells, and four to a path's deviation: coarser grids are not yet converging.
    int rung = 10;
    while (step(rung) > spread / 4) {
      rung++;
    }
    return rung;
  }

  private TimeGrid centred(Rounding rounding, int rung, double negligible) {
    return grid(rounding, step(rung), cells(rung), negligible);
  }

  private TimeGrid grid(Rounding rounding, double step, int last, double negligible) {
    return grids.computeIfAbsent(
        new Key(rounding, step, negligible),
        key -> new TimeGrid(flat, rounding, step, last, negligible));
  }

  private CalibratedGrid calibrate(
      TimeGrid grid, Goal goal, PlanSpace space, double target, boolean eachPath) {
    grid.prepare(goal, space, effort);
    grid.halved().prepare(goal, space, effort);
    SpectralErrorBound spectral = new SpectralErrorBound(grid, goal, space, eachPath, effort);
    double ignored = ignored(grid, goal, eachPath);
    double error = spectral.atSource();
    if (error + ignored > target && spectral.fromCorners() > target / 2) {
      double work = LOCAL_WORK + TimeScales.work(goal, space, grid.step);
      error = LocalErrorBound.of(spectral, target - ignored, work, effort);
    }
    return new CalibratedGrid(
        grid, error + ignored, spectral.tailRatio(), true, spectral.roughNodes());
  }

  /**
   * Returns what the cut tails can add up to. Each activity cuts its kernel, its window and its row
   * at both ends, and may share the row with a neighbour: at most eight cuts.
   */
  private static double ignored(TimeGrid grid, Goal goal, boolean eachPath) {
    double length = eachPath ? goal.nodes.length : goal.meanLength() + 1;
    return 8 * grid.negligible * goal.leverage() * length;
  }
}
