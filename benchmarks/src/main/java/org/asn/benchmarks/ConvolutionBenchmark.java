package org.asn.benchmarks;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.asn.distribution.Distributions;
import org.asn.internal.route.FlatNetwork;
import org.asn.model.Network;
import org.asn.optimizer.internal.grid.Convolver;
import org.asn.optimizer.internal.grid.Kernel;
import org.asn.optimizer.internal.grid.Rounding;
import org.asn.optimizer.internal.grid.Row;
import org.asn.optimizer.internal.grid.TimeGrid;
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

/** The innermost step of the policy and of the bounds, against the plain double loop. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class ConvolutionBenchmark {
  /** The cells in a row. */
  @Param({"100", "400", "4000"})
  public int cells;

  private final Network network =
      Network.builder()
          .dueDate(500)
          .budget(0)
          .activity("a", "s", "t", a -> a.level(0, Distributions.gamma(8, 1)))
          .build();
  private final TimeGrid grid =
      TimeGrid.centred(new FlatNetwork(network), Rounding.CUBIC, 500, 1e-7);
  private final Kernel kernel = grid.kernel(0);
  private final Convolver convolver = new Convolver(grid);
  private final double[] weights = new SplittableRandom(2).doubles(kernel.size()).toArray();
  private Row row = Row.ZERO;

  /** Fills the row. */
  @Setup
  public void fill() {
    row = new Row(0, new SplittableRandom(1).doubles(cells + 2L * kernel.size()).toArray(), 1, 0);
  }

  /** Convolves as the product does. */
  @Benchmark
  public Row vectorised() {
    return convolver.pull(kernel, row, 0, cells - 1);
  }

  /** Convolves with as many weights in the obvious way. */
  @Benchmark
  public double[] plain() {
    double[] sums = new double[cells];
    for (int j = 0; j < weights.length; j++) {
      for (int i = 0; i < sums.length; i++) {
        sums[i] += weights[j] * row.values[i + j];
      }
    }
    return sums;
  }
}
