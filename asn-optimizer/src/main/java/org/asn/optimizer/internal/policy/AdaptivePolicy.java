package org.asn.optimizer.internal.policy;

import java.util.Set;
import org.asn.internal.route.FlatNetwork;
import org.asn.model.Feature;
import org.asn.model.Network;
import org.asn.optimizer.internal.rounds.Unrolling;
import org.asn.settings.Settings;

/** The best policy, solved afresh from the exact state of a run. */
public final class AdaptivePolicy extends Advisor {
  /** All that keeps a project on one route, with independent durations. */
  static final Set<Feature> FEATURES =
      Set.of(
          Feature.TASK_LIST,
          Feature.LOOPS,
          Feature.CONTINUOUS,
          Feature.JOINT_BUDGET,
          Feature.RISKS,
          Feature.CALENDAR);

  /** Creates the policy. */
  public AdaptivePolicy(Settings settings) {
    super(settings);
  }

  static void requireSupported(Network network) {
    refuseOthers(
        network,
        FEATURES,
        "the best policy",
        "Use 'solve' for the best fixed plan, and 'advise' for the best plan for what is left"
            + " once work has started");
  }

  @Override
  public Set<Feature> features() {
    return FEATURES;
  }

  @Override
  void require(Network network) {
    requireSupported(network);
  }

  @Override
  Answer solve(Unrolling rest, Network network) {
    DecisionTable table = new DecisionTable(rest, network, settings);
    FlatNetwork flat = table.flat;
    int first = Remainder.first(network).index();
    boolean hasChoice = Remainder.first(network).levels().size() > 1;
    int level =
        hasChoice ? table.level(first, flat.budget, network.dueDate()) : flat.firstLevel[first];
    return new Answer(flat.levels[level], table.probability, table.objective, table.error);
  }

  @Override
  public String toString() {
    return "adaptive";
  }
}
