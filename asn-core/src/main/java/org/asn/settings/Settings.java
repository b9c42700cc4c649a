package org.asn.settings;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.asn.internal.text.Text;
import org.asn.internal.work.Deadline;
import org.asn.internal.work.Workers;
import org.asn.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Immutable settings for evaluators, methods, policies and simulations. Start from {@link
 * #defaults}; each {@code with} method returns a changed copy, and throws {@link
 * InvalidInputException} for a value out of range.
 */
public final class Settings {
  private static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(10);
  private static final int DEFAULT_SAMPLES = 200_000;
  private static final double POLICY_TOLERANCE = 1e-4;
  private static final double SAMPLING_TOLERANCE = 0.002;

  /** Changed only between its copying and the constructor, whose final field publishes it. */
  private static final class Values {
    long seed = 1;
    @Nullable Integer samples;
    int runs = 100_000;
    @Nullable Double tolerance;
    boolean exhaustive;
    int threads = Runtime.getRuntime().availableProcessors();
    @Nullable Duration timeLimit;
    @Nullable Executor executor;
    @Nullable Consumer<Progress> listener;
    @Nullable BooleanSupplier cancellation;

    Values copy() {
      Values copy = new Values();
      copy.seed = seed;
      copy.samples = samples;
      copy.runs = runs;
      copy.tolerance = tolerance;
      copy.exhaustive = exhaustive;
      copy.threads = threads;
      copy.timeLimit = timeLimit;
      copy.executor = executor;
      copy.listener = listener;
      copy.cancellation = cancellation;
      return copy;
    }

    List<@Nullable Object> all() {
      return Arrays.asList(
          seed,
          samples,
          runs,
          tolerance,
          exhaustive,
          threads,
          timeLimit,
          executor,
          listener,
          cancellation);
    }
  }

  private final Values values;

  private Settings(Values values) {
    this.values = values;
  }

  /** Returns the default settings, which each getter states. */
  public static Settings defaults() {
    return new Settings(new Values());
  }

  /** Returns the seed of all sampling: 1 by default. Results do not depend on the threads. */
  public long seed() {
    return values.seed;
  }

  /** Sets {@link #seed}. */
  public Settings withSeed(long seed) {
    return with(copy -> copy.seed = seed);
  }

  /** Returns the samples that a sampling evaluator draws for one figure: 200,000 by default. */
  public int samples() {
    return values.samples == null ? DEFAULT_SAMPLES : values.samples;
  }

  /**
   * Returns whether {@link #withSamples} has fixed the count. If not, a plan is sampled to {@link
   * #samplingTolerance}.
   */
  public boolean hasFixedSamples() {
    return values.samples != null;
  }

  /** Sets {@link #samples}, to 2 or more. */
  public Settings withSamples(int samples) {
    require(samples >= 2, "the number of samples", samples, "Give 2 or more");
    return with(copy -> copy.samples = samples);
  }

  /** Returns the number of projects that a simulation plays: 100,000 by default. */
  public int runs() {
    return values.runs;
  }

  /** Sets {@link #runs}, to 1 or more. */
  public Settings withRuns(int runs) {
    require(runs >= 1, "the number of runs", runs, "Give 1 or more");
    return with(copy -> copy.runs = runs);
  }

  /** Returns the error that the best policy's chance should stay within: 1e-4 by default. */
  public double tolerance() {
    return values.tolerance == null ? POLICY_TOLERANCE : values.tolerance;
  }

  /**
   * Returns the error, at 99.9% confidence, that a sampled chance should stay within: 0.002 by
   * default.
   */
  public double samplingTolerance() {
    return values.tolerance == null ? SAMPLING_TOLERANCE : values.tolerance;
  }

  /**
   * Sets both {@link #tolerance} and {@link #samplingTolerance}, to a number above 0 and below 1.
   */
  public Settings withTolerance(double tolerance) {
    require(tolerance > 0 && tolerance < 1, "the tolerance", tolerance, "Give one such as 1e-4");
    return with(copy -> copy.tolerance = tolerance);
  }

