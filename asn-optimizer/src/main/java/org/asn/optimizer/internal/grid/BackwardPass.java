package org.asn.optimizer.internal.grid;

import java.util.function.DoubleConsumer;
import org.asn.internal.effort.Effort;
import org.jspecify.annotations.Nullable;

/** One pass of backward induction over node, budget left and time: its values and decisions. */
public abstract class BackwardPass {
  public final TimeGrid grid;
  public final BudgetSteps steps;
  public final ChernoffWindows windows;

  BackwardPass(TimeGrid grid, BudgetSteps steps, ChernoffWindows windows) {
    this.grid = grid;
    this.steps = steps;
    this.windows = windows;
  }

  /** Runs the pass, and tells {@code progress} the share of the nodes that is done. */
  public abstract BackwardPass run(Effort effort, DoubleConsumer progress);

  /** Returns the same pass, not yet run. */
  public abstract BackwardPass again();

  /** Also records the best level of each activity in each state. Call it before the run. */
  public abstract BackwardPass withDecisions();

  /** Returns whether decisions are recorded. */
  public abstract boolean hasDecisions();

  /** Returns the value at the start with a budget, by resource; negative infinity if too little. */
  public abstract double value(long[] budget);

  /** Returns the recorded decision, or null if the state cannot pay for the activity. */
  public abstract @Nullable Bands decision(int activity, int state);

  /** Returns the multiplications done. */
  public abstract long work();
}
