package org.asn.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.asn.model.Amount;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.ProjectCalendar;
import org.asn.model.Run;
import org.asn.model.Step;
import org.asn.optimizer.Asn;
import org.asn.optimizer.Policy;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "advise",
    description = "Say what to do next in a running project, and the chances now.",
    footer = {
      "  asn advise project.json --done survey:4:0.7 --done redesign:1:1.3",
      "  asn advise project.xlsx --done 'walls:#2:14' --running wiring:200:3 --now 18",
      "  asn advise project.xlsx --progress status.csv --now 2027-02-08"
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
      names = "--running",
      order = 2,
      paramLabel = "ID:RESOURCE:ELAPSED",
      description =
          "An activity that is under way, its level's cost, and how long it has taken so far.")
  List<String> running = new ArrayList<>();

  @Option(
      names = "--now",
      order = 3,
      paramLabel = "T",
      description =
          "The time since the start, or a date, which counts to its end. Default: the earliest that fits.")
  @Nullable String now;

  @Option(
      names = "--progress",
      order = 4,
      paramLabel = "FILE",
      description =
          "What is done and under way, as JSON or a status table. Any --done steps follow it.")
  @Nullable Path progress;

  @Option(
      names = "--method",
      order = 5,
      paramLabel = "NAME",
      description =
          "adaptive (default: the best policy, or with parallel work the best plan for what is left) or replan (the published Algorithm 2).")
  String method = "adaptive";

  @Mixin ToleranceOption tolerance = new ToleranceOption();
  @Mixin TimeLimitOption timeLimit = new TimeLimitOption();
  @Mixin EvaluatorOptions evaluator = new EvaluatorOptions();

  /** Adds a step to a run. */
  private interface Recorder {
    Run add(String id, Amount amount, double time);
  }

  @Override
  Result run(Job job) {
    Asn asn = evaluator.apply(timeLimit.apply(tolerance.apply(job.asn())));
    String name = method.toLowerCase(Locale.ROOT);
    Policy policy = option("--method", () -> asn.policy(method));
    Run run = record(job);
    run.warnings().forEach(warning -> job.console().warn(warning.toString()));
    if (run.steps().isEmpty() && run.running().isEmpty()) {
      job.network().requireAffordable();
    }
    AdviceView view =
        new AdviceView(name.equals("adaptive") ? asn.advise(run) : asn.advise(run, policy));
    if (json && view.isOverspent()) {
      job.console()
          .warn(
              view.overspent()
                  + (view.advice().unpayablePaths().isEmpty() ? "" : " See unpayablePaths."));
    }
    return result(() -> view.json(name), view::print);
  }

  private Run record(Job job) {
    Network network = job.network();
    String given = now;
    Double today =
        given == null
            ? null
            : option("--now", () -> Run.start(network).withNow(time(given, network)).now());
    Run run =
        progress == null
            ? Run.recordedIn(network)
            : today == null
                ? job.files().readProgress(progress, network)
                : job.files().readProgress(progress, network, today);
    for (String step : done) {
      Run before = run;
      run = option("--done " + step, () -> add(before, step, before::after));
    }
    for (String step : running) {
      Run before = run;
      run = option("--running " + step, () -> add(before, step, before::withRunning));
    }
    return today == null ? run : run.withNow(today);
  }

  private static double time(String text, Network network) {
    if (!text.strip().matches("\\d{4}-\\d\\d-\\d\\d")) {
      return number(text);
    }
    ProjectCalendar calendar =
        network
            .calendar()
            .orElseThrow(
                () ->
                    badOption(
                        "",
                        "it is a date, but the project has no start date",
                        "Give the time since the start"));
    try {
      return calendar.timeAtEndOf(LocalDate.parse(text.strip()));
    } catch (java.time.format.DateTimeParseException e) {
      throw badOption("", "'" + text + "' is not a date", "Write it as year-month-day");
    }
  }

  private static double number(String text) {
    try {
      return Numbers.parse(text);
    } catch (picocli.CommandLine.TypeConversionException e) {
      throw badOption("", "the time " + e.getMessage(), "");
    }
  }

  /** Splits from the right, since an id may hold a colon. */
  private static Run add(Run run, String step, Recorder recorder) {
    int second = step.lastIndexOf(':');
    int first = step.lastIndexOf(':', second - 1);
    if (first < 0) {
      throw badOption("", "it has not three parts", "Write ID:RESOURCE:TIME, as in build:4:3.5");
    }
    String id = step.substring(0, first).strip();
    String resource = step.substring(first + 1, second).strip();
    double time = number(step.substring(second + 1));
    return recorder.add(
        id,
        resource.startsWith("#") ? levelAmount(run, id, resource) : Amount.parse(resource),
        time);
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
}
