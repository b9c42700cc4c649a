package org.asn.optimizer.internal.policy;

import java.util.Map;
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
    /** Point masses stay exact; rounding the rest up and down gives a bound on either side. */
    BRACKETING
  }

  /**
   * Estimated multiplications for a first pass: on a lattice, if need be, and gladly. They stand
   * for a few minutes, ten seconds and one.
   */
  private static final double MOST_LATTICE_WORK = 6e11;

  private static final double MUCH_WORK = 3e10;
  private static final double SOME_WORK = 3e9;

  /**
   * Up to this, a fine grid with weights that are not negative is cheap, and gives tidier rules.
   */
  private static final double LITTLE_WORK = 1e8;

  /** Whatever the tolerance, windows leave out no more than this, so that decisions stay sound. */
  private static final double MOST_NEGLIGIBLE = 1e-5;

  /** Below the rounding of a chance near 1. */
  private static final double NOTHING = 1e-16;

  private record Sequence(Kind kind, Rounding rounding, int cells, boolean centred) {}

  final Kind kind;

  private final Goal goal;
  private final PlanSpace space;
  private final double states;
  private final double dueDate;
  private final double tolerance;
  private final double negligible;
  private final @Nullable TimeGrid lattice;
  private final Sequence sequence;

  /** The latest two bracketing grids, each by the other, so that their kernels are built once. */
  private Map<TimeGrid, TimeGrid> twins = Map.of();

  PolicyGrids(Goal goal, PlanSpace space, double states, Effort effort) {
    this.goal = goal;
    this.space = space;
    this.states = states;
    dueDate = goal.flat.network.dueDate();
    tolerance = effort.settings.tolerance();
    GridCalibrator calibrator = new GridCalibrator(goal.flat, effort);
    lattice =
        dueDate == 0
            ? calibrator.rounded(Rounding.UP, goal, space, 0)
            : calibrator.lattice(goal, space, MOST_LATTICE_WORK / states);
    sequence =
        lattice == null
            ? choose()
            : new Sequence(Kind.EXACT, lattice.rounding, lattice.last, false);
    kind = sequence.kind();
    // Each node of a path may ignore two such tails, which makes a fifth of the tolerance at most.
    double share = tolerance / goal.leverage() / (10 * Math.max(30, goal.meanLength() + 1));
    boolean mayBeExact = kind == Kind.BRACKETING && TimeScales.isDiscrete(goal, space);
    negligible = mayBeExact ? NOTHING : Math.min(MOST_NEGLIGIBLE, share);
  }

  private Sequence choose() {
    double spread = TimeScales.spread(goal, space);
    boolean small = work(spread / 50) < LITTLE_WORK;
    // A step of 1.6 times one duration's deviation, halved once, gives an error near 2e-5.
    double coarse = 1.6 * Math.cbrt(tolerance / 1e-4) * spread / Math.sqrt(goal.meanLength());
    double step = small ? spread / 50 : Math.min(spread / 4, coarse);
    boolean fragile = TimeScales.isFragile(goal, space, step);
    boolean jumps =
        fragile || (work(spread / 50) < SOME_WORK && TimeScales.endsInJump(goal, space));
    // Point masses alone, on too fine a lattice for an exact grid, are cheaper as step functions.
    boolean aligns = jumps && !(fragile && TimeScales.isDiscrete(goal, space));
    double unit = aligns ? TimeScales.lattice(goal, space, true) : 0;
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
        return new Sequence(
            Kind.CONVERGING, small ? Rounding.LINEAR : Rounding.CUBIC, cells(finer), true);
      }
    }
    return alignedWork < MUCH_WORK ? aligned(unit, alignedStep) : bracketing(step);
  }

  /**
   * Steps by a power of ten if it can, so that at least the durations with few digits are exact.
   */
  private Sequence bracketing(double step) {
    double decimal = dueDate / Math.pow(10, Math.floor(Math.log10(step)));
    boolean fits = Math.abs(decimal - Math.rint(decimal)) < 1e-9 && decimal <= 10.0 * cells(step);
    return new Sequence(
        Kind.BRACKETING, Rounding.UP, fits ? (int) Math.rint(decimal) : cells(step), false);
  }

  /**
   * Puts the point masses and the due date on cell edges, with two cells or more between any two.
   */
  private Sequence aligned(double unit, double step) {
    int units = (int) Math.round(dueDate / unit);
    return new Sequence(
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
    return kind == Kind.CONVERGING && !sequence.centred()
        ? TimeScales.lattice(goal, space, true)
        : 0;
  }

  /** Returns the grid after so many halvings of the step. */
  TimeGrid at(int halvings) {
    if (lattice != null) {
      return lattice;
    }
    int cells = sequence.cells() << halvings;
    return sequence.centred()
        ? TimeGrid.centred(goal.flat, sequence.rounding(), cells, negligible)
        : new TimeGrid(goal.flat, sequence.rounding(), dueDate / cells, cells, negligible);
  }

  /** Returns the twin of a bracketing grid that rounds the other way. */
  TimeGrid opposite(TimeGrid grid) {
    TimeGrid twin = twins.get(grid);
    if (twin == null) {
      Rounding other = grid.rounding == Rounding.UP ? Rounding.DOWN : Rounding.UP;
      twin = new TimeGrid(goal.flat, other, grid.step, grid.last, grid.negligible);
      twins = Map.of(grid, twin, twin, grid);
    }
    return twin;
  }
}
