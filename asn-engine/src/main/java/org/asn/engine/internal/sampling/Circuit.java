package org.asn.engine.internal.sampling;

import java.util.Arrays;
import java.util.List;
import org.asn.internal.flow.Station;
import org.jspecify.annotations.Nullable;

/**
 * What happens in each run of one block, as a max-plus circuit from the durations to the finish.
 * Branches and rounds are settled, so it serves every plan. The last gate is the project's end.
 */
final class Circuit {
  /** A station that sets a worth, or is a sink, with the runs that pass it. */
  record Mark(Station station, int @Nullable [] runs) {}

  final Gate[] gates;
  final List<Mark> marks;

  /** Each run's worth. */
  final double[] worth;

  /** By gate: a row of storage, which is reused once nothing reads it any more. */
  final int[] row;

  final int rows;

  Circuit(List<Gate> gates, List<Mark> marks, int runs) {
    this.gates = gates.toArray(new Gate[0]);
    this.marks = marks;
    worth = new double[runs];
    Arrays.fill(worth, Double.NaN);
    for (Mark mark : marks) {
      for (int i = 0; i < runs; i++) {
        worth[i] =
            mark.runs() == null || mark.runs()[i] != 0
                ? mark.station().worthAfter(worth[i])
                : worth[i];
      }
    }
    Arrays.setAll(worth, i -> Double.isNaN(worth[i]) ? 1 : worth[i]);
    row = new int[gates.size()];
    rows = assignRows();
  }

  /** Linear-scan register allocation, which keeps a forward pass within the processor's cache. */
  private int assignRows() {
    int[] readers = new int[gates.length];
    for (Gate gate : gates) {
      for (int input : gate.inputs()) {
        readers[input]++;
      }
    }
    int[] free = new int[gates.length];
    int freed = 0;
    int used = 0;
    for (int g = 0; g < gates.length; g++) {
      row[g] = freed > 0 ? free[--freed] : used++;
      for (int input : gates[g].inputs()) {
        if (--readers[input] == 0) {
          free[freed++] = row[input];
        }
      }
    }
    return used;
  }
}
