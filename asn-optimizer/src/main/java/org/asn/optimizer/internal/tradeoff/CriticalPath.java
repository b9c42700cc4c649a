package org.asn.optimizer.internal.tradeoff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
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

  /** Takes links in order of their receivers. Each leads to a later task. */
  CriticalPath(double[] notBefore, int[] from, int[] to, double[] lags) {
    tasks = notBefore.length;
    this.notBefore = notBefore;
    this.from = from;
    this.to = to;
    this.lags = lags;
    times = new double[2 * tasks];
    driver = new int[tasks];
    firstLink = new int[tasks + 1];
    reversible = new boolean[tasks];
    boolean[] finishHeld = new boolean[tasks];
    for (int i = 0; i < to.length; i++) {
      firstLink[to[i] / 2 + 1]++;
      finishHeld[to[i] / 2] |= (to[i] & 1) == 1;
      reversible[from[i] / 2] |= finishHeld[from[i] / 2] && (from[i] & 1) == 0;
    }
    for (int t = 0; t < tasks; t++) {
      firstLink[t + 1] += firstLink[t];
    }
  }

  static CriticalPath of(Flow flow) {
    record Tie(int from, int to, double lag) {}
    List<Tie> ties = new ArrayList<>();
    for (int t = 0; t < flow.size(); t++) {
      for (Arc arc : flow.station(t).arcs()) {
        Link link = arc.link();
        if (link != null) {
          int sender = 2 * t + (link.isFromStart() ? 0 : 1);
          ties.add(new Tie(sender, 2 * arc.to() + (link.isToFinish() ? 1 : 0), arc.lag()));
        }
      }
    }
    ties.sort(Comparator.comparingInt(Tie::to));
    return new CriticalPath(
        IntStream.range(0, flow.size()).mapToDouble(t -> flow.station(t).notBefore()).toArray(),
        ties.stream().mapToInt(Tie::from).toArray(),
        ties.stream().mapToInt(Tie::to).toArray(),
        ties.stream().mapToDouble(Tie::lag).toArray());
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

  /**
   * Returns the longest way from each start and finish to the project's end, as in {@link #times}.
   */
  double[] tails(double[] durations) {
    double[] tails = new double[2 * tasks];
    for (int t = tasks - 1; t >= 0; t--) {
      tails[2 * t] = Math.max(tails[2 * t], tails[2 * t + 1] + durations[t]);
      tails[2 * t + 1] = tails[2 * t] - durations[t];
      for (int i = firstLink[t]; i < firstLink[t + 1]; i++) {
        tails[from[i]] = Math.max(tails[from[i]], lags[i] + tails[to[i]]);
      }
    }
    return tails;
  }

  /** Lets each task in turn take as much of its float as it likes. */
  void stretch(double[] durations, double deadline, Stretcher stretcher) {
    double[] tails = tails(durations);
    for (int t = 0; t < tasks; t++) {
      place(t, durations[t]);
      place(
          t,
          stretcher.duration(
              t, Math.max(durations[t], deadline - tails[2 * t + 1] - times[2 * t])));
    }
  }
}
