package org.asn.cli;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that sets how many paths an assessment lists. */
final class PathsOption {
  @Option(
      names = "--paths",
      order = 60,
      paramLabel = "N",
      description = "List the N leading paths.")
  @Nullable Integer count;

  /**
   * Returns the number asked for, if any. Call it before the work, so that a mistake costs none.
   */
  OptionalInt checked() {
    if (count != null && count < 0) {
      throw BaseCommand.badOption("--paths", "it is negative", "Give 0 or more");
    }
    return count == null ? OptionalInt.empty() : OptionalInt.of(count);
  }
}
