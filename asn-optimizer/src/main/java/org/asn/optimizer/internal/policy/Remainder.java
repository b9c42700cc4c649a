package org.asn.optimizer.internal.policy;

import org.asn.model.Activity;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.model.Node;
import org.asn.model.Run;

/** What is left of a network once chance has picked an activity. */
final class Remainder {
  private Remainder() {}

  /**
   * Returns the activity, now certain, and all that can follow it, with the original due date and
   * budget. Activities keep their ids and their order, and levels their positions.
   */
  static Network after(Network network, Activity first) {
    boolean[] ahead = new boolean[network.nodes().size()];
    ahead[first.to().index()] = true;
    NetworkBuilder rest = Network.builder().dueDate(network.dueDate()).budget(network.budget());
    for (Node node : network.nodes()) {
      for (Activity activity : node.leaving()) {
        ahead[activity.to().index()] |= ahead[node.index()] && activity.probability() > 0;
      }
      if (ahead[node.index()] && node.isSink()) {
        rest.node(node.id(), sink -> sink.weight(node.weight()));
      }
    }
    for (Activity activity : network.activities()) {
      if (activity.equals(first)
          || (ahead[activity.from().index()] && activity.probability() > 0)) {
        rest.activity(
            activity.id(),
            activity.from().id(),
            activity.to().id(),
            copy -> {
              copy.probability(activity.equals(first) ? 1 : activity.probability());
              activity.levels().forEach(level -> copy.level(level.amount(), level.duration()));
            });
      }
    }
    return rest.build();
  }

  /** Returns the activity that a remainder starts with. */
  static Activity first(Network remainder) {
    return remainder.source().leaving().get(0);
  }

  static void requireNext(Run run, Activity activity) {
    if (!run.next().contains(activity)) {
      throw new IllegalArgumentException(
          "Activity '" + activity + "' cannot come next; " + run.next() + " can");
    }
  }
}
