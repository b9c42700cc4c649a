package org.asn.cli;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.asn.model.Activity;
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
  private static final int SHOWN_RULES = 40;

  @Option(
      names = "--out",
      order = 1,
      paramLabel = "FILE",
      description = "Save all rules, as .json or .csv.")
  @Nullable Path out;

  @Option(
      names = "--time-limit",
      order = 2,
      paramLabel = "SECONDS",
      description =
          "How long to search for the fixed plan to compare with. Default: 2; with --json, no comparison.")
  @Nullable Double seconds;

  @Mixin ToleranceOption tolerance = new ToleranceOption();

  @Override
  Result run(Job job) {
    Path target = out;
    if (target != null) {
      RulesFile.checkName(target);
      requireNotInput(target);
    }
    TimeLimitOption timeLimit = new TimeLimitOption();
    timeLimit.seconds = seconds == null ? 2 : seconds;
    Asn asn = timeLimit.apply(tolerance.apply(job.asn()));
    BestPolicy policy = asn.bestPolicy(job.network());
    if (policy.error() > asn.settings().tolerance()) {
      job.console()
          .warn(
              "the error is "
                  + Numbers.error(policy.error())
                  + ", above the tolerance: finer steps of time or money would take too long."
                  + " Fewer digits in the amounts or in fixed durations would help.");
    }
    if (target != null) {
      RulesFile.write(policy, target);
    }
    if (json) {
      Json result = RulesFile.figures(policy);
      if (seconds != null) {
        Solution fixed = asn.solve(job.network());
        result.put(
            "fixed",
            new Json()
                .put("objective", fixed.objective())
                .put("status", fixed.isProven() ? "optimal" : "feasible"));
        result.put("gain", policy.objective() - fixed.objective());
      }
      return result(() -> result, console -> {});
    }
    List<Rule> rules = policy.rules();
    Solution fixed = asn.solve(job.network());
    return result(Json::new, console -> print(console, policy, rules, fixed));
  }

  private void print(Console console, BestPolicy policy, List<Rule> rules, Solution fixed) {
    Wording words = new Wording(policy.network());
    console.println(
        words.goal()
            + ": "
            + words.objective(policy.objective(), policy.objectiveError())
            + ", if each level is chosen as the project runs.");
    double gain = policy.objective() - fixed.objective();
    String plan =
        fixed.isProven() ? "the best fixed plan" : "the best fixed plan found (not proven)";
    console.println(
        (gain > policy.objectiveError()
                ? "That is " + words.gap(gain) + " more than "
                : "That is no measurable gain over ")
            + plan
            + ", which reaches "
            + words.objective(fixed.assessment())
            + ".");
    console.println(words.project() + ".");
    List<Rule> choices =
        rules.stream().filter(rule -> rule.activity().levels().size() > 1).toList();
    Set<Rule> likely =
        choices.stream()
            .sorted(Comparator.comparingDouble(Rule::chance).reversed())
            .limit(SHOWN_RULES)
            .collect(Collectors.toSet());
    console.println("");
    console.println(
        choices.isEmpty()
            ? "No activity that can happen has a choice of levels."
            : "Rules (take an activity's first rule whose budget you have)");
    Map<Activity, Long> counts =
        choices.stream().collect(Collectors.groupingBy(Rule::activity, Collectors.counting()));
    for (Rule rule : choices) {
      if (likely.contains(rule)) {
        boolean only = counts.getOrDefault(rule.activity(), 0L) == 1;
        console.println(
            "  at "
                + Wording.activity(rule.activity())
                + (only ? "" : " with " + rule.budgetLeft() + " left")
                + ": give "
                + bands(rule, words));
      }
    }
    if (choices.size() > SHOWN_RULES) {
      console.println(
          "  These are the "
              + SHOWN_RULES
              + " likeliest of "
              + choices.size()
              + " rules; --out FILE saves them all.");
    }
    console.println("");
    console.println(
        "The rules cover the states that following them can lead to; for any other, ask 'asn advise'.");
    console.println(
        policy.isExact()
            ? "The chance is exact: all durations lie on one lattice."
            : "The chance is right to within " + Numbers.error(policy.error()) + ".");
    if (out != null) {
      console.println("The rules are saved in " + out + ".");
    }
  }

  /** Words the bands from the least time left upward, so that each needs only one threshold. */
  private static String bands(Rule rule, Wording words) {
    StringBuilder text = new StringBuilder();
    String remain = (words.unit().isEmpty() ? " time units" : "") + " remain";
    for (int i = rule.bands().size() - 1; i > 0; i--) {
      Rule.Band band = rule.bands().get(i);
      text.append(Wording.level(rule.activity(), band.level()));
      if (band.maxTimeLeft() <= 0) {
        text.append(" if already late");
      } else {
        text.append(" if under ").append(words.time(band.maxTimeLeft())).append(remain);
        remain = "";
      }
      text.append(i == 1 ? ", else " : ", ");
    }
    return text + Wording.level(rule.activity(), rule.bands().get(0).level());
  }
}
