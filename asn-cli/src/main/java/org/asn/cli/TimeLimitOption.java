package org.asn.cli;

import org.asn.internal.work.Deadline;
import org.asn.optimizer.Asn;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that limits searches for a fixed plan. */
final class TimeLimitOption {
  @Option(
      names = "--time-limit",
      order = 40,
      paramLabel = "SECONDS",
      description =
          "Stop searching for a fixed plan after this long, and take the best so far. Default: 10.")
  @Nullable Double seconds;

  Asn apply(Asn asn) {
    if (seconds == null) {
      return asn;
    }
    if (seconds < 0) {
      throw BaseCommand.badOption(
          "--time-limit", "it is negative", "Give the seconds to search for");
    }
    return asn.withSettings(asn.settings().withTimeLimit(Deadline.duration(seconds)));
  }
}
