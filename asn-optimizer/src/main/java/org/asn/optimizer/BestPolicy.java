package org.asn.optimizer;

import java.util.List;
import java.util.Optional;
import org.asn.evaluation.Assessment;
import org.asn.model.Amount;
import org.asn.model.Network;
import org.asn.model.RuleBook;
import org.asn.optimizer.internal.policy.PlanFloor;
import org.asn.optimizer.internal.policy.WrittenPolicy;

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

  /**
   * Returns whether the figures are exact: no time or budget was rounded, and no loop cut short.
   */
  boolean isExact();

  /**
   * Returns into how many equal steps the range between two levels of a continuous activity was
   * cut, or 0 if every amount that is allowed was open to the policy. Above 0, the figures and
   * their errors are those of the best policy with such amounts, and only {@link #upperBound} holds
   * for all amounts.
   */
  default int amountSteps() {
    return 0;
  }

  /**
   * Returns the mean spend under this policy, to about four digits, if it is known. It is not under
   * the joint budget rule. Like the rules, it is worked out on the first call.
   */
  default Optional<Amount> expectedSpend() {
    return Optional.empty();
  }

  /**
   * Returns this policy, or one that is as good as a fixed plan if that has the higher figure. A
   * policy can follow any plan, so a plan leads only by the policy's error or by amounts that it
   * was not offered.
   *
   * @throws IllegalArgumentException if the plan is over budget, or is for another network
   */
  default BestPolicy atLeast(Assessment plan) {
    return PlanFloor.of(this, plan, 0);
  }

  /**
   * Returns the policy as rules, for the states that it can reach: activities in the order of their
   * start nodes, and each one's rules from the most budget left to the least. Follow an activity's
   * first rule whose {@link Rule#timesDone round} it is and whose budget is there; with none, give
   * the cheapest level. They are worked out on the first call, which can be cancelled.
   */
  List<Rule> rules();

  /** Returns the {@link #rules} and the figures as a table, to save or to follow. */
  default RuleBook ruleBook() {
    return WrittenPolicy.write(this);
  }
}
