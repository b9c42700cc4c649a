package org.asn.engine.internal.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.asn.internal.effort.Effort;
import org.asn.internal.math.Confidence;

/**
 * What each activity does to the finish under one plan, from a modest sample: how often it is
 * critical, how its duration goes with the finish, and when it starts and ends.
 */
public final class ActivityStatistics {
  /** Sets these blocks apart from those that judge or choose a plan. */
  private static final int PURPOSE = 1;

  /** Enough blocks for a criticality within 0.007 at 99.9%, if the work allows. */
  private static final int MOST_BLOCKS = 64;

  /** Enough for one within 0.02, however large the project. */
  private static final int LEAST_RUNS = 8192;

  /** The gates that all blocks may hold together, beyond the least: some 0.05 s of work. */
  private static final int MOST_GATES = 16_000;

  /** The blocks whose durations are compared with the finish, one run at a time. */
  private static final int COMPARED_BLOCKS = 4;

  private final Sampler sampler;
  private final int[] plan;
  private final int blocks;
  private final long[] critical;
  private final double[] covariance;
  private final double[] variance;
  private double finishVariance;

  /** Samples a plan. */
  public ActivityStatistics(Sampler sampler, int[] plan, Effort effort) {
    this.sampler = sampler;
    this.plan = plan.clone();
    critical = new long[plan.length];
    covariance = new double[plan.length];
    variance = new double[plan.length];
    blocks =
        Math.max(
            LEAST_RUNS / sampler.runs(),
            Math.min(MOST_BLOCKS, MOST_GATES / sampler.block(PURPOSE, 0).size()));
    sampler.prepare(plan, effort);
    BlockFigures[] figures = new BlockFigures[blocks];
    new Workshop<>(() -> new BackwardPass(new ForwardPass(sampler, false)))
        .forEach(
            effort,
            blocks,
            true,
            (pass, i) ->
                figures[i] = measure(pass, sampler.block(PURPOSE, i), i < comparedBlocks()));
    for (BlockFigures block : figures) {
      finishVariance += block.finishVariance();
      for (int a = 0; a < plan.length; a++) {
        critical[a] += block.critical()[a];
        covariance[a] += block.covariance()[a];
        variance[a] += block.variance()[a];
      }
    }
  }

  private record BlockFigures(
      int[] critical, double[] covariance, double[] variance, double finishVariance) {}

  private int comparedBlocks() {
    return Math.max(COMPARED_BLOCKS, blocks / 4);
  }

  private BlockFigures measure(BackwardPass pass, Block block, boolean compare) {
    int[] finish = pass.run(block, plan);
    double[] late = centred(finish);
    double spread = compare ? Arrays.stream(late).map(x -> x * x).sum() : 0;
    BlockFigures figures =
        new BlockFigures(
            new int[plan.length], new double[plan.length], new double[plan.length], spread);
    int[] everCritical = new int[finish.length];
    int[] total = new int[finish.length];
    int[] drawn = new int[finish.length];
    List<List<Integer>> rounds = rounds(block);
    for (int a = 0; a < plan.length; a++) {
      Arrays.fill(everCritical, 0);
      for (int g : rounds.get(a)) {
        Lanes.mark(everCritical, pass.critical(block, g, plan));
      }
      figures.critical()[a] = Lanes.count(everCritical);
      if (compare && figures.critical()[a] > 0) {
        Arrays.fill(total, 0);
        for (int g : rounds.get(a)) {
          Lanes.add(total, pass.forward.draw(block, block.circuit.gates[g], plan[a], drawn), 1);
        }
        double[] longer = centred(total);
        for (int i = 0; i < longer.length; i++) {
          figures.covariance()[a] += longer[i] * late[i];
          figures.variance()[a] += longer[i] * longer[i];
        }
      }
    }
    return figures;
  }

