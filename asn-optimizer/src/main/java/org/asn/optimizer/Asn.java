package org.asn.optimizer;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.asn.evaluation.Assessment;
import org.asn.evaluation.Evaluator;
import org.asn.internal.feature.Support;
import org.asn.internal.text.Text;
import org.asn.internal.work.Cancellable;
import org.asn.method.AllocationMethod;
import org.asn.method.Proposal;
import org.asn.method.Search;
import org.asn.model.Feature;
import org.asn.model.InvalidInputException;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.model.RuleBook;
import org.asn.model.Run;
import org.asn.model.UnaffordableException;
import org.asn.optimizer.internal.engine.BestPlanMethod;
import org.asn.optimizer.internal.engine.Engine;
import org.asn.optimizer.internal.engine.Evaluators;
import org.asn.optimizer.internal.engine.SampledAdvice;
import org.asn.optimizer.internal.engine.SampledProfile;
import org.asn.optimizer.internal.frontier.BudgetSweep;
import org.asn.optimizer.internal.policy.AdaptivePolicy;
import org.asn.optimizer.internal.policy.BuiltInPolicies;
import org.asn.optimizer.internal.policy.ReplanningPolicy;
import org.asn.optimizer.internal.policy.Simulator;
import org.asn.optimizer.internal.policy.SolvedPolicy;
import org.asn.optimizer.internal.policy.WrittenPolicy;
import org.asn.optimizer.internal.simulation.EventSimulator;
import org.asn.plugin.Plugins;
import org.asn.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Answers where to spend a budget for the best chance of finishing on time.
 *
 * <pre>{@code
 * Solution solution = Asn.create().solve(network);
 * solution.plan().level("build").amount();
 * solution.assessment().probability();
 * }</pre>
 *
 * <p>An instance is immutable and thread-safe. It prints nothing and leaves no threads behind.
 * Methods that need a plan throw {@link UnaffordableException} if the budget pays for none.
 */
public final class Asn {

  private final Plugins plugins;
  private final @Nullable Evaluator evaluator;
  private final @Nullable AllocationMethod method;
  private final Settings settings;

  private Asn(
      Plugins plugins,
      @Nullable Evaluator evaluator,
      @Nullable AllocationMethod method,
      Settings settings) {
    this.plugins = requireNonNull(plugins);
    this.evaluator = evaluator;
    this.method = method;
    this.settings = requireNonNull(settings);
  }

  /** Returns an instance with the discovered plugins and the default settings. */
  public static Asn create() {
    return create(Plugins.discover());
  }

  /** Returns an instance with the given plugins and the default settings. */
  public static Asn create(Plugins plugins) {
    return new Asn(plugins, null, null, Settings.defaults());
  }

  /**
   * Returns a copy that uses the evaluator with this name.
   *
   * @throws InvalidInputException if there is none
   */
  public Asn withEvaluator(String name) {
    String known = name.toLowerCase(Locale.ROOT);
    boolean shipped = known.equals(Evaluators.EXACT) || known.equals(Evaluators.SAMPLING);
    if (shipped && plugins.find(Evaluator.class, known).isEmpty()) {
      throw new InvalidInputException(
          "",
          "the evaluator '" + known + "' is not there",
          "Add the dependency org.asn:asn-eval-" + known);
    }
    return withEvaluator(plugins.get(Evaluator.class, name));
  }

  /** Returns a copy that uses this evaluator, which need not be among the plugins. */
  public Asn withEvaluator(Evaluator evaluator) {
    return new Asn(plugins, requireNonNull(evaluator), method, settings);
  }

  /**
   * Returns a copy that solves by the method with this name: {@code optimal}, {@code
   * lexicographic}, {@code maximin} or a plugin's.
   *
   * @throws InvalidInputException if there is none
   */
  public Asn withMethod(String name) {
    return withMethod(plugins.get(AllocationMethod.class, name));
  }

