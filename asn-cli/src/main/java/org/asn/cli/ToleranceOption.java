package org.asn.cli;

import org.asn.optimizer.Asn;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that sets the accuracy of sampling and of the best policy. */
final class ToleranceOption {
  @Option(
      names = "--tolerance",
      order = 41,
      paramLabel = "E",
      description =
          "The error allowed in a chance. Default: 0.002 if it is sampled, 0.0001 for a policy.")
  @Nullable Double tolerance;

  Asn apply(Asn asn) {
    Double allowed = tolerance;
    return allowed == null
        ? asn
        : asn.withSettings(
            BaseCommand.option("--tolerance", () -> asn.settings().withTolerance(allowed)));
  }
}
