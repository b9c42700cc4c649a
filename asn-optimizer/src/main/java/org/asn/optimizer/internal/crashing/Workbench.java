package org.asn.optimizer.internal.crashing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.asn.engine.internal.sampling.BackwardPass;
import org.asn.engine.internal.sampling.ForwardPass;
import org.asn.engine.internal.sampling.Project;
import org.asn.engine.internal.sampling.Sampler;
import org.asn.engine.internal.sampling.Workshop;
import org.asn.internal.effort.Effort;

/** What the phases of one sampled search share. */
final class Workbench {
  /** An activity with more levels than this tries only those near its own, and one far off. */
  private static final int NEAR = 2;

  final Sampler sampler;
  final Project project;
  final Effort effort;
  final Workshop<BackwardPass> passes;
  final double heaviest;

  /** The activities that can happen and have a choice of levels. */
  final int[] open;

  private final BitSet isOpen = new BitSet();

  Workbench(Sampler sampler, Effort effort) {
    this.sampler = sampler;
    this.project = sampler.project;
    this.effort = effort;
    passes = new Workshop<>(() -> new BackwardPass(new ForwardPass(sampler, false)));
    heaviest = project.flow.greatestWorth();
    open =
        IntStream.range(0, project.size())
            .filter(a -> levels(a) > 1 && project.meanTimes(a) > 0)
            .toArray();
    Arrays.stream(open).forEach(isOpen::set);
  }

  int levels(int activity) {
    return project.levels.get(activity).size();
  }

  boolean hasChoice(int activity) {
    return isOpen.get(activity);
  }

  /** Returns the other levels that are worth trying from a given one: all, unless they are many. */
  int[] others(int activity, int level) {
    int last = levels(activity) - 1;
    int[] others = new int[Math.min(last, 2 * NEAR + 2)];
    int count = 0;
    for (int other = 0; other <= last; other++) {
      if (other != level
          && (others.length == last
              || Math.abs(other - level) <= NEAR
              || other == 0
              || other == last)) {
        others[count++] = other;
      }
    }
    return Arrays.copyOf(others, count);
  }
}
