package org.asn.optimizer.internal.policy;

import org.asn.internal.Ledger;
import org.asn.internal.PlanSpace;
import org.asn.optimizer.internal.grid.Effort;
import org.asn.optimizer.internal.grid.Goal;
import org.asn.optimizer.internal.grid.Guides;
import org.asn.optimizer.internal.grid.Rounding;
import org.asn.optimizer.internal.grid.Scales;
import org.asn.optimizer.internal.grid.TimeGrid;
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

  /** Estimated multiplications up to which a lattice is used, and a simple fine grid preferred. */
  private static final double MOST_LATTICE_WORK = 6e11;

  private static final double MOST_ALIGNED_WORK = 3e10;
  private static final double SMALL_WORK = 3e8;

  final Kind kind;

  private final Ledger ledger;
  private final double negligible;
  private final Rounding rounding;
  private final @Nullable TimeGrid lattice;
  private final boolean centred;
  private final int firstCells;

  PolicyGrids(Goal goal, PlanSpace space, double states, Effort effort) {
    ledger = goal.ledger;
    double tolerance = effort.settings.tolerance();
    double dueDate = ledger.network.dueDate();
    double length = goal.meanLength();
    negligible = Math.min(1e-7, tolerance / (20 * (length + 1)));
    Guides guides = new Guides(ledger, effort);
    lattice =
        dueDate == 0
            ? guides.rounded(Rounding.UP, goal, space, 0)
            : guides.lattice(goal, space, MOST_LATTICE_WORK / states);
    double spread = Scales.spread(goal, space);
    double fineStep = spread / 50;
    double coarseStep =
        Math.min(spread / 4,
            Double.parseDouble(System.getProperty("cs", "0.5")) * spread / Math.sqrt(length));
    boolean small = lattice != null || states * Scales.work(goal, space, fineStep) < SMALL_WORK;
    double step = small ? fineStep : coarseStep;
    boolean fragile = lattice == null && Scales.isFragile(goal, space, step);
    boolean jumps = fragile || (small && Scales.endsInJump(goal, space));
    double unit = jumps && lattice == null ? Scales.lattice(goal, space, true) : 0;
    double mostWork = fragile ? MOST_ALIGNED_WORK : 10 * SMALL_WORK;
    boolean aligned = unit > 0 && states * Scales.work(goal, space, unit / 2) < mostWork;
    int cells = (int) Math.max(32, Math.min(1 << 26, dueDate / step));
    if (aligned) {
      // Point masses and the due date fall on cell edges, with two cells or more between any two.
      int units = (int) Math.round(dueDate / unit);
      cells = units * Math.max(2, cells / units);
    }
    firstCells = cells;
    centred = !aligned && !fragile;
    kind = lattice != null ? Kind.EXACT : aligned || centred ? Kind.CONVERGING : Kind.BRACKETING;
    rounding =
        kind == Kind.BRACKETING
            ? Rounding.UP
            : centred && !small ? Rounding.CUBIC : Rounding.LINEAR;
  }

  /** Returns the grid after so many halvings of the step. */
  TimeGrid at(int halvings) {
    return at(halvings, rounding);
  }

  /** Returns the optimistic twin of a bracketing grid. */
  TimeGrid roundedDown(int halvings) {
    return at(halvings, Rounding.DOWN);
  }

  private TimeGrid at(int halvings, Rounding way) {
    if (lattice != null) {
      return lattice;
    }
    int cells = firstCells << halvings;
    return centred
        ? TimeGrid.centred(ledger, way, cells, negligible)
        : new TimeGrid(ledger, way, ledger.network.dueDate() / cells, cells, negligible);
  }
}
