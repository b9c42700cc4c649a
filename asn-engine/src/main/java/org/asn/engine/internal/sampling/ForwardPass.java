package org.asn.engine.internal.sampling;

import java.util.Arrays;
import java.util.BitSet;
import org.asn.internal.flow.CostTable;
import org.jspecify.annotations.Nullable;

/**
 * The critical path method's forward pass, for a block of runs at once. One thread may reuse it.
 */
public final class ForwardPass {
  /** In a plan, stands for the shortest duration that any level gives, run by run. */
  public static final int FASTEST = -1;

  final Sampler sampler;
  private final Rows rows;
  private final int[] durations;
  private final int @Nullable [] scratch;
  private final long[] spend;

  /**
   * Makes room for a pass.
   *
   * @param unbiased whether each draw is exact; a search does as well with strata at their means
   */
  public ForwardPass(Sampler sampler, boolean unbiased) {
    this.sampler = sampler;
    rows = new Rows(sampler.runs());
    durations = new int[sampler.runs()];
    scratch = unbiased ? new int[sampler.runs()] : null;
    spend = new long[sampler.runs()];
  }

  /** Returns each run's finish under a plan. The array is good until the next pass. */
  public int[] finish(Block block, int[] plan) {
    return run(block, plan, false);
  }

  /** As {@link #finish}. If all are kept, each gate's times are then in {@link #times}. */
  int[] run(Block block, int[] plan, boolean keepAll) {
    Gate[] gates = block.circuit.gates;
    int[] row = keepAll ? null : block.circuit.row;
    for (int g = 0; g < gates.length; g++) {
      compute(block, gates[g], plan, row, rows.get(row == null ? g : row[g]));
    }
    return rows.get(row == null ? gates.length - 1 : row[gates.length - 1]);
  }

  int[] times(int gate) {
    return rows.get(gate);
  }

  private int[] input(Gate gate, int i, int @Nullable [] row) {
    return rows.get(row == null ? gate.inputs()[i] : row[gate.inputs()[i]]);
  }

  private void compute(Block block, Gate gate, int[] plan, int @Nullable [] row, int[] result) {
    int count = gate.inputs().length;
    int[] lags = gate.lags();
    if (gate.isFinish() && gate.isPlain()) {
      int[] ready = input(gate, 0, row);
      for (int i = 1; i < count; i++) {
        Lanes.later(result, ready, input(gate, i, row));
        ready = result;
      }
      Lanes.follow(result, ready, draw(block, gate, plan[gate.activity()], durations));
    } else {
      if (gate.takesFirst() || count == 0) {
        Arrays.fill(result, count == 0 ? gate.floor() : Ticks.LATEST);
      }
      for (int i = 0; i < count; i++) {
        if (gate.takesFirst()) {
          Lanes.lower(result, input(gate, i, row), lags[i]);
        } else if (i == 0) {
          Lanes.atLeast(result, input(gate, i, row), lags[i], gate.floor());
        } else {
          Lanes.raise(result, input(gate, i, row), lags[i]);
        }
      }
      if (gate.isActivity()) {
        Lanes.add(result, draw(block, gate, plan[gate.activity()], durations), gate.sign());
      }
    }
    if (gate.awake() != null) {
      Lanes.keep(result, gate.awake(), Ticks.NEVER);
    }
  }

  /** Fills and returns the durations of a gate's activity at a level: 0 where it is not done. */
  int[] draw(Block block, Gate gate, int level, int[] into) {
    sampler.draws.draw(
        gate.activity(), Math.max(0, level), block.luck(gate), block.factors, into, scratch);
    for (int other = 1;
        level == FASTEST && other < sampler.project.levels.get(gate.activity()).size();
        other++) {
      int[] rival = new int[into.length];
      sampler.draws.draw(gate.activity(), other, block.luck(gate), block.factors, rival, scratch);
      Lanes.lower(into, rival, 0);
    }
    if (gate.done() != null) {
      Lanes.keep(into, gate.done(), 0);
    }
    return into;
  }

  /** Returns what each run spends of a resource. The array is good until the next call. */
  public long[] spend(Block block, int[] plan, int resource) {
    CostTable costs = sampler.project.costs();
    Arrays.fill(spend, 0);
    long certain = 0;
    for (Gate gate : block.circuit.gates) {
      long cost =
          gate.isFinish() ? costs.cost(resource, gate.activity(), plan[gate.activity()]) : 0;
      int[] done = gate.done();
      certain += done == null ? cost : 0;
      for (int i = 0; done != null && cost > 0 && i < spend.length; i++) {
        spend[i] += cost & done[i];
      }
    }
    for (int i = 0; i < spend.length; i++) {
      spend[i] += certain;
    }
    return spend;
  }

  /** Returns the runs that count: under the joint rule those within budget, and else all. */
  public BitSet counted(Block block, int[] plan) {
    BitSet counted = new BitSet();
    counted.set(0, spend.length);
    for (int r = 0; sampler.project.isJoint() && r < sampler.project.costs().resources; r++) {
      long[] spent = spend(block, plan, r);
      long budget = sampler.project.costs().budget[r];
      for (int i = 0; i < spent.length; i++) {
        if (spent[i] > budget) {
          counted.clear(i);
        }
      }
    }
    return counted;
  }
}
