package org.asn.optimizer.internal.grid;

import java.util.Arrays;
import org.asn.internal.effort.Effort;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.route.PlanSpace;

/**
 * Bounds a grid's error for all plans at once, one frequency at a time.
 *
 * <p>A path's chance is an integral over the product of its durations' Fourier transforms
 * (Gil-Pelaez, 1951). With f a duration's true transform, g the grid's, and F and G those of the
 * rest of the path, |fF - gG| is at most |f - g||F| + |g||F - G|. So one backward pass that takes
 * the worst level at each frequency bounds the error of every combination of levels. A kink or jump
 * shows as a transform that falls slowly, whether or not its distribution declares it, and it is
 * forgiven only as far as the rest of its path is sure to smooth it.
 *
 * <p>A grid of half the step stands in for the truth. What even that grid cannot see, steps far
 * closer than a cell, counts in full on the paths that consist of nothing else. A level that cannot
 * end the project near the due date has no error.
 *
 * <p>The cost is one FFT for each level.
 */
final class SpectralErrorBound {
  /**
   * Where both grids resolve a frequency, the fine one has about 1/64 of the coarse one's error.
   * This allows it a fifth.
   */
  private static final double RESOLVED = 1.25;

  /**
   * The octave that only the fine grid holds stands for all above it. A jump errs by up to 0.6 of
   * its mass and puts at least 0.15 into that octave, and any milder corner has a lower ratio.
   */
  private static final double UNRESOLVED = 4;

  /** A jump at the due date is blurred by half its mass, and the kernels overshoot by a tenth. */
  private static final double JUMP = 0.6;

  /**
   * The constant of {@link #tailRatio}. A normal tail needs 0.3. On every path and plan of 300
   * random networks the most was 4, for the steep left tail of a lognormal.
   */
  private static final double TAIL = 10;

  /** The frequencies lie half the inverse of a path's deviation apart: 2 pi over this many. */
  private static final double DEVIATIONS = 12;

  /** Past these counts, for one node and for all, the frequencies are a sample of the integral. */
  private static final int MOST_FREQUENCIES = 1 << 12;

  private static final int MOST_ENTRIES = 1 << 22;

  /** An error of this size is lost in rounding. */
  private static final double NOTHING = 1e-15;

  /**
   * Arrivals with less than this at the top quarter of the grid's frequencies have negative weights
   * that are too small to matter: a corner's undershoot is below a tenth of it, per unit of slope.
   */
  private static final double ROUGH = 1e-6;

  final TimeGrid coarse;
  final TimeGrid fine;
  final Goal goal;
  final PlanSpace space;

  /** Whether the bound is for the worst single path, and not for the weighted sum of all. */
  final boolean eachPath;

  private final Spectra spectra;
  private final double[] weights;

  /** By node and frequency: the most that |F| and |F - G| can be from there on. */
  private final double[][] size;

  private final double[][] error;

  /** By node: the most that can go on from there by {@link #sharpShare sharp} durations alone. */
  private final double[] sharp;

  private final double[] sharpShares;

  /** By activity: the most that a level passes on of the top quarter of the frequencies. */
  private final double[] passedOn;

  /** By node: the first and last cell of any arrival, and the same for what is still to come. */
  private final long[] earliest;

  private final long[] latest;
  private final long[] shortestRest;
  private final long[] longestRest;

  SpectralErrorBound(TimeGrid coarse, Goal goal, PlanSpace space, boolean eachPath, Effort effort) {
    this.coarse = coarse;
    fine = coarse.halved();
    this.goal = goal;
    this.space = space;
    this.eachPath = eachPath;
    FlatNetwork flat = goal.flat;
    double wanted = DEVIATIONS * TimeScales.spread(goal, space) / coarse.step;
    int most = Math.min(MOST_FREQUENCIES, MOST_ENTRIES / goal.nodes.length);
    int count = 64;
    while (count < wanted && 2 * count <= most) {
      count *= 2;
    }
    spectra = new Spectra(coarse, count);
    weights = new double[count + 1];
    for (int k = 1; k <= count; k++) {
      weights[k] = (2 * k <= count ? RESOLVED : UNRESOLVED) / (Math.PI * k);
    }
    size = new double[flat.nodes][];
    error = new double[flat.nodes][];
    sharp = new double[flat.nodes];
    sharpShares = new double[flat.levels.length];
    Arrays.fill(sharpShares, Double.NaN);
    passedOn = new double[flat.activities];
    earliest = new long[flat.nodes];
    latest = new long[flat.nodes];
    shortestRest = new long[flat.nodes];
    longestRest = new long[flat.nodes];
    findRanges();
    for (int i = goal.nodes.length - 1; i >= 0; i--) {
      solve(goal.nodes[i], effort);
    }
  }

  private void findRanges() {
    FlatNetwork flat = goal.flat;
    for (int node : goal.nodes) {
      earliest[node] = node == 0 ? 0 : Integer.MAX_VALUE;
      shortestRest[node] = goal.endsAt(node) ? 0 : Integer.MAX_VALUE;
    }
    for (int i = 0; i < goal.activities.length; i++) {
      int a = goal.activities[i];
      for (int level : space.levels(a)) {
        Kernel kernel = coarse.kernel(level);
        int to = flat.to[a];
        earliest[to] = Math.min(earliest[to], earliest[flat.from[a]] + kernel.first());
        latest[to] = Math.max(latest[to], latest[flat.from[a]] + kernel.last());
      }
      int b = goal.activities[goal.activities.length - 1 - i];
      for (int level : space.levels(b)) {
        Kernel kernel = coarse.kernel(level);
        int from = flat.from[b];
        int to = flat.to[b];
        shortestRest[from] = Math.min(shortestRest[from], shortestRest[to] + kernel.first());
        longestRest[from] = Math.max(longestRest[from], longestRest[to] + kernel.last());
      }
    }
  }

