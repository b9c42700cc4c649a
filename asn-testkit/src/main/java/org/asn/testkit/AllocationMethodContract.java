package org.asn.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.asn.evaluation.Assessment;
import org.asn.evaluation.Evaluator;
import org.asn.method.AllocationMethod;
import org.asn.method.Proposal;
import org.asn.method.Search;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.plugin.Plugins;
import org.asn.settings.Settings;
import org.junit.jupiter.api.Test;

/**
 * The checks for an {@link AllocationMethod}, on small seeded networks where every plan is tried.
 * They include several resources, sink weights, branches that never happen and the tightest budget.
 * A heuristic passes: a plan need not be good, but what its proposal claims must be true.
 */
public abstract class AllocationMethodContract extends PluginContract<AllocationMethod> {
  private static final double PROOF = 1e-6;

  /** Room for a sampling evaluator's error. The best plans of the samples stand out by more. */
  private static final double SAMPLED = 0.01;

  private static final long MOST_CALLS_AFTER_STOP = 2000;

  /** For subclasses. */
  protected AllocationMethodContract() {
    super(AllocationMethod.class);
  }

  /** Returns the evaluator that the method gets. The default is exact on the kit's networks. */
  protected Evaluator evaluator() {
    return new ExactEvaluator(Long.MAX_VALUE);
  }

  /** Returns the settings to search with: the defaults. */
  protected Settings settings() {
    return Settings.defaults();
  }

  /**
   * Returns what the method maximises, for any plan: by default the weighted chance of being on
   * time. Override it if your proposals give an {@link Proposal#objective} of their own.
   */
  protected double objective(Assessment assessment) {
    return assessment.objective();
  }

  /**
   * Returns whether a proven proposal has the highest {@link #objective}: true, unless the method's
   * own problem is not to maximise one number, as with a lexicographic order.
   */
  protected boolean proofMeansHighestObjective() {
    return true;
  }

  /** The plan and its alternatives are for the given network, and within its budget. */
  @Test
  public void staysWithinTheBudget() {
    for (Network network : RandomNetworks.small()) {
      Proposal proposal = allocate(network, settings());
      assertPayable(network, proposal.plan());
      proposal.alternatives().values().forEach(plan -> assertPayable(network, plan));
    }
  }

  /** An objective that the proposal gives is the plan's {@link #objective}. */
  @Test
  public void reportsItsObjective() {
    for (Network network : RandomNetworks.small()) {
      Proposal proposal = allocate(network, settings());
      Assessment assessment = assess(proposal.plan());
      assertEquals(
          objective(assessment),
          proposal.objective().orElse(assessment.objective()),
          PROOF,
          "The objective on " + network);
    }
  }

  /** No affordable plan beats an upper bound, even when the search was stopped. */
  @Test
  public void upperBoundHolds() {
    forEachProposal(
        (proposal, best) -> {
          double bound = proposal.upperBound().orElse(Double.POSITIVE_INFINITY);
          assertNotBeaten(best, bound, "the upper bound of");
        });
  }

  /** No affordable plan beats a proven one, even when the search was stopped. */
  @Test
  public void proofHolds() {
    assumeTrue(proofMeansHighestObjective(), "The method proves something else");
    forEachProposal(
        (proposal, best) -> {
          if (proposal.isProven()) {
            assertNotBeaten(best, objective(assess(proposal.plan())), "the proven plan's");
          }
        });
  }

  /**
   * Budgets, bounds and proofs hold on small networks that use the features that the method
   * declares. Each needs an evaluator that declares its features too: {@link #evaluator}, or else
   * one on the class path. A method with an objective of its own is held only to the budget.
   */
  @Test
  public void knowsItsFeatures() {
    List<Evaluator> evaluators = new ArrayList<>(Plugins.discover().all(Evaluator.class));
    evaluators.add(0, evaluator());
    boolean tried = false;
    for (FeatureSample sample : FeatureSample.declaredBy(plugin())) {
      Optional<Evaluator> able =
          evaluators.stream().filter(one -> sample.isAnsweredBy(one, settings())).findFirst();
      if (able.isPresent()) {
        tried = true;
        assertClaimsHold(
            sample, plugin().allocate(sample.network(), Search.start(able.get(), settings())));
      }
    }
    assumeTrue(tried, "No evaluator knows its features; add asn-eval-montecarlo to the tests");
  }

  private void assertClaimsHold(FeatureSample sample, Proposal proposal) {
    assertPayable(sample.network(), proposal.plan());
    double claim = proposal.upperBound().orElse(1);
    if (proposal.isProven() && proofMeansHighestObjective()) {
      claim = Math.min(claim, sample.chance(proposal.plan()));
    }
    for (Plan plan : proposal.objective().isPresent() ? List.<Plan>of() : sample.plans()) {
      assertTrue(
          sample.chance(plan) <= claim + SAMPLED,
          "On %s, %s reaches %s, above the claimed best of %s"
              .formatted(sample.network(), plan, sample.chance(plan), claim));
    }
  }

  /** Out of time or cancelled, the method soon returns an affordable plan. */
  @Test
  public void stopsWhenAsked() {
    Network network = RandomNetworks.large();
    for (Settings stopped :
        List.of(settings().withTimeLimit(Duration.ZERO), settings().withCancellation(() -> true))) {
      Search search = Search.start(new ExactEvaluator(MOST_CALLS_AFTER_STOP), stopped);
      assertPayable(network, plugin().allocate(network, search).plan());
    }
  }

  /** An interrupted thread gets a plan, and stays interrupted. */
  @Test
  public void keepsAnInterrupt() {
    Network network = RandomNetworks.small().get(0);
    Thread.currentThread().interrupt();
    try {
      assertPayable(network, allocate(network, settings()).plan());
      assertTrue(Thread.currentThread().isInterrupted(), "The method cleared the interrupt");
    } finally {
      Thread.interrupted();
    }
  }

  /** The same settings give the same plan, on every call and thread. */
  @Test
  public void isRepeatable() {
    AllocationMethod method = plugin();
    Repeats.assertSameAnswers(
        RandomNetworks.small(),
        network -> method.allocate(network, Search.start(evaluator(), settings())).plan());
  }

  private void forEachProposal(BiConsumer<Proposal, Assessment> check) {
    for (Network network : RandomNetworks.small()) {
      Assessment best =
          RandomNetworks.affordablePlans(network).stream()
              .map(this::assess)
              .max(Comparator.comparingDouble(this::objective))
              .orElseThrow();
      check.accept(allocate(network, settings()), best);
      check.accept(allocate(network, settings().withExhaustive(true)), best);
      check.accept(allocate(network, settings().withTimeLimit(Duration.ZERO)), best);
    }
  }

  private void assertNotBeaten(Assessment best, double claim, String what) {
    Plan plan = best.plan();
    assertTrue(
        objective(best) <= claim + PROOF,
        "On %s, %s reaches %s, above %s %s"
            .formatted(plan.network(), plan, objective(best), what, claim));
  }

  private static void assertPayable(Network network, Plan plan) {
    assertSame(network, plan.network(), "The plan must be for the network that was given");
    assertTrue(
        plan.isAffordable(),
        "On %s, %s spends %s of %s".formatted(network, plan, plan.worstSpend(), network.budget()));
  }

  private Proposal allocate(Network network, Settings settings) {
    return plugin().allocate(network, Search.start(evaluator(), settings));
  }

  private Assessment assess(Plan plan) {
    return Assessment.of(plan, evaluator(), settings().withThreads(1));
  }
}
