package org.asn.optimizer.internal.policy;

import com.google.common.primitives.Longs;
import java.util.Arrays;
import org.asn.internal.math.Confidence;
import org.asn.internal.math.Times;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.text.Text;
import org.asn.model.Amount;
import org.asn.model.Node;
import org.asn.optimizer.Simulation;

/** The results of simulated projects. It is filled by a {@link Simulator}, and then only read. */
final class Outcomes implements Simulation {
  private static final int MOST_KEPT = 1_000_000;

  private final FlatNetwork flat;
  private final int runs;
  private final int[] reached;
  private final int[] onTime;
  private final double[] times;
  private final long[][] spends;
  private int overBudget;
  private boolean sorted;

  Outcomes(FlatNetwork flat, int runs) {
    this.flat = flat;
    this.runs = runs;
    reached = new int[flat.nodes];
    onTime = new int[flat.nodes];
    times = new double[Math.min(runs, MOST_KEPT)];
    spends = new long[flat.resources][times.length];
  }

  /** The counts of one thread's block of runs, so that threads do not meet at every run. */
  final class Block {
    private final int[] blockReached = new int[flat.nodes];
    private final int[] blockOnTime = new int[flat.nodes];
    private int blockOverBudget;

    void add(int run, int sink, double time, long[] budgetLeft) {
      blockReached[sink]++;
      blockOnTime[sink] += Times.isWithin(time, flat.network.dueDate()) ? 1 : 0;
      blockOverBudget += Longs.min(budgetLeft) < 0 ? 1 : 0;
      if (run < times.length) {
        times[run] = time;
        for (int r = 0; r < spends.length; r++) {
          spends[r][run] = flat.budget[r] - budgetLeft[r];
        }
      }
    }

    void close() {
      synchronized (reached) {
        overBudget += blockOverBudget;
        for (Node sink : flat.network.sinks()) {
          reached[sink.index()] += blockReached[sink.index()];
          onTime[sink.index()] += blockOnTime[sink.index()];
        }
      }
    }
  }

  /** Sorting is left until a percentile is asked for. */
  private synchronized void sort() {
    if (!sorted) {
      Arrays.sort(times);
      Arrays.stream(spends).forEach(Arrays::sort);
      sorted = true;
    }
  }

  @Override
  public int runs() {
    return runs;
  }

  @Override
  public double probability() {
    return (double) Arrays.stream(onTime).sum() / runs;
  }

  @Override
  public double error() {
    double share = probability();
    return Math.min(1, Confidence.error(share * (1 - share) / runs, 1.0 / runs));
  }

  @Override
  public double objective() {
    return flat.network.sinks().stream().mapToDouble(s -> s.weight() * onTime[s.index()]).sum()
        / runs;
  }

  @Override
  public int overBudget() {
    return overBudget;
  }

  @Override
  public double reached(Node sink) {
    return (double) reached[sink.index()] / runs;
  }

  @Override
  public double onTime(Node sink) {
    return (double) onTime[sink.index()] / runs;
  }

  @Override
  public double timePercentile(double share) {
    sort();
    return Double.parseDouble(Text.number(times[rank(share)]));
  }

  @Override
  public Amount spendPercentile(double share) {
    sort();
    long[] spend = new long[spends.length];
    Arrays.setAll(spend, r -> spends[r][rank(share)]);
    return flat.amount(spend);
  }

  private int rank(double share) {
    if (!(share >= 0 && share <= 1)) {
      throw new IllegalArgumentException("Not a share from 0 to 1: " + share);
    }
    return Math.max(0, (int) Math.ceil(share * times.length) - 1);
  }
}
