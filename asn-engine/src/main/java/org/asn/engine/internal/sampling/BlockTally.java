package org.asn.engine.internal.sampling;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.asn.internal.flow.Station;

/** What one block of runs gave under a plan. */
final class BlockTally {
  /** The share of its runs that were on time and counted, and their mean worth. */
  final double onTime;

  final double objective;

  /** The share that passed the latest time that ticks can hold, while the due date is there too. */
  final double unresolved;

  final double mean;
  final double variance;

  /** By sink: the runs that reached it, and those of them that were on time. */
  final Map<Integer, int[]> sinks = new HashMap<>();

  BlockTally(Sampler sampler, Block block, int[] finish, BitSet counted) {
    int runs = finish.length;
    int[] hits = new int[runs];
    double worth = 0;
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < runs; i++) {
      hits[i] = counted.get(i) ? ~((sampler.due - finish[i]) >> 31) : 0;
      worth -= hits[i] * block.worth(i);
      double offset = finish[i] - finish[0];
      sum += offset;
      squares += offset * offset;
    }
    onTime = (double) Lanes.count(hits) / runs;
    objective = worth / runs;
    unresolved =
        sampler.due < Ticks.LATEST - 1
            ? 0
            : 1 - (double) Lanes.countUpTo(finish, sampler.due) / runs;
    mean = finish[0] + sum / runs;
    variance = Math.max(0, squares / runs - sum / runs * (sum / runs));
    for (Circuit.Mark mark : block.circuit.marks) {
      if (mark.station().node() != Station.NONE) {
        int[] counts = sinks.computeIfAbsent(mark.station().node(), node -> new int[2]);
        for (int i = 0; i < runs; i++) {
          int passed = mark.runs() == null ? -1 : mark.runs()[i];
          counts[0] -= passed;
          counts[1] -= passed & hits[i];
        }
      }
    }
  }
}
