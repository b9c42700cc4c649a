package org.asn.optimizer.internal.grid;

import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.asn.distribution.PointMass;
import org.asn.internal.effort.Effort;
import org.asn.internal.math.Times;
import org.asn.internal.route.FlatNetwork;
import org.jspecify.annotations.Nullable;

/**
 * Backward induction with values as {@link Staircase}s, for networks in which point masses that fit
 * no grid can end on or near the due date.
 *
 * <p>A point mass shifts a step function exactly, so 40.33333 + 49.66667 meets a due date of 90
 * whatever the digits. Only densities, and low steps once there are too many, are rounded to the
 * grid. Values never fall as time is added, so a grid that rounds up gives a lower bound, which the
 * decisions achieve, and one that rounds down gives an upper bound. With point masses alone the two
 * usually agree. The representation is that of Boyan and Littman, "Exact solutions to
 * time-dependent MDPs" (NIPS 2000).
 *
 * <p>It costs what {@link ValueIteration} does, and one sweep over the steps per point mass.
 */
public final class StaircaseIteration extends BackwardPass {
  /** The exact steps that a function may hold besides those on the grid: 64 kB. */
  private static final int EXACT_STEPS = 4096;

  /** What merging one step costs, in the multiplications of a vectorised convolution. */
  private static final int STEP_WORK = 32;

  private final Goal goal;
  private final FlatNetwork flat;
  private final boolean lower;
  private final SplitDurations durations;
  private final Convolver convolver;
  private final @Nullable Staircase[][] values;
  private Bands[] @Nullable [] decisions = new Bands[0][];

  /** Times this close are the same but for rounding. */
  private final double slack;

  /**
   * Sets up a pass.
   *
   * @param grid one that ends on the due date, and rounds up or down
   * @param windows the arrivals under either rounding
   */
  public StaircaseIteration(TimeGrid grid, ChernoffWindows windows, BudgetSteps steps) {
    super(grid, steps, windows);
    goal = steps.goal;
    flat = goal.flat;
    lower = grid.rounding == Rounding.UP;
    durations = new SplitDurations(grid);
    convolver = new Convolver(grid);
    values = new Staircase[flat.nodes][];
    slack = flat.network.dueDate() * Times.ROUNDING;
  }

  @Override
  public StaircaseIteration again() {
    return new StaircaseIteration(grid, windows, steps);
  }

  @Override
  public StaircaseIteration withDecisions() {
    decisions = new Bands[flat.activities][];
    return this;
  }

  @Override
  public StaircaseIteration run(Effort effort, DoubleConsumer progress) {
    int[] readers = new int[flat.nodes];
    for (int a : goal.activities) {
      readers[flat.to[a]]++;
    }
    for (int i = goal.nodes.length - 1; i >= 0; i--) {
      int node = goal.nodes[i];
      values[node] = new Staircase[steps.states(node)];
      Arrays.fill(values[node], Staircase.of(new double[1], new double[] {goal.worth[node]}, 1));
      for (int a : goal.leaving[node]) {
        add(a, effort);
        if (--readers[flat.to[a]] == 0) {
          values[flat.to[a]] = new Staircase[0];
        }
      }
      progress.accept(1 - (double) i / goal.nodes.length);
    }
    return this;
  }

  /** Adds an activity's share to the value of its start node, in every state. */
  @SuppressWarnings("ReferenceEquality") // Equal functions are shared, so identity is the test.
  private void add(int activity, Effort effort) {
    int node = flat.from[activity];
    int[] levels = steps.levels[activity];
    @Nullable Staircase[] inputs = new Staircase[levels.length];
    @Nullable Staircase[] options = new Staircase[levels.length];
    Bands[] bands = new Bands[values[node].length];
    Staircase best = null;
    Staircase before = null;
    for (int state = 0; state < bands.length; state++) {
      effort.check();
      boolean changed = state == 0;
      for (int i = 0; i < levels.length; i++) {
        int next = steps.after(activity, levels[i], state);
        Staircase input = next < 0 ? null : values[flat.to[activity]][next];
        if (input != inputs[i]) {
          changed = true;
          inputs[i] = input;
          options[i] = input == null ? null : pull(activity, levels[i], input);
        }
      }
      best = changed ? best(options) : best;
      if (hasDecisions() && best != null) {
        bands[state] = changed ? decide(levels, options) : bands[state - 1];
      }
      Staircase own = values[node][state];
      Staircase previous = state == 0 ? null : values[node][state - 1];
      if (own == null || best == null) {
        values[node][state] = steps.mayOverspend ? own : null;
      } else if (!changed && own == before) {
        values[node][state] = previous;
      } else {
        Staircase sum = tidy(node, own.plus(goal.probability[activity], best, 0, slack / 100));
        values[node][state] = previous != null && sum.isSameAs(previous) ? previous : sum;
      }
      before = own;
    }
    if (hasDecisions()) {
      decisions[activity] = bands;
    }
  }

