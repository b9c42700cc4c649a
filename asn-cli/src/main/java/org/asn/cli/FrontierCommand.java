package org.asn.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.asn.internal.text.Text;
import org.asn.internal.wording.Wording;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.optimizer.Asn;
import org.asn.optimizer.Frontier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "frontier",
    description = "Show the best chance at each budget, and what it takes to reach a chance.",
    footer = {
      "  asn frontier project.json",
      "  asn frontier project.json --confidence 0.9",
      "  asn frontier project.json --resource fuel --json"
    })
final class FrontierCommand extends NetworkCommand {
  @Option(
      names = "--confidence",
      order = 1,
      paramLabel = "P",
      description =
          "Also find the least budget and the earliest due date that reach this chance, such as 0.9.")
  @Nullable Double confidence;

  @Option(
      names = "--resource",
      order = 2,
      paramLabel = "NAME",
      description = "The resource to vary. Default: the budget's first.")
  @Nullable String resource;

  @Mixin TimeLimitOption timeLimit = new TimeLimitOption();
  @Mixin ToleranceOption tolerance = new ToleranceOption();
  @Mixin EvaluatorOptions evaluator = new EvaluatorOptions();

  private record Targets(
      double confidence, Frontier.Target fixed, Frontier.@Nullable Target adaptive) {}

  @Override
  Result run(Job job) {
    Double chance = confidence;
    if (chance != null && !(chance > 0 && chance <= 1)) {
      throw badOption(
          "--confidence", Text.number(chance) + " is not a chance", "Give one such as 0.9, or 90%");
    }
    Asn asn = evaluator.apply(timeLimit.apply(tolerance.apply(job.asn())));
    Network network = job.network();
    Frontier frontier = resource == null ? asn.frontier(network) : asn.frontier(network, resource);
    Optional<Targets> targets =
        Optional.ofNullable(chance)
            .map(
                p ->
                    new Targets(
                        p,
                        frontier.fixedTarget(p),
                        frontier.hasPolicy() ? frontier.adaptiveTarget(p) : null));
    return result(
        () -> json(frontier, targets), console -> print(console, network, frontier, targets));
  }

  private static Json json(Frontier frontier, Optional<Targets> targets) {
    List<Json> points = new ArrayList<>();
    for (Frontier.Point point : frontier.points()) {
      points.add(
          new Json()
              .put("budget", point.budget())
              .put("fixed", point.fixed())
              .put("adaptive", point.adaptive())
              .put("status", point.isProven() ? "optimal" : "feasible")
              .put("upperBound", point.upperBound())
              .put("adaptiveError", point.adaptiveError())
              .put("allocation", AssessmentJson.allocation(point.assessment().plan()))
              .put("levels", AssessmentJson.positions(point.assessment().plan())));
    }
    Json json =
        new Json()
            .put("resource", frontier.resource().isEmpty() ? null : frontier.resource())
            .put("sampled", frontier.isSampled())
            .put("points", points);
    targets.ifPresent(
        found ->
            json.put("confidence", found.confidence())
                .put("leastBudget", both(found, target -> target.leastBudget().orElse(null)))
                .put("earliestDue", both(found, Frontier.Target::earliestDue))
                .put("proven", both(found, Frontier.Target::isProven)));
    return json;
  }

  private static Json both(Targets targets, Function<Frontier.Target, @Nullable Object> field) {
    return new Json()
        .put("fixed", field.apply(targets.fixed()))
        .put("adaptive", targets.adaptive() == null ? null : field.apply(targets.adaptive()));
  }

  private static void print(
      Console console, Network network, Frontier frontier, Optional<Targets> targets) {
    Wording words = new Wording(network);
    targets.ifPresent(
        found -> {
          console.println("To reach " + Text.number(100 * found.confidence()) + "%:");
          printTarget(console, "With a fixed plan", found.fixed(), network);
          if (found.adaptive() != null) {
            printTarget(console, "With the best policy", found.adaptive(), network);
          }
        });
    console.println(words.project() + ".");
    String resource = frontier.resource();
    Table table =
        new Table(
            ">" + (resource.isEmpty() ? "budget" : resource),
            ">fixed plan",
            "",
            frontier.hasPolicy() ? ">best policy" : "",
            "",
            "the fixed plan changes");
    Plan before = null;
    for (Frontier.Point point : frontier.points()) {
      table.add(
          words.amount(Amount.of(point.budget().get(resource))),
          words.objective(point.assessment()),
          point.isProven() ? "" : "* to " + words.objective(point.upperBound(), 0),
          frontier.hasPolicy() ? words.objective(point.adaptive(), point.adaptiveError()) : "",
          point.budget().equals(network.budget()) ? "<- today" : "",
          before == null ? "" : changes(before, point.assessment().plan()));
      before = point.assessment().plan();
    }
    table.print(
        console, words.goal() + ", by budget" + (frontier.isSampled() ? " (some budgets)" : ""));
    if (frontier.points().stream().anyMatch(point -> !point.isProven())) {
      console.println("  * Not proven: a better plan may reach the second figure. ");
    }
    console.println("  --json has the whole plan for each budget.");
  }

  private static String changes(Plan before, Plan after) {
    List<String> changes = new ArrayList<>();
    for (Activity activity : after.network().activities()) {
      if (!before.level(activity).equals(after.level(activity))) {
        changes.add(activity.id() + ": " + after.level(activity).amount());
      }
    }
    return changes.size() > 4
        ? new Wording(after.network()).activities(changes.size())
        : String.join("; ", changes);
  }

  private static void printTarget(
      Console console, String how, Frontier.Target target, Network network) {
    Wording words = new Wording(network);
    String budget =
        target
            .leastBudget()
            .map(least -> "a budget of " + words.amount(least))
            .orElse(target.isProven() ? "no budget is enough" : "no budget was found to be enough");
    String due =
        target.earliestDue().isPresent()
            ? "a due date of "
                + (network.calendar().isPresent()
                    ? words.when(target.earliestDue().getAsDouble())
                    : Text.number(target.earliestDue().getAsDouble()) + words.unit())
            : network.isAffordable() ? "no due date is late enough" : "no plan can be paid for";
    console.println(
        "  "
            + how
            + ": "
            + budget
            + " at today's due date; "
            + due
            + " on today's budget"
            + (target.isProven() ? "." : " (not proven: less may do)."));
  }
}
