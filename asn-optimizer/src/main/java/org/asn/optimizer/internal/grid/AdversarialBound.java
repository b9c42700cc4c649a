package org.asn.optimizer.internal.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.asn.internal.effort.Effort;

/**
 * A lower bound on the chance of every path: the chance if each branch, and each level on offer,
 * were picked to do the most harm in the time left. It is Bellman's recursion with a minimum, and
 * costs one convolution for each level on offer.
 */
public final class AdversarialBound {
  /** The bound on the grid, from each node of the goal on. */
  public final Row[] ahead;

  /** Runs the backward pass, with the given levels on offer for each activity. */
  public AdversarialBound(
      CalibratedGrid calibrated, Goal goal, IntFunction<int[]> levels, Effort effort) {
    TimeGrid grid = calibrated.grid();
    Convolver convolver = new Convolver(grid);
    Envelope envelope = new Envelope();
    ahead = new Row[grid.flat.nodes];
    for (int i = goal.nodes.length - 1; i >= 0; i--) {
      effort.check();
      int node = goal.nodes[i];
      List<Row> options = new ArrayList<>();
      for (int a : goal.leaving[node]) {
        for (int level : levels.apply(a)) {
          Row next = ahead[grid.flat.to[a]];
          options.add(convolver.pull(grid.kernel(level), next, -grid.horizon, grid.horizon));
        }
      }
      ahead[node] =
          options.isEmpty()
              ? grid.finish(1)
              : envelope.lowest(options.toArray(new Row[0]), calibrated.rough()[node]);
    }
  }
}