  /** Returns whether a method scores every feasible combination: false by default. */
  public boolean exhaustive() {
    return values.exhaustive;
  }

  /** Sets {@link #exhaustive}. */
  public Settings withExhaustive(boolean exhaustive) {
    return with(copy -> copy.exhaustive = exhaustive);
  }

  /** Returns how long a search may take: by default 10 seconds, or no limit if exhaustive. */
  public Optional<Duration> timeLimit() {
    if (values.timeLimit != null) {
      return Optional.of(values.timeLimit);
    }
    return exhaustive() ? Optional.empty() : Optional.of(DEFAULT_TIME_LIMIT);
  }

  /** Sets {@link #timeLimit}. Scoring the plan that the search returns can take a little more. */
  public Settings withTimeLimit(Duration timeLimit) {
    require(!timeLimit.isNegative(), "the time limit", timeLimit, "Give 0 or more");
    return with(copy -> copy.timeLimit = timeLimit);
  }

  /** Returns the most threads that work at once, the caller's included: by default, one a core. */
  public int threads() {
    return values.threads;
  }

  /** Sets {@link #threads}, to 1 or more. */
  public Settings withThreads(int threads) {
    require(threads >= 1, "the number of threads", threads, "Give 1 or more");
    return with(copy -> copy.threads = threads);
  }

  /**
   * Runs parallel work on the caller's thread and this executor, which is never shut down. Without
   * one, ASN starts threads of its own, and they end before the call that started them returns.
   */
  public Settings withExecutor(Executor executor) {
    requireNonNull(executor);
    return with(copy -> copy.executor = executor);
  }

  /** Sends progress to a listener, which may be called from any working thread. */
  public Settings withListener(Consumer<Progress> listener) {
    requireNonNull(listener);
    return with(copy -> copy.listener = listener);
  }

  /**
   * Stops work once {@code cancelled} returns true, as interrupting the calling thread also does. A
   * search then returns its best plan so far, marked as not proven. Work with no partial answer,
   * such as a policy or a simulation, throws {@link CancellationException}.
   */
  public Settings withCancellation(BooleanSupplier cancelled) {
    requireNonNull(cancelled);
    return with(copy -> copy.cancellation = cancelled);
  }

  /** Returns whether cancellation was asked for, or the current thread is interrupted. */
  public boolean isCancelled() {
    return Thread.currentThread().isInterrupted()
        || (values.cancellation != null && values.cancellation.getAsBoolean());
  }

  /** Passes a report to the listener, if there is one. */
  public void report(Progress progress) {
    if (values.listener != null) {
      values.listener.accept(progress);
    }
  }

  /**
   * Runs tasks 0 to {@code count - 1} on the allowed threads, and returns when all are done. A call
   * from inside a task runs on that task's thread. A task's exception is thrown here.
   */
  public void forEachInParallel(int count, IntConsumer task) {
    Workers.forEach(count, values.threads, values.executor, task);
  }

  private Settings with(Consumer<Values> change) {
    Values copy = values.copy();
    change.accept(copy);
    return new Settings(copy);
  }

  private static void require(boolean valid, String what, Object value, String fix) {
    if (!valid) {
      throw new InvalidInputException("", what + " is " + value, fix);
    }
  }

  /**
   * Settings are equal if the same was set on both, with the same executor, listener and
   * cancellation.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings that && values.all().equals(that.values.all());
  }

  @Override
  public int hashCode() {
    return values.all().hashCode();
  }

  @Override
  public String toString() {
    return "seed "
        + seed()
        + ", "
        + (hasFixedSamples()
            ? samples() + " samples"
            : "sampling to " + Text.number(samplingTolerance()))
        + ", "
        + runs()
        + " runs, tolerance "
        + Text.number(tolerance())
        + ", "
        + timeLimit()
            .map(limit -> "time limit " + Text.number(Deadline.seconds(timeLimit())) + " s")
            .orElse("no time limit")
        + (exhaustive() ? ", exhaustive, " : ", ")
        + threads()
        + " threads";
  }
}
