package org.asn.optimizer.internal.grid;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.asn.internal.effort.Effort;
import org.asn.internal.route.FlatNetwork;
import org.jspecify.annotations.Nullable;

/**
 * Dynamic programming over node, budget left and time: the value of the best policy from each
 * state.
 *
 * <p>V(node, b, t) is the sum over branches of p times the best, among affordable levels, of E
 * V(head, b - amount, t - duration). Neighbouring budgets with the same value share one row, and
 * what is computed from a shared row is computed once. It is backward induction (Bellman, "Dynamic
 * Programming", 1957), and costs at most one convolution for each level in each budget state.
 */
public final class ValueIteration extends BackwardPass {
  /** A node with less work than this, about a millisecond, is not worth a second thread. */
  private static final long PARALLEL_WORK = 3_000_000;

  /** Until this much work is done, the compiler needs the other core more than the pass does. */
  private static final long WARM_UP_WORK = 400_000_000;

  /** States are split into this many runs whatever the threads, so results never depend on them. */
  private static final int RUNS = 4;

  public final GridRefinement refinement;

  private final Goal goal;
  private final FlatNetwork flat;
  private final @Nullable Row[][] rows;
  private final Worker[] workers = new Worker[RUNS];
  private Bands[] @Nullable [] decisions = new Bands[0][];

  /** Sets up a pass that keeps only the source's rows. */
  public ValueIteration(GridRefinement refinement, BudgetSteps steps) {
    super(refinement.grid, steps, refinement.windows);
    this.refinement = refinement;
    goal = steps.goal;
    flat = goal.flat;
    rows = new Row[flat.nodes][];
    Arrays.setAll(workers, i -> new Worker());
  }

  @Override
  public ValueIteration again() {
    return new ValueIteration(refinement, steps);
  }

  @Override
  public ValueIteration withDecisions() {
    decisions = new Bands[flat.activities][];
    return this;
  }

  @Override
  public ValueIteration run(Effort effort, DoubleConsumer progress) {
    int[] readers = new int[flat.nodes];
    for (int a : goal.activities) {
      readers[flat.to[a]]++;
    }
    long lastWork = 0;
    for (int i = goal.nodes.length - 1; i >= 0; i--) {
      int node = goal.nodes[i];
      int states = steps.states(node);
      rows[node] = new Row[states];
      if (goal.endsAt(node)) {
        Arrays.fill(rows[node], grid.finish(goal.worth[node]));
        continue;
      }
      for (int a : decisions.length == 0 ? new int[0] : goal.leaving[node]) {
        decisions[a] = new Bands[states];
      }
      long before = work();
      boolean heavy = before > WARM_UP_WORK && lastWork > PARALLEL_WORK;
      int runs = heavy || (long) states * windows.width(node) > PARALLEL_WORK ? RUNS : 1;
      effort.forEach(
          runs,
          runs > 1,
          run -> workers[run].solve(node, states * run / runs, states * (run + 1) / runs, effort));
      lastWork = work() - before;
      for (int a : goal.leaving[node]) {
        if (--readers[flat.to[a]] == 0) {
          rows[flat.to[a]] = new Row[0];
        }
      }
      progress.accept(1 - (double) i / goal.nodes.length);
    }
    return this;
  }

  @Override
  public long work() {
    long sum = 0;
    for (Worker worker : workers) {
      sum += worker.convolver.work;
    }
    return sum;
  }

  /** Returns the value in a state, or null if the state is -1 or cannot pay for every path. */
  public @Nullable Row row(int node, int state) {
    return state < 0 ? null : rows[node][state];
  }

  @Override
  public double value(long[] budget) {
    Row row = row(0, steps.state(0, budget));
    return row == null ? Double.NEGATIVE_INFINITY : row.weigh(refinement.grid(0).start());
  }

  @Override
  public boolean hasDecisions() {
    return decisions.length > 0;
  }

  @Override
  public @Nullable Bands decision(int activity, int state) {
    return decisions[activity][state];
  }

