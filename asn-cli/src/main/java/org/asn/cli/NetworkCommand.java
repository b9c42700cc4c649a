package org.asn.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.asn.internal.text.Text;
import org.asn.io.NetworkFiles;
import org.asn.model.Amount;
import org.asn.model.Network;
import org.asn.model.Problem;
import org.asn.optimizer.Asn;
import org.asn.plugin.Plugins;
import org.asn.settings.Progress;
import org.asn.settings.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that reads a network. */
abstract class NetworkCommand extends BaseCommand {
  private static final int MOST_WARNINGS = 20;

  @picocli.CommandLine.Parameters(
      index = "0",
      paramLabel = "NETWORK",
      description = "The project: a JSON, XML, CSV, TSV or XLSX file.")
  Path file = Path.of("");

  @Option(
      names = "--due",
      order = 80,
      paramLabel = "T",
      description = "Use this due date, not the file's.")
  @Nullable Double due;

  @Option(
      names = "--budget",
      order = 81,
      paramLabel = "B",
      description = "Use this budget: a number, or money=14,fuel=3.")
  @Nullable String budget;

  @Option(
      names = "--encoding",
      order = 82,
      paramLabel = "NAME",
      description = "The files' text encoding, such as windows-1252, if it is not Unicode.")
  @Nullable String encoding;

  @Option(
      names = "--threads",
      order = 83,
      paramLabel = "N",
      description = "Use at most N threads. Default: one a core.")
  @Nullable Integer threads;

  /** What a command works with, once the common options are applied. */
  record Job(
      Console console, NetworkFiles files, Network network, List<Problem> warnings, Asn asn) {}

  abstract Result run(Job job);

  @Override
  final Result run(Console console, Plugins plugins) {
    NetworkFiles files =
        files(plugins).withWarningListener(warning -> console.warn(warning.toString()));
    console.report(Progress.of("Reading " + file.getFileName(), 0));
    Network network = files.read(file);
    List<Problem> warnings = network.warnings();
    for (Problem warning : warnings.subList(0, Math.min(MOST_WARNINGS, warnings.size()))) {
      console.warn(warning.toString());
    }
    if (warnings.size() > MOST_WARNINGS) {
      console.warn(
          "... and "
              + (warnings.size() - MOST_WARNINGS)
              + " more; 'validate --json' lists them all.");
    }
    Settings settings =
        Settings.defaults().withListener(console::report).withCancellation(() -> console.cancelled);
    Integer most = threads;
    Asn asn =
        Asn.create(plugins)
            .withSettings(
                most == null ? settings : option("--threads", () -> settings.withThreads(most)));
    return run(new Job(console, files, network, warnings, asn));
  }

  private NetworkFiles files(Plugins plugins) {
    NetworkFiles files = NetworkFiles.create(plugins);
    if (due != null) {
      if (due < 0) {
        throw badOption("--due", "the due date is " + Text.number(due), "Give a time of 0 or more");
      }
      files = files.withDueDate(due);
    }
    String amount = budget;
    if (amount != null) {
      files = files.withBudget(option("--budget", () -> Amount.parse(amount)));
    }
    if (encoding != null) {
      try {
        files = files.withEncoding(Charset.forName(encoding));
      } catch (IllegalArgumentException e) {
        throw badOption(
            "--encoding",
            "'" + encoding + "' is not a known encoding",
            "Use a name such as windows-1252 or UTF-16");
      }
    }
    return files;
  }

  /** Refuses to write over the network, under any of its names. */
  final void requireNotInput(Path out) {
    try {
      if (Files.exists(out) && Files.isSameFile(out, file)) {
        throw badOption(
            out.toString(), "this is the input, which is never overwritten", "Choose another name");
      }
    } catch (IOException e) {
      throw badOption(
          out.toString(), "it cannot be told apart from the input", "Choose another name");
    }
  }
}
