package org.asn.optimizer;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import org.asn.evaluation.Assessment;
import org.asn.evaluation.Evaluator;
import org.asn.internal.text.Text;
import org.asn.internal.work.Cancellable;
import org.asn.method.AllocationMethod;
import org.asn.method.Proposal;
import org.asn.method.Search;
import org.asn.model.InvalidInputException;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.model.RuleBook;
import org.asn.model.UnaffordableException;
import org.asn.optimizer.internal.analysis.BudgetSweep;
import org.asn.optimizer.internal.analysis.Sensitivity;
import org.asn.optimizer.internal.method.OptimalMethod;
import org.asn.optimizer.internal.policy.AdaptivePolicy;
import org.asn.optimizer.internal.policy.ReplanningPolicy;
import org.asn.optimizer.internal.policy.Simulator;
import org.asn.optimizer.internal.policy.SolvedPolicy;
import org.asn.optimizer.internal.policy.WrittenPolicy;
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
  private static final String DEFAULT_EVALUATOR = "quadrature";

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
    boolean shipped = known.equals(DEFAULT_EVALUATOR) || known.equals("montecarlo");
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
    return method != null ? method : new OptimalMethod();
  }

  /**
   * Returns the evaluator: by default {@code quadrature}, or without it the first by name.
   *
   * @throws IllegalStateException if there is none; the message names the dependency to add
   */
  public Evaluator evaluator() {
    if (evaluator != null) {
      return evaluator;
    }
    return plugins
        .find(Evaluator.class, DEFAULT_EVALUATOR)
        .or(() -> plugins.all(Evaluator.class).stream().findFirst())
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "No evaluator was found. Add the dependency org.asn:asn-eval-quadrature or"
                        + " org.asn:asn-eval-montecarlo."));
  }

  /** Assesses a plan, whether or not the budget pays for it. */
  public Assessment evaluate(Plan plan) {
    return Assessment.of(plan, evaluator(), settings);
  }

  /**
   * Chooses a fixed plan by the {@link #method}. At the time limit, or when cancelled or
   * interrupted, it returns the best plan so far, marked as not proven.
   */
  public Solution solve(Network network) {
    Search search = Search.start(evaluator(), settings);
    network.requireAffordable();
    AllocationMethod rule = method();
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
    return Cancellable.run(() -> new Sensitivity(plan, evaluator(), settings).changes());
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
    return Cancellable.run(() -> Simulator.of(plan, settings));
  }

  /** Plays a policy against {@link Settings#runs} sampled projects. */
  public Simulation simulate(Network network, Policy policy) {
    return Cancellable.run(() -> Simulator.of(network, policy, settings));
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
    return Cancellable.run(() -> new BudgetSweep(network, resource, evaluator(), settings));
  }
}
