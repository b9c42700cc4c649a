package org.asn.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.asn.io.internal.AtomicFiles;
import org.asn.optimizer.Asn;
import org.asn.optimizer.Solution;
import org.asn.report.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "report",
    description = "Write the whole analysis, with its charts, as one HTML page.",
    footer = {
      "  asn report project.json",
      "  asn report project.json --out meeting.html --budget 2000",
      "  asn report large.json --time-limit 60"
    })
final class ReportCommand extends NetworkCommand {
  @Option(
      names = "--out",
      order = 1,
      paramLabel = "FILE",
      description = "Where to write the page. Default: beside the network, ending in .html.")
  @Nullable Path out;

  @Mixin TimeLimitOption timeLimit = new TimeLimitOption();
  @Mixin ToleranceOption tolerance = new ToleranceOption();
  @Mixin EvaluatorOptions evaluator = new EvaluatorOptions();

  @Override
  Result run(Job job) {
    Path target = out != null ? out : besideInput();
    requireNotInput(target);
    requireFolder(target);
    Asn asn = evaluator.apply(timeLimit.apply(tolerance.apply(job.asn())));
    Report report = Report.of(asn, job.network());
    if (job.console().cancelled) {
      // Ctrl-C must not replace a whole report with a part of one.
      throw new CancellationException();
    }
    AtomicFiles.write(target, stream -> stream.write(report.html().getBytes(UTF_8)));
    report.omissions().forEach(job.console()::warn);
    return result(
        () -> json(report, target),
        console -> {
          console.println(report.summary());
          console.println("The report is saved in " + target + ".");
        });
  }

  private Path besideInput() {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return file.resolveSibling((dot > 0 ? name.substring(0, dot) : name) + ".html");
  }

  /** Catches a slip in the name before the analysis, not after it. */
  private static void requireFolder(Path target) {
    Path folder = target.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      throw badOption(target.toString(), "its folder does not exist", "Create the folder first");
    }
  }

  private static Json json(Report report, Path target) {
    Solution solution = report.solution();
    return new Json()
        .put("file", target.toString())
        .put("summary", report.summary())
        .put(
            "fixed",
            new Json()
                .put("probability", solution.assessment().probability())
                .put("objective", solution.objective())
                .put("error", solution.assessment().error())
                .put("upperBound", solution.upperBound())
                .put("status", solution.isProven() ? "optimal" : "feasible"))
        .put("adaptive", report.bestPolicy().map(PolicyCommand::figures).orElse(null))
        .put("omissions", report.omissions());
  }
}
