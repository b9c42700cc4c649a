package org.asn.optimizer.internal.grid;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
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
 *   <li>Otherwise a high-order grid is refined until it agrees with one twice as fine, for several
 *       plans and for all due dates within a quarter of the real one. Four times the largest
 *       difference is its margin: a measured error, not a proof.
 * </ul>
 */
public final class GridCalibrator {
  private static final double NEGLIGIBLE = 1e-13;

  private static final int MOST_LATTICE_CELLS = 1 << 20;
  private static final int PROBES = 4;

  /** At a corner the finer grid still has over half the error, so the difference understates it. */
  private static final double SAFETY = 4;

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
    TimeGrid exact = lattice(goal, space, 3e7);
    if (exact != null || flat.network.dueDate() == 0) {
      return exact != null ? exact : rounded(Rounding.DOWN, goal, space, 0);
    }
    int rung = firstRung(goal, space) + 2;
    while (rung < firstRung(goal, space) + 8
        && TimeScales.work(goal, space, step(rung + 1)) < 2e6) {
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
    TimeGrid exact = lattice(goal, space, mostWork);
    double rounding = goal.leverage() * (1e-14 * goal.activities.length + 1e-13);
    if (exact != null) {
      return new CalibratedGrid(exact, rounding, Double.MAX_VALUE, true);
    }
    int rung = firstRung(goal, space);
    int finest = rung;
    while (cells(finest + 3) < TimeScales.MOST_CELLS
        && TimeScales.work(goal, space, step(finest + 1)) < mostWork) {
      finest++;
    }
    if (flat.network.dueDate() == 0 || TimeScales.isFragile(goal, space, step(finest))) {
      TimeGrid down = rounded(Rounding.DOWN, goal, space, mostWork);
      return new CalibratedGrid(down, rounding, Double.MAX_VALUE, false);
    }
    while (TimeScales.isFragile(goal, space, step(rung))) {
      rung++;
    }
    double negligible =
        goal.path != null
            ? NEGLIGIBLE
            : Math.max(NEGLIGIBLE, target / goal.leverage() / (100 * goal.meanLength() + 100));
    Map<Integer, Row[]> curves = new HashMap<>();
    while (true) {
      CalibratedGrid calibrated = calibrate(goal, space, rung, negligible, curves);
      if (calibrated.margin() <= target || rung >= finest) {
        return calibrated;
      }
      rung = Math.min(finest, rung + (calibrated.margin() > 30 * target ? 2 : 1));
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
      Goal goal, PlanSpace space, int rung, double negligible, Map<Integer, Row[]> curves) {
    TimeGrid coarse = centred(Rounding.QUINTIC, rung, negligible);
    TimeGrid fine = centred(Rounding.QUINTIC, rung + 2, negligible);
    Row[] rough = curves.computeIfAbsent(rung, key -> probe(coarse, goal, space));
    Row[] better = curves.computeIfAbsent(rung + 2, key -> probe(fine, goal, space));
    double most = 0;
    double tailRatio = 0;
    for (int p = 0; p < PROBES; p++) {
      int to = Math.min(rough[p].end() + 4, coarse.last + coarse.last / 4);
      for (int cell = rough[p].start - 4; cell < to; cell++) {
        double value = interpolate(better[p], (cell + 0.5) * coarse.step / fine.step - 0.5);
        double miss = Math.abs(rough[p].at(cell) - value);
        most = cell >= coarse.last - coarse.last / 4 ? Math.max(most, miss) : most;
        double tail = Math.max(0, Math.min(value, 1 - value));
        tailRatio = Math.max(tailRatio, (miss - 1e-11) / (Math.sqrt(tail) + 1e-6));
      }
    }
    double ignored = 8 * negligible * goal.leverage() * (goal.meanLength() + 1);
    return new CalibratedGrid(coarse, SAFETY * most + ignored, SAFETY * tailRatio, true);
  }

  /** Returns the curves of the cheapest plan, the dearest and some random ones. */
  private Row[] probe(TimeGrid grid, Goal goal, PlanSpace space) {
    grid.prepare(goal, space, effort);
    Row[] curves = new Row[PROBES];
    effort.forEach(
        PROBES,
        goal.activities.length >= 500,
        p -> {
          SplittableRandom random = new SplittableRandom(p);
          int[] plan = new int[flat.activities];
          for (int a : goal.activities) {
            int[] levels = space.levels(a);
            plan[a] = levels[p < 2 ? p * (levels.length - 1) : random.nextInt(levels.length)];
          }
          curves[p] = new ForwardBackwardPass(grid, goal, plan).curve();
        });
    return curves;
  }

  private static double interpolate(Row row, double position) {
    int first = (int) Math.floor(position) - 2;
    double sum = 0;
    for (int i = first; i < first + 6; i++) {
      double term = row.at(i);
      for (int j = first; j < first + 6; j++) {
        term *= i == j ? 1 : (position - j) / (i - j);
      }
      sum += term;
    }
    return sum;
  }
}
