package org.asn.optimizer.internal.tradeoff;

import java.util.Arrays;

/**
 * A schedule cut down to some tasks and those that lie between them. What comes before or after has
 * fixed durations, so it becomes the lags of links from the start and to the end. The finish is the
 * same for any durations of the free tasks, and a pass costs only what the window does.
 */
final class Contraction {
  /** The smaller schedule. Its first and last tasks are the project's start and end. */
  final CriticalPath schedule;

  /** By task of the smaller schedule: its number in the whole one. */
  final int[] tasks;

  private final int[] from;
  private final int[] to;
  private final double[] lags;
  private int links;

  Contraction(CriticalPath whole, int[] free, double[] durations) {
    int end = whole.tasks - 1;
    boolean[] follows = new boolean[whole.tasks];
    for (int task : free) {
      follows[task] = true;
    }
    boolean[] leads = follows.clone();
    for (int i = 0, back = whole.to.length - 1; back >= 0; i++, back--) {
      follows[whole.to[i] / 2] |= follows[whole.from[i] / 2];
      leads[whole.from[back] / 2] |= leads[whole.to[back] / 2];
    }
    int[] place = new int[whole.tasks];
    int[] kept = new int[whole.tasks];
    int count = 1;
    for (int t = 1; t < end; t++) {
      if (follows[t] && leads[t]) {
        place[t] = count;
        kept[count++] = t;
      }
    }
    kept[count] = end;
    tasks = Arrays.copyOf(kept, count + 1);

    whole.finish(durations);
    double[] tails = whole.tails(durations);
    // By time of the smaller schedule: the longest way on from it that meets no kept task.
    double[] rests = new double[2 * count];
    Arrays.fill(rests, Double.NEGATIVE_INFINITY);
    double[] notBefore = new double[count + 1];
    for (int t = 0; t <= end; t++) {
      int at = place[t] > 0 ? place[t] : count;
      if (follows[t] || t == end) {
        notBefore[at] =
            Math.max(notBefore[at], whole.notBefore[t] + (at == count ? tails[2 * t] : 0));
      }
    }
    from = new int[whole.to.length + 1];
    to = new int[from.length];
    lags = new double[from.length];
    for (int i = 0; i < whole.to.length; i++) {
      int sender = whole.from[i];
      int receiver = whole.to[i];
      boolean fixed = !follows[sender / 2];
      int own = 2 * place[sender / 2] + (sender & 1);
      if (place[receiver / 2] > 0) {
        double lag = whole.lags[i] + (fixed ? whole.times[sender] : 0);
        link(fixed ? 0 : own, 2 * place[receiver / 2] + (receiver & 1), lag);
      } else if (place[sender / 2] > 0) {
        rests[own] = Math.max(rests[own], whole.lags[i] + tails[receiver]);
      } else if (fixed && (follows[receiver / 2] || receiver / 2 == end)) {
        double past = whole.times[sender] + whole.lags[i] + tails[receiver];
        notBefore[count] = Math.max(notBefore[count], past);
      }
    }
    for (int time = 0; time < rests.length; time++) {
      if (Double.isFinite(rests[time])) {
        link(time, 2 * count, rests[time]);
      }
    }
    schedule =
        new CriticalPath(
            notBefore,
            Arrays.copyOf(from, links),
            Arrays.copyOf(to, links),
            Arrays.copyOf(lags, links));
  }

  private void link(int sender, int receiver, double lag) {
    from[links] = sender;
    to[links] = receiver;
    lags[links++] = lag;
  }
}