  private List<List<Integer>> rounds(Block block) {
    List<List<Integer>> rounds = new ArrayList<>();
    Arrays.stream(plan).forEach(level -> rounds.add(new ArrayList<>(1)));
    for (int g = 0; g < block.size(); g++) {
      if (block.circuit.gates[g].isFinish()) {
        rounds.get(block.circuit.gates[g].activity()).add(g);
      }
    }
    return rounds;
  }

  private static double[] centred(int[] values) {
    double sum = 0;
    for (int value : values) {
      sum += value;
    }
    double[] centred = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      centred[i] = values[i] - sum / values.length;
    }
    return centred;
  }

  /** Returns the chance that an activity happens and lies on a longest path. */
  public double criticality(int activity) {
    return (double) critical[activity] / blocks / sampler.runs();
  }

  /** Returns the distance from a criticality within which its true value lies, at 99.9%. */
  public double error() {
    double runs = (double) blocks * sampler.runs();
    return Confidence.error(0.25 / runs, 1 / runs);
  }

  /**
   * Returns the correlation of an activity's time, over all its rounds, with the finish; 0 if it
   * may be noise.
   */
  public double correlation(int activity) {
    double correlation =
        variance[activity] > 0 && finishVariance > 0
            ? covariance[activity] / Math.sqrt(variance[activity] * finishVariance)
            : 0;
    return Math.abs(correlation)
            > Confidence.Z / Math.sqrt((double) comparedBlocks() * sampler.runs())
        ? correlation
        : 0;
  }

  /** One run's outcome, with its spend in the units of the project's costs. */
  public record Outcome(double finish, long[] spend, double worth) {}

  /** Returns the outcomes of the first blocks. */
  public List<Outcome> outcomes() {
    List<Outcome> outcomes = new ArrayList<>();
    ForwardPass pass = new ForwardPass(sampler, false);
    for (int b = 0; b < COMPARED_BLOCKS; b++) {
      Block block = sampler.block(PURPOSE, b);
      int[] finish = pass.finish(block, plan);
      long[][] spends = new long[sampler.project.costs().resources][];
      Arrays.setAll(spends, r -> pass.spend(block, plan, r).clone());
      for (int i = 0; i < finish.length; i++) {
        int run = i;
        outcomes.add(
            new Outcome(
                sampler.ticks.time(finish[i]),
                Arrays.stream(spends).mapToLong(row -> row[run]).toArray(),
                block.worth(i)));
      }
    }
    return outcomes;
  }

  /**
   * An activity's first starts and last finishes in the runs of one block in which it happens,
   * sorted.
   */
  public record Times(double[] starts, double[] finishes) {}

  /** Returns each activity's times. */
  public List<Times> times() {
    Block block = sampler.block(PURPOSE, 0);
    ForwardPass pass = new ForwardPass(sampler, false);
    pass.run(block, plan, true);
    int[] drawn = new int[sampler.runs()];
    List<Times> all = new ArrayList<>();
    for (List<Integer> rounds : rounds(block)) {
      double[] starts = new double[drawn.length];
      double[] finishes = new double[drawn.length];
      Arrays.fill(starts, Double.NaN);
      Arrays.fill(finishes, Double.NaN);
      for (int g : rounds) {
        Gate gate = block.circuit.gates[g];
        pass.draw(block, gate, plan[gate.activity()], drawn);
        for (int i = 0; i < drawn.length; i++) {
          if (gate.done() == null || gate.done()[i] != 0) {
            finishes[i] = sampler.ticks.time(pass.times(g)[i]);
            starts[i] =
                Double.isNaN(starts[i])
                    ? sampler.ticks.time(pass.times(g)[i] - drawn[i])
                    : starts[i];
          }
        }
      }
      all.add(new Times(known(starts), known(finishes)));
    }
    return all;
  }

  private static double[] known(double[] times) {
    return Arrays.stream(times).filter(time -> !Double.isNaN(time)).sorted().toArray();
  }
}
