package org.asn.engine.internal.sampling;

import org.asn.internal.math.Seeds;

/**
 * One block of runs: what happens in them and their luck with durations, but no plan. Immutable.
 */
public final class Block {
  final Circuit circuit;
  final int[][] factors;
  private final long luck;

  Block(Circuit circuit, int[][] factors, long luck) {
    this.circuit = circuit;
    this.factors = factors;
    this.luck = luck;
  }

  /** Returns the random bits of one round of an activity. */
  long luck(Gate gate) {
    return Seeds.mix(luck + gate.draw());
  }

  /** Returns the number of gates that a pass works through. */
  public int size() {
    return circuit.gates.length;
  }

  /** Returns a run's worth. */
  public double worth(int run) {
    return circuit.worth[run];
  }
}
