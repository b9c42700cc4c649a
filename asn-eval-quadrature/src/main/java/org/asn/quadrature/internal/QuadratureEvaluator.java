package org.asn.quadrature.internal;

import com.google.common.base.Suppliers;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.asn.distribution.Distribution;
import org.asn.engine.internal.blocks.BlockTree;
import org.asn.engine.internal.blocks.ExactForm;
import org.asn.engine.internal.blocks.Part;
import org.asn.evaluation.Completion;
import org.asn.evaluation.Estimate;
import org.asn.evaluation.Evaluator;
import org.asn.internal.effort.Effort;
import org.asn.internal.work.Cancellable;
import org.asn.model.Activity;
import org.asn.model.Feature;
import org.asn.model.InvalidInputException;
import org.asn.model.Network;
import org.asn.model.NetworkPath;
import org.asn.model.Node;
import org.asn.model.Plan;
import org.asn.settings.Progress;
import org.asn.settings.Settings;

/**
 * Algorithm B of Hashemin and Fatemi Ghomi (2012), in time linear in the number of activities.
 *
 * <p>The paper nests one Gauss rule per activity. Here each partial sum is kept as a piecewise
 * polynomial, and one activity at a time is integrated in. A network takes one forward pass, which
 * mixes the arrivals at each node, so its paths are never listed. Parallel work and loops are taken
 * where they form nested blocks; see {@link PartLaws}.
 */
public final class QuadratureEvaluator implements Evaluator {
  private static final double TARGET = 1e-9;
  private static final int FEW_PATHS = 64;
  private static final int MOST_PATH_STEPS = 20_000;
  private static final int NODES_PER_BATCH = 128;

  /** The fits of recent durations, up to about 32 MB. */
  private final Supplier<Cache<Distribution, Law>> laws =
      Suppliers.memoize(
          () ->
              CacheBuilder.newBuilder()
                  .weakKeys()
                  .concurrencyLevel(1)
                  .maximumWeight(4_000_000)
                  .<Distribution, Law>weigher((duration, law) -> law.size())
                  .build());

  /** Creates the evaluator. */
  public QuadratureEvaluator() {}

  @Override
  public String name() {
    return "quadrature";
  }

  @Override
  public String description() {
    return "Gaussian quadrature (Algorithm B), accurate to about 1e-9";
  }

  @Override
  public Estimate chanceWithin(List<Distribution> durations, double time, Settings settings) {
    Mixture sum = new Mixture();
    addPath(sum, 1, durations);
    return sum.estimate(time);
  }

  @Override
  public Set<Feature> features() {
    return EnumSet.complementOf(EnumSet.of(Feature.CORRELATION));
  }

  @Override
  public Completion evaluate(Plan plan, Settings settings) {
    Network network = plan.network();
    if (ExactForm.spendMatters(plan)) {
      throw notExact("under the joint budget rule, this plan can overspend");
    }
    if (network.hasPaths()) {
      return alongRoute(plan, settings);
    }
    Part whole =
        ExactForm.isCertain(network)
            ? ExactForm.onlyRun(plan)
            : BlockTree.of(network)
                .orElseThrow(
                    () -> notExact("this project's parallel work or loops are not nested blocks"));
    PartLaws parts =
        new PartLaws(
            activity -> law(plan.level(network.activities().get(activity)).duration()),
            Effort.untilCancelled(settings));
    return Cancellable.run(() -> new BlockCompletion(network, parts.ofWhole(whole)));
  }

  private InvalidInputException notExact(String reason) {
    return new InvalidInputException(
        "evaluator '" + name() + "'",
        "it has no exact answer, since " + reason,
        "Leave the choice of evaluator to ASN, or use 'montecarlo'");
  }

  private Completion alongRoute(Plan plan, Settings settings) {
    Network network = plan.network();
    BigInteger paths = network.pathCount();
    if (paths.compareTo(BigInteger.valueOf(FEW_PATHS)) <= 0 && hasSamples(plan)) {
      return byPaths(plan);
    }
    Completion completion = byNodes(plan, settings);
    BigInteger steps = paths.multiply(BigInteger.valueOf(network.nodes().size()));
    if (completion.onTime().error() > TARGET
        && paths.compareTo(BigInteger.ONE) > 0
        && steps.compareTo(BigInteger.valueOf(MOST_PATH_STEPS)) <= 0) {
      Completion second = byPaths(plan);
      return second.onTime().error() < completion.onTime().error() ? second : completion;
    }
    return completion;
  }

