package org.asn.testkit.broken;

import static org.asn.distribution.Distributions.constant;
import static org.asn.testkit.broken.Checks.assertFailsOnly;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import org.asn.method.Proposal;
import org.asn.method.Search;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.testkit.AllocationMethodContract;
import org.asn.testkit.minimal.Contracts;
import org.asn.testkit.minimal.GreedyMethod;
import org.junit.jupiter.api.Test;

class BrokenMethodsTest {
  /** A method that changes the greedy plan, or makes claims about it. */
  private static AllocationMethodContract after(BiFunction<Plan, Search, Proposal> change) {
    return new Contracts.OfMethod(
        new GreedyMethod() {
          @Override
          public Proposal allocate(Network network, Search search) {
            return change.apply(super.allocate(network, search).plan(), search);
          }
        });
  }

  @Test
  void theDearestLevels() {
    assertFailsOnly(
        after(
            (plan, search) ->
                Proposal.of(
                    Plan.of(plan.network(), a -> a.levelsByAmount().get(a.levels().size() - 1)))),
        "staysWithinTheBudget",
        "stopsWhenAsked",
        "keepsAnInterrupt");
  }

  @Test
  void aHeuristicThatClaimsProof() {
    assertFailsOnly(
        after((plan, search) -> Proposal.builder(plan).proven(!search.shouldStop()).build()),
        "proofHolds");
  }

  @Test
  void itsOwnPlanGivenAsTheBound() {
    assertFailsOnly(
        after(
            (plan, search) ->
                Proposal.builder(plan).upperBound(search.assess(plan).objective()).build()),
        "upperBoundHolds");
  }

  @Test
  void anObjectiveThatIgnoresWeights() {
    assertFailsOnly(
        after(
            (plan, search) ->
                Proposal.builder(plan).objective(search.assess(plan).probability()).build()),
        "reportsItsObjective");
  }

  @Test
  void aSearchThatNeverAsksWhetherToStop() {
    assertFailsOnly(
        after(
            (plan, search) -> {
              for (int i = 0; plan.network().activities().size() > 10 && i < 1_000_000; i++) {
                search.evaluator().chanceWithin(List.of(constant(i)), 1, search.settings());
              }
              return Proposal.of(plan);
            }),
        "stopsWhenAsked");
  }

  @Test
  void aSwallowedInterrupt() {
    assertFailsOnly(
        after(
            (plan, search) ->
                Proposal.of(Thread.interrupted() ? plan.network().cheapestPlan() : plan)),
        "keepsAnInterrupt");
  }

  @Test
  void aMemoryOfEarlierCalls() {
    AtomicInteger calls = new AtomicInteger();
    assertFailsOnly(
        after(
            (plan, search) ->
                Proposal.of(
                    calls.incrementAndGet() % 5 < 2 ? plan : plan.network().cheapestPlan())),
        "isRepeatable");
  }
}
