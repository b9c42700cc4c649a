package org.asn.optimizer.internal.grid;

import java.util.ArrayList;
import java.util.List;
import org.asn.internal.effort.Effort;

/**
 * Tightens a {@link SpectralErrorBound} by asking where corners fall. That bound takes every corner
 * to meet the due date, and on a short path most do not.
 *
 * <p>So the starts of paths, with their levels, are unfolded into a tree: a sum over branches and a
 * maximum over levels. A start that has reached a sink has its own error, the difference of the two
 * grids at the due date. Any other has the spectral bound. The one that adds most to the total is
 * unfolded next, as in AO* (Nilsson, 1980), so the total is a bound for all plans at every step.
 * Each start costs two convolutions and an FFT.
 */
final class LocalErrorBound {
  /** The tree is walked by recursion, and starts this long are smooth or hopeless. */
  private static final int DEEPEST = 64;

  /** The cells on each side of the due date in which a corner can be felt: half a kernel's six. */
  private static final int NEAR = 3;

  /**
   * The fine grid's error at a kink is half the coarse one's, so their difference understates it.
   */
  private static final double SAFETY = 4;

  /**
   * Both grids give half of a jump that lies on the due date, so its size is read from the fine
   * mass's fifth differences. A jump makes them about 5 times its mass, and 1 after several
   * constants; a smooth chance makes them about the coarse grid's own error.
   */
  private static final double[] FIFTH_DIFFERENCE = {1, -5, 10, -10, 5, -1};

  /** Lagrange's weights for the middle of six points. */
  private static final double[] MIDDLE = {
    3 / 256.0, -25 / 256.0, 150 / 256.0, 150 / 256.0, -25 / 256.0, 3 / 256.0
  };

  private final SpectralErrorBound spectral;
  private final Goal goal;
  private final Convolver convolver;
  private long work;

  private LocalErrorBound(SpectralErrorBound spectral) {
    this.spectral = spectral;
    goal = spectral.goal;
    convolver = new Convolver(spectral.coarse);
  }

  /** Returns a bound for all plans, once it meets a target or the work is used up. */
  static double of(SpectralErrorBound spectral, double target, double mostWork, Effort effort) {
    LocalErrorBound tree = new LocalErrorBound(spectral);
    Start root = tree.new Start(0, spectral.coarse.start(), spectral.fine.start(), 1);
    // Once less than a quarter of the bound is open, more work cannot change the choice of grid.
    while (root.bound > target
        && root.open > root.bound / 4
        && tree.work + tree.convolver.work < mostWork) {
      effort.check();
      root.refine(0);
    }
    return Math.min(root.bound, spectral.atSource());
  }

  /** The start of a path, with a level for each of its activities. */
  private final class Start {
    private final int node;
    private final double sharpShare;
    private Row coarse;
    private Row fine;

    /** Once unfolded: for each leaving activity, the longer start with each level. */
    private final List<List<Start>> branches = new ArrayList<>(0);

    /** The bound on all that go on from here, and the part of it that unfolding may lower. */
    double bound;

    double open;

    Start(int node, Row coarse, Row fine, double sharpShare) {
      this.node = node;
      this.coarse = coarse;
      this.fine = fine;
      this.sharpShare = sharpShare;
      if (!spectral.canMeetDueDate(node, coarse.start, coarse.end() - 1)) {
        return;
      }
      if (goal.endsAt(node)) {
        bound = goal.worth[node] * errorAtDueDate();
        this.coarse = Row.ZERO;
        this.fine = Row.ZERO;
      } else {
        bound = spectral.after(node, coarse, fine, sharpShare);
        open = bound;
        work += spectral.transformWork();
      }
    }

    /** The grids can agree by chance at one due date, so its neighbours are compared too. */
    private double errorAtDueDate() {
      int last = spectral.coarse.last;
      double most = 0;
      double nearby = 0;
      for (int cell = last - NEAR / 2; cell <= last + NEAR / 2; cell++) {
        // The end of a coarse cell is the middle of a fine one.
        double better = 0;
        for (int i = 0; i < MIDDLE.length; i++) {
          better += MIDDLE[i] * chanceBy(fine, 2 * cell - 2 + i);
        }
        most = Math.max(most, Math.abs(chanceBy(coarse, cell) - better));
      }
      for (int cell = last - NEAR + 1; cell <= last + NEAR; cell++) {
        nearby += Math.abs(coarse.at(cell));
      }
      double corner = 0;
      for (int first = 2 * last - 2 * NEAR; first <= 2 * last + NEAR; first++) {
        corner = Math.max(corner, Math.abs(new Row(first, FIFTH_DIFFERENCE, 0, 0).weigh(fine)));
      }
      return SAFETY * most + corner + sharpShare * nearby;
    }

    private double chanceBy(Row mass, int cell) {
      return spectral.coarse.finish(1).moved(cell - spectral.coarse.last).weigh(mass);
    }

    /** Unfolds the start, at or below this one, that adds most to the open part of the bound. */
    void refine(int depth) {
      if (depth == DEEPEST) {
        open = 0;
        return;
      }
      if (branches.isEmpty()) {
        unfold();
      } else {
        worstLevel(widestBranch()).refine(depth + 1);
      }
      bound = 0;
      for (int i = 0; i < branches.size(); i++) {
        bound = spectral.withBranch(bound, goal.leaving[node][i], worstLevel(i).bound);
      }
      open = spectral.eachPath ? worstLevel(widestBranch()).open : 0;
      for (int i = 0; i < branches.size() && !spectral.eachPath; i++) {
        open += goal.probability[goal.leaving[node][i]] * worstLevel(i).open;
      }
      work += 20L * branches.size();
    }

    private void unfold() {
      for (int a : goal.leaving[node]) {
        List<Start> levels = new ArrayList<>();
        for (int level : spectral.space.levels(a)) {
          levels.add(
              new Start(
                  goal.flat.to[a],
                  convolver.push(spectral.coarse.kernel(level), coarse, 1, spectral.coarse.horizon),
                  convolver.push(spectral.fine.kernel(level), fine, 1, spectral.fine.horizon),
                  sharpShare == 0 ? 0 : sharpShare * spectral.sharpShare(level)));
        }
        branches.add(levels);
      }
      coarse = Row.ZERO;
      fine = Row.ZERO;
    }

    private int widestBranch() {
      int widest = 0;
      for (int i = 1; i < branches.size(); i++) {
        widest = stake(i) > stake(widest) ? i : widest;
      }
      return widest;
    }

    private double stake(int branch) {
      Start worst = worstLevel(branch);
      return spectral.eachPath
          ? worst.bound
          : goal.probability[goal.leaving[node][branch]] * worst.open;
    }

    private Start worstLevel(int branch) {
      List<Start> levels = branches.get(branch);
      Start worst = levels.get(0);
      for (Start level : levels) {
        worst = level.bound > worst.bound ? level : worst;
      }
      return worst;
    }
  }
}
