package org.asn.optimizer.internal.grid;

import java.util.BitSet;
import org.asn.internal.effort.Effort;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.route.PlanSpace;

/**
 * The grid that each node's values live on.
 *
 * <p>Close to a sink, the step at the due date is not yet smoothed out, and taking the best of
 * several rippling interpolations is biased upward. That error limits a uniform grid, though it
 * arises at only a few nodes. So those nodes can get a grid three times as fine. A duration with
 * variance v damps a ripple of frequency w by about exp(-v w^2 / 2), as a normal one would, so one
 * backward sweep tells how much of the step is left at each node.
 */
public final class GridRefinement {
  /** Odd, so that the middle of each coarse cell, and the due date's edge, are on both grids. */
  private static final int RATIO = 3;

  /** A node is fine if more than this is left of the step, at a wavelength of a few cells. */
  private static final double ROUGH = 0.01;

  /** The shortest ripple, in cells, that interpolation over four cells still follows. */
  private static final double WAVELENGTH = 4;

  /** The cubic interpolation weights at distances of 0 to 5 fine cells. */
  private static final double[] CARDINAL = {1, 60 / 81.0, 30 / 81.0, 0, -5 / 81.0, -4 / 81.0};

  public final TimeGrid grid;
  public final ChernoffWindows windows;

  private final TimeGrid fineGrid;
  private final BitSet fine = new BitSet();

  /** Puts every node on the one grid. */
  public GridRefinement(TimeGrid grid, ChernoffWindows windows) {
    this.grid = grid;
    this.windows = windows;
    fineGrid = grid;
  }

  /** Puts the nodes with rough values on a finer copy of a centred grid. */
  public GridRefinement(TimeGrid grid, ChernoffWindows windows, Goal goal, PlanSpace space) {
    this.grid = grid;
    this.windows = windows;
    FlatNetwork flat = grid.flat;
    fineGrid = TimeGrid.centred(flat, grid.rounding, RATIO * grid.last + 1, grid.negligible);
    double frequency = 2 * Math.PI / (WAVELENGTH * grid.step);
    double[] rough = goal.worth.clone();
    for (int i = goal.activities.length - 1; i >= 0; i--) {
      int a = goal.activities[i];
      double variance = Double.POSITIVE_INFINITY;
      for (int level : space.levels(a)) {
        variance = Math.min(variance, flat.duration(level).variance());
      }
      double ahead = goal.probability[a] * rough[flat.to[a]];
      rough[flat.from[a]] += ahead * Math.exp(-variance * frequency * frequency / 2);
      fine.set(flat.from[a], fine.get(flat.from[a]) || ahead > ROUGH);
    }
  }

  /** Builds the kernels that the fine nodes need. */
  public void prepare(Goal goal, PlanSpace space, Effort effort) {
    for (int node = fine.nextSetBit(0); node >= 0; node = fine.nextSetBit(node + 1)) {
      effort.check();
      for (int a : goal.leaving[node]) {
        for (int level : space.levels(a)) {
          fineGrid.kernel(level);
        }
      }
    }
  }

  TimeGrid grid(int node) {
    return fine.get(node) ? fineGrid : grid;
  }

  int low(int node) {
    return (fine.get(node) ? RATIO : 1) * windows.low[node];
  }

  int high(int node) {
    return (fine.get(node) ? RATIO : 1) * windows.high[node];
  }

  /** Returns a node's row on another node's grid. Coarsening keeps its sum over any smooth mass. */
  Row convert(Row row, int node, int other) {
    if (fine.get(node) == fine.get(other) || row.isZero()) {
      return row;
    }
    boolean coarsen = fine.get(node);
    int reach = CARDINAL.length;
    int from = coarsen ? Math.floorDiv(row.start - reach, RATIO) : RATIO * row.start - reach;
    int to = coarsen ? Math.floorDiv(row.end() + reach, RATIO) + 1 : RATIO * row.end() + reach;
    double[] values = new double[to - from];
    int first = coarsen ? RATIO * from - reach : Math.floorDiv(from, RATIO) - 2;
    double[] source =
        new double[coarsen ? RATIO * values.length + 2 * reach : values.length / RATIO + 6];
    row.copyTo(source, first, source.length);
    for (int cell = from; cell < to; cell++) {
      double sum = 0;
      if (coarsen) {
        int at = RATIO * cell - first;
        for (int offset = 1; offset < reach; offset++) {
          sum += CARDINAL[offset] * (source[at - offset] + source[at + offset]);
        }
        sum = (sum + source[at]) / RATIO;
      } else {
        for (int offset = Math.floorMod(reach - 1 - cell, RATIO) + 1 - reach;
            offset < reach;
            offset += RATIO) {
          sum += CARDINAL[Math.abs(offset)] * source[(cell + offset) / RATIO - first];
        }
      }
      values[cell - from] = sum;
    }
    return new Row(from, values, row.before, row.after);
  }
}
