package org.asn.optimizer.internal.method;

import org.asn.internal.route.PlanSpace;
import org.asn.optimizer.internal.grid.CalibratedGrid;
import org.asn.optimizer.internal.grid.ForwardBackwardPass;
import org.asn.optimizer.internal.grid.TimeScales;
import org.asn.optimizer.internal.search.PolicyRelaxation;
import org.asn.optimizer.internal.search.SearchContext;
import org.asn.optimizer.internal.search.Visitor;

/**
 * A grid on which a branch and bound works: the fine one of its proof, or a coarser one.
 *
 * <p>Most parts are far above or below the best plan, and a wide margin decides them as well as a
 * narrow one. Half the cells and half the weights make a convolution up to four times as quick.
 */
final class Resolution {
  /** Three hundred times a proof's margin, which allows a step about 2.6 times as long. */
  private static final double COARSE_MARGIN = 1e-4;

  /** A part within this many margins of the best plan may hold many that only a fine grid parts. */
  private static final double CLOSE = 10;

  final PolicyRelaxation relaxation;
  final ReserveBranching branching;

  /** What a bound on this grid must be raised by to stand for one on the fine grid. */
  final double allowance;

  private final PolicyRelaxation fine;

  /** Sets up the fine grid. A good plan's arrivals steer the splits. */
  Resolution(PolicyRelaxation fine, PlanSpace space, int[] plan) {
    this(fine, fine, space, plan);
  }

  private Resolution(PolicyRelaxation own, PolicyRelaxation fine, PlanSpace space, int[] plan) {
    this.fine = fine;
    relaxation = own;
    branching = new ReserveBranching(own, space, plan);
    allowance = own.calibrated.margin() - fine.calibrated.margin();
  }

  /** Returns a coarser grid, or this one if there is none. */
  Resolution coarser(SearchContext context, PlanSpace space, int[] plan) {
    CalibratedGrid own = fine.calibrated;
    if (!own.grid().isCentred() || own.margin() > COARSE_MARGIN) {
      return this;
    }
    double work = TimeScales.work(fine.goal, space, own.grid().step);
    CalibratedGrid coarse = context.calibrator.choose(fine.goal, space, COARSE_MARGIN, work);
    return coarse.grid().last < own.grid().last
        ? new Resolution(context.relax(fine.goal, coarse, space), fine, space, plan)
        : this;
  }

  /** Returns whether this grid is fine enough for a part whose bound is so far above the best. */
  boolean suits(double gap) {
    return gap > CLOSE * allowance;
  }

  /** Returns an incumbent as a search on this grid must see it. It values plans on the fine one. */
  Visitor seeing(Incumbent incumbent) {
    if (relaxation.equals(fine)) {
      return incumbent;
    }
    return new Visitor() {
      @Override
      public boolean prunes(double bound) {
        return incumbent.prunes(bound + allowance);
      }

      @Override
      public boolean visit(int[] plan, double roughValue) {
        double value = new ForwardBackwardPass(fine.calibrated.grid(), fine.goal, plan).value;
        return incumbent.prunes(value) || incumbent.visit(plan, value);
      }
    };
  }
}
