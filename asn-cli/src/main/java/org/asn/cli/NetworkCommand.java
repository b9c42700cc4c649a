package org.asn.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.asn.io.NetworkFiles;
import org.asn.model.Network;
import org.asn.model.Problem;
import org.asn.optimizer.Asn;
import org.asn.plugin.Plugins;
import org.asn.settings.Progress;
import org.asn.settings.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that reads a network. */
abstract class NetworkCommand extends BaseCommand {
  private static final int MOST_WARNINGS = 20;

  @picocli.CommandLine.Parameters(
      index = "0",
      paramLabel = "NETWORK",
      description = "The project: JSON, XML, CSV, TSV, XLSX, or a Project or Primavera schedule.")
  Path file = Path.of("");

  @Mixin NetworkOptions reading = new NetworkOptions();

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
        reading
            .applyTo(NetworkFiles.create(plugins))
            .withWarningListener(warning -> console.warn(warning.toString()));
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

  /** Refuses to write over the network or its estimates, under any of their names. */
  final void requireNotInput(Path out) {
    try {
      Path estimates = reading.estimates;
      if (Files.exists(out)
          && (Files.isSameFile(out, file)
              || (estimates != null && Files.isSameFile(out, estimates)))) {
        throw badOption(
            out.toString(), "this is the input, which is never overwritten", "Choose another name");
      }
    } catch (IOException e) {
      throw badOption(
          out.toString(), "it cannot be told apart from the input", "Choose another name");
    }
  }
}
