package org.asn.optimizer;

import org.asn.model.Amount;
import org.asn.model.Node;

/** What happened when a plan or a policy was played against sampled projects. */
public interface Simulation {
  /** Returns the number of projects played. */
  int runs();

  /** Returns the share that ended by the due date; under the joint rule, and within budget. */
  double probability();

  /** Returns the distance from that share within which the true chance lies, at 99.9%. */
  double error();

  /** Returns the share on time, with each sink counted by its weight. */
  double objective();

  /** Returns the number of projects that spent more than the budget. */
  int overBudget();

  /** Returns the share of all projects that ended at a sink. */
  double reached(Node sink);

  /** Returns the share of all projects that ended at a sink on time. */
  double onTime(Node sink);

  /** Returns the time by which a share, from 0 to 1, of the first million projects had ended. */
  double timePercentile(double share);

  /** Returns, for each resource, the spend that a share of those projects stayed within. */
  Amount spendPercentile(double share);

  /** Returns the distance from {@link #objective} within which the true value lies, at 99.9%. */
  default double objectiveError() {
    return error();
  }

  /**
   * As {@link #timePercentile}, among those whose worth is above 0. It is NaN if there are none.
   */
  default double successPercentile(double share) {
    return Double.NaN;
  }

  /**
   * Returns the mean time of those projects. It is finite even where a heavy tail makes the true
   * one infinite.
   */
  default double mean() {
    return Double.NaN;
  }

  /** Returns the standard deviation of their time. */
  default double sd() {
    return Double.NaN;
  }
}
