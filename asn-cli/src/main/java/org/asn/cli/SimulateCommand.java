package org.asn.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.asn.internal.math.Confidence;
import org.asn.internal.text.Chances;
import org.asn.internal.text.Text;
import org.asn.internal.wording.Wording;
import org.asn.method.AllocationMethod;
import org.asn.model.Network;
import org.asn.model.Node;
import org.asn.model.RuleBook;
import org.asn.optimizer.Asn;
import org.asn.optimizer.Simulation;
import org.asn.optimizer.Solution;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "simulate",
    description = "Play a plan or a policy against sampled projects, as a check on the solvers.",
    footer = {
      "  asn simulate project.json --strategy adaptive --runs 400000 --seed 7",
      "  asn simulate project.json --plan plan.json"
    })
final class SimulateCommand extends NetworkCommand {
  private static final int SHOWN_SINKS = 12;

  /** An error also allows for rare outcomes, which these further runs make up for. */
  private static final double SPARE = 1.05;

  private static final int SPARE_RUNS = 3000;

  @Option(
      names = "--strategy",
      order = 1,
      paramLabel = "NAME",
      description =
          "A method (optimal, the default; lexicographic; maximin; a plugin's) or a policy (adaptive, replan).")
  @Nullable String strategy;

  @Option(
      names = "--plan",
      order = 2,
      paramLabel = "FILE",
      description = "Play the plan in this file instead.")
  @Nullable Path planFile;

  @Option(
      names = "--rules",
      order = 2,
      paramLabel = "FILE",
      description = "Play the rules that 'policy --out' saved in this file instead.")
  @Nullable Path rulesFile;

  @Option(
      names = "--runs",
      order = 3,
      paramLabel = "N",
      description =
          "Projects to play. Default: 100000; 200 for replan past 20 activities, since it solves at each step.")
  @Nullable Integer runs;

  @Mixin TimeLimitOption timeLimit = new TimeLimitOption();
  @Mixin ToleranceOption tolerance = new ToleranceOption();
  @Mixin EvaluatorOptions evaluator = new EvaluatorOptions();

  @Override
  Result run(Job job) {
    if (Stream.of(strategy, planFile, rulesFile).filter(Objects::nonNull).count() > 1) {
      throw badOption(
          "--strategy, --plan and --rules", "more than one says what to play", "Give one of them");
    }
    String name =
        planFile != null
            ? "plan"
            : rulesFile != null
                ? "rules"
                : strategy == null ? "optimal" : strategy.toLowerCase(Locale.ROOT);
    Network network = job.network();
    Asn chosen = evaluator.apply(timeLimit.apply(tolerance.apply(job.asn())));
    int usual =
        name.equals("replan") && network.activities().size() > 20 ? 200 : chosen.settings().runs();
    // The error of a share is widest at a half.
    double enough = Math.pow(Confidence.Z / (2 * chosen.settings().samplingTolerance()), 2) * SPARE;
    boolean toTolerance = tolerance.tolerance != null && !chosen.policyNames().contains(name);
    int count = runs != null ? runs : toTolerance ? (int) Math.ceil(enough + SPARE_RUNS) : usual;
    Asn asn = chosen.withSettings(option("--runs", () -> chosen.settings().withRuns(count)));
    Simulation played =
        planFile != null
            ? asn.simulate(EvaluateCommand.readPlan(job, planFile))
            : play(job, asn, name);
    long seed = asn.settings().seed();
    return result(
        () -> json(network, played).put("strategy", name).put("seed", seed),
        console -> print(console, network, played, name, seed));
  }

  private Simulation play(Job job, Asn asn, String name) {
    if (rulesFile != null) {
      RuleBook rules = job.files().readRules(rulesFile, job.network());
      return asn.simulate(job.network(), asn.policy(rules));
    }
    if (asn.policyNames().contains(name)) {
      return asn.simulate(job.network(), asn.policy(name));
    }
    List<String> known = new ArrayList<>(asn.policyNames());
    asn.plugins().all(AllocationMethod.class).forEach(method -> known.add(method.name()));
    if (asn.plugins().find(AllocationMethod.class, name).isEmpty()) {
      throw badOption(
          "--strategy", "there is no strategy '" + name + "'", Text.suggest(name, known));
    }
    Solution solution = asn.withMethod(name).solve(job.network());
    if (!solution.isProven()) {
      job.console()
          .warn("the plan that is played is the best that " + name + " found; it is not proven.");
    }
    return asn.simulate(solution.plan());
  }

  private static Json json(Network network, Simulation played) {
    Json sinks = new Json();
    for (Node sink : network.sinks()) {
      sinks.put(
          sink.id(),
          new Json().put("reached", played.reached(sink)).put("onTime", played.onTime(sink)));
    }
    Json json =
        new Json()
            .put("probability", played.probability())
            .put("error", played.error())
            .put("objective", played.objective())
            .put("runs", played.runs())
            .put("overBudget", played.overBudget())
            .put("percentiles", AssessmentJson.percentiles(played::timePercentile))
            .put("spendPercentiles", AssessmentJson.percentiles(played::spendPercentile))
            .put("successPercentiles", AssessmentJson.percentiles(played::successPercentile))
            .put("mean", played.mean())
            .put("sd", played.sd())
            .put("sinks", sinks);
    return AssessmentJson.addTerms(json, network, played::timePercentile);
  }

  private static void print(
      Console console, Network network, Simulation played, String name, long seed) {
    Wording words = new Wording(network);
    console.println(
        words.goal()
            + ": "
            + words.objective(played.objective(), played.objectiveError())
            + ", in "
            + Wording.count(played.runs(), "simulated project", "simulated projects")
            + " (99.9% confidence; "
            + name
            + ", seed "
            + seed
            + ").");
    console.println(
        "Over budget: " + Wording.count(played.overBudget(), "project", "projects") + ".");
    console.println(words.project() + ".");
    Table percentiles =
        new Table("", network.canFail() ? ">a success ends by" : ">ends by", ">spends");
    for (int percent : new int[] {10, 50, 80, 90}) {
      percentiles.add(
          "P" + percent,
          Double.isNaN(played.successPercentile(0))
              ? "none succeeded"
              : words.when(played.successPercentile(percent / 100.0)),
          words.amount(played.spendPercentile(percent / 100.0)));
    }
    percentiles.print(console, "Percentiles");
    Table sinks = new Table("ending", ">reached", ">on time");
    for (Node sink : network.sinks()) {
      sinks.add(
          sink.name(), Chances.percent(played.reached(sink)), Chances.percent(played.onTime(sink)));
    }
    if (network.sinks().size() > 1) {
      sinks.print(console, "Endings", SHOWN_SINKS);
    }
  }
}