  /** Solves a run of neighbouring states at one node. */
  private final class Worker {
    final Convolver convolver = new Convolver(grid);
    private double[] total = new double[0];
    private double[] best = total;
    private double[] other = total;

    void solve(int node, int firstState, int endState, Effort effort) {
      Branch[] branches = new Branch[goal.leaving[node].length];
      Arrays.setAll(branches, i -> new Branch(goal.leaving[node][i]));
      Row previous = null;
      for (int state = firstState; state < endState; state++) {
        boolean changed = false;
        boolean payable = true;
        for (Branch branch : branches) {
          changed |= branch.update(state, convolver);
          payable &= branch.count > 0 || steps.mayOverspend;
        }
        if (changed || !payable || state == firstState) {
          Row row = payable ? mix(branches) : null;
          boolean same =
              row != null && previous != null && row.isCloseTo(previous, grid.negligible);
          previous = same ? previous : row;
        }
        rows[node][state] = previous;
        if (state % 16 == 15 || windows.width(node) > 10_000) {
          effort.check();
        }
      }
    }

    private Row mix(Branch[] branches) {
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
      if (total.length < count) {
        total = new double[2 * count];
        best = new double[2 * count];
        other = new double[2 * count];
      }
      Arrays.fill(total, 0, count, 0);
      for (Branch branch : branches) {
        if (branch.count == 0) {
          continue; // It overspends, and is worth nothing.
        }
        branch.options[0].copyTo(best, from, count);
        for (int i = 1; i < branch.count; i++) {
          branch.options[i].copyTo(other, from, count);
          raise(best, other, count);
        }
        add(total, goal.probability[branch.activity], best, count);
      }
      return Row.trimmed(from, total, 0, count, total[0], total[count - 1], grid.negligible);
    }
  }

  private static void raise(double[] best, double[] other, int count) {
    for (int i = 0; i < count; i++) {
      best[i] = Math.max(best[i], other[i]);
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

    private final int to;
    private final TimeGrid own;
    private final int low;
    private final int high;

    /** By state at the activity's end: the value there, on this node's grid, once it is needed. */
    private final @Nullable Row[] ahead;

    private final int[] levels;
    private final int[] affordable;
    private final @Nullable Row[] inputs;
    private final Row[] outputs;
    private @Nullable Bands decision;

    Branch(int activity) {
      this.activity = activity;
      to = flat.to[activity];
      own = refinement.grid(flat.from[activity]);
      low = refinement.low(flat.from[activity]);
      high = refinement.high(flat.from[activity]);
      ahead = new Row[rows[to].length];
      levels = steps.levels[activity];
      affordable = new int[levels.length];
      options = new Row[levels.length];
      inputs = new Row[levels.length];
      outputs = new Row[levels.length];
    }

    /** Moves to a state, and returns whether any level's value differs from the last state's. */
    @SuppressWarnings("ReferenceEquality") // Equal rows are shared, so identity is the test.
    boolean update(int state, Convolver convolver) {
      boolean changed = false;
      count = 0;
      for (int i = 0; i < levels.length; i++) {
        int next = steps.after(activity, levels[i], state);
        Row input = row(to, next);
        if (input != inputs[i]) {
          changed = true;
          inputs[i] = input;
          if (input != null) {
            outputs[i] = convolver.pull(own.kernel(levels[i]), ahead(next, input), low, high);
          }
        }
        if (input != null) {
          affordable[count] = levels[i];
          options[count++] = outputs[i];
        }
      }
      if (decisions.length > 0 && count > 0) {
        if (changed || decision == null) {
          decision = Bands.of(own, affordable, options, count, low, high, goal.ceiling[to]);
        }
        decisions[activity][state] = decision;
      }
      return changed;
    }

    private Row ahead(int state, Row input) {
      Row row = ahead[state];
      if (row == null) {
        row =
            goal.endsAt(to)
                ? own.finish(goal.worth[to])
                : refinement.convert(input, to, flat.from[activity]);
        ahead[state] = row;
      }
      return row;
    }
  }
}
