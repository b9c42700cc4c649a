package org.asn.model;

import static org.asn.distribution.Distributions.constant;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/** Random networks, and their paths by plain recursion. */
final class Drafts {
  private Drafts() {}

  /** Probabilities repeat and multiply to equal products, so that many paths tie. */
  static Network random(int seed, int resources) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] splits = {{1}, {0.5, 0.5}, {0.25, 0.75}, {0.2, 0.3, 0.5}, {0.1, 0.6, 0.3}, {1, 0}};
    List<Consumer<NetworkBuilder>> activities = new ArrayList<>();
    int last = 2 + random.nextInt(3);
    for (int node = 0; node < last; node++) {
      double[] split = splits[random.nextInt(splits.length)];
      for (int i = 0; i < split.length; i++) {
        String from = "n" + node;
        String to = "n" + (node + 1 + (i == 0 ? 0 : random.nextInt(3)));
        double share = split[i];
        String id = "a" + activities.size();
        activities.add(
            builder ->
                builder.activity(
                    id,
                    from,
                    to,
                    a ->
                        a.probability(share)
                            .level(amount(random, resources, 4), constant(2))
                            .level(amount(random, resources, 4), constant(1))));
      }
    }
    Collections.shuffle(activities, new Random(seed));
    NetworkBuilder builder = Network.builder().dueDate(5).budget(amount(random, resources, 9));
    activities.forEach(activity -> activity.accept(builder));
    builder
        .build()
        .sinks()
        .forEach(sink -> builder.node(sink.id(), n -> n.weight(random.nextInt(3))));
    return builder.build();
  }

  private static Amount amount(SplittableRandom random, int resources, int bound) {
    return resources == 1
        ? Amount.of(random.nextInt(bound) / 10.0)
        : Amount.of("money", random.nextInt(bound)).and("fuel", random.nextInt(bound));
  }

  static List<NetworkPath> allPaths(Network network) {
    List<NetworkPath> paths = new ArrayList<>();
    walk(network.source(), new ArrayList<>(), paths);
    return paths;
  }

  private static void walk(Node node, List<Activity> before, List<NetworkPath> paths) {
    if (node.isSink()) {
      paths.add(NetworkPath.of(before));
    }
    for (Activity activity : node.leaving()) {
      if (activity.probability() > 0) {
        before.add(activity);
        walk(activity.to(), before, paths);
        before.remove(before.size() - 1);
      }
    }
  }
}
