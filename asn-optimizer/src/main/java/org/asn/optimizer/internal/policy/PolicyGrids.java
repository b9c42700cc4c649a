package org.asn.optimizer.internal.policy;

import org.asn.internal.effort.Effort;
import org.asn.internal.route.PlanSpace;
import org.asn.optimizer.internal.grid.Goal;
import org.asn.optimizer.internal.grid.GridCalibrator;
import org.asn.optimizer.internal.grid.Rounding;
import org.asn.optimizer.internal.grid.TimeGrid;
import org.asn.optimizer.internal.grid.TimeScales;
import org.jspecify.annotations.Nullable;

/** The ever finer grids on which the best policy is solved, chosen to suit the network. */
final class PolicyGrids {
  /** How the grids' results bear on the truth. */
  enum Kind {
    /** One grid, which is exact. */
    EXACT,
    /** Results converge, and the difference between two measures the error. */
    CONVERGING,
    /** Rounding up gives a lower bound and rounding down an upper one. */
    BRACKETING
  }

  /** Estimated multiplications for a first pass: on a lattice, if need be, and gladly. */
  private static final double MOST_LATTICE_WORK = 6e11;

  private static final double MUCH_WORK = 3e10;
  private static final double SOME_WORK = 3e9;

  /**
   * Up to this, a fine grid with weights that are not negative is cheap, and gives tidier rules.
   */
  private static final double LITTLE_WORK = 1e8;

  private record Ladder(Kind kind, Rounding rounding, int cells, boolean centred) {}

  final Kind kind;

  private final Goal goal;
  private final PlanSpace space;
  private final double states;
  private final double dueDate;
  private final double tolerance;
  private final double negligible;
  private final @Nullable TimeGrid lattice;
  private final Ladder ladder;

  PolicyGrids(Goal goal, PlanSpace space, double states, Effort effort) {
    this.goal = goal;
    this.space = space;
    this.states = states;
    dueDate = goal.flat.network.dueDate();
    tolerance = effort.settings.tolerance();
    negligible =
        Math.min(1e-5, tolerance / goal.leverage() / (10 * Math.max(30, goal.meanLength() + 1)));
    GridCalibrator calibrator = new GridCalibrator(goal.flat, effort);
    lattice =
        dueDate == 0
            ? calibrator.rounded(Rounding.UP, goal, space, 0)
            : calibrator.lattice(goal, space, MOST_LATTICE_WORK / states);
    ladder =
        lattice == null ? choose() : new Ladder(Kind.EXACT, lattice.rounding, lattice.last, false);
    kind = ladder.kind();
  }

  private Ladder choose() {
    double spread = TimeScales.spread(goal, space);
    boolean small = work(spread / 50) < LITTLE_WORK;
    // A step of 1.6 times one duration's deviation, halved once, gives an error near 2e-5.
    double coarse = 1.6 * Math.cbrt(tolerance / 1e-4) * spread / Math.sqrt(goal.meanLength());
    double step = small ? spread / 50 : Math.min(spread / 4, coarse);
    boolean fragile = TimeScales.isFragile(goal, space, step);
    boolean jumps =
        fragile || (work(spread / 50) < SOME_WORK && TimeScales.endsInJump(goal, space));
    double unit = jumps ? TimeScales.lattice(goal, space, true) : 0;
    // Point masses are exact on an aligned grid, but a narrow density has to be resolved.
    double alignedStep =
        Math.min(
            work(spread / 50) < SOME_WORK ? spread / 50 : step,
            fragile ? TimeScales.narrowest(goal, space) / 2 : step);
    double alignedWork =
        unit > 0 ? work(Math.min(unit / 2, alignedStep)) : Double.POSITIVE_INFINITY;
    if (alignedWork < SOME_WORK) {
      return aligned(unit, alignedStep);
    }
    // A finer grid may keep every jump clear of the due date.
    for (double finer = step; finer == step || work(finer) < SOME_WORK; finer /= 2) {
      if (!fragile || !TimeScales.isFragile(goal, space, finer)) {
        return new Ladder(
            Kind.CONVERGING, small ? Rounding.LINEAR : Rounding.CUBIC, cells(finer), true);
      }
    }
    return alignedWork < MUCH_WORK ? aligned(unit, alignedStep) : bracketing(step);
  }

  /**
   * Steps by a power of ten if it can, so that at least the durations with few digits are exact.
   */
  private Ladder bracketing(double step) {
    double decimal = dueDate / Math.pow(10, Math.floor(Math.log10(step)));
    boolean fits = Math.abs(decimal - Math.rint(decimal)) < 1e-9 && decimal <= 10.0 * cells(step);
    return new Ladder(
        Kind.BRACKETING, Rounding.UP, fits ? (int) Math.rint(decimal) : cells(step), false);
  }

  /**
   * Puts the point masses and the due date on cell edges, with two cells or more between any two.
   */
  private Ladder aligned(double unit, double step) {
    int units = (int) Math.round(dueDate / unit);
    return new Ladder(
        Kind.CONVERGING, Rounding.LINEAR, units * Math.max(2, cells(step) / units), false);
  }

  private int cells(double step) {
    return (int) Math.max(32, Math.min(TimeScales.MOST_CELLS / 2.0, dueDate / step));
  }

  /** A grid with too many cells to number counts as endless work. */
  private double work(double step) {
    return dueDate / step > TimeScales.MOST_CELLS / 2.0
        ? Double.POSITIVE_INFINITY
        : states * TimeScales.work(goal, space, step);
  }

  /**
   * Returns the lattice of point masses that converging grids are laid on, or 0 if they are not.
   */
  double alignedUnit() {
    return kind == Kind.CONVERGING && !ladder.centred() ? TimeScales.lattice(goal, space, true) : 0;
  }

  /** Returns the grid after so many halvings of the step. */
  TimeGrid at(int halvings) {
    return lattice != null ? lattice : at(halvings, ladder.rounding());
  }

  /** Returns the optimistic twin of a bracketing grid. */
  TimeGrid roundedDown(int halvings) {
    return at(halvings, Rounding.DOWN);
  }

  private TimeGrid at(int halvings, Rounding rounding) {
    int cells = ladder.cells() << halvings;
    return ladder.centred()
        ? TimeGrid.centred(goal.flat, rounding, cells, negligible)
        : new TimeGrid(goal.flat, rounding, dueDate / cells, cells, negligible);
  }
}
