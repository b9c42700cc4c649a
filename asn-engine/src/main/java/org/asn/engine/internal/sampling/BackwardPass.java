package org.asn.engine.internal.sampling;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The critical path method's backward pass, for a block of runs at once: the longest path through
 * each gate, and if asked the longest that avoids it. One thread may reuse it.
 *
 * <p>The two give the exact finish after any change of one duration. A path avoids a gate exactly
 * if one of its links jumps over it in the circuit's order. So each link raises a range of gates,
 * which a sparse table (Bender and Farach-Colton, 2000), run backward, does with two steps for each
 * link and one for each gate and power of two.
 *
 * <p>Where the first of several ends counts, only the winner's path is followed, and the rounds of
 * a loop are changed one at a time. The effects are then estimates.
 */
public final class BackwardPass {
  /** The pass that this one follows. */
  public final ForwardPass forward;

  private final Rows ahead;
  private final Rows avoiding;
  private final int[] work;
  private final int[] other;

  /** Makes room for a pass that follows the given one. */
  public BackwardPass(ForwardPass forward) {
    this.forward = forward;
    int runs = forward.sampler.runs();
    ahead = new Rows(runs);
    avoiding = new Rows(runs);
    work = new int[runs];
    other = new int[runs];
  }

  /** Runs both passes, and returns each run's finish. */
  public int[] run(Block block, int[] plan) {
    int[] finish = forward.run(block, plan, true);
    Gate[] gates = block.circuit.gates;
    for (int g = 0; g < gates.length; g++) {
      Arrays.fill(ahead.get(g), g == gates.length - 1 ? 0 : Ticks.NEVER);
    }
    for (int g = gates.length - 1; g >= 0; g--) {
      // From here on the row counts from the gate's inputs, so it includes its own duration.
      Gate gate = gates[g];
      int[] own = ahead.get(g);
      if (gate.isActivity()) {
        Lanes.add(own, forward.draw(block, gate, plan[gate.activity()], work), gate.sign());
      }
      if (gate.awake() != null) {
        Lanes.keep(own, gate.awake(), Ticks.NEVER);
      }
      for (int i = 0; i < gate.inputs().length; i++) {
        Lanes.raise(ahead.get(gate.inputs()[i]), via(gate, g, i), gate.lags()[i]);
      }
    }
    return finish;
  }

  /** Returns the longest way on from one of a gate's inputs. */
  private int[] via(Gate gate, int g, int input) {
    if (!gate.takesFirst()) {
      return ahead.get(g);
    }
    int[] sent = forward.times(gate.inputs()[input]);
    int[] taken = forward.times(g);
    int[] on = ahead.get(g);
    for (int i = 0; i < work.length; i++) {
      work[i] = sent[i] + gate.lags()[input] == taken[i] ? on[i] : Ticks.NEVER;
    }
    return work;
  }

  /**
   * The times before and after a gate both hold its duration. Taking it off once gives the longest
   * path through the gate, and twice the rest of that path.
   */
  private int[] throughLessOwn(Block block, int g, int[] plan, int times) {
    Gate gate = block.circuit.gates[g];
    int[] durations = forward.draw(block, gate, plan[gate.activity()], work);
    Lanes.sumLess(other, forward.times(g), ahead.get(g), durations, times * gate.sign());
    return other;
  }

  /** Returns the mask of the runs in which a gate's activity is done and lies on a longest path. */
  int[] critical(Block block, int g, int[] plan) {
    int[] through = throughLessOwn(block, g, plan, 1);
    Gate[] gates = block.circuit.gates;
    if (g > 0 && !gates[g - 1].isActivity() && gates[g - 1].draw() == gates[g].draw()) {
      // The path may also leave at the activity's start, which then has a gate of its own.
      Lanes.raiseToSum(through, forward.times(g - 1), ahead.get(g - 1), 0);
    }
    Lanes.markReaching(through, forward.times(block.size() - 1), forward.sampler.room);
    int[] done = block.circuit.gates[g].done();
    if (done != null) {
      Lanes.keep(through, done, 0);
    }
    return through;
  }

  /**
   * Adds up what changes of level would gain, after {@link #run}.
   *
   * @param weights each run's weight, up to {@link Ramp#FULL_WEIGHT}
   * @param tried by activity, the levels to try; most have none
   * @param gains by activity and tried level, the sums to add to, in the units of {@link
   *     Ramp#credit}
   */
  public void addGains(
      Block block, int[] plan, Ramp ramp, int[] weights, int[][] tried, long[][] gains) {
    Gate[] gates = block.circuit.gates;
    findAvoiding(gates);
    int[] finish = forward.times(gates.length - 1);
    long now = ramp.credit(finish, weights);
    for (int g = 0; g < gates.length; g++) {
      Gate gate = gates[g];
      if (!gate.isActivity() || tried[gate.activity()].length == 0) {
        continue;
      }
      int[] rest = throughLessOwn(block, g, plan, 2);
      for (int k = 0; k < tried[gate.activity()].length; k++) {
        int[] changed = forward.draw(block, gate, tried[gate.activity()][k], work);
        Lanes.finishWith(changed, gate.sign(), rest, avoiding.get(g));
        gains[gate.activity()][k] += ramp.credit(changed, weights, changed) - now;
      }
    }
  }

  private void findAvoiding(Gate[] gates) {
    for (int g = 0; g < gates.length; g++) {
      Arrays.fill(avoiding.get(g), 0);
    }
    // Row g stands for the gates from g up to g + span. Rows that nothing has raised are passed
    // over.
    BitSet raised = new BitSet();
    for (int span = Integer.highestOneBit(gates.length); span > 0; span /= 2) {
      for (int g = raised.previousSetBit(gates.length); g >= 0; g = raised.previousSetBit(g - 1)) {
        Lanes.raise(avoiding.get(g + span), avoiding.get(g), 0);
        raised.set(g + span);
      }
      for (int g = 1; g < gates.length; g++) {
        Gate gate = gates[g];
        for (int i = 0; i < gate.inputs().length; i++) {
          int first = gate.inputs()[i] + 1;
          if (Integer.highestOneBit(g - first) == span) {
            for (int start = first; start <= g - span; start += Math.max(1, g - span - first)) {
              Lanes.raiseToSum(
                  avoiding.get(start), forward.times(first - 1), via(gate, g, i), gate.lags()[i]);
              raised.set(start);
            }
          }
        }
      }
    }
    // A path can also begin at a gate's floor, and then avoids all gates before it.
    Arrays.fill(other, Ticks.NEVER);
    boolean any = false;
    for (int g = gates.length - 1; g >= 0; g--) {
      if (any) {
        Lanes.raise(avoiding.get(g), other, 0);
      }
      if (gates[g].floor() > 0 || (gates[g].floor() == 0 && mayStartEarly(gates, gates[g]))) {
        Lanes.raise(other, ahead.get(g), gates[g].floor());
        any = true;
      }
    }
  }

  /** Returns whether all of a gate's inputs can lie before time 0. */
  private static boolean mayStartEarly(Gate[] gates, Gate gate) {
    for (int i = 0; i < gate.inputs().length; i++) {
      if (gate.lags()[i] >= 0 && gates[gate.inputs()[i]].sign() > 0) {
        return false;
      }
    }
    return true;
  }
}