  private @Nullable Staircase best(@Nullable Staircase[] options) {
    Staircase best = null;
    for (Staircase option : options) {
      if (option != null) {
        best = best == null ? option : best.max(option, slack / 100);
      }
    }
    return best;
  }

  /** Returns the value of starting an activity at a level, from the value after it. */
  private Staircase pull(int activity, int level, Staircase ahead) {
    if (ahead.size() == 0) {
      return ahead;
    }
    int node = flat.from[activity];
    SplitDurations.Parts parts = durations.of(level);
    Staircase sum = Staircase.ZERO;
    Kernel rest = parts.rest();
    if (rest != null) {
      Row row = sampled(ahead, flat.to[activity]);
      sum =
          stepped(convolver.pull(rest, row, windows.low[node], windows.high[node]), parts.share());
    }
    for (PointMass jump : parts.jumps()) {
      sum = tidy(node, sum.plus(jump.probability(), ahead, jump.value(), slack / 100));
    }
    return sum;
  }

  private double timeLeft(int cell) {
    return (grid.last - cell) * grid.step;
  }

  /** Returns a function's values at the cells of a node's window, as far as they differ. */
  private Row sampled(Staircase function, int node) {
    int top = grid.last - (int) Math.ceil(function.times()[function.size() - 1] / grid.step);
    int from = Math.max(windows.low[node], Math.min(windows.high[node], top));
    int bottom = grid.last + 2 - (int) Math.floor(function.times()[0] / grid.step);
    double[] cells = new double[Math.max(from, Math.min(windows.high[node], bottom)) - from + 1];
    int below = function.size();
    for (int i = 0; i < cells.length; i++) {
      while (below > 0 && function.times()[below - 1] > timeLeft(from + i) + slack) {
        below--;
      }
      cells[i] = function.after(below);
    }
    return new Row(from, cells, cells[0], cells[cells.length - 1]);
  }

  /**
   * Returns a share of a row. A cell's value is a lower bound from its time on, or an upper bound
   * back to just after the next cell's time.
   */
  private Staircase stepped(Row row, double share) {
    int count = row.values.length + 2;
    double[] times = new double[count];
    double[] heights = new double[count];
    for (int i = 0; i < count; i++) {
      int cell = row.end() - i;
      double from = lower ? timeLeft(cell) : timeLeft(cell + 1) + 2 * slack;
      times[i] = i == 0 ? 0 : Math.max(0, from);
      heights[i] = share * row.at(cell);
    }
    return Staircase.of(times, heights, count);
  }

  /** Keeps a function to its node's window, and to a number of steps. */
  private Staircase tidy(int node, Staircase function) {
    convolver.work += (long) STEP_WORK * function.size();
    Staircase kept = function.between(timeLeft(windows.high[node]), timeLeft(windows.low[node]));
    if (kept.size() <= EXACT_STEPS + 2 * windows.width(node)) {
      return kept;
    }
    return kept.thinned(2 * kept.after(kept.size()) / EXACT_STEPS, grid.step, lower);
  }

  /** Finds the best level from each step on. A dearer level must win by more than a tie. */
  private Bands decide(int[] levels, @Nullable Staircase[] options) {
    double tie = Bands.tie(grid);
    int[] passed = new int[options.length];
    List<Integer> chosen = new ArrayList<>();
    List<Double> thresholds = new ArrayList<>();
    for (double time = Double.NEGATIVE_INFINITY, next;
        time < Double.POSITIVE_INFINITY;
        time = next) {
      next = Double.POSITIVE_INFINITY;
      double toBeat = Double.NEGATIVE_INFINITY;
      int winner = -1;
      for (int i = 0; i < options.length; i++) {
        Staircase option = options[i];
        if (option == null) {
          continue;
        }
        while (passed[i] < option.size() && option.times()[passed[i]] <= time + slack / 100) {
          passed[i]++;
        }
        next = passed[i] < option.size() ? Math.min(next, option.times()[passed[i]]) : next;
        if (option.after(passed[i]) > toBeat) {
          toBeat = option.after(passed[i]) + tie;
          winner = levels[i];
        }
      }
      if (chosen.isEmpty() || chosen.get(chosen.size() - 1) != winner) {
        chosen.add(winner);
        thresholds.add(time);
      }
    }
    return new Bands(
        Ints.toArray(Lists.reverse(chosen)),
        Doubles.toArray(Lists.reverse(thresholds.subList(1, thresholds.size()))));
  }

  @Override
  public boolean hasDecisions() {
    return decisions.length > 0;
  }

  @Override
  public double value(long[] budget) {
    int state = steps.state(0, budget);
    Staircase start = state < 0 ? null : values[0][state];
    return start == null ? Double.NEGATIVE_INFINITY : start.at(flat.network.dueDate() + slack);
  }

  @Override
  public @Nullable Bands decision(int activity, int state) {
    return decisions[activity][state];
  }

  @Override
  public long work() {
    return convolver.work;
  }
}
