package org.asn.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.asn.evaluation.Assessment;
import org.asn.internal.text.Text;
import org.asn.method.Stage;
import org.asn.model.Activity;
import org.asn.model.Plan;
import org.asn.optimizer.Asn;
import org.asn.optimizer.Solution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "solve",
    description = "Choose the level of every activity before the project starts.",
    footer = {
      "  asn solve project.xlsx",
      "  asn solve project.json --due 10 --budget 15 --json > plan.json",
      "  asn solve project.json --method lexicographic --evaluator montecarlo"
    })
final class SolveCommand extends NetworkCommand {
  private static final int SHOWN_STAGES = 12;

  @Option(
      names = "--method",
      order = 1,
      paramLabel = "NAME",
      description =
          "optimal (default), lexicographic (the published method), maximin (protects the worst path), or a plugin's name.")
  String method = "optimal";

  @Option(
      names = "--exhaustive",
      order = 2,
      description =
          "Score every feasible combination, as the paper does. It has no time limit unless one is given.")
  boolean exhaustive;

  @Mixin PathsOption pathsOption = new PathsOption();

  @Mixin TimeLimitOption timeLimit = new TimeLimitOption();
  @Mixin EvaluatorOptions evaluator = new EvaluatorOptions();

  @Override
  Result run(Job job) {
    OptionalInt paths = pathsOption.checked();
    Asn chosen = evaluator.apply(timeLimit.apply(job.asn()));
    Asn asn =
        option("--method", () -> chosen.withMethod(method))
            .withSettings(chosen.settings().withExhaustive(exhaustive));
    job.console().hasPartialAnswer = true;
    Solution solution = asn.solve(job.network());
    AssessmentView view = new AssessmentView(solution.assessment(), paths, json);
    OptionalDouble bound = solution.upperBound();
    if (json) {
      return result(() -> json(solution, view), console -> {});
    }
    Assessment cheapest = asn.evaluate(job.network().cheapestPlan());
    return result(Json::new, console -> print(console, solution, bound, cheapest, view));
  }

  private static Json json(Solution solution, AssessmentView view) {
    Json json =
        new Json()
            .put("method", solution.method())
            .put("status", solution.isProven() ? "optimal" : "feasible")
            .put("stopReason", stopReason(solution))
            .put("upperBound", solution.upperBound())
            .put("gap", solution.gap());
    Json alternatives = new Json();
    solution
        .alternatives()
        .forEach(
            (name, other) ->
                alternatives.put(
                    name,
                    new Json()
                        .put("probability", other.probability())
                        .put("objective", other.objective())
                        .put("allocation", AssessmentView.allocation(other.plan()))));
    view.addTo(json).put("objective", solution.objective()).put("alternatives", alternatives);
    if (solution.method().equals("lexicographic") || !solution.stages().isEmpty()) {
      json.put("stages", solution.stages().stream().map(SolveCommand::json).toList());
    }
    return json.put("notes", solution.notes());
  }

  private static Json json(Stage stage) {
    Json fixed = new Json();
    stage.fixed().forEach((activity, level) -> fixed.put(activity.id(), level.amount()));
    return new Json()
        .put("activities", AssessmentView.ids(stage.path()))
        .put("probability", stage.path().probability())
        .put("fixed", fixed)
        .put("onTime", stage.onTime().value());
  }

  private static String stopReason(Solution solution) {
    return switch (solution.stopReason()) {
      case FINISHED -> solution.isProven() ? "proof" : "finished";
      case TIME_LIMIT -> "timeLimit";
      case CANCELLED -> "cancelled";
    };
  }

  private static void print(
      Console console,
      Solution solution,
      OptionalDouble bound,
      Assessment cheapest,
      AssessmentView view) {
    Wording words = new Wording(solution.plan().network());
    Assessment best = solution.assessment();
    console.println(
        words.goal()
            + ": "
            + words.objective(best)
            + ", against "
            + words.objective(cheapest)
            + " with the cheapest plan.");
    verdict(solution, bound, words).forEach(console::println);
    solution
        .alternatives()
        .forEach((name, other) -> console.println(compare(name, other, best, words)));
    solution.notes().forEach(console::println);
    console.println(words.project() + ".");
    view.printTables(console);
    solution
        .alternatives()
        .forEach((name, other) -> printDifferences(console, name, other.plan(), solution));
    if (!solution.stages().isEmpty()) {
      Table stages = new Table(">stage", "path", ">on time", "fixed");
      int number = 0;
      for (Stage stage : solution.stages()) {
        List<String> fixed = new ArrayList<>();
        stage
            .fixed()
            .forEach((activity, level) -> fixed.add(activity.id() + ": " + level.amount()));
        stages.add(
            String.valueOf(++number),
            Wording.path(stage.path()),
            Numbers.percent(stage.onTime().value(), stage.onTime().error()),
            fixed.isEmpty() ? "nothing: tied" : Text.abridge(fixed, "; ", 8));
      }
      stages.print(console, "Stages", SHOWN_STAGES);
    }
    view.printFooter(console);
  }

  private static List<String> verdict(Solution solution, OptionalDouble bound, Wording words) {
    String how =
        switch (solution.stopReason()) {
          case FINISHED -> solution.isProven() ? "solved with proof" : "not proven";
          case TIME_LIMIT -> "not proven: stopped at the time limit";
          case CANCELLED -> "not proven: interrupted";
        };
    if (solution.method().equals("optimal") && solution.isProven()) {
      return List.of("This is the best fixed plan, proven to within 1e-6.");
    }
    List<String> lines = new ArrayList<>(List.of("Method " + solution.method() + ", " + how + "."));
    boolean own = solution.objective() != solution.assessment().objective();
    if (solution.method().equals("maximin")) {
      lines.add(
          "The worst path is on time with chance "
              + Numbers.percent(solution.objective())
              + (solution.isProven()
                  ? "."
                  : "; no plan gives it more than " + Numbers.percent(bound.orElse(1)) + "."));
    } else if (own) {
      lines.add("Its own objective is " + Text.number(solution.objective(), 4) + ".");
    } else if (bound.isPresent()) {
      lines.add(
          "No fixed plan can exceed "
              + words.objective(bound.getAsDouble(), 0)
              + ": a gap of at most "
              + words.gap(bound.getAsDouble() - solution.objective())
              + ".");
    }
    return lines;
  }

  private static String compare(String name, Assessment other, Assessment best, Wording words) {
    return other.plan().equals(best.plan())
        ? "The " + name + " method gives the same plan."
        : "The " + name + " method reaches " + words.objective(other) + ".";
  }

  private static void printDifferences(
      Console console, String name, Plan other, Solution solution) {
    Plan plan = solution.plan();
    Table table = new Table("activity", solution.method(), name);
    for (Activity activity : plan.network().activities()) {
      if (!plan.level(activity).equals(other.level(activity))) {
        table.add(
            Wording.activity(activity),
            Wording.level(activity, plan.level(activity)),
            Wording.level(activity, other.level(activity)));
      }
    }
    if (!plan.equals(other)) {
      table.print(console, "Where the two plans differ", SHOWN_STAGES);
    }
  }
}
