package org.asn.cli;

import org.asn.optimizer.Asn;
import org.asn.settings.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose and set up the evaluator. */
final class EvaluatorOptions {
  @Option(
      names = "--evaluator",
      order = 50,
      paramLabel = "NAME",
      description =
          "quadrature, montecarlo, or a plugin's name. Default: exact where the project allows, else sampled.")
  @Nullable String evaluator;

  @Option(
      names = "--samples",
      order = 51,
      paramLabel = "N",
      description = "Sample this many runs, not to the tolerance.")
  @Nullable Integer samples;

  @Option(
      names = "--seed",
      order = 52,
      paramLabel = "N",
      description = "The seed of all sampling. Default: 1.")
  @Nullable Long seed;

  Asn apply(Asn asn) {
    Settings seeded = seed == null ? asn.settings() : asn.settings().withSeed(seed);
    Integer count = samples;
    Asn sampled =
        asn.withSettings(
            count == null
                ? seeded
                : BaseCommand.option("--samples", () -> seeded.withSamples(count)));
    String name = evaluator;
    return name == null
        ? sampled
        : BaseCommand.option("--evaluator", () -> sampled.withEvaluator(name));
  }
}
