package org.asn.optimizer.internal.frontier;

import java.util.List;
import org.asn.evaluation.Assessment;
import org.asn.internal.effort.Effort;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.work.SearchStopped;
import org.asn.model.Network;
import org.asn.optimizer.BestPolicy;
import org.asn.optimizer.internal.engine.Engine;
import org.asn.optimizer.internal.policy.AdaptiveSolver;
import org.asn.optimizer.internal.policy.SolvedPolicy;

/**
 * The best policy's objective at one budget, and the range in which its true value lies.
 *
 * @param value the figure to show
 */
record PolicyPoint(double value, double least, double most) {
  /** Returns what is known without a pass: nothing beyond a ceiling. */
  static PolicyPoint unknown(double ceiling) {
    return new PolicyPoint(0, 0, ceiling);
  }

  /** Returns a solver's figures for one of its budgets. */
  /**
   * Solves one network's policy.
   *
   * @throws SearchStopped if the effort is over first
   */
  static PolicyPoint of(Network network, Effort effort) {
    effort.check();
    if (network.isPlainRoute()) {
      FlatNetwork flat = new FlatNetwork(network);
      return of(new AdaptiveSolver(flat, List.of(flat.budget), false, effort), 0);
    }
    if (!network.isAffordable()) {
      return new PolicyPoint(0, 0, 0);
    }
    BestPolicy policy = new SolvedPolicy(network, effort.settings.withCancellation(effort::isOver));
    return new PolicyPoint(
        policy.objective(), policy.objective() - policy.objectiveError(), policy.upperBound());
  }

  static PolicyPoint of(AdaptiveSolver solver, int budget) {
    double value = solver.value(budget);
    return new PolicyPoint(value, value - solver.error(budget), solver.upperBound(budget));
  }

  /** Returns whether the policy is better than a plan by more than both errors. */
  boolean beats(Assessment plan) {
    return least > plan.objective() + plan.objectiveError();
  }

  /**
   * Returns this point as it is shown beside a plan. A policy can follow the plan, so it is never
   * below it; and it is shown above it only if it measurably is.
   */
  PolicyPoint beside(Assessment plan) {
    return new PolicyPoint(
        beats(plan) ? value : plan.objective(),
        Math.max(least, plan.objective() - plan.objectiveError()),
        FixedPoint.passes(plan, most) ? Engine.ceiling(plan.plan().network()) : most);
  }

  /** Returns this point shown no higher than a figure, with the same range. */
  PolicyPoint atMost(double figure) {
    return new PolicyPoint(Math.min(value, figure), least, most);
  }

  /** Returns this point with what a smaller budget's has shown: its policy can be followed too. */
  PolicyPoint after(PolicyPoint smaller) {
    return new PolicyPoint(
        Math.max(value, smaller.value),
        Math.max(least, smaller.least),
        Math.max(most, smaller.value));
  }

  double error() {
    return Math.max(Math.abs(value - least), Math.abs(most - value));
  }
}
