package org.asn.optimizer.internal.grid;

import java.util.Arrays;
import org.asn.internal.math.Logs;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.route.PlanSpace;

/**
 * For each node, the cells in which the project can arrive there under any choice of levels, but
 * for a negligible chance, and before it is hopelessly late. The limits are the tighter of the
 * durations' bounds and Chernoff bounds at a ladder of rates: P(T &gt; t) is at most E[exp(rT)]
 * exp(-rt) (Chernoff, 1952), and one forward pass gives that expectation at the worst levels. It
 * costs the rates times the cells of all kernels.
 */
public final class ChernoffWindows {
  /**
   * The rates double from a quarter to 64 over the spread. The best rate for a tail of z deviations
   * is z over the deviation, so that covers nodes with down to a tenth of a path's spread.
   */
  private static final int RATES = 9;

  public final int[] low;
  public final int[] high;

  private final TimeGrid grid;
  private final double slowestRate;

  /** Finds the windows for a goal and the levels that are still allowed. */
  public ChernoffWindows(TimeGrid grid, Goal goal, PlanSpace space) {
    this.grid = grid;
    FlatNetwork flat = grid.flat;
    low = new int[flat.nodes];
    high = new int[flat.nodes];
    double spread = Math.max(1, TimeScales.spread(goal, space) / grid.step);
    slowestRate = 0.25 / spread;
    // By node: the logarithms of E[exp(rate * cell)] for the rising rates, then the falling ones.
    double[][] generating = new double[flat.nodes][];
    generating[0] = new double[2 * RATES];
    Arrays.fill(low, 1, low.length, Integer.MAX_VALUE);
    for (int node : goal.nodes) {
      double[] own = generating[node];
      generating[node] = null;
      narrow(node, own, goal.reach[node]);
      for (int a : goal.leaving[node]) {
        int to = flat.to[a];
        double[] worst = new double[2 * RATES];
        Arrays.fill(worst, Double.NEGATIVE_INFINITY);
        for (int level : space.levels(a)) {
          Kernel kernel = grid.kernel(level);
          low[to] = Math.min(low[to], low[node] + kernel.first());
          high[to] = Math.max(high[to], high[node] + kernel.last());
          raise(worst, 0, kernel);
          raise(worst, RATES, kernel.mirror());
        }
        double branch = Math.log(goal.probability[a]);
        for (int i = 0; i < worst.length; i++) {
          worst[i] += own[i] + branch;
          worst[i] = generating[to] == null ? worst[i] : Logs.sum(worst[i], generating[to][i]);
        }
        generating[to] = worst;
      }
    }
    for (int node : goal.nodes) {
      low[node] -= TimeGrid.PAD;
      high[node] += TimeGrid.PAD;
    }
  }

  private void narrow(int node, double[] generating, double reach) {
    double tail = Math.log(grid.negligible) + Math.log(Math.max(reach, Double.MIN_NORMAL));
    double from = low[node];
    double to = high[node];
    double rate = slowestRate;
    for (int i = 0; i < RATES && reach > Double.MIN_NORMAL; i++, rate *= 2) {
      to = Math.min(to, Math.ceil((generating[i] - tail) / rate));
      from = Math.max(from, Math.floor((tail - generating[RATES + i]) / rate));
    }
    int late = grid.last + 4 * TimeGrid.PAD;
    low[node] = (int) Math.min(from, late);
    high[node] = (int) Math.max(low[node], Math.min(to, late));
  }

  /** Raises each entry to the kernel's own logarithm of E[exp(rate * cell)], if that is larger. */
  private void raise(double[] worst, int at, Kernel kernel) {
    double[] sums = new double[RATES];
    double decay = Math.exp(-slowestRate);
    double factor = 1;
    for (int j = kernel.size() - 1; j >= 0; j--) {
      double power = factor;
      for (int i = 0; i < RATES && power > 1e-150; i++, power *= power) {
        sums[i] += kernel.weights[j] * power;
      }
      int gap = j == 0 ? 0 : kernel.offsets[j] - kernel.offsets[j - 1];
      factor *= gap == 1 ? decay : Math.exp(-slowestRate * gap);
    }
    double rate = slowestRate;
    for (int i = 0; i < RATES; i++, rate *= 2) {
      // Negative weights can spoil the sum at steep rates; the kernel's end always bounds it.
      boolean sound = sums[i] > 0 && (rate < 1 || grid.rounding.cells <= 2);
      worst[at + i] =
          Math.max(worst[at + i], rate * kernel.last() + (sound ? Math.log(sums[i]) : 0));
    }
  }

  /** Widens each window to hold those of the same node in another's. */
  public ChernoffWindows widened(ChernoffWindows other) {
    Arrays.setAll(low, node -> Math.min(low[node], other.low[node]));
    Arrays.setAll(high, node -> Math.max(high[node], other.high[node]));
    return this;
  }

  /**
   * Gives the copies of a node, which all name the same first one, a window that holds them all.
   */
  public ChernoffWindows shared(int[] first) {
    for (int node = 0; node < first.length; node++) {
      low[first[node]] = Math.min(low[first[node]], low[node]);
      high[first[node]] = Math.max(high[first[node]], high[node]);
    }
    Arrays.setAll(low, node -> low[first[node]]);
    Arrays.setAll(high, node -> high[first[node]]);
    return this;
  }

  /** Returns the number of cells in a node's window. */
  public int width(int node) {
    return high[node] - low[node] + 1;
  }
}
