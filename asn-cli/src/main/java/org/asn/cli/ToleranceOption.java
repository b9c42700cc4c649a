package org.asn.cli;

import org.asn.optimizer.Asn;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that sets the best policy's accuracy. */
final class ToleranceOption {
  @Option(
      names = "--tolerance",
      order = 41,
      paramLabel = "E",
      description = "The error allowed in the best policy's chance. Default: 1e-4.")
  @Nullable Double tolerance;

  Asn apply(Asn asn) {
    Double allowed = tolerance;
    return allowed == null
        ? asn
        : asn.withSettings(
            BaseCommand.option("--tolerance", () -> asn.settings().withTolerance(allowed)));
  }
}
