package org.asn.optimizer.internal.grid;

import java.util.function.IntFunction;
import org.asn.internal.effort.Effort;

/**
 * A lower bound on the chance of every path: the chance if each branch, and each level on offer,
 * were picked to do the most harm in the time left.
 */
public final class AdversarialBound {
  /** The bound from each node of the goal on. */
  public final Row[] ahead;

  /** Runs the backward pass, with the given levels on offer for each activity. */
  public AdversarialBound(TimeGrid grid, Goal goal, IntFunction<int[]> levels, Effort effort) {
    Convolver convolver = new Convolver(grid);
    ahead = new Row[grid.flat.nodes];
    for (int i = goal.nodes.length - 1; i >= 0; i--) {
      effort.check();
      int node = goal.nodes[i];
      Row least = null;
      for (int a : goal.leaving[node]) {
        for (int level : levels.apply(a)) {
          Row next = ahead[grid.flat.to[a]];
          Row row = convolver.pull(grid.kernel(level), next, -grid.horizon, grid.horizon);
          least = least == null ? row : least.min(row);
        }
      }
      ahead[node] = least == null ? grid.finish(1) : least;
    }
  }
}
