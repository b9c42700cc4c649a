package org.asn.optimizer;

import java.util.Set;
import org.asn.internal.feature.Support;
import org.asn.internal.work.Cancellable;
import org.asn.model.Activity;
import org.asn.model.Feature;
import org.asn.model.Level;
import org.asn.model.Run;
import org.asn.optimizer.internal.policy.Simulator;

/** A rule that decides levels while the project runs. Implementations must be thread-safe. */
@FunctionalInterface
public interface Policy {
  /**
   * Returns the level to give an activity, once chance has picked it.
   *
   * @param run what is done so far
   * @param next one of {@link Run#next}
   */
  Level choose(Run run, Activity next);

  /**
   * Returns the level and the chance for each activity that can come next. The built-in policies
   * compute the chances; the default simulates them with the default settings.
   */
  default Advice advise(Run run) {
    Support.require(
        "this policy",
        Support.lackedToJudge(run.network(), Set.of()),
        "Override advise, or use Asn.advise");
    return Cancellable.run(() -> Simulator.advise(run, this));
  }

  /** Returns the features of a network that this policy knows: by default, none. */
  default Set<Feature> features() {
    return Set.of();
  }
}
