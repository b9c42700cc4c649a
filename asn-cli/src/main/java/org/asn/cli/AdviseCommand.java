package org.asn.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.asn.model.Amount;
import org.asn.model.Level;
import org.asn.model.Run;
import org.asn.model.Step;
import org.asn.optimizer.Advice;
import org.asn.optimizer.Asn;
import org.asn.optimizer.Policy;
import org.asn.optimizer.Recommendation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

@Command(
    name = "advise",
    description = "Say what to give the next activity of a running project, and the chances now.",
    footer = {
      "  asn advise project.json --done survey:4:0.7 --done redesign:1:1.3",
      "  asn advise project.json --done 'build:#2:3.5'",
      "  asn advise project.json --progress done.csv --method replan"
    })
final class AdviseCommand extends NetworkCommand {
  @Option(
      names = "--done",
      order = 1,
      paramLabel = "ID:RESOURCE:TIME",
      description =
          "An activity that is done, what it really cost and how long it took. Repeat it, in order."
              + " RESOURCE is a number, money=4,fuel=1, or a level's position such as #2.")
  List<String> done = new ArrayList<>();

  @Option(
      names = "--progress",
      order = 2,
      paramLabel = "FILE",
      description = "What is done, as JSON or a table. Any --done steps follow it.")
  @Nullable Path progress;

  @Option(
      names = "--method",
      order = 3,
      paramLabel = "NAME",
      description = "adaptive (default: the best policy) or replan (the published Algorithm 2).")
  String method = "adaptive";

  @Mixin ToleranceOption tolerance = new ToleranceOption();
  @Mixin TimeLimitOption timeLimit = new TimeLimitOption();
  @Mixin EvaluatorOptions evaluator = new EvaluatorOptions();

  @Override
  Result run(Job job) {
    Asn asn = evaluator.apply(timeLimit.apply(tolerance.apply(job.asn())));
    Policy policy = option("--method", () -> asn.policy(method));
    Run run =
        progress == null
            ? Run.start(job.network())
            : job.files().readProgress(progress, job.network());
    for (String step : done) {
      Run before = run;
      run = option("--done " + step, () -> after(before, step));
    }
    if (run.steps().isEmpty()) {
      job.network().requireAffordable();
    }
    Advice advice = policy.advise(run);
    if (json && !advice.unpayablePaths().isEmpty()) {
      job.console().warn(overspent(advice) + " See unpayablePaths.");
    }
    return result(() -> json(advice), console -> print(console, advice));
  }

  /** Splits from the right, since an id may hold a colon. */
  private static Run after(Run run, String step) {
    int second = step.lastIndexOf(':');
    int first = step.lastIndexOf(':', second - 1);
    if (first < 0) {
      throw badOption("", "it has not three parts", "Write ID:RESOURCE:TIME, as in build:4:3.5");
    }
    String id = step.substring(0, first).strip();
    String resource = step.substring(first + 1, second).strip();
    try {
      double time = Numbers.parse(step.substring(second + 1));
      return run.after(
          id,
          resource.startsWith("#") ? levelAmount(run, id, resource) : Amount.parse(resource),
          time);
    } catch (TypeConversionException e) {
      throw badOption("", "the time " + e.getMessage(), "");
    }
  }

  private static Amount levelAmount(Run run, String id, String position) {
    // A step at no cost is refused just as the real one would be, if the activity cannot come next.
    List<Step> steps = run.after(id, 0, 0).steps();
    List<Level> levels = steps.get(steps.size() - 1).activity().levels();
    for (Level level : levels) {
      if (position.equals("#" + (level.index() + 1))) {
        return level.amount();
      }
    }
    throw badOption(
        "", "activity '" + id + "' has no level " + position, "Use #1 to #" + levels.size());
  }

  private static String overspent(Advice advice) {
    return "The budget left, "
        + advice.run().budgetLeft()
        + ", cannot pay for every way to finish; that takes "
        + advice.leastToFinish()
        + ".";
  }

  private Json json(Advice advice) {
    Json next = new Json();
    for (Recommendation item : advice.next()) {
      next.put(
          item.activity().id(),
          new Json()
              .put("resource", item.level().amount())
              .put("level", item.level().index() + 1)
              .put("probability", item.probability())
              .put("objective", item.objective())
              .put("payable", item.isPayable()));
    }
    return new Json()
        .put("state", advice.state().name().toLowerCase(Locale.ROOT))
        .put("method", method.toLowerCase(Locale.ROOT))
        .put("at", advice.run().at().id())
        .put("timeLeft", advice.run().timeLeft())
        .put("budgetLeft", advice.run().budgetLeft())
        .put("probability", advice.probability())
        .put("objective", advice.objective())
        .put("error", advice.error())
        .put("next", next)
        .put("leastToFinish", advice.leastToFinish())
        .put("unpayablePaths", advice.unpayablePaths().stream().map(AssessmentView::ids).toList());
  }

  private static void print(Console console, Advice advice) {
    Run run = advice.run();
    Wording words = new Wording(run.network());
    String time =
        words.time(Math.abs(run.timeLeft())) + (words.unit().isEmpty() ? " time units" : "");
    String money = " Budget left: " + run.budgetLeft() + ".";
    if (advice.state() == Advice.State.FINISHED) {
      console.println(
          "The project has finished at "
              + run.at().name()
              + ", "
              + (run.isLate() ? time + " late." : "on time with " + time + " to spare.")
              + money);
      return;
    }
    if (advice.state() == Advice.State.LATE) {
      console.println("The project is late: the due date passed " + time + " ago.");
      console.println(
          "The levels below are the cheapest way to finish, which costs at most "
              + advice.leastToFinish()
              + ".");
      console.println("You are at " + run.at().name() + "." + money);
    } else {
      console.println(
          words.goal()
              + ": "
              + words.objective(advice.objective(), advice.error())
              + (advice.unpayablePaths().isEmpty() ? "." : ", if the shortfall below is found."));
      console.println(
          "You are at "
              + run.at().name()
              + ". Time left: "
              + words.time(run.timeLeft())
              + "."
              + money);
    }
    Table table = new Table("if next is", ">happens", "give", ">chance then", "");
    for (Recommendation item : advice.next()) {
      table.add(
          Wording.activity(item.activity()),
          Numbers.percent(item.activity().probability()),
          Wording.level(item.activity(), item.level()),
          words.objective(item.objective(), item.error()),
          item.isPayable() ? "" : "at the cheapest levels; may run out of budget");
    }
    table.print(console, "Next");
    if (!advice.unpayablePaths().isEmpty()) {
      console.println("");
      console.println(overspent(advice));
      console.println(
          "These paths can no longer be paid"
              + (advice.unpayablePaths().size() < 20 ? ":" : " (the first 20):"));
      advice.unpayablePaths().forEach(path -> console.println("  " + path));
    }
  }
}
