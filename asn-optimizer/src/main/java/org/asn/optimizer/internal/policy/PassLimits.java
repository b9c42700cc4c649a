package org.asn.optimizer.internal.policy;

import org.asn.optimizer.internal.grid.BackwardPass;
import org.asn.optimizer.internal.grid.TimeScales;

/**
 * Says whether a pass may be followed by a finer one, which takes four times its work. Work is
 * counted and not timed, so that a result does not depend on the machine.
 */
final class PassLimits {
  /**
   * The multiplications past which no finer pass is started, for budgets and for time. A core does
   * a few billion a second, so they stand for about ten seconds and a minute or two.
   */
  private static final double MOST_BUDGET_WORK = 3e10;

  private static final double MOST_TIME_WORK = 4e11;

  /**
   * For each activity, about a second: a small network that needs more is not about to converge.
   */
  private static final double MOST_WORK_PER_ACTIVITY = 2e9;

  /** A pass of some ten milliseconds, which nobody waits for. */
  private static final double TRIFLING_WORK = 5e7;

  /** The cells in a row past which no finer pass is started either: 2 MB for each state. */
  private static final int WIDEST = 1 << 18;

  private PassLimits() {}

  static boolean allowMoreBudgets(BackwardPass last) {
    return allow(last, MOST_BUDGET_WORK);
  }

  static boolean allowFinerGrid(BackwardPass last, double tolerance) {
    return allow(last, mostTimeWork(last, tolerance));
  }

  /** A bracket only halves as the work quadruples, so it is given a tenth of the work. */
  static boolean allowFinerBracket(BackwardPass last, double tolerance) {
    return allow(last, mostTimeWork(last, tolerance) / 10);
  }

  /**
   * Returns whether a finer pass costs next to nothing, which is more where the result is in doubt.
   * However cheap a pass is, listing its rules can take the square of the cells in a row.
   */
  static boolean isNextTrifling(BackwardPass last, boolean inDoubt) {
    double work = inDoubt ? TRIFLING_WORK : TRIFLING_WORK / 10;
    return allow(last, work) && Math.pow(widest(last), 2) <= work;
  }

  /** Whoever asks for less than the default tolerance is prepared to wait in proportion. */
  private static double mostTimeWork(BackwardPass last, double tolerance) {
    double patience = Math.max(1, 1e-4 / tolerance);
    int size = last.steps.goal.activities.length;
    return Math.min(MOST_TIME_WORK, MOST_WORK_PER_ACTIVITY * size * patience);
  }

  private static boolean allow(BackwardPass last, double work) {
    return 4.0 * (double) last.work() <= work
        && widest(last) < WIDEST
        && last.grid.last < TimeScales.MOST_CELLS;
  }

  private static int widest(BackwardPass pass) {
    int widest = 0;
    for (int node : pass.steps.goal.nodes) {
      widest = Math.max(widest, pass.windows.width(node));
    }
    return widest;
  }
}
