package org.asn.benchmarks;

import static org.asn.distribution.Distributions.exponential;
import static org.asn.distribution.Distributions.triangular;
import static org.asn.distribution.Distributions.uniform;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.asn.distribution.Distribution;
import org.asn.evaluation.Estimate;
import org.asn.evaluation.Evaluator;
import org.asn.optimizer.Asn;
import org.asn.settings.Settings;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The chance for one sum of durations: by quadrature to 1e-9, and by sampling to 1e-3. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class SumBenchmark {
  /** The sum to evaluate. */
  @Param({"20 uniforms", "10 exponentials", "12 triangulars"})
  public String sum = "";

  private final Evaluator quadrature = Asn.create().withEvaluator("quadrature").evaluator();
  private final Evaluator monteCarlo = Asn.create().withEvaluator("montecarlo").evaluator();
  private Settings settings = Settings.defaults();
  private double time;

  /** Durations are made afresh for each call, so that no evaluator has them in its cache. */
  private List<Distribution> durations() {
    SplittableRandom random = new SplittableRandom(1);
    return switch (sum) {
      case "20 uniforms" -> IntStream.range(0, 20).mapToObj(i -> uniform(0, 1)).toList();
      case "10 exponentials" ->
          IntStream.rangeClosed(1, 10).mapToObj(i -> exponential(1.0 / i)).toList();
      default ->
          IntStream.range(0, 12)
              .mapToObj(
                  i ->
                      triangular(
                          random.nextDouble(1, 2),
                          random.nextDouble(2, 4),
                          random.nextDouble(5, 9)))
              .toList();
    };
  }

  /** Finds the samples that an error of 1e-3 takes, and checks quadrature's accuracy. */
  @Setup
  public void calibrate() {
    time = 1.03 * durations().stream().mapToDouble(Distribution::mean).sum();
    double ratio = monteCarlo().error() / 1e-3;
    settings = settings.withSamples((int) (settings.samples() * ratio * ratio));
    if (quadrature().error() > 1e-9) {
      throw new IllegalStateException("Quadrature misses 1e-9: " + quadrature());
    }
  }

  /** Evaluates by quadrature, on one thread. */
  @Benchmark
  public Estimate quadrature() {
    return quadrature.chanceWithin(durations(), time, settings);
  }

  /** Evaluates by sampling, on all cores. */
  @Benchmark
  public Estimate monteCarlo() {
    return monteCarlo.chanceWithin(durations(), time, settings);
  }
}
