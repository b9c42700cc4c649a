package org.asn.optimizer.internal.simulation;

import com.google.common.base.Suppliers;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.asn.evaluation.Estimate;
import org.asn.internal.effort.Effort;
import org.asn.internal.math.Confidence;
import org.asn.internal.math.Seeds;
import org.asn.internal.math.Sorted;
import org.asn.internal.math.Tally;
import org.asn.internal.math.Times;
import org.asn.internal.text.Text;
import org.asn.model.Amount;
import org.asn.model.BudgetRule;
import org.asn.model.Network;
import org.asn.model.Node;
import org.asn.optimizer.Simulation;
import org.asn.settings.Progress;
import org.asn.settings.Settings;
import org.jspecify.annotations.Nullable;

/** The results of simulated projects. A simulator fills it, and then it is only read. */
public final class Outcomes implements Simulation {
  /** The projects whose times and spends are kept: 16 MB with one resource. */
  private static final int MOST_KEPT = 1_000_000;

  private final Network network;
  private final int runs;
  private final int[] reached;
  private final int[] onTime;

  /** The projects that counted, by their worth. */
  private final Map<Double, Integer> counted = new TreeMap<>();

  private final double[] times;
  private final boolean[] failed;
  private final double[][] spends;
  private final Supplier<double[][]> sorted = Suppliers.memoize(this::sort);
  private int overBudget;

  /** Makes room for so many projects. */
  public Outcomes(Network network, int runs) {
    this.network = network;
    this.runs = runs;
    reached = new int[network.nodes().size()];
    onTime = new int[reached.length];
    times = new double[Math.min(runs, MOST_KEPT)];
    failed = new boolean[times.length];
    spends = new double[network.resources().size()][times.length];
  }

  /** Plays numbered projects on all threads, in blocks that each have their own random numbers. */
  public void fill(Settings settings, Supplier<Player> players) {
    // Blocks are small enough for every thread to get many, however few and slow the projects are.
    int size = Math.max(1, Math.min(1024, runs / 64));
    int blocks = (int) (((long) runs + size - 1) / size);
    AtomicInteger done = new AtomicInteger();
    Effort.untilCancelled(settings)
        .forEach(
            blocks,
            true,
            number -> {
              Block block = new Block();
              Player player = players.get();
              SplittableRandom random = Seeds.stream(settings.seed(), Long.MIN_VALUE, number);
              for (int run = number * size;
                  run < Math.min(runs, (long) (number + 1) * size);
                  run++) {
                block.run = run;
                player.play(random, block);
              }
              block.close();
              settings.report(Progress.of("Simulating", (double) done.incrementAndGet() / blocks));
            });
  }

  /** Plays projects on one thread. */
  public interface Player {
    /** Plays one project, and reports it. */
    void play(SplittableRandom random, Block block);
  }

  /** The counts of one block of projects, so that threads do not meet at every one. */
  public final class Block {
    private final Map<Integer, int[]> sinks = new HashMap<>();
    private final Map<Double, Integer> worths = new HashMap<>();
    private int over;
    private int run;

    /** Reports a project, with the indices of the sinks that it reached. */
    public void add(
        double time, double worth, double[] spend, boolean overspent, int... sinksReached) {
      boolean counts =
          Times.isWithin(time, network.dueDate())
              && !(overspent && network.budgetRule() == BudgetRule.JOINT);
      for (int sink : sinksReached) {
        int[] own = sinks.computeIfAbsent(sink, key -> new int[2]);
        own[0]++;
        own[1] += counts ? 1 : 0;
      }
      if (counts) {
        worths.merge(worth, 1, Integer::sum);
      }
      over += overspent ? 1 : 0;
      if (run < times.length) {
        times[run] = time;
        failed[run] = worth == 0;
        for (int r = 0; r < spends.length; r++) {
          spends[r][run] = spend[r];
        }
      }
    }

    private void close() {
      synchronized (counted) {
        overBudget += over;
        worths.forEach((worth, count) -> counted.merge(worth, count, Integer::sum));
        sinks.forEach(
            (sink, own) -> {
              reached[sink] += own[0];
              onTime[sink] += own[1];
            });
      }
    }
  }

  /** Returns all times and those of the successes, and sorts the spends in place. */
  private double[][] sort() {
    double[] all = times.clone();
    Arrays.sort(all);
    Arrays.stream(spends).forEach(Arrays::sort);
    return new double[][] {
      all,
      network.canFail()
          ? IntStream.range(0, times.length)
              .filter(run -> !failed[run])
              .mapToDouble(run -> times[run])
              .sorted()
              .toArray()
          : all
    };
  }

  @Override
  public int runs() {
    return runs;
  }

  @Override
  public double probability() {
    return (double) counted.values().stream().mapToInt(Integer::intValue).sum() / runs;
  }

  @Override
  public double error() {
    double share = probability();
    return Math.min(1, Confidence.error(share * (1 - share) / runs, 1.0 / runs));
  }

  @Override
  public double objective() {
    return counted.entrySet().stream().mapToDouble(entry -> entry.getKey() * entry.getValue()).sum()
        / runs;
  }

  @Override
  public double objectiveError() {
    double square =
        counted.entrySet().stream()
                .mapToDouble(entry -> entry.getKey() * entry.getKey() * entry.getValue())
                .sum()
            / runs;
    return Confidence.error(
        (square - objective() * objective()) / runs, Collections.max(network.weights()) / runs);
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
    return percentile(sorted.get()[0], share);
  }

  @Override
  public double successPercentile(double share) {
    return percentile(sorted.get()[1], share);
  }

  private static double percentile(double[] values, double share) {
    int rank = Sorted.rank(share, values.length);
    return values.length == 0 ? Double.NaN : Double.parseDouble(Text.number(values[rank]));
  }

  @Override
  public double mean() {
    return Tally.of(times).mean();
  }

  @Override
  public double sd() {
    return times.length < 2 ? 0 : Math.sqrt(Tally.of(times).varianceOfMean() * times.length);
  }

  @Override
  public Amount spendPercentile(double share) {
    int rank = Sorted.rank(share, sorted.get()[0].length);
    Map<String, BigDecimal> spend = new LinkedHashMap<>();
    // A double holds 15 digits of a decimal for certain.
    network
        .resources()
        .forEach(
            resource ->
                spend.put(resource, new BigDecimal(Text.number(spends[spend.size()][rank], 15))));
    return Amount.of(spend);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Outcomes that
        && network.equals(that.network)
        && runs == that.runs
        && overBudget == that.overBudget
        && counted.equals(that.counted)
        && Arrays.equals(times, that.times);
  }

  @Override
  public int hashCode() {
    return Objects.hash(network, runs, counted);
  }

  @Override
  public String toString() {
    return "On time in "
        + Estimate.of(probability(), error())
        + " of "
        + runs
        + " simulated projects";
  }
}