  /**
   * Returns whether arrivals in these cells can end in those that {@link TimeGrid#finish} bends.
   */
  boolean canMeetDueDate(int node, long first, long last) {
    return first + shortestRest[node] <= coarse.last + 2
        && last + longestRest[node] >= coarse.last - 1;
  }

  private void solve(int node, Effort effort) {
    int count = spectra.size;
    size[node] = new double[count + 1];
    error[node] = new double[count + 1];
    if (goal.endsAt(node)) {
      sharp[node] = goal.worth[node];
      for (int k = 1; k <= count; k++) {
        double held = 2 * k <= count ? TimeGrid.finishResponse(2 * Math.PI * k / count) : 0;
        size[node][k] = goal.worth[node];
        error[node][k] = goal.worth[node] * Math.abs(1 - held);
      }
    }
    for (int a : goal.leaving[node]) {
      int to = goal.flat.to[a];
      double[] worstSize = new double[count + 1];
      double[] worstError = new double[count + 1];
      double worstSharp = 0;
      for (int level : space.levels(a)) {
        effort.check();
        Kernel kernel = coarse.kernel(level);
        spectra.of(kernel.asRow(), fine.kernel(level).asRow());
        for (int k = 3 * count / 8; k <= count / 2; k++) {
          passedOn[a] = Math.max(passedOn[a], spectra.coarse[k]);
        }
        if (canMeetDueDate(to, earliest[node] + kernel.first(), latest[node] + kernel.last())) {
          for (int k = 1; k <= count; k++) {
            worstSize[k] = Math.max(worstSize[k], spectra.fine[k] * size[to][k]);
            worstError[k] = Math.max(worstError[k], errorBefore(to, k));
          }
          if (sharp[to] > NOTHING) {
            worstSharp = Math.max(worstSharp, sharpShare(level) * sharp[to]);
          }
        }
      }
      for (int k = 1; k <= count; k++) {
        size[node][k] = withBranch(size[node][k], a, worstSize[k]);
        error[node][k] = withBranch(error[node][k], a, worstError[k]);
      }
      sharp[node] = withBranch(sharp[node], a, worstSharp);
    }
  }

  /** Returns the error at one frequency if the mass last transformed arrives at a node. */
  private double errorBefore(int node, int k) {
    return spectra.difference[k] * size[node][k] + spectra.coarse[k] * error[node][k];
  }

  /** Adds one branch's figure to that of the branches before it. */
  double withBranch(double others, int activity, double own) {
    return eachPath ? Math.max(others, own) : others + goal.probability[activity] * own;
  }

  /** Returns the share of a level's duration that lies in steps far narrower than a cell. */
  double sharpShare(int level) {
    if (Double.isNaN(sharpShares[level])) {
      sharpShares[level] = Spikes.sharpShare(goal.flat.duration(level), coarse.step);
    }
    return sharpShares[level];
  }

  /** Returns the bound for all plans, wherever their corners lie. */
  double atSource() {
    return sumAtSource(1);
  }

  /** Returns the part of that bound that comes from corners: the top two octaves. */
  double fromCorners() {
    return sumAtSource(spectra.size / 4);
  }

  private double sumAtSource(int lowest) {
    double sum = JUMP * sharp[0];
    for (int k = lowest; k <= spectra.size; k++) {
      sum += weights[k] * error[0][k];
    }
    return sum;
  }

  /** Returns the bound for all that go on from given arrivals, with the share that is sharp. */
  double after(int node, Row coarseMass, Row fineMass, double sharpShare) {
    spectra.of(coarseMass, fineMass);
    double sum = JUMP * sharpShare * sharp[node];
    for (int k = 1; k <= spectra.size; k++) {
      sum += weights[k] * errorBefore(node, k);
    }
    return sum;
  }

  /** Returns about the multiplications that one call of {@link #after} is worth. */
  long transformWork() {
    return 200L * spectra.size;
  }

  /**
   * Returns {@link CalibratedGrid#tailRatio}. A smooth error is a multiple of the chance's sixth
   * derivative, which by the Landau-Kolmogorov inequality is at most a constant times the root of
   * the tail times the twelfth derivative. For a corner, the sum is the whole error.
   */
  double tailRatio() {
    double sum = JUMP * sharp[0];
    for (int k = 1; k <= spectra.size; k++) {
      double own = error[0][k];
      sum += weights[k] * (own < size[0][k] ? own * own / size[0][k] : own);
    }
    return TAIL * Math.sqrt(sum);
  }

  /** Returns, by node, whether some plan's arrivals there are too rough to stay positive. */
  boolean[] roughNodes() {
    FlatNetwork flat = goal.flat;
    double[] left = new double[flat.nodes];
    left[0] = 1;
    for (int a : goal.activities) {
      left[flat.to[a]] = withBranch(left[flat.to[a]], a, passedOn[a] * left[flat.from[a]]);
    }
    boolean[] rough = new boolean[flat.nodes];
    for (int node = 1; node < flat.nodes; node++) {
      rough[node] = left[node] > ROUGH;
    }
    return rough;
  }
}