  /** Many point masses are cheap path by path, where they need not be mixed with densities. */
  private static boolean hasSamples(Plan plan) {
    for (Activity activity : plan.network().activities()) {
      if (plan.level(activity).duration().pointMasses().size() > 4) {
        return true;
      }
    }
    return false;
  }

  private Law law(Distribution duration) {
    Law law = laws.get().getIfPresent(duration);
    if (law == null) {
      law = Law.of(duration);
      laws.get().put(duration, law);
    }
    return law;
  }

  /**
   * Adds a path as the sum of two laws. Point masses are summed apart from densities and meet them
   * only at the end, since each would add kinks. If there is no density, they meet in the middle.
   */
  private void addPath(Mixture mixture, double weight, List<Distribution> durations) {
    List<Law> discrete = new ArrayList<>();
    List<Law> continuous = new ArrayList<>();
    for (Distribution duration : durations) {
      Law law = law(duration);
      (law.isDiscrete() ? discrete : continuous).add(law);
    }
    if (continuous.isEmpty()) {
      discrete.sort(Comparator.comparingInt(Law::size));
      List<List<Law>> halves = List.of(new ArrayList<>(), new ArrayList<>());
      for (int i = 0; i < discrete.size(); i++) {
        halves.get(i % 2).add(discrete.get(i));
      }
      mixture.add(weight, sum(halves.get(0)), sum(halves.get(1)));
    } else if (discrete.isEmpty()) {
      Law last = continuous.remove(continuous.size() - 1);
      mixture.add(weight, sum(continuous), last);
    } else {
      mixture.add(weight, sum(continuous), sum(discrete));
    }
  }

  private static Law sum(List<Law> laws) {
    Law sum = laws.isEmpty() ? Law.ZERO : laws.get(0);
    for (int i = 1; i < laws.size(); i++) {
      sum = Mixture.sum(sum, laws.get(i)).fit();
    }
    return sum;
  }

  private Completion byPaths(Plan plan) {
    Network network = plan.network();
    Map<Node, Mixture> sinks = new LinkedHashMap<>();
    for (NetworkPath path : network.paths().toList()) {
      double share = 1;
      for (Activity activity : path.activities()) {
        share *= network.shareOfArrivals(activity);
      }
      Mixture sink = sinks.computeIfAbsent(path.sink(), node -> new Mixture());
      addPath(sink, share, plan.durations(path));
    }
    return new SinkMixtures(network, sinks);
  }

  /** Carries the distribution of the arrival time, given that the node is reached, to the sinks. */
  private Completion byNodes(Plan plan, Settings settings) {
    Network network = plan.network();
    List<Node> nodes = network.nodes();
    Mixture[] arrivals = new Mixture[nodes.size()];
    Map<Node, Mixture> sinks = new LinkedHashMap<>();
    for (int first = 0; first < nodes.size(); first += NODES_PER_BATCH) {
      List<Node> batch = nodes.subList(first, Math.min(nodes.size(), first + NODES_PER_BATCH));
      fitAhead(plan, batch, settings);
      for (Node node : batch) {
        Mixture arrival = arrivals[node.index()];
        arrivals[node.index()] = null;
        if (node.isSink() && arrival != null) {
          sinks.put(node, arrival);
        } else if (node.index() == 0 || arrival != null) {
          leave(plan, node, arrival == null ? Law.ZERO : arrival.fit(), arrivals);
        }
      }
      if (nodes.size() > NODES_PER_BATCH) {
        settings.report(Progress.of("Evaluating the plan", (double) first / nodes.size()));
      }
    }
    return new SinkMixtures(network, sinks);
  }

  private void fitAhead(Plan plan, List<Node> batch, Settings settings) {
    settings.forEachInParallel(
        batch.size(),
        i -> {
          for (Activity activity : batch.get(i).leaving()) {
            law(plan.level(activity).duration());
          }
        });
  }

  private void leave(Plan plan, Node node, Law elapsed, Mixture[] arrivals) {
    for (Activity activity : node.leaving()) {
      if (activity.probability() > 0) {
        int to = activity.to().index();
        arrivals[to] = arrivals[to] == null ? new Mixture() : arrivals[to];
        double share = plan.network().shareOfArrivals(activity);
        arrivals[to].add(share, elapsed, law(plan.level(activity).duration()));
      }
    }
  }
}
