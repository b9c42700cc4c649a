package org.asn.montecarlo.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.asn.evaluation.Completion;
import org.asn.evaluation.Estimate;
import org.asn.internal.math.Confidence;
import org.asn.internal.math.Seeds;
import org.asn.internal.math.Sorted;
import org.asn.internal.math.Tally;
import org.asn.internal.math.Times;
import org.asn.internal.route.FlatNetwork;
import org.asn.model.Network;
import org.asn.model.Node;
import org.asn.settings.Progress;
import org.asn.settings.Settings;

/**
 * Samples a network that has too many paths to list. Each sink is a stratum, and a path to it is
 * drawn backward, so that even a rare sink gets an estimate.
 */
final class NetworkSample implements Completion {
  private static final int LEAST_PER_SINK = 64;

  /** Completion times are kept for this many blocks of a sink, for curves and percentiles. */
  private static final int BLOCKS_KEPT = 512;

  private record Block(Node sink, int number, int size) {}

  private final Network network;
  private final Inverse[] inverses;
  private final int[][] entering;
  private final int[] from;
  private final double[] shares;
  private final Map<Node, Tally> tallies = new LinkedHashMap<>();
  private final Map<Node, double[]> times = new LinkedHashMap<>();

  NetworkSample(Network network, Inverse[] inverses, Settings settings) {
    this.network = network;
    this.inverses = inverses;
    FlatNetwork flat = new FlatNetwork(network);
    entering = flat.entering;
    from = flat.from;
    shares = network.activities().stream().mapToDouble(network::shareOfArrivals).toArray();
    List<Block> blocks = new ArrayList<>();
    for (Node sink : network.sinks()) {
      if (entering[sink.index()].length > 0) {
        double share = network.chanceOfReaching(sink);
        int samples = Math.max(LEAST_PER_SINK, (int) Math.round(share * settings.samples()));
        times.put(sink, new double[Math.min(samples, BLOCKS_KEPT * Tally.BLOCK)]);
        for (int i = 0; i < Tally.blocks(samples); i++) {
          blocks.add(new Block(sink, i, Math.min(Tally.BLOCK, samples - i * Tally.BLOCK)));
        }
      }
    }
    Tally[] results = new Tally[blocks.size()];
    settings.forEachInParallel(
        results.length,
        i -> {
          results[i] = sample(blocks.get(i), settings.seed());
          settings.report(Progress.of("Sampling the plan", (double) i / results.length));
        });
    for (int i = 0; i < results.length; i++) {
      tallies.computeIfAbsent(blocks.get(i).sink(), sink -> new Tally()).add(results[i]);
    }
    times.values().forEach(Arrays::sort);
  }

  private Tally sample(Block block, long seed) {
    SplittableRandom random = Seeds.stream(seed, -2L - block.sink().index(), block.number());
    double[] kept = requireNonNull(times.get(block.sink()));
    double[] chances = new double[block.size()];
    for (int i = 0; i < chances.length; i++) {
      int activity = arrival(block.sink().index(), random);
      Inverse widest = inverses[activity];
      double widestTime = widest.at(random.nextDouble());
      double others = 0;
      while (from[activity] > 0) {
        activity = arrival(from[activity], random);
        Inverse inverse = inverses[activity];
        double time = inverse.at(random.nextDouble());
        if (inverse.variance > widest.variance) {
          others += widestTime;
          widest = inverse;
          widestTime = time;
        } else {
          others += time;
        }
      }
      chances[i] = widest.chanceOfFitting(network.dueDate(), others);
      if (block.number() < BLOCKS_KEPT) {
        kept[block.number() * Tally.BLOCK + i] = others + widestTime;
      }
    }
    return Tally.of(chances);
  }

  private int arrival(int node, SplittableRandom random) {
    int[] candidates = entering[node];
    int i = 0;
    if (candidates.length > 1) {
      double draw = random.nextDouble();
      while (i < candidates.length - 1 && draw >= shares[candidates[i]]) {
        draw -= shares[candidates[i++]];
      }
    }
    return candidates[i];
  }

  @Override
  public Estimate onTime() {
    double chance = 0;
    double variance = 0;
    double heaviest = 0;
    for (Map.Entry<Node, Tally> sink : tallies.entrySet()) {
      double reach = network.chanceOfReaching(sink.getKey());
      chance += reach * sink.getValue().mean();
      variance += reach * reach * sink.getValue().varianceOfMean();
      heaviest = Math.max(heaviest, reach / (double) sink.getValue().count());
    }
    double bias = entering.length * Inverse.TOLERANCE;
    return Estimate.chance(chance, Confidence.error(variance, heaviest) + bias);
  }

  @Override
  public Estimate onTimeIfReached(Node sink) {
    Tally tally = tallies.get(sink);
    return tally == null
        ? Estimate.of(0, 0)
        : Estimate.chance(
            tally.mean(), Confidence.error(tally.varianceOfMean(), 1 / (double) tally.count()));
  }

  @Override
  public double chanceBy(double time) {
    return Math.max(0, Math.min(1, meanBy(time, worth -> 1)));
  }

  @Override
  public OptionalDouble successBy(double time) {
    return OptionalDouble.of(meanBy(time, Math::signum));
  }

  @Override
  public OptionalDouble objectiveBy(double time) {
    return OptionalDouble.of(meanBy(time, worth -> worth));
  }

  private double meanBy(double time, DoubleUnaryOperator ofWorth) {
    double chance = 0;
    for (Map.Entry<Node, double[]> sink : times.entrySet()) {
      double within = Sorted.countUpTo(sink.getValue(), Times.limit(time));
      chance +=
          ofWorth.applyAsDouble(sink.getKey().weight())
              * network.chanceOfReaching(sink.getKey())
              * within
              / sink.getValue().length;
    }
    return chance;
  }
}
