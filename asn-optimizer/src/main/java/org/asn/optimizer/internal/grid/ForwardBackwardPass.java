package org.asn.optimizer.internal.grid;

import java.util.Arrays;
import org.asn.internal.effort.Effort;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.route.PlanSpace;

/**
 * One fixed plan on a grid. A forward pass gives its value. The value is linear in each activity's
 * distribution, so one backward pass then gives the exact effect of every single change of level.
 * It is the forward-backward algorithm of hidden Markov models (Rabiner, 1989), and costs one
 * convolution for each activity forward and one for each level backward.
 */
public final class ForwardBackwardPass {
  private final TimeGrid grid;
  private final Goal goal;
  private final int[] plan;

  /** The mass of arrivals at each node of the goal. */
  public final Row[] arrivals;

  /** The plan's value. */
  public final double value;

  /** Runs the forward pass. */
  public ForwardBackwardPass(TimeGrid grid, Goal goal, int[] plan) {
    this.grid = grid;
    this.goal = goal;
    this.plan = plan;
    FlatNetwork flat = grid.flat;
    Convolver convolver = new Convolver(grid);
    arrivals = new Row[flat.nodes];
    Arrays.fill(arrivals, Row.ZERO);
    arrivals[0] = grid.start();
    for (int a : goal.activities) {
      Row mass = convolver.push(grid.kernel(plan[a]), arrivals[flat.from[a]], 1, grid.horizon);
      arrivals[flat.to[a]] = arrivals[flat.to[a]].plus(goal.probability[a], mass);
    }
    double sum = 0;
    for (int node : goal.nodes) {
      sum += grid.finish(goal.worth[node]).weigh(arrivals[node]);
    }
    value = sum;
  }

  /** Returns, for each allowed level, the change in value if its activity alone moved to it. */
  public double[] gains(PlanSpace space, Effort effort) {
    return gains(space, effort, new double[grid.flat.activities]);
  }

  /** As {@link #gains}, and gives the value's second derivative in each activity's time too. */
  public double[] gains(PlanSpace space, Effort effort, double[] curvature) {
    FlatNetwork flat = grid.flat;
    double[] gains = new double[flat.levels.length];
    Convolver convolver = new Convolver(grid);
    Row[] ahead = new Row[flat.nodes];
    for (int i = goal.nodes.length - 1; i >= 0; i--) {
      effort.check();
      int node = goal.nodes[i];
      Row mass = arrivals[node];
      ahead[node] = grid.finish(goal.worth[node]);
      for (int a : goal.leaving[node]) {
        Row next = ahead[flat.to[a]];
        Row now = convolver.pull(grid.kernel(plan[a]), next, -grid.horizon, grid.horizon);
        ahead[node] = ahead[node].plus(goal.probability[a], now);
        double base = now.weigh(mass);
        double bend = now.moved(-1).weigh(mass) - 2 * base + now.moved(1).weigh(mass);
        curvature[a] = goal.probability[a] * bend / (grid.step * grid.step);
        for (int level : space.levels(a)) {
          if (level != plan[a] && !mass.isZero()) {
            Row other = convolver.pull(grid.kernel(level), next, mass.start, mass.end());
            gains[level] = goal.probability[a] * (other.weigh(mass) - base);
          }
        }
      }
    }
    return gains;
  }
}
