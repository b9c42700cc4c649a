package org.asn.optimizer.internal.grid;

import java.util.Arrays;
import org.asn.internal.effort.Effort;
import org.jspecify.annotations.Nullable;

/**
 * For each node, reserve and time, a value that no fixed plan exceeds on the grid: Bellman's (1957)
 * recursion for the best policy, with every row kept and with an {@link Envelope} for its maximum.
 *
 * <p>It costs one convolution for each level and each distinct row after it. Neighbouring reserves
 * with the same value share a row.
 */
public final class BoundTables {
  /** A node with fewer multiplications than this, about a millisecond's, gets no second thread. */
  private static final long PARALLEL_WORK = 3_000_000;

  /** Until this much work is done, the compiler needs the other core more than the pass does. */
  private static final long WARM_UP_WORK = 400_000_000;

  /** States are split into this many runs whatever the threads, so results never depend on them. */
  private static final int RUNS = 4;

  public final TimeGrid grid;
  public final BudgetSteps steps;
  public final ChernoffWindows windows;

  private final boolean[] rough;
  private final Goal goal;
  private final @Nullable Row[][] rows;
  private final Run[] runs = new Run[RUNS];

  /** Runs the backward pass. */
  public BoundTables(
      CalibratedGrid calibrated, ChernoffWindows windows, BudgetSteps steps, Effort effort) {
    this.windows = windows;
    this.steps = steps;
    grid = calibrated.grid();
    rough = calibrated.rough();
    goal = steps.goal;
    rows = new Row[goal.flat.nodes][];
    Arrays.setAll(runs, i -> new Run());
    long lastWork = 0;
    for (int i = goal.nodes.length - 1; i >= 0; i--) {
      int node = goal.nodes[i];
      int states = steps.states(node);
      rows[node] = new Row[states];
      if (goal.endsAt(node)) {
        Arrays.fill(rows[node], grid.finish(goal.worth[node]));
        continue;
      }
      long before = work();
      boolean heavy = before > WARM_UP_WORK && lastWork > PARALLEL_WORK;
      int parts = heavy || (long) states * windows.width(node) > PARALLEL_WORK ? RUNS : 1;
      effort.forEach(
          parts,
          parts > 1,
          run -> runs[run].solve(node, states * run / parts, states * (run + 1) / parts, effort));
      lastWork = work() - before;
    }
  }

  /** Returns the multiplications done. */
  public long work() {
    long sum = 0;
    for (Run run : runs) {
      sum += run.convolver.work;
    }
    return sum;
  }

  /** Returns the value in a state, or null if the state is -1 or cannot pay for every path. */
  public @Nullable Row row(int node, int state) {
    return state < 0 ? null : rows[node][state];
  }

  /** Returns the value at the start with a budget, by resource; negative infinity if too little. */
  public double value(long[] budget) {
    Row row = row(0, steps.state(0, budget));
    return row == null ? Double.NEGATIVE_INFINITY : row.weigh(grid.start());
  }

  /** Solves a run of neighbouring states at one node. */
  private final class Run {
    final Convolver convolver = new Convolver(grid);
    private final Envelope envelope = new Envelope();
    private double[] total = new double[0];

    void solve(int node, int firstState, int endState, Effort effort) {
      Branch[] branches = new Branch[goal.leaving[node].length];
      Arrays.setAll(branches, i -> new Branch(goal.leaving[node][i]));
      Row previous = null;
      long checked = convolver.work;
      for (int state = firstState; state < endState; state++) {
        boolean changed = false;
        boolean payable = true;
        for (Branch branch : branches) {
          changed |= branch.moveTo(state, convolver);
          payable &= branch.count > 0;
        }
        if (changed) {
          Row row = payable ? mix(node, branches) : null;
          boolean same =
              row != null && previous != null && row.isCloseTo(previous, grid.negligible);
          previous = same ? previous : row;
        }
        rows[node][state] = previous;
        if (convolver.work - checked > PARALLEL_WORK) {
          checked = convolver.work;
          effort.check();
        }
      }
    }

    private Row mix(int node, Branch[] branches) {
      int from = Integer.MAX_VALUE;
      int to = Integer.MIN_VALUE;
      for (Branch branch : branches) {
        for (int i = 0; i < branch.count; i++) {
          if (!branch.options[i].isZero()) {
            from = Math.min(from, branch.options[i].start - 1);
            to = Math.max(to, branch.options[i].end() + 1);
          }
        }
      }
      if (from > to) {
        return Row.ZERO;
      }
      int count = to - from;
      total = total.length < count ? new double[2 * count] : total;
      Arrays.fill(total, 0, count, 0);
      for (Branch branch : branches) {
        envelope.highest(branch.options, branch.count, from, count, rough[node]);
        add(total, goal.probability[branch.activity], envelope.values, count);
      }
      return Row.trimmed(from, total, 0, count, total[0], total[count - 1], grid.negligible);
    }
  }

  private static void add(double[] total, double factor, double[] values, int count) {
    for (int i = 0; i < count; i++) {
      total[i] += factor * values[i];
    }
  }

  /** The values of one activity's affordable levels in the current state. */
  private final class Branch {
    final int activity;
    final Row[] options;
    int count;

    private final int[] levels;
    private final @Nullable Row[] inputs;
    private final Row[] outputs;

    Branch(int activity) {
      this.activity = activity;
      levels = steps.levels[activity];
      options = new Row[levels.length];
      inputs = new Row[levels.length];
      outputs = new Row[levels.length];
    }

    /** Moves to a state, and returns whether any level's value differs from the last state's. */
    @SuppressWarnings("ReferenceEquality") // Equal rows are shared, so identity is the test.
    boolean moveTo(int state, Convolver convolver) {
      int from = goal.flat.from[activity];
      boolean changed = false;
      count = 0;
      for (int i = 0; i < levels.length; i++) {
        Row input = row(goal.flat.to[activity], steps.after(activity, levels[i], state));
        if (input != inputs[i]) {
          changed = true;
          inputs[i] = input;
          if (input != null) {
            Kernel kernel = grid.kernel(levels[i]);
            outputs[i] = convolver.pull(kernel, input, windows.low[from], windows.high[from]);
          }
        }
        if (input != null) {
          options[count++] = outputs[i];
        }
      }
      return changed;
    }
  }
}
