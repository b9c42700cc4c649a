package org.asn.optimizer;

import java.util.List;
import org.asn.model.Network;

/** The best policy for one network, solved for every state that it can reach. */
public interface BestPolicy extends Policy {
  /** Returns the network that was solved. */
  Network network();

  /** Returns the chance of reaching any sink by the due date under this policy. */
  double probability();

  /** Returns the weighted chance, which is what the policy maximises. */
  double objective();

  /**
   * Returns the distance from {@link #probability} within which the true value lies. It is above
   * the tolerance only if meeting that would take too much work.
   */
  double error();

  /**
   * Returns the distance from {@link #objective} within which the best policy's true value lies.
   */
  double objectiveError();

  /** Returns the objective that no plan or policy exceeds. */
  double upperBound();

  /** Returns whether the figures are exact: durations on a lattice, and no budget rounded. */
  boolean isExact();

  /**
   * Returns the policy as rules, for the states that it can reach: activities in the order of their
   * start nodes, and each one's rules from the most budget left to the least. Follow an activity's
   * first rule whose budget is there. They are worked out on the first call, which can be
   * cancelled.
   */
  List<Rule> rules();
}