  /** Returns a copy that solves by this method, which need not be among the plugins. */
  public Asn withMethod(AllocationMethod method) {
    return new Asn(plugins, evaluator, requireNonNull(method), settings);
  }

  /** Returns a copy with other settings. */
  public Asn withSettings(Settings settings) {
    return new Asn(plugins, evaluator, method, settings);
  }

  /** Returns the plugins that names are looked up in. */
  public Plugins plugins() {
    return plugins;
  }

  /** Returns the settings. */
  public Settings settings() {
    return settings;
  }

  /** Returns the method that {@link #solve} uses: by default, {@code optimal}. */
  public AllocationMethod method() {
    return method != null ? method : new BestPlanMethod();
  }

  /**
   * Returns the evaluator for one route: by default {@code quadrature}, or without it the first by
   * name.
   *
   * @throws IllegalStateException if there is none; the message names the dependency to add
   */
  public Evaluator evaluator() {
    if (evaluator != null) {
      return evaluator;
    }
    return plugins
        .find(Evaluator.class, Evaluators.EXACT)
        .or(() -> plugins.all(Evaluator.class).stream().findFirst())
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "No evaluator was found. Add the dependency org.asn:asn-eval-quadrature or"
                        + " org.asn:asn-eval-montecarlo."));
  }

  /**
   * Returns the evaluator for a network's plans: the one that was chosen, or else an exact one
   * where the network allows, and {@code montecarlo} elsewhere.
   */
  public Evaluator evaluator(Network network) {
    return evaluator != null ? evaluator : Evaluators.forNetwork(network, plugins, evaluator());
  }

  private Evaluator evaluator(Plan plan) {
    return evaluator != null ? evaluator : Evaluators.forPlan(plan, plugins, evaluator());
  }

  /** Assesses a plan, whether or not the budget pays for it. */
  public Assessment evaluate(Plan plan) {
    return Assessment.of(plan, evaluator(plan), settings);
  }

  /**
   * Returns what drives a plan's finish: each activity's criticality, its influence and its dates.
   */
  public RiskProfile riskProfile(Plan plan) {
    return new SampledProfile(plan, settings);
  }

  /**
   * Chooses a fixed plan by the {@link #method}. At the time limit, or when cancelled or
   * interrupted, it returns the best plan so far, marked as not proven.
   */
  public Solution solve(Network network) {
    AllocationMethod rule = method();
    Support.require(
        "method '" + rule.name() + "'",
        Support.lackedToChoose(network, rule.features()),
        "Use solve with its default method, 'optimal'");
    Search search = Search.start(evaluator(network), settings);
    Support.require(
        "evaluator '" + search.evaluator().name() + "'",
        Support.lackedToJudge(network, search.evaluator().features()),
        "Leave the choice of evaluator to ASN");
    network.requireAffordable();
    Proposal proposal = rule.allocate(network, search);
    if (!proposal.plan().network().equals(network) || !proposal.plan().isAffordable()) {
      throw new InvalidInputException(
          "method '" + rule.name() + "'",
          "it returned a plan that is over budget, or is for another network",
          "Use another method, or correct this one");
    }
    return new Solution(rule.name(), proposal, search);
  }

  /** Returns the effect of moving each activity of a plan one level down or up, largest first. */
  public List<LevelChange> sensitivity(Plan plan) {
    return Cancellable.run(
        () -> Engine.of(plan.network()).sensitivity(plan, evaluator(plan), settings));
  }

  /**
   * Solves for the best decision in every state that the project can reach, to within {@link
   * Settings#tolerance}. It needs no evaluator.
   *
   * @throws InvalidInputException if that would not fit in the heap, or the network has parallel
   *     work or correlated durations
   */
  public BestPolicy bestPolicy(Network network) {
    return Cancellable.run(() -> new SolvedPolicy(network, settings));
  }

  /**
   * Returns the best policy for any network. It solves what is left of a run each time it is asked;
   * to have the whole project's chance and rules, use {@link #bestPolicy}.
   */
  public Policy adaptivePolicy() {
    return new AdaptivePolicy(settings);
  }

  /** Returns the published Algorithm 2: at each step, the lexicographic plan for what is left. */
  public Policy replanningPolicy() {
    return new ReplanningPolicy(evaluator(), settings);
  }

  /** Returns the names that {@link #policy(String)} knows. */
  public List<String> policyNames() {
    return List.of("adaptive", "replan");
  }

  /**
   * Returns the policy with a name: {@code adaptive} or {@code replan}, in any case.
   *
   * @throws InvalidInputException if there is none
   */
  public Policy policy(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "adaptive" -> adaptivePolicy();
      case "replan" -> replanningPolicy();
      default ->
          throw new InvalidInputException(
              "", "there is no policy '" + name + "'", Text.suggest(name, policyNames()));
    };
  }

  /**
   * Returns the policy that follows written rules, such as those of {@link BestPolicy#ruleBook}.
   *
   * @throws InvalidInputException if their network has parallel work
   */
  public Policy policy(RuleBook rules) {
    return new WrittenPolicy(rules);
  }

  /** Plays a fixed plan against {@link Settings#runs} sampled projects. It may be over budget. */
  public Simulation simulate(Plan plan) {
    return Cancellable.run(
        () ->
            isFlat(plan.network())
                ? Simulator.of(plan, settings)
                : EventSimulator.of(plan, settings));
  }

  /** Plays a policy against {@link Settings#runs} sampled projects. */
  public Simulation simulate(Network network, Policy policy) {
    require(policy, network);
    return Cancellable.run(
        () -> {
          Policy ready = BuiltInPolicies.solvedFor(network, policy, settings);
          return isFlat(network)
              ? Simulator.of(network, ready, settings)
              : EventSimulator.of(network, ready, settings);
        });
  }

  private static boolean isFlat(Network network) {
    return network.isPlainRoute() && !network.uses(Feature.CONTINUOUS);
  }

  /** No policy can be played with parallel work, whatever it declares. */
  private static void require(Policy policy, Network network) {
    BuiltInPolicies.require(policy, network);
    Set<Feature> known =
        policy.features().stream()
            .filter(feature -> feature != Feature.PARALLEL)
            .collect(Collectors.toSet());
    Support.require(
        "this policy",
        Support.lackedToJudge(network, known),
        "Use solve for a fixed plan, and advise as the project runs");
  }

  /**
   * Advises a running project of any shape: by the {@link #adaptivePolicy} where that takes the
   * network, and elsewhere by the best fixed plan for what is left.
   */
  public Advice advise(Run run) {
    Policy best = adaptivePolicy();
    return run.followsRoute() && Support.lackedToJudge(run.network(), best.features()).isEmpty()
        ? best.advise(run)
        : Cancellable.run(() -> SampledAdvice.of(run, settings));
  }

  /**
   * Advises a running project by a policy.
   *
   * @throws InvalidInputException if the policy does not declare a feature that the network uses
   */
  public Advice advise(Run run, Policy policy) {
    require(policy, run.network());
    if (!run.followsRoute()) {
      throw new InvalidInputException(
          "this policy",
          "it cannot take work that was done out of order",
          "Use advise with its default method");
    }
    return policy.advise(run);
  }

  /** As {@link #frontier(Network, String)}, varying the budget's first resource. */
  public Frontier frontier(Network network) {
    return frontier(network, network.resources().get(0));
  }

  /**
   * Finds the best chance at each budget of one resource; the others keep theirs. The searches for
   * fixed plans share one {@link Settings#timeLimit}.
   *
   * @throws InvalidInputException if the network has no such resource
   */
  public Frontier frontier(Network network, String resource) {
    // Under the joint rule, a small budget can need sampling where today's does not.
    Evaluator forAll = evaluator(network.withBudget(network.budget().minus(network.budget())));
    return Cancellable.run(() -> new BudgetSweep(network, resource, forAll, settings));
  }
}
