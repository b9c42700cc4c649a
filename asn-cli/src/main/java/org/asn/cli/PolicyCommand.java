package org.asn.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.asn.internal.text.Chances;
import org.asn.internal.wording.SpendingDecision;
import org.asn.internal.wording.Wording;
import org.asn.model.Amount;
import org.asn.optimizer.Asn;
import org.asn.optimizer.BestPolicy;
import org.asn.optimizer.Rule;
import org.asn.optimizer.Solution;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "policy",
    description = "Find the best rules for deciding each level while the project runs.",
    footer = {
      "  asn policy project.json",
      "  asn policy project.json --out rules.csv",
      "  asn policy project.json --tolerance 1e-5 --json"
    })
final class PolicyCommand extends NetworkCommand {
  /** Most fixed plans that can be proven at all are proven in this time. */
  private static final double USUAL_SECONDS = 2;

  @Option(
      names = "--out",
      order = 1,
      paramLabel = "FILE",
      description = "Save all rules, as .json or .csv. 'simulate --rules' plays them.")
  @Nullable Path out;

  @Option(
      names = "--time-limit",
      order = 2,
      paramLabel = "SECONDS",
      description =
          "How long to search for the fixed plan to compare with. Default: 2; with --json, usually no comparison.")
  @Nullable Double seconds;

  @Mixin ToleranceOption tolerance = new ToleranceOption();

  @Override
  Result run(Job job) {
    if (out != null) {
      checkName(out);
    }
    TimeLimitOption timeLimit = new TimeLimitOption();
    timeLimit.seconds = seconds == null ? USUAL_SECONDS : seconds;
    Asn asn = timeLimit.apply(tolerance.apply(job.asn()));
    BestPolicy solved = asn.bestPolicy(job.network());
    // A fixed plan can lead by more than the digits shown only if the policy is rough.
    boolean isRough = solved.error() > asn.settings().tolerance() || solved.amountSteps() > 0;
    if (json && seconds == null && !isRough) {
      save(job, solved);
      return result(() -> figures(solved), console -> {});
    }
    Wording words = new Wording(job.network());
    if (!json && !isRough) {
      printAnswer(job.console(), solved, words);
    }
    Solution fixed = asn.solve(job.network());
    BestPolicy policy = solved.atLeast(fixed.assessment());
    if (policy.error() > asn.settings().tolerance()
        && solved.error() > asn.settings().tolerance()) {
      job.console()
          .warn(
              "the chance may be off by "
                  + words.gap(policy.objectiveError())
                  + ", more than the tolerance: finer steps of time or money would take too long."
                  + " Fewer digits in the amounts or in fixed durations would help.");
    }
    if (!json && isRough) {
      printAnswer(job.console(), policy, words);
    }
    save(job, policy);
    if (json) {
      return result(() -> compared(policy, fixed), console -> {});
    }
    List<Rule> rules = policy.rules();
    return result(Json::new, console -> print(console, policy, rules, fixed));
  }

  private void checkName(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (!name.endsWith(".json") && !name.endsWith(".csv")) {
      throw badOption(
          "--out " + file, "rules are saved as JSON or CSV", "End the name with .json or .csv");
    }
    requireNotInput(file);
  }

  private void save(Job job, BestPolicy policy) {
    if (out != null) {
      job.files().writeRules(policy.ruleBook(), out);
    }
  }

  static Json figures(BestPolicy policy) {
    Json figures =
        new Json()
            .put("probability", policy.probability())
            .put("objective", policy.objective())
            .put("error", policy.error())
            .put("objectiveError", policy.objectiveError())
            .put("upperBound", policy.upperBound())
            .put("exact", policy.isExact())
            .put("dueDate", policy.network().dueDate())
            .put("budget", policy.network().budget())
            .put("budgetRule", policy.network().budgetRule().name().toLowerCase(Locale.ROOT));
    return policy.amountSteps() > 0 ? figures.put("amountSteps", policy.amountSteps()) : figures;
  }

  private static Json compared(BestPolicy policy, Solution fixed) {
    double plan = objective(fixed, policy);
    String status = fixed.isProven() ? "optimal" : "feasible";
    return figures(policy)
        .put("fixed", new Json().put("objective", plan).put("status", status))
        .put("gain", policy.objective() - plan);
  }

  /** A sampled plan that comes out above the policy does so only by its noise. */
  private static double objective(Solution fixed, BestPolicy policy) {
    return Math.min(fixed.objective(), policy.objective());
  }

  /** The answer shows at once: the plan to compare with and the rules take longer than it does. */
  private static void printAnswer(Console console, BestPolicy policy, Wording words) {
    console.println(
        words.goal()
            + ": "
            + words.objective(policy.objective(), policy.objectiveError())
            + ", if each level is chosen as the project runs.");
    console.out.flush();
  }

  private void print(Console console, BestPolicy policy, List<Rule> rules, Solution fixed) {
    Wording words = new Wording(policy.network());
    printComparison(console, policy, fixed, words);
    console.println(words.project() + ".");
    console.println("");
    RulesView.print(console, rules, words);
    console.println("");
    console.println(
        "The rules cover what following them can lead to; in any other case, ask 'asn advise'.");
    if (policy.amountSteps() > 0) {
      console.println(
          "The rules use amounts in "
              + policy.amountSteps()
              + " equal steps from one level to the next; finer amounts may do better.");
    }
    console.println(
        policy.isExact()
            ? "The chance is exact."
            : "The chance is right to within "
                + Chances.error(policy.error())
                + (policy.amountSteps() > 0 ? " for those amounts." : "."));
    if (out != null) {
      console.println("The rules are saved in " + out + ".");
    }
  }

  private static void printComparison(
      Console console, BestPolicy policy, Solution fixed, Wording words) {
    double planError = fixed.assessment().objectiveError();
    double gain = policy.objective() - objective(fixed, policy);
    boolean gains = gain > policy.objectiveError() + planError;
    console.println(
        (gains ? "That is " + words.gap(gain) + " more than " : "That is no measurable gain over ")
            + (fixed.isProven() ? "the best fixed plan" : "the best fixed plan found (not proven)")
            + ", which reaches "
            + words.objective(objective(fixed, policy), planError)
            + ".");
    Amount planned = fixed.plan().expectedSpend();
    policy
        .expectedSpend()
        .filter(spend -> SpendingDecision.saves(spend, planned))
        .ifPresent(
            spend ->
                console.println(
                    (gains ? "It also costs less: " : "But it costs less for that chance: ")
                        + words.roughly(spend)
                        + " on average, against the plan's "
                        + words.roughly(planned)
                        + "."));
  }
}
