package org.asn.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.asn.evaluation.Assessment;
import org.asn.internal.wording.Wording;
import org.asn.model.Amount;
import org.asn.model.Plan;
import org.asn.optimizer.Asn;
import org.asn.optimizer.LevelChange;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "evaluate",
    description =
        "Give a plan's chance of finishing on time, and the effect of each change of level.",
    footer = {
      "  asn evaluate project.json",
      "  asn evaluate project.json --plan plan.json --due 10",
      "  asn evaluate project.json --evaluator montecarlo --samples 1000000 --seed 7"
    })
final class EvaluateCommand extends NetworkCommand {
  private static final int SHOWN_CHANGES = 10;

  @Option(
      names = "--plan",
      order = 1,
      paramLabel = "FILE",
      description =
          "A plan from 'solve --out' or 'solve --json', or a table of activities and resources. Default: each activity's cheapest level.")
  @Nullable Path planFile;

  @Mixin ToleranceOption tolerance = new ToleranceOption();
  @Mixin PathsOption pathsOption = new PathsOption();

  @Mixin EvaluatorOptions evaluator = new EvaluatorOptions();

  @Override
  Result run(Job job) {
    OptionalInt paths = pathsOption.checked();
    Asn asn = evaluator.apply(tolerance.apply(job.asn()));
    Plan plan = planFile == null ? job.network().cheapestPlan() : readPlan(job, planFile);
    Assessment assessment = asn.evaluate(plan);
    AssessmentView view = new AssessmentView(asn, assessment, paths, json);
    List<LevelChange> changes = asn.sensitivity(plan);
    return result(
        () ->
            view.addTo(new Json())
                .put("affordable", plan.isAffordable())
                .put("sensitivity", changes.stream().map(EvaluateCommand::json).toList()),
        console -> print(console, assessment, view, changes));
  }

  /** A plan that is over budget is still worth a look, unless no plan at all is within it. */
  static Plan readPlan(Job job, Path file) {
    Plan plan = job.files().readPlan(file, job.network());
    if (!plan.isAffordable()) {
      job.network().requireAffordable();
      job.console()
          .warn(
              file
                  + ": this plan can spend "
                  + plan.spendLimit().map(Amount::toString).orElse("without limit")
                  + ", which is over the budget of "
                  + job.network().budget()
                  + ".");
    }
    return plan;
  }

  private static Json json(LevelChange change) {
    return new Json()
        .put("activity", change.activity().id())
        .put("direction", change.isUp() ? "up" : "down")
        .put("resource", change.to().amount())
        .put("level", change.to().index() + 1)
        .put("probabilityChange", change.probabilityChange())
        .put("objectiveChange", change.objectiveChange())
        .put("error", change.error())
        .put("affordable", change.isAffordable());
  }

  private void print(
      Console console, Assessment assessment, AssessmentView view, List<LevelChange> changes) {
    Wording words = new Wording(assessment.plan().network());
    console.println(
        words.goal()
            + ": "
            + words.objective(assessment)
            + ", with "
            + (planFile == null ? "the cheapest plan" : "the plan in " + planFile)
            + ".");
    view.printOutlook(console);
    view.printTables(console);
    Table table = new Table(words.noun(true), "change", ">effect", "affordable");
    for (LevelChange change : changes) {
      table.add(
          Wording.activity(change.activity()),
          words.amount(change.from().amount()) + " to " + words.amount(change.to().amount()),
          words.change(change.objectiveChange(), change.error()),
          change.isAffordable() ? "yes" : "no");
    }
    if (!changes.isEmpty()) {
      table.print(console, "One level up or down", SHOWN_CHANGES);
    }
    view.printFooter(console);
  }
}
