package org.asn.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ParallelWorkTest {
  private static final Settings FOUR = Settings.defaults().withThreads(4);

  @Test
  void runsEachTaskOnceAndLeavesNoThreadBehind() {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    AtomicLong sum = new AtomicLong();
    FOUR.forEachInParallel(
        100,
        i ->
            FOUR.forEachInParallel(
                10,
                j -> {
                  threads.add(Thread.currentThread());
                  sum.addAndGet(10L * i + j);
                }));
    assertThat(sum).hasValue(999 * 1000 / 2);
    assertThat(threads)
        .hasSizeLessThanOrEqualTo(4)
        .allMatch(t -> t.equals(Thread.currentThread()) || !t.isAlive());
  }

  @Test
  void anExecutorThatIsStuckOrFullCannotBlockTheCaller() {
    Executor full =
        task -> {
          throw new RejectedExecutionException();
        };
    for (Executor executor : List.<Executor>of(task -> {}, full, Runnable::run)) {
      AtomicInteger done = new AtomicInteger();
      FOUR.withExecutor(executor).forEachInParallel(50, i -> done.incrementAndGet());
      assertThat(done).hasValue(50);
    }
  }

  @Test
  void aTasksExceptionReachesTheCaller() {
    assertThatThrownBy(() -> FOUR.forEachInParallel(50, i -> Objects.checkIndex(i, 49)))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }
}
