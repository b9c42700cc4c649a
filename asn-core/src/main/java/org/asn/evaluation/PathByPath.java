package org.asn.evaluation;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.asn.distribution.Distribution;
import org.asn.internal.effort.Effort;
import org.asn.internal.math.Confidence;
import org.asn.internal.math.Seeds;
import org.asn.internal.math.Sorted;
import org.asn.internal.math.Times;
import org.asn.internal.work.Cancellable;
import org.asn.internal.work.Deadline;
import org.asn.internal.work.SearchStopped;
import org.asn.model.Activity;
import org.asn.model.Network;
import org.asn.model.NetworkPath;
import org.asn.model.Node;
import org.asn.model.Plan;
import org.asn.settings.Settings;

/**
 * Evaluates a plan with nothing but an evaluator's sum of durations: over all paths where they are
 * few, and else over a seeded sample of them, whose sampling error is added to the evaluator's.
 *
 * <p>A percentile asks for every path dozens of times. So curves and percentiles share a part of
 * the time limit, and once that is used up or the work is cancelled, they come from simulated runs
 * of the same paths.
 */
final class PathByPath implements Completion {
  private static final int MOST_PATHS = 2048;

  /**
   * The share of the time limit for curves and percentiles, and the seconds that they get however
   * short it is.
   */
  private static final double CURVE_SHARE = 0.3;

  private static final double LEAST_SECONDS = 1;

  /**
   * The durations that the simulated runs draw in all: a chance on short paths is then within about
   * 0.003.
   */
  private static final int DRAWS = 1_000_000;

  private static final int LEAST_RUNS = 4;

  /** A path, and its share of the chance of reaching its sink. */
  private record Term(Node sink, double share, List<Distribution> durations) {}

  private final Network network;
  private final Evaluator evaluator;
  private final Settings settings;
  private final boolean sampled;
  private final List<Term> terms = new ArrayList<>();
  private final Map<Node, Estimate> bySink = new HashMap<>();
  private final Estimate onTime;
  private final Supplier<double[][]> simulated = Suppliers.memoize(this::simulate);
  private double curveSeconds;

  /** Evaluates the plan at its due date. */
  PathByPath(Plan plan, Evaluator evaluator, Settings settings) {
    this.network = plan.network();
    this.evaluator = evaluator;
    this.settings = settings;
    sampled = network.pathCount().compareTo(BigInteger.valueOf(MOST_PATHS)) > 0;
    if (sampled) {
      network.sinks().forEach(sink -> samplePaths(plan, sink));
    } else {
      network.paths().forEach(path -> terms.add(listed(plan, path)));
    }
    curveSeconds = Math.max(LEAST_SECONDS, CURVE_SHARE * Deadline.seconds(settings.timeLimit()));
    onTime =
        addUp(Cancellable.run(() -> chances(network.dueDate(), Effort.untilCancelled(settings))));
  }

  private Term listed(Plan plan, NetworkPath path) {
    double share = 1;
    for (Activity activity : path.activities()) {
      share *= network.shareOfArrivals(activity);
    }
    return new Term(path.sink(), share, plan.durations(path));
  }

  private void samplePaths(Plan plan, Node sink) {
    if (sink.entering().stream().noneMatch(network::canHappen)) {
      return;
    }
    int count = 2 + (int) (MOST_PATHS * network.chanceOfReaching(sink));
    SplittableRandom random = Seeds.stream(settings.seed(), -1, sink.index());
    for (int i = 0; i < count; i++) {
      Deque<Distribution> durations = new ArrayDeque<>();
      for (Node node = sink; node.index() > 0; ) {
        Activity activity = drawArrival(node, random.nextDouble());
        durations.push(plan.level(activity).duration());
        node = activity.from();
      }
      terms.add(new Term(sink, 1.0 / count, List.copyOf(durations)));
    }
  }

  private Activity drawArrival(Node node, double draw) {
    Activity chosen = null;
    for (Activity activity : node.entering()) {
      if (draw >= 0 && network.canHappen(activity)) {
        chosen = activity;
        draw -= network.shareOfArrivals(activity);
      }
    }
    return requireNonNull(chosen);
  }

  private Estimate[] chances(double time, Effort effort) {
    Estimate[] chances = new Estimate[terms.size()];
    effort.forEach(
        chances.length,
        true,
        i -> chances[i] = evaluator.chanceWithin(terms.get(i).durations(), time, settings));
    return chances;
  }

  /** Adds up the terms, which are next to each other for each sink when they are sampled. */
  private Estimate addUp(Estimate[] chances) {
    Map<Node, List<Integer>> groups = new LinkedHashMap<>();
    for (int i = 0; i < chances.length; i++) {
      groups.computeIfAbsent(terms.get(i).sink(), sink -> new ArrayList<>()).add(i);
    }
    double total = 0;
    double totalError = 0;
    double totalVariance = 0;
    double heaviest = 0;
    for (Map.Entry<Node, List<Integer>> group : groups.entrySet()) {
      double mean = 0;
      double square = 0;
      double error = 0;
      for (int i : group.getValue()) {
        mean += terms.get(i).share() * chances[i].value();
        square += terms.get(i).share() * chances[i].value() * chances[i].value();
        error += terms.get(i).share() * chances[i].error();
      }
      int count = group.getValue().size();
      double variance = sampled ? (square - mean * mean) / (count - 1) : 0;
      double step = sampled ? 1.0 / count : 0;
      bySink.put(group.getKey(), Estimate.chance(mean, error + Confidence.error(variance, step)));
      double reach = network.chanceOfReaching(group.getKey());
      total += reach * mean;
      totalError += reach * error;
      totalVariance += reach * reach * variance;
      heaviest = Math.max(heaviest, reach * step);
    }
    return Estimate.chance(total, totalError + Confidence.error(totalVariance, heaviest));
  }

  @Override
  public Estimate onTime() {
    return onTime;
  }

  @Override
  public Estimate onTimeIfReached(Node sink) {
    return bySink.getOrDefault(sink, Estimate.of(0, 0));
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
    double[] chances = curveAt(time);
    double sum = 0;
    for (int i = 0; i < chances.length; i++) {
      Term term = terms.get(i);
      sum +=
          ofWorth.applyAsDouble(term.sink().weight())
              * network.chanceOfReaching(term.sink())
              * term.share()
              * chances[i];
    }
    return sum;
  }

  private double[] curveAt(double time) {
    Deadline clock = Deadline.after(spend(0));
    try {
      return Arrays.stream(chances(time, Effort.untilCancelled(settings).within(clock.allowed())))
          .mapToDouble(Estimate::value)
          .toArray();
    } catch (SearchStopped stopped) {
      return Arrays.stream(simulated.get())
          .mapToDouble(runs -> (double) Sorted.countUpTo(runs, Times.limit(time)) / runs.length)
          .toArray();
    } finally {
      spend(clock.elapsed());
    }
  }

  private synchronized double spend(double seconds) {
    curveSeconds -= seconds;
    return curveSeconds;
  }

  /** Returns each term's sorted times. */
  private double[][] simulate() {
    int runs =
        Math.max(
            LEAST_RUNS, DRAWS / terms.stream().mapToInt(term -> term.durations().size()).sum());
    double[][] times = new double[terms.size()][runs];
    for (int i = 0; i < times.length; i++) {
      SplittableRandom random = Seeds.stream(settings.seed(), -2, i);
      List<Distribution> durations = terms.get(i).durations();
      Arrays.setAll(
          times[i],
          run -> durations.stream().mapToDouble(duration -> duration.sample(random)).sum());
      Arrays.sort(times[i]);
    }
    return times;
  }
}
