package org.asn.optimizer.internal.policy;

import org.asn.model.Network;
import org.asn.optimizer.Policy;
import org.asn.settings.Settings;

/** What a caller that is handed any policy should do first, if it is one of ours. */
public final class BuiltInPolicies {
  private BuiltInPolicies() {}

  /** Refuses a network that a built-in policy cannot take, under that policy's own name. */
  public static void require(Policy policy, Network network) {
    if (policy instanceof Advisor advisor) {
      advisor.require(network);
    }
  }

  /** Returns a policy to play many runs with: the best one is solved once, and not at each step. */
  public static Policy solvedFor(Network network, Policy policy, Settings settings) {
    if (policy instanceof AdaptivePolicy adaptive) {
      return new SolvedPolicy(network, adaptive.settings);
    }
    if (policy instanceof PlanFloor floor
        && !(floor.followsPlan() && floor.network().equals(network))) {
      return solvedFor(network, floor.solved(), settings);
    }
    boolean isOthers = policy instanceof SolvedPolicy solved && !solved.network().equals(network);
    return isOthers ? new SolvedPolicy(network, settings) : policy;
  }
}
