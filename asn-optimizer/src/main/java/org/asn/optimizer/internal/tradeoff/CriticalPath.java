package org.asn.optimizer.internal.tradeoff;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.asn.internal.flow.Arc;
import org.asn.internal.flow.Flow;
import org.asn.model.Link;

/**
 * The critical path method, with all four kinds of link. A pass costs one step for each link. Tasks
 * are numbered by their place in the flow, whose moments count as tasks that take no time. It keeps
 * the times of its last pass, so it belongs to one thread.
 */
final class CriticalPath {
  private static final int NONE = -1;

  /** Is told the tasks of a path. */
  interface Visitor {
    /** The sign is -1 for a task that the path enters at its finish and leaves at its start. */
    void visit(int task, int sign);
  }

  /** Gives a task its duration during a pass. */
  interface Stretcher {
    double duration(int task, double mostAllowed);
  }

  final int tasks;
  final double[] notBefore;

  /** Task t has its start at time 2t, and its finish at 2t + 1. */
  final double[] times;

  /** The links, in order of their receivers, as positions in {@link #times}. */
  final int[] from;

  final int[] to;
  final double[] lags;
  private final int[] firstLink;
  private final int[] driver;
  private final boolean[] reversible;

  CriticalPath(Flow flow) {
    tasks = flow.size();
    notBefore = IntStream.range(0, tasks).mapToDouble(t -> flow.station(t).notBefore()).toArray();
    times = new double[2 * tasks];
    driver = new int[tasks];
    firstLink = new int[tasks + 1];
    for (int t = 0; t < tasks; t++) {
      flow.station(t).arcs().forEach(arc -> firstLink[arc.to() + 1] += arc.link() == null ? 0 : 1);
    }
    Arrays.parallelPrefix(firstLink, Integer::sum);
    from = new int[firstLink[tasks]];
    to = new int[from.length];
    lags = new double[from.length];
    reversible = new boolean[tasks];
    int[] next = firstLink.clone();
    boolean[] finishHeld = new boolean[tasks];
    for (int t = 0; t < tasks; t++) {
      for (Arc arc : flow.station(t).arcs()) {
        Link link = arc.link();
        if (link != null) {
          int i = next[arc.to()]++;
          from[i] = 2 * t + (link.isFromStart() ? 0 : 1);
          to[i] = 2 * arc.to() + (link.isToFinish() ? 1 : 0);
          lags[i] = arc.lag();
          finishHeld[arc.to()] |= link.isToFinish();
          reversible[t] |= finishHeld[t] && link.isFromStart();
        }
      }
    }
  }

  /**
   * Returns whether a shorter duration can delay the project: a link holds the task's finish, so it
   * then starts later, and another task waits for its start.
   */
  boolean isReversible(int task) {
    return reversible[task];
  }

  /** Returns the lags and earliest starts. */
  DoubleStream offsets() {
    return DoubleStream.concat(Arrays.stream(lags), Arrays.stream(notBefore));
  }

  /** Starts every task as early as it can, and returns the project's finish. */
  double finish(double[] durations) {
    for (int t = 0; t < tasks; t++) {
      place(t, durations[t]);
    }
    return times[2 * tasks - 1];
  }

  private void place(int task, double duration) {
    double start = notBefore[task];
    int cause = NONE;
    for (int i = firstLink[task]; i < firstLink[task + 1]; i++) {
      double held = times[from[i]] + lags[i] - (to[i] & 1) * duration;
      if (held > start) {
        start = held;
        cause = i;
      }
    }
    driver[task] = cause;
    times[2 * task] = start;
    times[2 * task + 1] = start + duration;
  }

  /** Walks a longest path of the last pass, and returns its length without the durations. */
  double walk(Visitor visitor) {
    double offset = 0;
    int time = 2 * tasks - 1;
    while (true) {
      int link = driver[time / 2];
      int sign = (time & 1) - (link == NONE ? 0 : to[link] & 1);
      if (sign != 0) {
        visitor.visit(time / 2, sign);
      }
      if (link == NONE) {
        return offset + notBefore[time / 2];
      }
      offset += lags[link];
      time = from[link];
    }
  }

  /** Returns each task's latest finish that still meets a deadline. */
  double[] latestFinishes(double[] durations, double deadline) {
    double[] latest = new double[2 * tasks];
    Arrays.fill(latest, deadline);
    double[] finishes = new double[tasks];
    for (int t = tasks - 1; t >= 0; t--) {
      finishes[t] = Math.min(latest[2 * t + 1], latest[2 * t] + durations[t]);
      for (int i = firstLink[t]; i < firstLink[t + 1]; i++) {
        double own = finishes[t] - (1 - (to[i] & 1)) * durations[t];
        latest[from[i]] = Math.min(latest[from[i]], own - lags[i]);
      }
    }
    return finishes;
  }

  /** Lets each task in turn take as much of its float as it likes. */
  void stretch(double[] durations, double deadline, Stretcher stretcher) {
    double[] latest = latestFinishes(durations, deadline);
    for (int t = 0; t < tasks; t++) {
      place(t, durations[t]);
      place(t, stretcher.duration(t, Math.max(durations[t], latest[t] - times[2 * t])));
    }
  }
}
