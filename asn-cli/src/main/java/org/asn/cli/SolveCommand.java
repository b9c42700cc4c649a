package org.asn.cli;

import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.asn.internal.wording.SpendingDecision;
import org.asn.method.Stage;
import org.asn.model.Plan;
import org.asn.optimizer.Asn;
import org.asn.optimizer.Solution;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "solve",
    description = "Choose the level of every activity before the project starts.",
    footer = {
      "  asn solve project.xlsx --out plan.xlsx",
      "  asn solve project.json --due 10 --budget 15 --json > plan.json",
      "  asn solve project.json --method lexicographic --evaluator montecarlo"
    })
final class SolveCommand extends NetworkCommand {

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

  @Option(
      names = "--out",
      order = 3,
      paramLabel = "FILE",
      description = "Also save the plan, as .csv, .xlsx or .json. --plan reads it back.")
  @Nullable Path out;

  @Mixin ToleranceOption tolerance = new ToleranceOption();
  @Mixin PathsOption pathsOption = new PathsOption();

  @Mixin TimeLimitOption timeLimit = new TimeLimitOption();
  @Mixin EvaluatorOptions evaluator = new EvaluatorOptions();

  @Override
  Result run(Job job) {
    OptionalInt paths = pathsOption.checked();
    Asn chosen = evaluator.apply(timeLimit.apply(tolerance.apply(job.asn())));
    Asn asn =
        option("--method", () -> chosen.withMethod(method))
            .withSettings(chosen.settings().withExhaustive(exhaustive));
    if (out != null) {
      requireNotInput(out);
    }
    job.console().hasPartialAnswer = true;
    Solution solution = asn.solve(job.network());
    if (out != null) {
      job.files().writePlan(solution.plan(), out);
    }
    // The best plan so far is worth its figures, even if the search was interrupted.
    Asn finishing = asn.withSettings(asn.settings().withCancellation(() -> false));
    AssessmentView view = new AssessmentView(finishing, solution.assessment(), paths, json);
    if (json) {
      return result(() -> json(solution, view), console -> {});
    }
    Plan cheapest = job.network().cheapestPlan();
    SpendingDecision decision =
        new SpendingDecision(
            cheapest.equals(solution.plan()) ? solution.assessment() : finishing.evaluate(cheapest),
            solution.assessment());
    Consumer<Console> summary = new SolveSummary(solution, decision, view).prepare();
    return result(
        Json::new,
        out == null
            ? summary
            : summary.andThen(console -> console.println("The plan is saved in " + out + ".")));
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
                        .put("allocation", AssessmentJson.allocation(other.plan()))));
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
        .put("activities", AssessmentJson.ids(stage.path()))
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
}
