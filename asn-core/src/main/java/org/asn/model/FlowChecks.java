package org.asn.model;

import org.asn.internal.flow.FlowProblems;

/** The checks that need a whole network: that its loops end, and that its budget rule can hold. */
final class FlowChecks {
  private FlowChecks() {}

  /** Returns the network, with a budget that covers its only plan if it was given none. */
  static Network complete(Network network) {
    if (network.uses(Feature.LOOPS)
        || (network.isTaskList()
            && network.activities().stream().anyMatch(a -> a.choice().isPresent()))) {
      Validator.throwAny(
          FlowProblems.of(network, network.structure()::flow).stream()
              .map(
                  found ->
                      Problem.of(
                          network.structure().where(found.activity()), found.cause(), found.fix()))
              .toList());
    }
    if (!network.hasBudget()) {
      Plan only = Plan.of(network, activity -> activity.levels().get(0));
      return new Network(
          network.structure(),
          network.dueDate(),
          only.spendLimit().orElseGet(only::expectedSpend),
          false);
    }
    if (network.uses(Feature.LOOPS) && network.budgetRule() == BudgetRule.ALWAYS) {
      for (Activity activity : network.activities()) {
        if (network.structure().scenarios().isUnlimited(activity.index())
            && !activity.levelsByAmount().get(0).isFree()) {
          throw new InvalidInputException(
              network.structure().where(activity),
              "it costs, and can repeat without limit, so no budget holds whatever happens",
              "Limit the loop with atMost, or use the budget rule 'joint': the chance of being on time and within budget");
        }
      }
    }
    return network;
  }
}
