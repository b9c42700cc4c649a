package org.asn.optimizer;

import org.asn.model.Amount;
import org.asn.model.Node;

/** What happened when a plan or a policy was played against sampled projects. */
public interface Simulation {
  /** Returns the number of projects played. */
  int runs();

  /** Returns the share that reached any sink by the due date. */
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
}
