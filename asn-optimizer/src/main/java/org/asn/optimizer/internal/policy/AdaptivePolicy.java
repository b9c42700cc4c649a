package org.asn.optimizer.internal.policy;

import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.settings.Settings;

/** The best policy, solved afresh from the exact state of a run. */
public final class AdaptivePolicy extends Advisor {
  final Settings settings;

  /** Creates the policy. */
  public AdaptivePolicy(Settings settings) {
    this.settings = settings;
  }

  @Override
  Answer solve(Network remainder) {
    SolvedPolicy policy = new SolvedPolicy(remainder, settings);
    Level level = policy.firstLevel();
    return new Answer(level, policy.probability(), policy.objective(), policy.error());
  }
}
